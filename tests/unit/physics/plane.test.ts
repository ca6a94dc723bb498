import { Body } from 'cannon-es';
import { expect, test } from 'vitest';
import { Random } from '../../../src/math/random';
import { distance } from '../../../src/math/wrap';
import { Plane } from '../../../src/physics/plane';
import { seeds } from '../../support/game';

const size = { width: 118, height: 66 };

function add(plane, x, y, vx, vy, radius, build = {}) {
  return plane.add(
    { x, y, vx, vy, radius },
    { mass: radius * radius, group: 1, mask: 1, solid: true, light: true, ...build },
  );
}

function field(seed, count, radii = [1.05, 1.8, 3.3], build = {}) {
  const random = Random.seeded(seed);
  const plane = new Plane(size, 1 / 60);
  for (let at = 0; at < count; at++) {
    add(plane, random.spread(59), random.spread(33), random.spread(17), random.spread(17), random.pick(radii), build);
  }
  return plane;
}

const total = (plane, of) => plane.bodies.reduce((sum, disc) => sum + disc.mass * of(disc.velocity), 0);
const books = (plane) => [(v) => v.x, (v) => v.y, (v) => v.lengthSquared()].map((of) => total(plane, of));

test.each(seeds(4))(
  'a crowded field keeps its momentum and energy for 60 s, and stays on the plane (seed %i)',
  (seed) => {
    const plane = field(seed, 120);
    const [px, py, energy] = books(plane);
    let acrossSeams = 0;
    for (let step = 0; step < 3600; step++) {
      plane.step();
      acrossSeams += plane.contacts.filter((c) => c.enabled && c.bi.position.distanceTo(c.bj.position) > 30).length;
      expect(Math.abs(books(plane)[2] / energy - 1)).toBeLessThan(0.01);
    }
    expect(acrossSeams).toBeGreaterThan(50);
    expect(books(plane)[0]).toBeCloseTo(px, 6);
    expect(books(plane)[1]).toBeCloseTo(py, 6);
    for (const disc of plane.bodies) {
      expect(disc).toBeInstanceOf(Body);
      expect([disc.position.z, disc.velocity.z]).toEqual([0, 0]);
      expect(Math.abs(disc.position.x)).toBeLessThanOrEqual(59);
      expect(Math.abs(disc.position.y)).toBeLessThanOrEqual(33);
    }
  },
);

test.each([3, 12, 60, 400])('the grid finds exactly the pairs that comparing all of %i discs finds', (count) => {
  for (const seed of seeds(10)) {
    const plane = field(seed, count, [0.3, 1, 3.3, 3.4, 9], { solid: false });
    const name = (a, b) => [plane.bodies.indexOf(a), plane.bodies.indexOf(b)].sort().join();
    const touching = plane.bodies.flatMap((a, at) =>
      plane.bodies
        .slice(0, at)
        .filter((b) => distance(a.position, b.position, size) < a.radius + b.radius)
        .map((b) => name(a, b)),
    );
    plane.step();
    expect(plane.contacts.map((contact) => name(contact.bi, contact.bj)).sort()).toEqual(touching.sort());
  }
});

test('equal discs swap velocities across a corner', () => {
  const plane = new Plane(size, 1 / 60);
  const a = add(plane, 57, 31, 5, 5, 1);
  const b = add(plane, -57, -31, -3, -3, 1);
  for (let step = 0; step < 60; step++) plane.step();
  expect(a.velocity.x).toBeCloseTo(-3, 9);
  expect(b.velocity.y).toBeCloseTo(5, 9);
});

test('discs on the same spot part without gaining speed', () => {
  const plane = new Plane(size, 1 / 60);
  const [a, b] = [add(plane, 0, 0, 0, 0, 2), add(plane, 0, 0, 0, 0, 2)];
  for (let step = 0; step < 90; step++) plane.step();
  expect(a.position.distanceTo(b.position)).toBeGreaterThan(3.99);
  expect(books(plane)[2]).toBe(0);
});

test('a field of rigid bodies that do not turn goes exactly as the same field of discs', () => {
  const [light, rigid] = [true, false].map((isLight) => {
    const plane = field(1, 60, undefined, { light: isLight });
    for (let step = 0; step < 600; step++) plane.step();
    return plane.bodies.map(({ position, velocity }) => [position.x, position.y, velocity.x, velocity.y]);
  });
  expect(rigid).toEqual(light);
});

test('`near` finds every body within a distance, across the seams too', () => {
  const plane = field(2, 200, [1, 3.3, 6], { solid: false });
  for (const body of plane.bodies) body.owner = body;
  plane.step();
  for (const spot of [
    { x: 58, y: -32 },
    { x: 0, y: 0 },
  ]) {
    const within = plane.bodies.filter((body) => distance(spot, body.position, size) < 15 + body.radius);
    const found = new Set(plane.near(spot, 15));
    expect(within.length).toBeGreaterThan(15);
    expect(within.filter((body) => !found.has(body))).toHaveLength(0);
    expect(found.size).toBeLessThan(150);
  }
});

test('a removed disc is used again', () => {
  const plane = new Plane(size, 1 / 60);
  const first = add(plane, 0, 0, 0, 0, 2);
  plane.remove(first);
  plane.flush();
  expect(add(plane, 5, 5, 0, 0, 1)).toBe(first);
  expect([first.radius, first.removed, plane.bodies.length]).toEqual([1, false, 1]);
});
