import { computed, effect } from '@preact/signals';
import type { QualityControl } from '../../shell/quality-control';
import type { Services } from '../../shell/services';

/** Hands each setting to the part that it concerns, now and whenever it changes. */
export function followSettings({ saves, controls, view, speaker, runner }: Services, quality: QualityControl): void {
  const chosen = computed(() => saves.profile.settings);
  effect(() => {
    const settings = chosen.value;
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
    runner.pace.gameSpeed = accessibility.gameSpeed;
    view.options.camera = graphics.camera === 'overhead' && graphics.tipped ? 'tipped' : graphics.camera;
    view.options.aimLine = accessibility.aimLine;
    view.options.shake = accessibility.shake;
    view.options.flashes = accessibility.flashes;
    view.stale = true;
    document.documentElement.dataset.look = graphics.look;
    quality.choose(graphics.quality);
    document.documentElement.style.setProperty('--text-size', String(accessibility.textSize));
  });
}
