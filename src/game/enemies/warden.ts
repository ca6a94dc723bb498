import type { Enemy } from '../entities';
import type { Run } from '../run';
import { bearingToShip } from '../systems/places';
import { ticks } from '../time';
import {
  cruise,
  entersPhase,
  fireLances,
  fireRing,
  growParts,
  isWarning,
  lockAim,
  release,
  reload,
  ride,
  spin,
  turnTo,
} from './moves';

/** A fortress that is safe while any of its turrets stands, and builds more at each phase. It fires in rings. */
export function steerWarden(run: Run, warden: Enemy): void {
  if (entersPhase(run, warden)) growParts(run, warden, 'turret', 2 + warden.phase);
  spin(warden, 0.25 + 0.12 * warden.phase);
  cruise(warden, bearingToShip(run, warden), 2.2, 0.6);
  if (warden.cooldown > 0) return;
  fireRing(run, warden, 8 + 3 * warden.phase, warden.angle, 15);
  if (warden.phase > 1 && warden.attacks % 2 === 0 && run.enemies.length < 12)
    release(run, warden, 'mine', warden.angle + 0.5);
  reload(warden, ticks(4.2 - 0.6 * warden.phase));
}

export function steerTurret(run: Run, turret: Enemy): void {
  ride(run, turret, 7.6);
  lockAim(run, turret, 1);
  turnTo(turret, isWarning(turret) ? turret.aim : bearingToShip(run, turret), 5);
  if (turret.cooldown > 0) return;
  fireLances(run, turret, 2, 24);
  reload(turret, ticks(3.2));
}
