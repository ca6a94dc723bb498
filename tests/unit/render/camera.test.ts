import { readFileSync } from 'node:fs';
import { Vector3 } from 'three';
import { describe, expect, test } from 'vitest';
import { ROCK_RADII } from '../../../src/game/entities/rock';
import { IDLE } from '../../../src/game/input';
import { MODE_IDS } from '../../../src/game/modes';
import { startRun } from '../../../src/game/start';
import { partsOf } from '../../../src/game/systems/armour';
import { tick } from '../../../src/game/tick';
import { Viewpoint } from '../../../src/game/viewpoint';
import { turnedWith } from '../../../src/math/turning';
import { ShipStaging } from '../../../src/render/entities/ship-staging';
import { shipScale } from '../../../src/render/entities/ships';
import { markerFor } from '../../../src/render/guides/edge-markers';
import { buildModel } from '../../../src/render/models/model-geometry';
import { eachOwnImage } from '../../../src/render/scene/frame';
import { BELT } from '../../../src/render/sky/scenery';
import { filmed } from '../../support/filming';
import { enemy, hold } from '../../support/game';

const ASPECTS = [21 / 9, 16 / 9, 1, 9 / 19.5];
const AROUND = Array.from({ length: 8 }, (_, at) => (at * Math.PI) / 4 - 3);

describe.each(ASPECTS)('in a window of %f to 1', (aspect) => {
  test.each(['kestrel', 'wasp', 'bulwark'])(
    'the tipped view shows the %s at 6.5 percent of the shorter side, or more',
    (hull) => {
      const { position } = buildModel(JSON.parse(readFileSync(`assets/models/${hull}.json`, 'utf8'))).geometry
        .attributes;
      for (const [angle, speed] of AROUND.flatMap((each) => [
        [each, 0],
        [each, 45],
      ])) {
        const { run, ship, rig, at } = filmed({ mode: 'expedition', hull, aspect, angle, speed });
        const scale = run.mode.rules.shipSpec(run, ship).radius * shipScale(rig);
        const seen = Array.from({ length: position.count }, (_, corner) =>
          new Vector3()
            .fromBufferAttribute(position, corner)
            .applyAxisAngle(new Vector3(0, 0, 1), angle)
            .multiplyScalar(scale)
            .add(at)
            .project(rig.camera),
        );
        const extents = AROUND.map((way) => seen.map(({ x, y }) => x * aspect * Math.cos(way) + y * Math.sin(way))).map(
          (along) => Math.max(...along) - Math.min(...along),
        );
        expect(Math.max(...extents) / 2 / Math.min(1, aspect)).toBeGreaterThan(0.065);
      }
    },
  );

  test.each(['arcade', 'siege'])('%s fills the screen with its whole field, while what is under it slides', (mode) => {
    const [still, moving] = [0, 30].map((speed) => filmed({ mode, aspect, speed, shake: 1 }));
    for (const { run, rig } of [still, moving])
      for (const side of [-1, 1]) {
        const corner = new Vector3((side * run.arena.width) / 2, (side * run.arena.height) / 2, 0).project(rig.camera);
        expect([corner.x, corner.y]).toEqual([expect.closeTo(side, 5), expect.closeTo(side, 5)]);
      }
    const [from, to] = [still, moving].map(({ rig }) => new Vector3(0, 0, -100).project(rig.camera).x);
    expect(to - from).toBeGreaterThan(0.02);
  });

  describe.each([
    ['storm', 'tipped'],
    ['storm', 'overhead'],
    ['storm', 'chase'],
    ['arcade', 'tipped'],
    ['arcade', 'chase'],
  ])('in %s, %s', (mode, view) => {
    test('the mouse over a spot aims at that spot', () => {
      const { rig, at } = filmed({ mode, view, aspect, angle: 1, speed: 20, shake: 1 });
      for (const bearing of AROUND) {
        const mouse = rig.project({ x: at.x + Math.cos(bearing) * 6, y: at.y + Math.sin(bearing) * 6 });
        expect(rig.bearingTo(at, mouse)).toBeCloseTo(bearing, 4);
      }
    });
  });

  test.each(['tipped', 'overhead', 'chase'])(
    'a marker is on the rim, on the side where the thing is, in the %s view',
    (view) => {
      const { rig, at } = filmed({ view, aspect, angle: Math.PI / 2, rocks: 20_000 });
      const towards = (x, y) => markerFor(rig, { x: at.x + x, y: at.y + y });
      expect(towards(0, 3)).toBeUndefined();
      expect(towards(0, -150)).toMatchObject({
        x: expect.closeTo(0),
        y: expect.closeTo(-0.95, 1),
        angle: expect.closeTo(-Math.PI / 2),
      });
      expect([towards(150, 0).x, towards(-150, 0).x]).toEqual([expect.closeTo(0.95, 1), expect.closeTo(-0.95, 1)]);
    },
  );

  test.each([
    ['storm', 'tipped'],
    ['arcade', 'tipped'],
  ])('in %s the belt’s stones look smaller than any rock', (mode, view) => {
    const { rig, at } = filmed({ mode, view, aspect });
    const { spread, depth } = rig.sceneryScale;
    const toPlane = rig.camera.position.distanceTo(at);
    const toBelt = toPlane * (1 + (BELT.nearest * depth) / rig.camera.position.z);
    expect((BELT.largest * spread) / toBelt).toBeLessThan((0.65 * ROCK_RADII[0]) / toPlane);
  });
});

