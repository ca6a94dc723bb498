import { IDLE } from '../../src/game/input';
import { ticks } from '../../src/game/time';
import { SHIPPED_LEVELS } from '../../src/text/levels';
import { blindInputs } from '../levels/blind';
import { PLANS } from '../levels/plans';
import { attempt, levelOf, play } from '../levels/tries';
import { atLeast, atMost, reported } from './measure';

/** The levels and their medals were tuned on seeds below this. */
const FRESH_SEED = 40_000;
const TRIES = 20;
const BLIND_TRIES = 60;
const LESSONS = 3;
/** Five ticks in a row are 83 ms. */
const WINDOW = 5;
const LATENESS = [-4, -3, -2, -1, 0, 1, 2, 3, 4];

const isGold = ({ medal }) => medal === 'gold' || medal === 'author';
const freshSeeds = (count) => Array.from({ length: count }, (_, at) => FRESH_SEED + at);

/** Whether, in one of the pilot's tries, every release can be anywhere in some five ticks and still win gold. */
function hasRoomForGold(level, plan, goldSeeds) {
  return goldSeeds.some((seed) => {
    const flown = (which, late) => attempt(level, plan, seed, { lateBy: (nth) => (nth === which ? late : undefined) });
    const { releases } = attempt(level, plan, seed);
    return Array.from({ length: releases }, (_, which) => which).every((which) =>
      LATENESS.map((late) => Number(isGold(flown(which, late))))
        .join('')
        .includes('1'.repeat(WINDOW)),
    );
  });
}

/** The clock starts only with an input, so this gives the least that there is. */
function* untouched() {
  yield { ...IDLE, shield: true };
  for (;;) yield IDLE;
}

function measure({ slug }, at) {
  const [level, plan] = [levelOf(slug), PLANS[slug]];
  const tries = freshSeeds(TRIES).map((seed) => ({ seed, ...attempt(level, plan, seed) }));
  const limit = ticks(level.medals.silver);
  const blind =
    at < LESSONS ? [] : freshSeeds(BLIND_TRIES).map((seed) => play(level, () => blindInputs(seed), { limit }));
  return {
    slug,
    needed: tries.findIndex(({ cleared }) => cleared) + 1 || Infinity,
    clears: tries.filter(({ cleared }) => cleared).length,
    golds: tries.filter(isGold).length,
    hasRoom: hasRoomForGold(
      level,
      plan,
      tries.filter(isGold).map(({ seed }) => seed),
    ),
    clearsItself: play(level, untouched, { limit: ticks(120) }).cleared,
    blindSilvers: blind.filter(({ cleared }) => cleared).length,
  };
}

export function levels() {
  const rows = SHIPPED_LEVELS.map(measure);
  const most = (some) => Math.max(...some.map(({ needed }) => needed));
  const total = (name) => rows.reduce((sum, row) => sum + Number(row[name]), 0);
  console.table(rows);
  return [
    atMost('most tries that the pilot needs to clear a level', most(rows), TRIES),
    atMost('the same in the first eight', most(rows.slice(0, 8)), 3),
    reported('share of its tries that clear', total('clears') / rows.length / TRIES),
    reported('share that win gold', total('golds') / rows.length / TRIES),
    atLeast('levels whose gold leaves 80 ms for every release', total('hasRoom'), rows.length),
    atMost('levels that clear themselves in two minutes', total('clearsItself'), 0),
    atMost(`blind tries that win silver, of ${(rows.length - LESSONS) * BLIND_TRIES}`, total('blindSilvers'), 0),
  ];
}
