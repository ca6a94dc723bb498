import { ARENA_NAMES } from '../../src/game/modes/brawl/arenas';
import { CAUSES, LEVELS } from '../../src/game/modes/brawl/state';
import { VARIANT_NAMES } from '../../src/game/modes/brawl/variants';
import { autopilotFor } from '../../src/game/pilots/autopilot';
import { startRun } from '../../src/game/start';
import { tick } from '../../src/game/tick';
import { TICKS_PER_SECOND } from '../../src/game/time';
import { KNOWN_PATTERNS, neighboursOf, randomPattern } from '../support/blind';
import { shareOf, winShare } from '../support/brawl';
import { seeds } from '../support/game';
import { flyFleet } from './fleet';
import { atLeast, atMost, median } from './measure';

const ROUNDS = 400;
/** The search has seeds of its own, and its finalists then play the full number of rounds. */
const SEARCH = { patterns: 60, rounds: 40, finalists: 6, options: { seed: 77 } };
/** Flying straight with the tether on a beat. These do best, and a random sample can miss them. */
const CHARGES = [0.4, 1].flatMap((thrust) =>
  [
    [2, 2],
    [30, 10],
    [60, 10],
    [110, 20],
  ].map((tether) => ({ turn: 0, weave: 0, thrust, fire: true, shield: true, tether })),
);
const [CADET, VETERAN, ACE] = LEVELS.map((level) => ({ level }));
const LINES = [
  { roundTrip: 150, jitter: 15 },
  { roundTrip: 20, jitter: 2 },
];

const play = (plans) => flyFleet(plans.map((plan) => ({ brawl: { rounds: ROUNDS, ...plan } })));
const between = (measure, value, least, most) => ({
  measure,
  value,
  target: `${least} to ${most}`,
  met: value >= least && value <= most,
});

/** Random patterns, and then every change of one control in the best of them. */
async function bestBlindShare() {
  const rate = async (patterns, plan) => {
    const results = await play(patterns.map((pattern) => ({ pilots: [{ pattern }, VETERAN], ...plan })));
    return results.map((rounds, at) => ({ pattern: patterns[at], share: winShare(rounds) }));
  };
  const bestFirst = (rated) => rated.toSorted((a, b) => b.share - a.share);
  const short = { rounds: SEARCH.rounds, options: SEARCH.options };
  const tried = bestFirst(
    await rate([...KNOWN_PATTERNS, ...CHARGES, ...seeds(SEARCH.patterns).map(randomPattern)], short),
  );
  const all = bestFirst([...tried, ...(await rate(neighboursOf(tried[0].pattern), short))]);
  const [best] = bestFirst(await rate(all.slice(0, SEARCH.finalists).map(({ pattern }) => pattern)));
  console.log(`The best blind pattern is ${JSON.stringify(best.pattern)}`);
  return best.share;
}

export async function brawlSkill() {
  const pairs = [
    [VETERAN, CADET],
    [ACE, VETERAN],
    [ACE, { ...ACE, changes: { usesTether: false } }],
    [ACE, { ...ACE, changes: { catches: 0 } }],
    [{}, VETERAN],
  ];
  const shares = (await play(pairs.map((pilots) => ({ pilots })))).map((rounds) => winShare(rounds));
  return [
    between('% of rounds that Veteran wins against Cadet', shares[0], 65, 90),
    between('Ace against Veteran', shares[1], 65, 90),
    atLeast('Ace against itself with no tether', shares[2], 75),
    atLeast('Ace against itself with no catching', shares[3], 58),
    atMost('the best blind pattern against Veteran', await bestBlindShare(), 15),
    atMost('a bot that only flees against Veteran', shares[4], 15),
  ];
}

function describe(rounds, ships) {
  const kills = rounds.flatMap((round) => round.kills);
  const seconds = rounds.map((round) => round.ticks / TICKS_PER_SECOND);
  const decided = rounds.filter(({ winner }) => winner !== null);
  const offEven = Array.from({ length: ships }, (_, seat) => Math.abs(winShare(decided, seat) - 100 / ships));
  return {
    'worst seat, points from even': Math.max(...offEven),
    '% thrown': shareOf(kills, ({ cause }) => cause === 'throw' || cause === 'slam'),
    '% ring': shareOf(kills, ({ cause }) => cause === 'ring'),
    'median s': median(seconds),
    'longest s': Math.max(...seconds),
    'catches a round': rounds.reduce((sum, { events }) => sum + (events.caught ?? 0), 0) / rounds.length,
  };
}

