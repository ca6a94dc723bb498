import { Quaternion, Vector3 } from 'three';
import { expect, test } from 'vitest';
import { autopilot } from '../../../src/game/pilots/autopilot';
import { startRun } from '../../../src/game/start';
import { tick } from '../../../src/game/tick';
import { Viewpoint } from '../../../src/game/viewpoint';
import { distance } from '../../../src/math/wrap';
import { showEffect } from '../../../src/render/effects/table';
import { RockDamage } from '../../../src/render/rocks/damage';
import { ROCK_LOOKS } from '../../../src/render/rocks/rock-looks';
import { ball, brokenBall } from '../../../src/render/rocks/rock-pieces';
import { bakeRockShapes, layersOf, SHAPE, SHAPE_COUNT } from '../../../src/render/rocks/rock-shapes';
import { ROCK_STROKES } from '../../../src/render/rocks/rock-strokes';
import { Tumbles } from '../../../src/render/rocks/tumble';
import { effectKit } from '../../support/effect-kit';

function tumbleAt(time) {
  const turned = new Float32Array(4);
  new Tumbles().write({ id: 7, time, heading: 0 }, turned, 0);
  return new Quaternion().fromArray(turned);
}

test('every rock’s surface lies close to its hit circle', () => {
  const data = bakeRockShapes();
  const { size, lowest, span } = SHAPE;
  for (let layer = 0; layer < SHAPE_COUNT; layer++) {
    const radii = Array.from(
      { length: size ** 2 },
      (_, at) => lowest + (span * data[(layer * size ** 2 + at) * 4 + 3]) / 255,
    );
    expect(radii.filter((radius) => Math.abs(radius - 1) < 0.25).length / radii.length).toBeGreaterThan(0.9);
  }
});

test('stone, ice, iron, ore and volatile each have a shape of their own, and a figure on a vector display', () => {
  const families = ['stone', 'ice', 'iron', 'ore', 'volatile'].map((kind) => ROCK_LOOKS[kind].family);
  expect(new Set(families.map((family) => layersOf(family).first)).size).toBe(5);
  expect(new Set(families.map((family) => JSON.stringify(ROCK_STROKES[family][0]))).size).toBe(5);
});

/** The volume that some of a mesh's triangles enclose with the origin. */
function volumeOf({ index, attributes }, counts = () => true) {
  let volume = 0;
  for (let at = 0; at < index.count; at += 3) {
    const [a, b, c] = [0, 1, 2].map((corner) =>
      new Vector3().fromBufferAttribute(attributes.position, index.getX(at + corner)),
    );
    if (counts(index.getX(at))) volume += a.dot(b.cross(c)) / 6;
  }
  return volume;
}

test('the pieces of a rock are, from outside, exactly the whole one, and each is a solid', () => {
  const pieces = brokenBall(5, 20);
  const { piece } = pieces.attributes;
  expect(volumeOf(pieces, (corner) => piece.getW(corner) === 0)).toBeCloseTo(volumeOf(ball(5)), 5);
  const middles = new Set(Array.from({ length: piece.count }, (_, corner) => piece.getX(corner)));
  expect(middles.size).toBe(20);
  for (const middle of middles)
    expect(volumeOf(pieces, (corner) => piece.getX(corner) === middle)).toBeGreaterThan(0.05);
});

test('a scar is on the side that was hit, however the rock has turned', () => {
  const damage = new RockDamage();
  for (const born of [0, 3, 40]) {
    damage.scar(7, { x: -1, y: 0 }, { born, tumbling: 1, heading: born / 10 });
    const seen = damage.scars
      .get(7)
      .spot.clone()
      .applyQuaternion(tumbleAt(born))
      .applyAxisAngle(new Vector3(0, 0, 1), born / 10);
    expect(seen.toArray()).toEqual([-0.8, 0, 0.6].map((part) => expect.closeTo(part)));
  }
});

test('a break names the rock that broke and the shot that did it, and the pieces fly on with that shot', () => {
  const run = startRun({ mode: 'arcade', seed: 1 });
  const ids = run.rocks.map(({ id }) => id);
  while (!run.events.some(({ type }) => type === 'rockSplit')) tick(run, autopilot(run));
  const event = run.events.find(({ type }) => type === 'rockSplit');
  expect(ids.filter((id) => !run.rocks.some((rock) => rock.id === id))).toEqual([event.id]);
  const speed = Math.hypot(event.impact.vx, event.impact.vy);
  expect(speed).toBeGreaterThan(30);
  expect(distance(event, event.impact, run.arena)).toBeLessThan(event.radius + 2);

  const { kit } = effectKit();
  showEffect(kit, new Viewpoint(run), event);
  expect(kit.rockDamage.fractures).toMatchObject([
    { id: event.id, blow: { x: event.impact.vx / speed, y: event.impact.vy / speed } },
  ]);
});
