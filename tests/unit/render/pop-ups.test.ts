import { Color } from 'three';
import { expect, test } from 'vitest';
import { Viewpoint } from '../../../src/game/viewpoint';
import { CameraRig } from '../../../src/render/camera/rig';
import { PopUps } from '../../../src/render/effects/pop-ups';
import { PRESETS } from '../../../src/render/materials/look';
import { TIERS } from '../../../src/render/quality/tiers';
import { Frame } from '../../../src/render/scene/frame';
import { quiet } from '../../support/expedition';
import { enemy } from '../../support/game';

/** How solid the figure is, 0…1, for points that are won this far from the ship, in a view that follows it. */
function coverOf(x, y, { view = 'overhead', enemyAt = undefined } = {}) {
  const viewpoint = new Viewpoint(quiet());
  const { run, focus } = viewpoint;
  focus.angle = 0;
  if (enemyAt) enemy(run, 'sniper', focus.body.position.x + enemyAt.x, focus.body.position.y + enemyAt.y);
  const rig = new CameraRig();
  rig.camera.aspect = 16 / 9;
  rig.observe(viewpoint);
  rig.update({ viewpoint, view, look: PRESETS.sunlit, alpha: 1, time: 0, shake: 0 });
  const covers = [];
  const sprites = { tint: (_color, _strength, cover) => covers.push(cover), add: () => {} };
  const frame = new Frame({ rig, sprites, shading: { color: () => new Color() } }, viewpoint);
  const popUps = new PopUps();
  popUps.add({ x: focus.body.position.x + x, y: focus.body.position.y + y, points: 100 }, 0, run.plane.size);
  popUps.draw(frame.begin(viewpoint, { alpha: 1, time: 0.2 }, TIERS.high, { width: 1280, height: 720 }));
  return covers[0];
}

test('points show in the open, and not among the readouts or over the ship', () => {
  expect(coverOf(20, 0)).toBe(1);
  expect(coverOf(20, 20)).toBe(0);
  expect(coverOf(0, -4)).toBe(0);
});

test('in the chase view, points fade in front of an enemy that is far beyond them, and not beside it', () => {
  expect(coverOf(30, 0, { view: 'chase', enemyAt: { x: 90, y: 0 } })).toBe(0);
  expect(coverOf(30, 0, { view: 'chase', enemyAt: { x: 90, y: 30 } })).toBe(1);
});
