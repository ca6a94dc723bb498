import type { Ship } from '../entities/ship';
import type { ShipSpec } from '../entities/ship-spec';
import type { Run } from '../run';
import { ticks } from '../time';
import { WEAPONS } from '../weapons';
import { beyond } from './places';

/** In ship radii from its middle. */
const NOSE = 1.4;

export function pullTrigger(run: Run, ship: Ship, spec: ShipSpec): void {
  if (ship.sinceShot < ticks(ship.triggerHeld ? spec.holdGap : spec.tapGap)) return;
  if (run.shots.filter((shot) => shot.player === ship.player).length >= spec.shotLimit) return;
  ship.sinceShot = 0;
  WEAPONS[spec.weapon].fire(run, ship, spec);
  const nose = beyond(ship.body.position, ship.angle, spec.radius * NOSE);
  run.events.push({ type: 'shotFired', kind: spec.weapon, player: ship.player, angle: ship.angle, ...nose });
}
