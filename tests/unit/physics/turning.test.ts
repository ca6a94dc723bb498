import { Body, Sphere } from 'cannon-es';
import { expect, test, vi } from 'vitest';
import { Random } from '../../../src/math/random';
import { headingOf, turnedWith } from '../../../src/math/turning';
import { distance, offset } from '../../../src/math/wrap';
import { face } from '../../../src/physics/body';
import { Plane } from '../../../src/physics/plane';
import { seeds } from '../../support/game';

const size = { width: 118, height: 66 };
const DT = 1 / 60;
const DUMB_BELL = [-3, 3].map((x) => ({ x, y: 0, radius: 1.5 }));

const add = (plane, { x = 0, y = 0, vx = 0, vy = 0, radius = 1, turning, ...build }) =>
  plane.add(
    { x, y, vx, vy, radius, turning },
    { mass: radius * radius, group: 1, mask: 1, solid: true, turns: true, ...build },
  );

function run(plane, steps, each = () => {}) {
  for (let step = 0; step < steps; step++) {
    each();
    plane.step();
  }
}

const energyOf = ({ bodies }) =>
  bodies.reduce(
    (sum, { mass, velocity, inertia, angularVelocity }) =>
      sum + mass * velocity.lengthSquared() + inertia.z * angularVelocity.z ** 2,
    0,
  );

test('a rigid body is dynamic, has its own shape, and is moved by the stock integrator and a force', () => {
  const plane = new Plane(size, DT);
  const [a, b] = [add(plane, { radius: 2 }), add(plane, { x: 20 })];
  const integrate = vi.spyOn(Body.prototype, 'integrate');
  a.push(30, 0, DT);
  expect([a.force.x, a.velocity.x]).toEqual([120, 0]);
  run(plane, 2);
  expect(integrate).toHaveBeenCalledTimes(4);
  integrate.mockRestore();
  expect(a.velocity.x).toBeCloseTo(0.5, 12);
  expect([a.type, a.shapes[0] instanceof Sphere, a.shapes[0].radius, b.shapes[0].radius]).toEqual([
    Body.DYNAMIC,
    true,
    2,
    1,
  ]);
});

test.each([
  [1.5, 1],
  [0, 0],
  [-1.5, -1],
])('a hit that is %d off centre spins both bodies the way %i', (y, way) => {
  const plane = new Plane(size, DT);
  const bodies = [add(plane, { x: -5, vx: 20 }), add(plane, { y })];
  run(plane, 30);
  expect(bodies.map(({ angularVelocity }) => Math.sign(angularVelocity.z) + 0)).toEqual([way, way]);
});

test('a compound is hit where its lobes are as it now lies, and is turned by a hit on one', () => {
  const struck = (heading, y) => {
    const plane = new Plane(size, DT);
    const bell = add(plane, { radius: 4.5, lobes: DUMB_BELL });
    face(bell, heading);
    add(plane, { x: -9, y, vx: 30, radius: 0.5, light: true, turns: false });
    run(plane, 40);
    return bell;
  };
  expect(struck(Math.PI / 2, 0).velocity.x).toBe(0);
  expect(struck(0, 3).velocity.x).toBe(0);
  expect(headingOf(struck(Math.PI / 2, 3))).toBeLessThan(Math.PI / 2 - 0.05);
});

test.each(seeds(3))(
  'a crowd of turning bodies and compounds keeps its momentum and gains no energy (seed %i)',
  (seed) => {
    const random = Random.seeded(seed);
    const plane = new Plane(size, DT);
    for (let at = 0; at < 60; at++) {
      const motion = { x: random.spread(59), y: random.spread(33), vx: random.spread(15), vy: random.spread(15) };
      add(plane, { ...motion, ...(at % 5 ? { radius: random.range(1, 3) } : { radius: 4.5, lobes: DUMB_BELL }) });
    }
    const momentum = () => plane.bodies.reduce((sum, { mass, velocity }) => sum + mass * velocity.x, 0);
    const [before, energy] = [momentum(), energyOf(plane)];
    run(plane, 1200, () => expect(energyOf(plane)).toBeLessThan(energy * 1.02));
    expect(momentum()).toBeCloseTo(before, 6);
    expect(
      plane.bodies.every(({ position, quaternion }) => position.z === 0 && quaternion.x === 0 && quaternion.y === 0),
    ).toBe(true);
  },
);

