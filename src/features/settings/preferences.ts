import type { Speaker } from '../../audio/speaker';
import type { Controls } from '../../input/controls';
import type { View } from '../../render/view';
import type { Settings } from '../../saves/model/settings';
import type { SaveService } from '../../saves/service';
import type { Pace } from '../../shell/drivers/driver';
import type { QualityControl } from '../../shell/quality-control';
import { shownPreset, tunedLook } from './tuned-look';

interface Configurable {
  controls: Controls;
  view: View;
  speaker: Speaker;
  quality: QualityControl;
  pace: Pace;
}

/** Hands each setting to the part that it concerns, now and whenever it changes. */
export function followSettings(saves: SaveService, { controls, view, speaker, quality, pace }: Configurable): void {
  let applied: Settings | undefined;
  const apply = (): void => {
    const { settings } = saves.profile;
    if (settings === applied) return;
    const { graphics, accessibility, sound } = settings;
    controls.keyboard.sets = [settings.keys1, settings.keys2];
    controls.autoFire = accessibility.autoFire;
    controls.turnSensitivity = settings.controls.turnSensitivity;
    controls.isTetherToggled = settings.controls.tetherButton === 'toggle';
    controls.pointers.bindings = settings.mouse;
    controls.pads.points = settings.controls.padStick === 'point';
    controls.pads.bindings = settings.pad;
    controls.pads.enabled = settings.controls.gamepads;
    controls.pads.deadZone = settings.controls.deadZone;
    controls.pads.rumbles = settings.controls.rumble;
    controls.pointers.mouseAim = settings.controls.mouseAim;
    document.documentElement.classList.toggle('mouse-aim', settings.controls.mouseAim);
    speaker.setVolumes(sound);
    pace.gameSpeed = accessibility.gameSpeed;
    view.options.camera = graphics.camera === 'overhead' && graphics.tipped ? 'tipped' : graphics.camera;
    view.options.aimLine = accessibility.aimLine;
    view.options.shake = accessibility.shake;
    view.options.flashes = accessibility.flashes;
    if (graphics.look !== applied?.graphics.look) view.setLook(tunedLook(shownPreset(graphics.look)));
    quality.choose(graphics.quality);
    document.documentElement.style.setProperty('--text-size', String(accessibility.textSize));
    document.documentElement.dataset.look = graphics.look;
    applied = settings;
  };
  apply();
  saves.listen(apply);
}
