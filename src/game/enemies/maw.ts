import { rosette } from '../entities/lobes';
import { pull } from '../systems/gravity';
import { release } from '../systems/spawn';
import { ticks } from '../time';
import { entersPhase, growParts, inPhase } from './boss-moves';
import { HUNTER } from './hunter';
import type { EnemyKind } from './kind';
import { brake, fireLances, lockAim, reload, spin } from './moves';
import { PYLON } from './pylon';

const PYLONS = 3;
const SPIN = { base: 0.3, step: 0.06 };
/** In this phase it turns the other way. */
const REVERSAL = { phase: 2, spin: -0.42 };
const ANCHOR_GRIP = 2;
/** As a share of a gravity well's. */
const PULL = { base: 0.35, step: 0.2 };
const SPOKES = { base: 2, step: 2 };
const LANCE = { shots: 4, speed: 27 };
const RELOAD = { base: 3.4, step: -0.6 };
/** It lets a hunter out with each attack, unless the field is crowded. */
const ESCORTS = { fromPhase: 2, bearing: 1, mostEnemies: 9 };

/** A gravity well with teeth. Its pylons shield it from far out, while it drags everything in and fires down spokes. */
export const MAW: EnemyKind<'maw'> = {
  name: 'maw',
  radius: 6,
  lobes: rosette({ hub: 1.08, count: 6, out: 1.2, radius: 0.25, first: 0.05 }),
  mass: 1500,
  health: 1400,
  points: 15_000,
  build: 'solid',
  warning: ticks(1.2),
  armour: 'while it has parts',
  isBoss: true,
  signs: { pulls: true },

  steer(run, maw) {
    if (entersPhase(run, maw)) growParts(run, maw, { kind: PYLON, count: PYLONS });
    spin(maw, maw.phase === REVERSAL.phase ? REVERSAL.spin : inPhase(maw, SPIN));
    brake(maw, ANCHOR_GRIP);
    pull(run, maw.body.position, inPhase(maw, PULL));
    lockAim(run, maw, inPhase(maw, SPOKES));
    if (maw.cooldown > 0) return;
    fireLances(run, maw, LANCE);
    if (maw.phase >= ESCORTS.fromPhase && run.enemies.length < ESCORTS.mostEnemies)
      release(run, maw, { kind: HUNTER, angle: maw.angle + ESCORTS.bearing });
    reload(maw, inPhase(maw, RELOAD));
  },
};
