import { wrapAngle } from '../../math/trig';
import { distance } from '../../math/wrap';
import { isThrownByPlayer } from '../entities';
import type { Enemy } from '../entities/enemy';
import type { Rock } from '../entities/rock';
import type { Ship } from '../entities/ship';
import type { ShipSpec } from '../entities/ship-spec';
import { emit } from '../events';
import type { Run } from '../run';
import { isArmoured, isShotProof, openTargets } from '../systems/armour';
import { explode, hurt } from '../systems/damage';
import { BURST_SHARE } from '../systems/hits';
import { bearing, beyond, polar } from '../systems/places';
import type { Ray } from '../systems/rays';
import { crossings, shortened } from '../systems/rays';
import { countUp } from '../systems/scoring';

/** The autopilot leads by shot speed, so a ray's is this many times a shot's. Speed times life is the ray's length. */
const SPEED_FACTOR = 50;
/** How far a ray bends towards an enemy for each unit of homing, in radians. */
const BEND = 0.07;

export function fitRay(spec: ShipSpec, lengthShare: number): void {
  spec.shotSpeed *= SPEED_FACTOR;
  spec.shotLife *= lengthShare / SPEED_FACTOR;
  spec.shotCarry = 0;
}

function bent(run: Run, ray: Ray, maxTurn: number): number {
  let bestTurn = maxTurn;
  for (const { body } of openTargets(run)) {
    if (distance(ray, body.position, run.plane.size) > ray.length) continue;
    const turn = wrapAngle(bearing(run, ray, body.position) - ray.angle);
    if (Math.abs(turn) < Math.abs(bestTurn)) bestTurn = turn;
  }
  return ray.angle + (bestTurn === maxTurn ? 0 : bestTurn);
}

interface RayShot {
  angle: number;
  halfWidth: number;
  /** How many targets the ray pierces, on top of the spec's `pierce`. Armour and terrain stop it regardless. */
  through: number;
  /** The share of hits on which a burst goes off, if the spec has one. */
  burstShare: number;
}

export function fireRay(run: Run, { body, player }: Ship, spec: ShipSpec, shot: RayShot): void {
  const { weapon: kind, damage, blast } = spec;
  const from = beyond(body.position, shot.angle, spec.radius);
  const wanted = { ...from, angle: shot.angle, halfWidth: shot.halfWidth, length: spec.shotSpeed * spec.shotLife };
  if (spec.homing > 0) wanted.angle = bent(run, wanted, spec.homing * BEND);
  const ray = shortened(run, wanted);
  const { angle } = ray;
  const met = crossings<Rock | Enemy>(run, ray, [...run.rocks, ...run.enemies]).filter(
    ({ entity }) => !isThrownByPlayer(entity),
  );
  const way = polar(angle, 1);
  let left = shot.through + spec.pierce;
  countUp(run, 'shots');
  if (met.length > 0) countUp(run, 'hits');
  for (const { entity: target, distance: along } of met) {
    const at = beyond(from, angle, along);
    const isStopped = target.type === 'rock' ? isShotProof(target) : isArmoured(run, target) || target.parent !== 0;
    hurt(run, target, { damage, player, impact: { ...at, vx: way.x, vy: way.y } });
    run.mode.rules.onShotHit?.(run, { kind, player, target, angle });
    if (blast > 0 && target === met[0].entity && run.random.chance(shot.burstShare))
      explode(run, at, {
        radius: blast,
        damage: (damage * BURST_SHARE) / shot.burstShare,
        player,
        hurtsShips: false,
      });
    if (!isStopped && left-- > 0) continue;
    ray.length = along + shot.halfWidth;
    break;
  }
  emit(run, { type: 'rayFired', kind, player, ...from, angle, length: ray.length });
}
