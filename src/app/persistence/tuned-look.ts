import { type Look, lookChanges, lookFrom } from '../../render/materials/look';

// What a designer has changed in the debug panel. It belongs to the browser and not to a profile, and is kept for
// each look in Settings apart, so that choosing another there always shows that look.

const key = (look: string): string => `asteroids-3d:look:${look}`;

export function tunedLook(name: string): Look | undefined {
  try {
    const text = localStorage.getItem(key(name));
    return text === null ? undefined : lookFrom(JSON.parse(text));
  } catch {
    // Blocked, or no longer valid: the preset stands.
    return undefined;
  }
}

/** With no look, forgets the changes. Throws if the browser will not keep them. */
export function keepTunedLook(name: string, look: Look | undefined): void {
  if (look) localStorage.setItem(key(name), JSON.stringify(lookChanges(look)));
  else localStorage.removeItem(key(name));
}
