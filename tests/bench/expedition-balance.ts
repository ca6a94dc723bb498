import { currentStop } from '../../src/game/modes/expedition/state';
import { DIFFICULTIES } from '../../src/game/modes/expedition/tables';
import { autopilot } from '../../src/game/pilots/autopilot';
import { startRun } from '../../src/game/start';
import { tick } from '../../src/game/tick';
import { percentile } from '../../src/math/scalar';
import { SECTOR_TITLES } from '../../src/ui/modes/expedition/names';
import { distracted } from '../support/pilots';
import { atMost } from './measure';

/** A sector that is still going after this long counts as endless. */
const ENDLESS_TICKS = 15 * 3600;

function campaign(pilot, difficulty, seed, sectors) {
  const run = startRun({ mode: 'expedition', seed, difficulty, aspect: [16 / 9, 4 / 3, 9 / 19][seed % 3] });
  const { state } = run.mode;
  let hits = 0;
  while (!run.over && state.clock < ENDLESS_TICKS) {
    const { phase, clock } = state;
    tick(run, pilot(run));
    hits += run.events.filter((event) => event.type === 'shipHurt').length;
    if (phase !== 'flight' || state.phase === 'flight') continue;
    const won = run.events.some((event) => event.news?.won);
    sectors.push({ name: SECTOR_TITLES[currentStop(state).sector], difficulty, seconds: clock / 60, won });
  }
  return {
    won: state.phase === 'won',
    endless: !run.over,
    minutes: run.tick / 3600,
    hits,
    retries: state.retries,
    end: SECTOR_TITLES[currentStop(state).sector],
  };
}

function summarise(runs) {
  const wins = runs.filter((run) => run.won);
  const ends = {};
  for (const { won, end } of runs) if (!won) ends[end] = (ends[end] ?? 0) + 1;
  const median = (list, key) =>
    Number(
      percentile(
        list.map((run) => run[key]),
        0.5,
      ).toFixed(1),
    );
  return {
    won: wins.length,
    'with no retry': wins.filter((run) => run.retries === 0).length,
    'minutes to win': wins.length > 0 ? median(wins, 'minutes') : '-',
    'hits taken': median(runs, 'hits'),
    endless: runs.filter((run) => run.endless).length,
    'lost in': Object.entries(ends)
      .sort((a, b) => b[1] - a[1])
      .map((entry) => entry.join(' ×'))
      .join(', '),
  };
}

export function expeditionBalance(seeds = 30) {
  const sectors = [];
  const faults = [];
  for (const [name, pilot] of Object.entries({ autopilot, distracted })) {
    const rows = Object.keys(DIFFICULTIES).map((difficulty) => [
      difficulty,
      summarise(Array.from({ length: seeds }, (_, at) => campaign(pilot, difficulty, at + 1, sectors))),
    ]);
    console.log(`\nExpedition: ${name}, ${seeds} seeds for each difficulty; medians`);
    console.table(Object.fromEntries(rows));
    const [easy, middle, hard] = rows.map(([, row]) => row.won);
    if (easy < middle || middle < hard) faults.push(`${name}: the difficulties are out of order`);
    if (rows.some(([, row]) => row.endless > 0)) faults.push(`${name}: a sector did not end`);
  }
  const bySector = Object.values(SECTOR_TITLES).map((name) => {
    const flown = sectors.filter((sector) => sector.name === name);
    const seconds = flown.map((sector) => sector.seconds);
    const wins = Object.keys(DIFFICULTIES).map((difficulty) => {
      const tries = flown.filter((sector) => sector.difficulty === difficulty);
      const won = tries.filter((sector) => sector.won).length;
      if (won === 0) faults.push(`${name} was never won on ${difficulty}`);
      return [difficulty, `${won}/${tries.length}`];
    });
    return [
      name,
      {
        ...Object.fromEntries(wins),
        'median s': Math.round(percentile(seconds, 0.5)),
        'longest s': Math.round(Math.max(...seconds)),
      },
    ];
  });
  console.log('\nSectors won, both pilots together');
  console.table(Object.fromEntries(bySector));
  console.log(faults.join('\n') || 'The difficulties are in order, and every sector can be won and ends.');
  return [atMost('faults in the balance', faults.length, 0)];
}
