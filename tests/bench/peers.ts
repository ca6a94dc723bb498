import RAPIER from '@dimforge/rapier2d-compat';
import RAPIER_SIMD from '@dimforge/rapier2d-simd-compat';
import loadBox2D from 'box2d3-wasm';
import { Body, SAPBroadphase, Sphere, Vec3, World } from 'cannon-es';
import { wrap } from '../../src/math/wrap';
import { FRICTION } from '../../src/physics/contacts';
import { Plane } from '../../src/physics/plane';

// Each takes the same field, and returns a step to be timed. In a field that `turns` the circles have friction, and it may
// have `ropes`, each between two of them by their places in the list.

const DT = 1 / 60;
/** What Box2D's manual recommends. Rapier's default is four passes too. */
const SUB_STEPS = 4;

/** A peer that cannot wrap gets four walls, which keep its density. */
const wallsOf = (side) =>
  [-1, 1].flatMap((sign) => [
    { x: 0, y: sign * (side / 2 + 1), halfWidth: side / 2, halfHeight: 1 },
    { x: sign * (side / 2 + 1), y: 0, halfWidth: 1, halfHeight: side / 2 },
  ]);

export function ours({ circles, side, turns = false, ropes = [] }) {
  const plane = new Plane({ width: side, height: side }, DT);
  const bodies = circles.map((circle) =>
    plane.add(circle, { mass: circle.mass, group: 1, mask: 1, solid: true, light: !turns, turns }),
  );
  const step = () => {
    for (const { a, b, length } of ropes) plane.tie(bodies[a], bodies[b], { length, isRope: true });
    plane.step();
  };
  return { step };
}

/** It cannot wrap, so its bodies are carried over the edge between steps, off the clock. */
export function stockCannon({ circles, side }) {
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

async function rapierFrom(library, { circles, side, turns = false, ropes = [] }) {
  await library.init();
  const { ColliderDesc, RigidBodyDesc, JointData } = library;
  const world = new library.World({ x: 0, y: 0 });
  const bouncy = (shape) => shape.setRestitution(1).setFriction(turns ? FRICTION : 0);
  for (const { x, y, halfWidth, halfHeight } of wallsOf(side))
    world.createCollider(bouncy(ColliderDesc.cuboid(halfWidth, halfHeight)).setTranslation(x, y));
  const bodies = circles.map(({ x, y, vx, vy, radius, mass }) => {
    const plan = RigidBodyDesc.dynamic().setTranslation(x, y).setLinvel(vx, vy).setCanSleep(false);
    const body = world.createRigidBody(turns ? plan : plan.lockRotations());
    world.createCollider(bouncy(ColliderDesc.ball(radius)).setMass(mass), body);
    return body;
  });
  const middle = { x: 0, y: 0 };
  for (const { a, b, length } of ropes)
    world.createImpulseJoint(JointData.rope(length, middle, middle), bodies[a], bodies[b], true);
  // World.step also walks every body in JavaScript, to keep its own maps. The pipeline alone is the physics.
  const { step } = world.physicsPipeline;
  let parts = [];
  world.physicsPipeline.step = (...given) => {
    parts = given;
  };
  world.step();
  return { step: () => step.apply(world.physicsPipeline, parts) };
}

async function box2d({ circles, side, turns = false, ropes = [] }) {
  const b2 = await loadBox2D();
  const worldPlan = b2.b2DefaultWorldDef();
  worldPlan.gravity.Set(0, 0);
  worldPlan.enableSleep = false;
  const world = b2.b2CreateWorld(worldPlan);
  const shape = b2.b2DefaultShapeDef();
  shape.material.restitution = 1;
  shape.material.friction = turns ? FRICTION : 0;
  for (const { x, y, halfWidth, halfHeight } of wallsOf(side)) {
    const plan = b2.b2DefaultBodyDef();
    plan.position.Set(x, y);
    b2.b2CreatePolygonShape(b2.b2CreateBody(world, plan), shape, b2.b2MakeBox(halfWidth, halfHeight));
  }
  const bodies = circles.map(({ x, y, vx, vy, radius, mass }) => {
    const plan = b2.b2DefaultBodyDef();
    plan.type = b2.b2BodyType.b2_dynamicBody;
    plan.position.Set(x, y);
    plan.linearVelocity.Set(vx, vy);
    plan.motionLocks.angularZ = !turns;
    const body = b2.b2CreateBody(world, plan);
    const circle = new b2.b2Circle();
    circle.center.Set(0, 0);
    circle.radius = radius;
    shape.density = mass / (Math.PI * radius * radius);
    b2.b2CreateCircleShape(body, shape, circle);
    return body;
  });
  for (const { a, b, length } of ropes) {
    // A spring with no stiffness, and a limit, is its rope.
    const plan = Object.assign(b2.b2DefaultDistanceJointDef(), {
      length,
      maxLength: length,
      enableSpring: true,
      hertz: 0,
      enableLimit: true,
    });
    Object.assign(plan.base, { bodyIdA: bodies[a], bodyIdB: bodies[b], collideConnected: true });
    b2.b2CreateDistanceJoint(world, plan);
  }
  return { step: () => b2.b2World_Step(world, DT, SUB_STEPS) };
}

export const PEERS = {
  Rapier: (field) => rapierFrom(RAPIER, field),
  'Rapier SIMD': (field) => rapierFrom(RAPIER_SIMD, field),
  Box2D: box2d,
};

/** The same job with no engine at all: a wrapping grid, elastic bounces and parting, on typed arrays. */
export function bareLoop({ circles, side }) {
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
