import RAPIER from '@dimforge/rapier2d-compat';
import { Body, SAPBroadphase, Sphere, Vec3, World } from 'cannon-es';
import { wrap } from '../../src/math/wrap';
import { Plane } from '../../src/physics/plane';

// Each takes the same circles, and returns a step to be timed.

const DT = 1 / 60;

export function ours(circles, side) {
  const plane = new Plane({ width: side, height: side }, DT);
  for (const circle of circles) plane.add(circle, { mass: circle.mass, group: 1, mask: 1, solid: true });
  return { step: () => plane.step() };
}

/** It cannot wrap, so its bodies are carried over the edge between steps, off the clock. */
export function stockCannon(circles, side) {
  const world = new World();
  world.broadphase = new SAPBroadphase(world);
  Object.assign(world.defaultContactMaterial, { friction: 0, restitution: 1 });
  for (const { x, y, vx, vy, radius, mass } of circles) {
    world.addBody(
      new Body({
        mass,
        shape: new Sphere(radius),
        position: new Vec3(x, y, 0),
        velocity: new Vec3(vx, vy, 0),
        linearDamping: 0,
        fixedRotation: true,
      }),
    );
  }
  const between = () => {
    for (const { position } of world.bodies) position.set(wrap(position.x, side), wrap(position.y, side), 0);
  };
  return { step: () => world.step(DT), between };
}

/** It cannot wrap either, so four walls keep its density. Otherwise it has its default settings. */
export async function rapier(circles, side) {
  await RAPIER.init();
  const world = new RAPIER.World({ x: 0, y: 0 });
  const bouncy = (shape) => shape.setRestitution(1).setFriction(0);
  const half = side / 2;
  for (const sign of [-1, 1]) {
    world.createCollider(bouncy(RAPIER.ColliderDesc.cuboid(half, 1)).setTranslation(0, sign * (half + 1)));
    world.createCollider(bouncy(RAPIER.ColliderDesc.cuboid(1, half)).setTranslation(sign * (half + 1), 0));
  }
  for (const { x, y, vx, vy, radius, mass } of circles) {
    const body = world.createRigidBody(
      RAPIER.RigidBodyDesc.dynamic().setTranslation(x, y).setLinvel(vx, vy).lockRotations().setCanSleep(false),
    );
    world.createCollider(bouncy(RAPIER.ColliderDesc.ball(radius)).setMass(mass), body);
  }
  // World.step also walks every body in JavaScript, to keep its own maps. The pipeline alone is the physics.
  const { step } = world.physicsPipeline;
  let parts = [];
  world.physicsPipeline.step = (...given) => {
    parts = given;
  };
  world.step();
  return { step: () => step.apply(world.physicsPipeline, parts) };
}

/** The same job with no engine at all: a wrapping grid, elastic bounces and parting, on typed arrays. */
export function bareLoop(circles, side) {
  const [x, y, vx, vy, radius, mass] = ['x', 'y', 'vx', 'vy', 'radius', 'mass'].map((key) =>
    Float64Array.from(circles, (circle) => circle[key]),
  );
  const across = Math.floor(side / 6.8);
  const first = new Int32Array(across * across);
  const next = new Int32Array(circles.length);
  const cellOf = (value) => Math.min(across - 1, ((value / side + 0.5) * across) | 0);
  const collide = (a, start) => {
    for (let b = start; b !== -1; b = next[b]) {
      const dx = wrap(x[b] - x[a], side);
      const dy = wrap(y[b] - y[a], side);
      const reach = radius[a] + radius[b];
      if (dx * dx + dy * dy >= reach * reach) continue;
      const gap = Math.sqrt(dx * dx + dy * dy) || 1;
      const kick = (2 * Math.max(0, (vx[a] - vx[b]) * dx + (vy[a] - vy[b]) * dy)) / (gap * gap * (mass[a] + mass[b]));
      const push = (0.2 * (reach - gap)) / (gap * (mass[a] + mass[b]));
      vx[a] -= kick * mass[b] * dx;
      vy[a] -= kick * mass[b] * dy;
      vx[b] += kick * mass[a] * dx;
      vy[b] += kick * mass[a] * dy;
      x[a] -= push * mass[b] * dx;
      y[a] -= push * mass[b] * dy;
      x[b] += push * mass[a] * dx;
      y[b] += push * mass[a] * dy;
    }
  };
  const step = () => {
    first.fill(-1);
    for (let at = 0; at < x.length; at++) {
      x[at] = wrap(x[at] + vx[at] * DT, side);
      y[at] = wrap(y[at] + vy[at] * DT, side);
      const cell = cellOf(y[at]) * across + cellOf(x[at]);
      next[at] = first[cell];
      first[cell] = at;
    }
    for (let row = 0; row < across; row++) {
      const above = ((row + 1) % across) * across;
      for (let column = 0; column < across; column++) {
        for (let at = first[row * across + column]; at !== -1; at = next[at]) {
          const east = column === across - 1 ? 0 : column + 1;
          collide(at, next[at]);
          collide(at, first[row * across + east]);
          collide(at, first[above + (column === 0 ? across : column) - 1]);
          collide(at, first[above + column]);
          collide(at, first[above + east]);
        }
      }
    }
  };
  return { step };
}
