import type { Enemy } from '../entities';
import type { Run } from '../run';
import { bearingToShip, beyond, polar } from '../systems/places';
import { fireHostileShot } from '../systems/shots';
import { addRock } from '../systems/spawn';
import { ticks } from '../time';
import { ENEMY_KINDS } from './kinds';
import { cruise, entersPhase, growParts, isWarning, lockAim, reload, ride, turnTo } from './moves';

const CHARGE_SPEED = 46;
const BETWEEN_CHARGES = ticks(0.9);
const STALL = ticks(4.5);
const MOST_ROCKS = 14;

/**
 * Armoured all over but for the reactor on its tail. It charges once, twice, then three times in a row, and stalls
 * after each set: that is the moment to get behind it.
 */
export function steerLancer(run: Run, lancer: Enemy): void {
  if (entersPhase(run, lancer) && lancer.phase === 1) growParts(run, lancer, 'reactor', 1, Math.PI);
  lockAim(run, lancer, 1);
  if (isWarning(lancer)) turnTo(lancer, lancer.aim, 4);
  else if (lancer.cooldown < ENEMY_KINDS.lancer.warning + BETWEEN_CHARGES / 2)
    turnTo(lancer, bearingToShip(run, lancer), 1);
  cruise(lancer, 0, 0, isWarning(lancer) ? 4 : 1.05);
  if (lancer.cooldown > 0) return;

  const { x, y } = polar(lancer.aim, CHARGE_SPEED);
  lancer.body.velocity.set(x, y, 0);
  if (lancer.phase > 1 && run.rocks.length < MOST_ROCKS) {
    addRock(run, 'ice', 1, beyond(lancer.body.position, lancer.aim + Math.PI, 10), polar(lancer.aim + Math.PI, 6));
  }
  if (lancer.phase > 2)
    for (const side of [-1.3, -0.9, -0.5, 0.5, 0.9, 1.3]) fireHostileShot(run, lancer, lancer.aim + side, 22, 2);
  reload(lancer, (lancer.attacks + 1) % lancer.phase === 0 ? STALL : BETWEEN_CHARGES);
}

export function steerReactor(run: Run, reactor: Enemy): void {
  reactor.angle = ride(run, reactor, 5.2)?.angle ?? 0;
  reactor.cooldown = ENEMY_KINDS.reactor.warning + 1;
}
