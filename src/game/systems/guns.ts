import type { Ship } from '../entities/ship';
import type { ShipSpec } from '../entities/ship-spec';
import { emit } from '../events';
import type { Run } from '../run';
import { ticks } from '../time';
import { WEAPONS } from '../weapons';
import { beyond } from './places';

/** The muzzle's distance from a ship's middle, in ship radii. */
const NOSE = 1.4;

/** Radians between barrels. With no middle one they sit closer, or what is dead ahead would pass between the shots. */
const BARREL_SPREAD = 0.13;
const PAIRED_SPREAD = 0.065;

function barrelAngles({ angle }: Ship, { barrels, tailGun, sideGuns }: ShipSpec): number[] {
  const spread = barrels % 2 === 0 ? PAIRED_SPREAD : BARREL_SPREAD;
  const angles = Array.from({ length: barrels }, (_, barrel) => angle + (barrel - (barrels - 1) / 2) * spread);
  if (tailGun) angles.push(angle + Math.PI);
  if (sideGuns) angles.push(angle + Math.PI / 2, angle - Math.PI / 2);
  return angles;
}

export function pullTrigger(run: Run, ship: Ship, spec: ShipSpec): void {
  if (ship.sinceShot < ticks(ship.triggerHeld ? spec.holdGap : spec.tapGap)) return;
  if (run.shots.filter((shot) => shot.player === ship.player).length >= spec.shotLimit) return;
  ship.sinceShot = 0;
  for (const angle of barrelAngles(ship, spec)) WEAPONS[spec.weapon].fire(run, ship, spec, angle);
  const nose = beyond(ship.body.position, ship.angle, spec.radius * NOSE);
  emit(run, { type: 'shotFired', kind: spec.weapon, player: ship.player, angle: ship.angle, ...nose });
}
