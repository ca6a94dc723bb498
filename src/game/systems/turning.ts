import { clamp } from '../../math/scalar';
import { headingOf } from '../../math/turning';
import { face } from '../../physics/body';
import type { Enemy } from '../entities/enemy';
import type { Ship } from '../entities/ship';
import type { Run } from '../run';
import { decayPerTick } from '../time';

// A craft steers by its `angle`. A knock turns its body, and so its angle, until its jets have stopped that.

const SHIP = { steadying: decayPerTick(0.06), fastest: 5 };
const ENEMY = { steadying: decayPerTick(0.2), fastest: 9 };

function follow(craft: Ship | Enemy, { steadying, fastest }: typeof SHIP): void {
  const { angularVelocity } = craft.body;
  if (angularVelocity.z === 0) return;
  craft.angle = headingOf(craft.body);
  angularVelocity.z = Math.abs(angularVelocity.z) < 1e-3 ? 0 : clamp(angularVelocity.z * steadying, -fastest, fastest);
}

function faceBody({ body, angle }: Ship | Enemy): void {
  if (body.turns) face(body, angle);
}

/** Before the step, turns each craft's body to its `angle`. */
export function faceBodies(run: Run): void {
  if (!run.mode.rules.hasFullDynamics) return;
  run.ships.forEach(faceBody);
  run.enemies.forEach(faceBody);
}

/** After the step, copies any knock back into each craft's `angle`. */
export function followBodies(run: Run): void {
  for (const ship of run.ships) follow(ship, SHIP);
  for (const enemy of run.enemies) follow(enemy, ENEMY);
}
