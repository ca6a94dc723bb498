import type { Point } from '../../math/wrap';
import type { Enemy } from '../entities/enemy';
import { emit } from '../events';
import type { Run } from '../run';
import { createShot, newBodyStart } from '../systems/bodies';
import { solidById } from '../systems/lookup';
import { beyond, polar } from '../systems/places';
import { ticks } from '../time';

const RADIUS = 0.35;
const DAMAGE = { plasma: 12, dart: 8, needle: 20 };

export interface HostileLaunch {
  angle: number;
  speed: number;
  seconds: number;
  kind?: keyof typeof DAMAGE;
  /** Defaults to the enemy's rim. */
  from?: Point;
}

export function firePlasma(run: Run, enemy: Enemy, launch: HostileLaunch): void {
  const { body } = enemy;
  const { angle, speed, seconds, kind = 'plasma', from: at = beyond(body.position, angle, body.radius) } = launch;
  createShot(run, newBodyStart(run, { at, velocity: polar(angle, speed), radius: RADIUS }), {
    kind,
    player: null,
    life: ticks(seconds),
    damage: DAMAGE[kind],
    pierce: 0,
    homing: 0,
    blast: 0,
    lastHit: 0,
    chain: 0,
    source: solidById(run, enemy.parent)?.kind ?? enemy.kind,
  });
  emit(run, { type: 'shotFired', kind, player: null, angle, ...at });
}
