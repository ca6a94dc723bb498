import type { Enemy } from '../entities';
import type { Run } from '../run';
import { pull } from '../systems/gravity';
import { ticks } from '../time';
import { cruise, entersPhase, fireLances, fireRing, growParts, lockAim, release, reload, ride, spin } from './moves';

const MOST_ESCORTS = 9;

/** A gravity well with teeth. Its pylons shield it from far out, while it drags everything in and fires down spokes. */
export function steerMaw(run: Run, maw: Enemy): void {
  if (entersPhase(run, maw)) growParts(run, maw, 'pylon', 3);
  spin(maw, maw.phase === 2 ? -0.42 : 0.3 + 0.06 * maw.phase);
  cruise(maw, 0, 0, 2);
  pull(run, maw.body.position, 0.35 + 0.2 * maw.phase);
  lockAim(run, maw, 2 + 2 * maw.phase);
  if (maw.cooldown > 0) return;
  fireLances(run, maw, 4, 27);
  if (maw.phase > 1 && run.enemies.length < MOST_ESCORTS) release(run, maw, 'hunter', maw.angle + 1);
  reload(maw, ticks(3.4 - 0.6 * maw.phase));
}

export function steerPylon(run: Run, pylon: Enemy): void {
  ride(run, pylon, 15);
  spin(pylon, -1.2);
  if (pylon.cooldown > 0) return;
  fireRing(run, pylon, 6, pylon.angle, 13);
  reload(pylon, ticks(4));
}
