import { atan2 } from '../../math/trig';
import type { Enemy } from '../entities';
import type { Run } from '../run';
import { destroy } from '../systems/damage';
import { bearingToShip, polar } from '../systems/places';
import { ticks } from '../time';
import { cruise, isWarning, lockAim, reload, spin, turnTo } from './moves';

const SATELLITE_PATIENCE = ticks(16);
const DASH_SPEED = 34;

/** Drifts, and splits into hunters when it is shot or has waited long enough. */
export function steerSatellite(run: Run, satellite: Enemy): void {
  const { velocity } = satellite.body;
  if (satellite.age === 1) satellite.cooldown = SATELLITE_PATIENCE;
  spin(satellite, 0.7);
  cruise(satellite, atan2(velocity.y, velocity.x), 5, 1);
  if (satellite.cooldown === 0) destroy(run, satellite, false);
}

/** Stalks a ship, stops to show its line, and dashes down it. */
export function steerHunter(run: Run, hunter: Enemy): void {
  lockAim(run, hunter, 1);
  const aiming = isWarning(hunter);
  turnTo(hunter, aiming ? hunter.aim : bearingToShip(run, hunter), aiming ? 9 : 2);
  cruise(hunter, hunter.angle, aiming ? 0 : 11, aiming ? 4 : 0.9);
  if (hunter.cooldown > 0) return;
  const { x, y } = polar(hunter.aim, DASH_SPEED);
  hunter.body.velocity.set(x, y, 0);
  reload(hunter, ticks(run.random.range(1.8, 3.2)));
}
