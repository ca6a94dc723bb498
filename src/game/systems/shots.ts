import { clamp } from '../../math/scalar';
import { atan2, wrapAngle } from '../../math/trig';
import type { Enemy, Ship, Shot } from '../entities';
import type { ShipSpec } from '../entities/ship-spec';
import { countUp, type Run } from '../run';
import { TICK_SECONDS, ticks } from '../time';
import { openTargets } from './armour';
import { bearing, beyond, nearest, polar } from './places';
import { createShot, motion } from './spawn';

const SHOT_RADIUS = 0.25;
const HOSTILE_SHOT_RADIUS = 0.35;
const BARREL_SPREAD = 0.13;
/** With no middle barrel they sit closer, or what is dead ahead would pass between the shots. */
const PAIRED_SPREAD = 0.065;
const HOMING_RANGE = 16;
const HOSTILE_SHOT_DAMAGE = 12;

function fireBarrel(run: Run, ship: Ship, spec: ShipSpec, angle: number): void {
  const { position, velocity } = ship.body;
  const muzzle = polar(angle, spec.shotSpeed);
  const flight = { x: muzzle.x + velocity.x * spec.shotCarry, y: muzzle.y + velocity.y * spec.shotCarry };
  const { damage, pierce, homing, blast } = spec;
  const state = { player: ship.player, life: ticks(spec.shotLife), damage, pierce, homing, blast, lastHit: 0 };
  createShot(run, run.nextId++, motion(beyond(position, angle, spec.radius), flight, SHOT_RADIUS), state);
  countUp(run, 'shots');
}

export function pullTrigger(run: Run, ship: Ship, spec: ShipSpec): void {
  if (ship.sinceShot < ticks(ship.triggerHeld ? spec.holdGap : spec.tapGap)) return;
  if (run.shots.filter((shot) => shot.player === ship.player).length >= spec.shotLimit) return;
  ship.sinceShot = 0;
  const spread = spec.barrels % 2 === 0 ? PAIRED_SPREAD : BARREL_SPREAD;
  for (let barrel = 0; barrel < spec.barrels; barrel++) {
    fireBarrel(run, ship, spec, ship.angle + (barrel - (spec.barrels - 1) / 2) * spread);
  }
  if (spec.tailGun) fireBarrel(run, ship, spec, ship.angle + Math.PI);
  const nose = beyond(ship.body.position, ship.angle, spec.radius * 1.4);
  run.events.push({ type: 'shotFired', player: ship.player, angle: ship.angle, ...nose });
}

export function fireHostileShot(run: Run, enemy: Enemy, angle: number, speed: number, seconds: number): void {
  const muzzle = beyond(enemy.body.position, angle, enemy.body.radius);
  const state = {
    player: null,
    life: ticks(seconds),
    damage: HOSTILE_SHOT_DAMAGE,
    pierce: 0,
    homing: 0,
    blast: 0,
    lastHit: 0,
  };
  createShot(run, run.nextId++, motion(muzzle, polar(angle, speed), HOSTILE_SHOT_RADIUS), state);
  run.events.push({ type: 'shotFired', player: null, angle, ...muzzle });
}

function home(run: Run, shot: Shot): void {
  const { position, velocity } = shot.body;
  const heading = atan2(velocity.y, velocity.x);
  const ahead = beyond(position, heading, HOMING_RANGE / 2);
  const target = nearest(run, ahead, openTargets(run), HOMING_RANGE) ?? nearest(run, ahead, run.rocks, HOMING_RANGE);
  if (!target) return;
  const limit = shot.homing * TICK_SECONDS;
  const turn = clamp(wrapAngle(bearing(run, position, target.body.position) - heading), -limit, limit);
  const { x, y } = polar(heading + turn, velocity.length());
  velocity.set(x, y, 0);
}

export function ageShots(run: Run): void {
  for (const shot of run.shots) {
    if (shot.life <= 1) run.plane.remove(shot.body);
    else shot.life--;
    if (shot.homing > 0) home(run, shot);
  }
}