/** Veterans in every seat: two of them, and four. */
export async function brawlArenas() {
  const tables = [2, 4].flatMap((ships) => ARENA_NAMES.map((arena) => ({ ships, arena })));
  const results = await play(
    tables.map(({ ships, arena }, at) => ({ pilots: Array(ships).fill(VETERAN), options: { arena, seed: at + 1 } })),
  );
  const rows = tables.map(({ ships }, at) => describe(results[at], ships));
  const rounded = (row) =>
    Object.fromEntries(Object.entries(row).map(([name, value]) => [name, Number(value.toFixed(1))]));
  console.table(
    Object.fromEntries(tables.map(({ ships, arena }, at) => [`${arena}, ${ships} ships`, rounded(rows[at])])),
  );
  return [
    atMost(
      'the worst seat in any arena, in points from even',
      Math.max(...rows.map((row) => row['worst seat, points from even'])),
      8,
    ),
    ...[2, 4].flatMap((ships) => {
      const all = describe(results.filter((_, at) => tables[at].ships === ships).flat(), ships);
      return [
        atLeast(`${ships} ships: % of kills by a thrown rock or ship`, all['% thrown'], 50),
        atMost(`${ships} ships: % of kills by the ring`, all['% ring'], 15),
        between(`${ships} ships: seconds in the median round`, all['median s'], 15, 40),
        atMost(`${ships} ships: seconds in the longest`, all['longest s'], 75),
      ];
    }),
  ];
}

/** Half of the rounds have the slow line in each seat. */
export async function brawlLag() {
  const plan = { pilots: [VETERAN, VETERAN], rounds: ROUNDS / 2 };
  const [first, second] = await play([
    { ...plan, lines: LINES },
    { ...plan, lines: LINES.toReversed(), seed: 2 },
  ]);
  const won = [...first.map(({ winner }) => winner === 0), ...second.map(({ winner }) => winner === 1)];
  return [atLeast('% of rounds that a 150 ms line wins against a 20 ms line', shareOf(won, Boolean), 42)];
}

/** Veterans in every seat, and in every arena in turn. */
export async function brawlVariants() {
  const tables = VARIANT_NAMES.flatMap((variant) => [2, 4].map((ships) => ({ ships, variant })));
  const results = await play(
    tables.map(({ ships, variant }) => ({ pilots: Array(ships).fill(VETERAN), rounds: 120, options: { variant } })),
  );
  const rows = results.map((rounds, at) => {
    const kills = rounds.flatMap((round) => round.kills);
    const seconds = rounds.map((round) => round.ticks / TICKS_PER_SECOND);
    const causes = CAUSES.map((cause) => [cause, Math.round(shareOf(kills, (kill) => kill.cause === cause))]);
    return {
      ...tables[at],
      median: Math.round(median(seconds)),
      longest: Math.round(Math.max(...seconds)),
      draws: Math.round(shareOf(rounds, ({ winner }) => winner === null)),
      // The fire ends every round in the end, so a stalemate is a last kill by it that nobody caused.
      stalemates: Math.round(shareOf(rounds, ({ lastKill }) => lastKill.cause === 'ring' && lastKill.killer === null)),
      ...Object.fromEntries(causes),
    };
  });
  console.table(rows);
  const worst = (column) => Math.max(...rows.map((row) => row[column]));
  const minutes = (options) =>
    median(seeds(21).map((seed) => matchTicks({ seed, ...options }))) / TICKS_PER_SECOND / 60;
  const [helped, hindered] = await play(
    ['helped', 'hindered'].map((handicap) => ({ pilots: [VETERAN, VETERAN], options: { handicaps: [handicap] } })),
  );
  return [
    atMost('% of rounds left to the fire, in the worst variant', worst('stalemates'), 25),
    atMost('% of rounds drawn, in the worst variant', worst('draws'), 10),
    atMost('seconds in the longest round of any variant', worst('longest'), 75),
    between('minutes in a match for four', minutes({ bots: 3 }), 4, 6),
    between('minutes in a match for two', minutes({ bots: 1 }), 3, 6),
    atLeast('% of rounds that a helped Veteran wins against another', winShare(helped), 55),
    atMost('% that a hindered one wins', winShare(hindered), 45),
  ];
}

function matchTicks(options) {
  const run = startRun({ mode: 'brawl', ...options });
  while (!run.over) tick(run, [autopilotFor(run, run.ships[0])]);
  return run.tick;
}
