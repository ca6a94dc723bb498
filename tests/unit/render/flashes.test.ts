import { expect, test } from 'vitest';
import { startRun } from '../../../src/game/start';
import { Viewpoint } from '../../../src/game/viewpoint';
import { PopUps } from '../../../src/render/effects/pop-ups';
import { showEffect } from '../../../src/render/effects/table';
import { effectKit } from '../../support/effect-kit';

/** How often the lights jump when a bomb goes off on every tick for a second. */
function flashesInASecond(setting) {
  const { shading, particles, lights, kit: effects } = effectKit();
  effects.flashes = setting;
  const run = startRun({ mode: 'arcade', seed: 1 });
  const brightness = Array.from({ length: 60 }, (_, tick) => {
    particles.now = tick / 60;
    showEffect(effects, new Viewpoint(run), { type: 'blast', radius: 36, x: 0, y: 0 });
    lights.beginFrame(particles.now);
    return shading.frame.lightColors.value.reduce((sum, color) => sum + color, 0);
  });
  return brightness.filter((level, at) => level > (brightness[at - 1] ?? 0)).length;
}

test('there are at most three wide flashes a second, and none with flashes off', () => {
  expect([flashesInASecond(1), flashesInASecond(0)]).toEqual([3, 0]);
});

test('points won close together make one figure, across a seam too, and later or distant ones their own', () => {
  const popUps = new PopUps();
  const plane = { width: 100, height: 60 };
  for (const [x, points, now] of [
    [48, 10, 0],
    [-49, 20, 0.5],
    [0, 50, 0.6],
    [47, 5, 1.2],
  ])
    popUps.add({ x, y: 0, points }, now, plane);
  expect(popUps.showing.map(({ points }) => points)).toEqual([35, 50]);
  popUps.add({ x: 48, y: 0, points: 1 }, 3, plane);
  expect(popUps.showing.map(({ points }) => points)).toEqual([1]);
});

test('a long chain shows five figures at most, and they add up to its points', () => {
  const popUps = new PopUps();
  for (let nth = 0; nth < 20; nth++) popUps.add({ x: nth * 12, y: 0, points: 10 }, 0, { width: 900, height: 900 });
  expect(popUps.showing.map(({ points }) => points)).toEqual([10, 10, 10, 10, 160]);
});