test('the tipped view leads the ship, and eases back with speed', () => {
  const [still, fast] = [0, 30].map((speed) => filmed({ speed }));
  expect(fast.rig.project(fast.at).x).toBeLessThan(still.rig.project(still.at).x - 0.15);
  expect(fast.rig.camera.position.z / still.rig.camera.position.z).toBeGreaterThan(1.1);
});

test('it glides after a jump, and does not cut', () => {
  const { run, ship, rig, update } = filmed({});
  const before = rig.camera.position.x;
  ship.body.place(ship.body.position.x + 30, ship.body.position.y);
  const moved = Array.from({ length: 90 }, () => {
    run.tick++;
    update();
    return rig.camera.position.x - before;
  });
  expect([moved[0] < 4, moved[89]]).toEqual([true, expect.closeTo(30, 0)]);
});

test('with shake off, nothing that happens moves the camera', () => {
  const { run, rig, update } = filmed({});
  const before = rig.camera.position.clone();
  rig.shake.jolt(1);
  rig.shake.pushIn(0.3);
  for (let count = 0; count < 10; count++) rig.observe(new Viewpoint(run));
  update();
  expect(rig.camera.position.distanceTo(before)).toBeLessThan(1e-9);
});

test('the chase view has a horizon, above which the mouse still aims, and one ship though the field repeats', () => {
  const { rig, at } = filmed({ mode: 'arcade', view: 'chase', angle: Math.PI / 2 });
  expect(new Vector3(0, 1500, 0).project(rig.camera).y).toBeLessThan(0.75);
  expect(rig.bearingTo(at, { x: 0, y: 0.95 })).toBeCloseTo(Math.PI / 2);
  const ships = [];
  eachOwnImage({ rig, viewport: rig.viewport }, at, 3, (x, y) => ships.push([x, y]));
  expect([rig.viewport.images({ x: at.x, y: at.y, radius: 3 }) > 1, ships]).toEqual([true, [[at.x, at.y]]]);
});

test('which view each mode gets', () => {
  const shots = (view, more) => MODE_IDS.map((mode) => filmed({ mode, view, ...more }).rig.kind.name).join(' ');
  expect([shots('tipped'), shots('overhead')]).toEqual([
    'field field field follow follow field',
    'field field field follow follow field',
  ]);
  expect(['arcade', 'expedition'].map((mode) => filmed({ mode, players: 2, view: 'chase' }).rig.kind.name)).toEqual([
    'field',
    'follow',
  ]);
});

test.each(ASPECTS)(
  'in co-op both ships are in view however far apart they can get, in a window of %f to 1',
  (aspect) => {
    for (const angle of AROUND) {
      const { run, rig, update } = filmed({
        mode: 'expedition',
        players: 2,
        aspect,
        angle: angle + Math.PI,
        speed: 30,
      });
      run.ships[1].body.place(Math.cos(angle) * 80, Math.sin(angle) * 80);
      rig.reset();
      update();
      expect(run.ships.map(({ body }) => markerFor(rig, body.position))).toEqual([undefined, undefined]);
    }
  },
);

test.each(['warden', 'lancer', 'maw'])('beside the ship, the %s and its parts span a third of the screen', (kind) => {
  const { run, rig, update } = filmed({ mode: 'expedition' });
  const boss = Object.assign(enemy(run, kind, 30, 0), { age: 999 });
  hold(run, 2);
  rig.reset();
  update();
  const edges = [boss, ...partsOf(run, boss)].flatMap(({ body }) =>
    (body.lobes ?? [{ x: 0, y: 0, radius: body.radius }]).flatMap((lobe) => {
      const { x, y } = turnedWith(body, lobe);
      return [-1, 1].map(
        (side) => rig.project({ x: body.position.x + x + side * lobe.radius, y: body.position.y + y }).x,
      );
    }),
  );
  expect((Math.max(...edges) - Math.min(...edges)) / 2).toBeGreaterThan(1 / 3);
});

test('a ship is seen to leave for hyperspace and to arrive, and is otherwise where it is', () => {
  const run = startRun({ mode: 'arcade', seed: 1 });
  const staging = new ShipStaging();
  const seen = Array.from({ length: 180 }, (_, count) => {
    tick(run, [{ ...IDLE, hyperspace: count === 40 }]);
    staging.observe(run, run.ships[0]);
    const staged = staging.at(run.ships[0], run.tick / 60);
    return staged ? (staged.stretch > 1 ? 'streak' : 'plain') : 'gone';
  });
  expect(seen.filter((state, at) => state !== seen[at - 1])).toEqual([
    'streak',
    'plain',
    'streak',
    'gone',
    'streak',
    'plain',
  ]);
});