test.each([false, true])(
  'a swing on a rope keeps its length and its energy across the seams (on a disc: %s)',
  (light) => {
    const plane = new Plane(size, DT);
    const [a, b] = [
      add(plane, { x: 55, y: 30, vx: 9, vy: 5, radius: 3 }),
      add(plane, { x: -57, y: 30, vx: 9, vy: 35, light, turns: !light }),
    ];
    const energy = energyOf(plane);
    let rope = { tension: 0 };
    run(plane, 600, () => {
      expect(distance(a.position, b.position, size)).toBeCloseTo(6, 6);
      rope = plane.tie(a, b, { length: 6, isRope: true });
    });
    expect(energyOf(plane) / energy).toBeCloseTo(1, 2);
    // m v² / r, with the reduced mass.
    expect(rope.tension).toBeCloseTo((0.9 * 30 ** 2) / 6, 0);
  },
);

test('a rope goes slack where a rod pushes, and a tie lasts for one step', () => {
  const gaps = [true, false].map((isRope) => {
    const plane = new Plane(size, DT);
    const [a, b] = [add(plane, {}), add(plane, { x: 10, vx: -6 })];
    run(plane, 30, () => plane.tie(a, b, { length: 10, isRope }));
    const gap = distance(a.position, b.position, size);
    b.accelerate(30, 0);
    run(plane, 30);
    expect(distance(a.position, b.position, size)).toBeGreaterThan(15);
    return Math.round(gap);
  });
  expect(gaps).toEqual([7, 10]);
});

test('a chain tied end to end holds together through the seams, and goes on bit for bit when it is rebuilt', () => {
  const TIE = { length: 0.6, isRope: false, onA: { x: -1, y: 0 }, onB: { x: 1, y: 0 } };
  const build = (links) => {
    const plane = new Plane(size, DT);
    for (const link of links) add(plane, link);
    return plane;
  };
  const save = ({ bodies }) =>
    bodies.map(({ position: { x, y }, velocity, quaternion: { z, w }, angularVelocity }) => ({
      x,
      y,
      vx: velocity.x,
      vy: velocity.y,
      turning: { z, w, rate: angularVelocity.z },
    }));
  const drive = (plane, steps) =>
    run(plane, steps, () => {
      const [head, ...rest] = plane.bodies;
      head.push(20 - head.velocity.x, head.position.y > 8 ? -60 : 60, DT);
      for (const [at, link] of rest.entries()) plane.tie(plane.bodies[at], link, TIE);
    });
  const links = Array.from({ length: 8 }, (_, at) => ({ x: 50 - at * 2.6 }));
  const whole = build(links);
  let rebuilt = build(links);
  for (let round = 0; round < 20; round++) {
    drive(whole, 37);
    drive(rebuilt, 37);
    rebuilt = build(JSON.parse(JSON.stringify(save(rebuilt))));
    const [a, b] = whole.bodies;
    const [apart, onA, onB] = [offset(a.position, b.position, size), turnedWith(a, TIE.onA), turnedWith(b, TIE.onB)];
    expect(Math.hypot(apart.x + onB.x - onA.x, apart.y + onB.y - onA.y)).toBeCloseTo(0.6, 1);
  }
  expect(JSON.stringify(save(rebuilt))).toBe(JSON.stringify(save(whole)));
  expect(whole.bodies.some(({ quaternion }) => Math.abs(quaternion.z) > 0.01)).toBe(true);
});
