import { medalFor } from '../../src/game/modes/storm/scoring';
import { autopilot } from '../../src/game/pilots/autopilot';
import { startRun } from '../../src/game/start';
import { tick } from '../../src/game/tick';
import { blind, KNOWN_PATTERNS, neighboursOf, randomPattern } from '../support/blind';
import { seeds } from '../support/game';
import { distracted } from '../support/pilots';
import { atLeast, atMost } from './measure';

/** The search is flown on the smallest field, which is as dense and four times as quick, and with seeds of its own. */
const SEARCH = { rocks: 500, seeds: [101, 102], patterns: 40, finalists: 2 };

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

export function flyStorm(pilot, options, tuning = {}) {
  const run = startRun({ mode: 'storm', ...options }, tuning);
  while (!run.over) tick(run, pilot(run));
  return run;
}

/** Random patterns, and then every change of one control in the best of them. Best first. */
export function searchBlind() {
  const rate = (pattern) => ({
    pattern,
    score: mean(SEARCH.seeds.map((seed) => flyStorm(blind(pattern), { seed, rocks: SEARCH.rocks }).score)),
  });
  const bestFirst = (rated) => rated.toSorted((a, b) => b.score - a.score);
  const tried = bestFirst([...KNOWN_PATTERNS, ...seeds(SEARCH.patterns).map(randomPattern)].map(rate));
  return bestFirst([...tried, ...neighboursOf(tried[0].pattern).map(rate)]);
}

export function summariseStorms(runs) {
  const average = (of) => Math.round(mean(runs.map(of)) * 10) / 10;
  const medals = runs.map(({ score }) => medalFor(score));
  return {
    score: Math.round(average(({ score }) => score)),
    ...Object.fromEntries(
      Object.keys(runs[0].mode.state.points).map((source) => [
        source,
        Math.round(average(({ mode }) => mode.state.points[source])),
      ]),
    ),
    'best ×': average(({ mode }) => mode.state.bestMultiplier),
    'best chain': average(({ mode }) => mode.state.bestChain),
    cracked: average(({ mode }) => mode.state.giantsCracked),
    Hearts: runs.filter(({ mode }) => mode.state.heartCracked).length,
    wrecks: average(({ tally }) => tally.deaths),
    'gold/silver/bronze': ['gold', 'silver', 'bronze']
      .map((medal) => medals.filter((won) => won === medal).length)
      .join('/'),
  };
}

export function stormBalance(count = 20) {
  const row = (pilot, tuning) => summariseStorms(seeds(count).map((seed) => flyStorm(pilot, { seed }, tuning)));
  const finalists = searchBlind()
    .slice(0, SEARCH.finalists)
    .map(({ pattern }) => ({ pattern, row: row(blind(pattern)) }));
  const [best] = finalists.toSorted((a, b) => b.row.score - a.row.score);
  const rows = {
    autopilot: row(autopilot),
    distracted: row(distracted),
    'autopilot, no tether': row(autopilot, { tetherReach: 0 }),
    'best blind pattern': best.row,
  };
  console.log(
    `\nStorm, 2,000 rocks: means of ${count} seeds. The best blind pattern is ${JSON.stringify(best.pattern)}`,
  );
  console.table(rows);
  const ratio = (a, b) => rows[a].score / rows[b].score;
  return [
    atLeast('Storm: autopilot ÷ the best blind pattern', ratio('autopilot', 'best blind pattern'), 3),
    atMost('Storm: autopilot without the tether ÷ with it', ratio('autopilot, no tether', 'autopilot'), 0.667),
    atLeast('Storm: distracted ÷ the best blind pattern', ratio('distracted', 'best blind pattern'), 1),
    atMost('Storm: distracted ÷ autopilot', ratio('distracted', 'autopilot'), 1),
  ];
}
