import * as v from 'valibot';
import { flag, keyOf, listOf, oneOf, whole, within } from '../../../schema/fields';
import { SECTORS, STOPS } from './sectors';
import { BOOSTS, DIFFICULTIES, HULLS, RELIC_NAMES, RELICS } from './tables';
import { UPGRADES } from './upgrades';

export const MOST_CARRIED = 5;
const lane = whole(0, 2);
export const relicList = listOf(keyOf(RELICS), RELIC_NAMES.length);

const stop = v.object({
  sector: keyOf(SECTORS),
  threat: whole(1, 3),
  reward: oneOf(['coins', 'repair', 'supplies', 'upgrade', 'relic']),
  /** The lanes of the next column that it leads to. */
  exits: listOf(lane, 3),
});

const inventory = v.object({
  bombs: whole(0, MOST_CARRIED),
  repairKits: whole(0, MOST_CARRIED),
  upgrades: v.pipe(
    v.record(keyOf(UPGRADES), whole(0, 9)),
    v.check(
      (levels) =>
        Object.entries(UPGRADES).every(
          ([name, { prices }]) => (levels[name as keyof typeof levels] ?? 0) <= prices.length,
        ),
      'must not pass an upgrade’s top level',
    ),
  ),
});

/** What a checkpoint puts back. */
const progress = { coins: whole(), inventory, completed: whole(0, STOPS) };

const shape = v.object({
  ...progress,
  difficulty: keyOf(DIFFICULTIES),
  hull: keyOf(HULLS),
  phase: oneOf(['flight', 'leaving', 'dock', 'map', 'lost', 'won']),
  /** A column of stops for each step of the way. It is saved, so a later game can draw its maps differently. */
  map: listOf(listOf(stop, 3, 1), STOPS, STOPS),
  /** The lane taken in each column so far. */
  route: listOf(lane, STOPS, 1),
  checkpoint: v.object({ ...progress, score: whole(), health: listOf(within(0, 1e6), 2) }),
  retries: whole(),
  /** Relics found on this run, and those that the profile had before it. */
  relics: relicList,
  knownRelics: relicList,
  /** Ticks since the phase began, and since every ship was lost. */
  clock: whole(),
  adrift: whole(),
  /** Waves sent or ore gathered, whichever the goal counts. */
  tally: whole(),
  /** What came of the last sector, for the dock to say. */
  report: v.pipe(v.string('must be text'), v.maxLength(200, 'is too long')),
  boosts: v.record(keyOf(BOOSTS), whole()),
  /** By player: whether a key that spends something was down, so that holding it spends one. */
  held: listOf(flag, 2),
  /** The lessons still to give, by their place in the table, and how long the first has been showing. */
  lessons: listOf(whole(0, 99), 99),
  lessonTicks: whole(),
});

export type ExpeditionState = v.InferOutput<typeof shape>;
export type Stop = v.InferOutput<typeof stop>;

function followsMap({ map, route, completed, phase, checkpoint }: ExpeditionState): boolean {
  const between = phase === 'dock' || phase === 'map';
  const counted = between
    ? route.length === completed && completed < STOPS
    : route.length === completed + (phase === 'won' ? 0 : 1);
  const leadsOn = map
    .slice(0, -1)
    .every((column, at) => column.every(({ exits }) => exits.length > 0 && exits.every((exit) => map[at + 1][exit])));
  return (
    counted &&
    leadsOn &&
    checkpoint.completed <= Math.min(completed, STOPS - 1) &&
    route.every((taken, at) => map[at][taken])
  );
}

export const expeditionState = v.pipe(
  shape,
  v.check(followsMap, 'must have a route that follows its map and matches the sectors completed'),
);

/** The stop that is being flown, or was flown last. */
export function currentStop({ map, route }: ExpeditionState): Stop {
  return map[route.length - 1][route[route.length - 1]];
}
