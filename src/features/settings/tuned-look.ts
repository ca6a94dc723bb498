import { type Look, lookChanges, lookFrom, PRESETS } from '../../render/materials/look';

// Changes made to a look in the debug panel. They are stored per preset, in the browser and not in a profile.
const changesKey = (preset: string): string => `asteroids-3d:look:${preset}`;
const PREVIEW_KEY = 'asteroids-3d:look-preview';

/** Returns `fallback` if storage is blocked, or the stored value is missing or invalid. */
function stored<T>(key: string, read: (text: string) => T | undefined, fallback: T): T {
  try {
    const text = localStorage.getItem(key);
    return (text === null ? undefined : read(text)) ?? fallback;
  } catch {
    return fallback;
  }
}

/** The preset on show: the look in Settings, unless the panel has picked another while that was the look. */
export function shownPreset(look: string): string {
  const previewed = (text: string): string | undefined =>
    Object.keys(PRESETS).find((preset) => text === `${look} ${preset}`);
  return stored(PREVIEW_KEY, previewed, look);
}

export function tunedLook(preset: string): Look {
  return stored(changesKey(preset), (text) => lookFrom(JSON.parse(text)), PRESETS[preset]);
}

/** Throws if storage is blocked or full, as does `keepTunedLook`. */
export function keepPreview(look: string, preset: string): void {
  localStorage.setItem(PREVIEW_KEY, `${look} ${preset}`);
}

/** With no look, forgets the changes. */
export function keepTunedLook(preset: string, look: Look | undefined): void {
  if (look) localStorage.setItem(changesKey(preset), JSON.stringify(lookChanges(look)));
  else localStorage.removeItem(changesKey(preset));
}
