import { type Look, lookChanges, lookFrom, PRESETS } from '../../render/materials/look';

// What a designer has done in the debug panel. It belongs to the browser and not to a profile. Each preset keeps its own
// changes, so looking at another loses nothing.
const changesKey = (preset: string): string => `asteroids-3d:look:${preset}`;
const PREVIEW_KEY = 'asteroids-3d:look-preview';

/** `fallback` is for storage that is blocked, and for what is no longer valid. */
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

/** This and `keepTunedLook` throw if the browser will not keep it. */
export function keepPreview(look: string, preset: string): void {
  localStorage.setItem(PREVIEW_KEY, `${look} ${preset}`);
}

/** With no look, forgets the changes. */
export function keepTunedLook(preset: string, look: Look | undefined): void {
  if (look) localStorage.setItem(changesKey(preset), JSON.stringify(lookChanges(look)));
  else localStorage.removeItem(changesKey(preset));
}
