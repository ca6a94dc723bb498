import type { Point } from '../../../../math/wrap';
import { ENEMIES } from '../../../enemies';
import { destroy } from '../../../systems/damage';
import { bringIn } from '../../../systems/enemies';
import { driftIn, hurlAt } from '../../../systems/rocks';
import { ticks } from '../../../time';
import type { Flight } from './goal';

// What goals throw at the player.

/** In the last part of each cycle, rocks come this many times as often. */
const SURGE = { cycle: ticks(30), from: ticks(19), rate: 2 };
const HURLED_SIZES = [1, 1, 2];
const SPEED_SHARE = { least: 0.85, most: 1.15 };
const METEOR_LIFE = ticks(7);
const ENEMY_GAP = 24;

/** True once in so many seconds, or sooner in a crowded sector. */
export function every({ state, crowd }: Flight, seconds: number): boolean {
  return state.clock % ticks(seconds / crowd) === 0;
}

export function sendRock({ run, sector }: Flight): void {
  driftIn(run, run.random.pick(sector.rocks));
}

export function sendEnemy({ run, sector }: Flight): void {
  const name = run.random.pick(sector.enemies);
  if (run.enemies.length < run.tuning.mostEnemiesSent) bringIn(run, ENEMIES[name]);
}

/** Rocks are thrown at a target, in surges, and meteors that miss burn out. */
export function bombard(flight: Flight, { target, gap, speed }: { target: Point; gap: number; speed: number }): void {
  const { run, state, sector } = flight;
  const { random } = run;
  const surging = state.clock % SURGE.cycle > SURGE.from;
  if (every(flight, surging ? gap / SURGE.rate : gap) && run.rocks.length < run.tuning.mostRocksHurled) {
    hurlAt(run, target, {
      kind: random.pick(sector.rocks),
      size: random.pick(HURLED_SIZES),
      speed: speed * random.range(SPEED_SHARE.least, SPEED_SHARE.most),
    });
  }
  for (const rock of run.rocks)
    if (rock.kind === 'meteor' && run.tick - rock.born > METEOR_LIFE && rock.hurled === 0 && !rock.body.removed)
      destroy(run, rock, false);
  if (every(flight, ENEMY_GAP)) sendEnemy(flight);
}
