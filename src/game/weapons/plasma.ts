import type { Enemy } from '../entities/enemy';
import type { Run } from '../run';
import { birth, createShot } from '../systems/bodies';
import { beyond, polar } from '../systems/places';
import { ticks } from '../time';

// What every enemy fires.

export const PLASMA: string = 'plasma';
const RADIUS = 0.35;
const DAMAGE = 12;

export function firePlasma(
  run: Run,
  { body }: Enemy,
  { angle, speed, seconds }: { angle: number; speed: number; seconds: number },
): void {
  const at = beyond(body.position, angle, body.radius);
  createShot(run, birth(run, { at, velocity: polar(angle, speed), radius: RADIUS }), {
    kind: PLASMA,
    player: null,
    life: ticks(seconds),
    damage: DAMAGE,
    pierce: 0,
    homing: 0,
    blast: 0,
    lastHit: 0,
    chain: 0,
  });
  run.events.push({ type: 'shotFired', kind: PLASMA, player: null, angle, ...at });
}
