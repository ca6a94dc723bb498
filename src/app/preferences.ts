import type { Controls } from '../input/controls';
import { PRESETS } from '../render/look';
import type { View } from '../render/view';
import type { Settings } from '../saves/settings';

export interface Configurable {
  controls: Controls;
  view: View;
}

/** Hands each setting to the part that it concerns. */
export function applySettings(
  settings: Settings,
  before: Settings | undefined,
  { controls, view }: Configurable,
): void {
  const { graphics, accessibility } = settings;
  controls.keyboard.sets = [settings.keys1, settings.keys2];
  Object.assign(view.options, { camera: graphics.camera, shake: accessibility.shake, flashes: accessibility.flashes });
  if (graphics.look !== before?.graphics.look) view.setLook(PRESETS[graphics.look] ?? PRESETS.sunlit);
  document.documentElement.style.setProperty('--text-size', String(accessibility.textSize));
}
