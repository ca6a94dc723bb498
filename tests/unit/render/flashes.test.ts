import { Texture } from 'three';
import { expect, test } from 'vitest';
import { startRun } from '../../../src/game/start';
import { CameraRig } from '../../../src/render/camera/rig';
import { EffectKit } from '../../../src/render/effects/kit';
import { Particles } from '../../../src/render/effects/particles';
import { showEffect } from '../../../src/render/effects/table';
import { PRESETS } from '../../../src/render/materials/look';
import { Shading } from '../../../src/render/materials/shading';
import { Lights } from '../../../src/render/scene/lights';

/** How often the lights jump when a bomb goes off on every tick for a second. */
function flashesInASecond(setting) {
  const shading = new Shading(PRESETS.sunlit);
  const [particles, lights] = [new Particles(shading, new Texture()), new Lights(shading)];
  const effects = new EffectKit(shading, particles, lights, new CameraRig());
  effects.flashes = setting;
  const run = startRun({ mode: 'arcade', seed: 1 });
  const brightness = Array.from({ length: 60 }, (_, tick) => {
    particles.now = tick / 60;
    showEffect(effects, run, { type: 'blast', radius: 36, x: 0, y: 0 });
    lights.beginFrame(particles.now);
    return shading.frame.lightColors.value.reduce((sum, color) => sum + color.r, 0);
  });
  return brightness.filter((level, at) => level > (brightness[at - 1] ?? 0)).length;
}

test('there are at most three wide flashes a second, and none with flashes off', () => {
  expect([flashesInASecond(1), flashesInASecond(0)]).toEqual([3, 0]);
});
