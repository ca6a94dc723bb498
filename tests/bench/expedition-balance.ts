import { GOAL_NAMES, SECTORS, STOPS_PER_REGION } from '../../src/game/modes/expedition/sectors';
import { RELIC_NAMES } from '../../src/game/modes/expedition/tables';
import { WEAPON_NAMES } from '../../src/game/weapons';
import { SECTOR_TITLES } from '../../src/modes/expedition/names';
import { seeds } from '../support/game';
import { flyFleet } from './fleet';
import { atLeast, atMost, median } from './measure';

const SEEDS = { table: 20, weapon: 30, spinning: 5 };

const sum = (list, of) => list.reduce((total, each) => total + of(each), 0);
const winShare = (runs) => (100 * runs.filter(({ won }) => won).length) / runs.length;
const between = (measure, value, least, most) => ({
  measure,
  value,
  target: `${least} to ${most}`,
  met: value >= least && value <= most,
});
const tenths = (value) => Number(value.toFixed(1));
const isBoss = ({ name }) => SECTORS[name].goal === 'boss';
const beaten = (runs) => runs.flatMap(({ sectors }) => sectors).filter(({ outcome }) => outcome === 'won');

/** Every other seed has all the relics, and so all the modules to pick from. */
function fleet(pilot, difficulty, count, more = {}) {
  return flyFleet(
    seeds(count).map((seed) => ({ pilot, difficulty, seed, knownRelics: seed % 2 ? [] : RELIC_NAMES, ...more })),
  );
}

function countsOf(names) {
  const counts = new Map();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]);
}

const lossesOf = (runs) => countsOf(runs.filter(({ won }) => !won).map(({ end }) => SECTOR_TITLES[end]()));

function summarise(runs) {
  const wins = runs.filter(({ won }) => won);
  const sectors = runs.flatMap((run) => run.sectors);
  return {
    won: `${wins.length}/${runs.length}`,
    'no retry': wins.filter(({ retries }) => retries === 0).length,
    minutes: tenths(median(wins.map(({ minutes }) => minutes))),
    'most levels': Math.max(...runs.map(({ levels }) => levels)),
    'hits a minute': tenths((60 * sum(sectors, ({ hits }) => hits)) / sum(sectors, ({ seconds }) => seconds)),
    'lost in': lossesOf(runs)
      .slice(0, 3)
      .map((entry) => entry.join(' ×'))
      .join(', '),
  };
}

function byGoal(pilots) {
  const rowOf = (belongs) =>
    Object.fromEntries(
      Object.entries(pilots).flatMap(([pilot, runs]) => {
        const flown = runs.flatMap(({ sectors }) => sectors).filter(belongs);
        const seconds = beaten(runs)
          .filter(belongs)
          .map((sector) => sector.seconds);
        return [
          [`${pilot}: won`, `${seconds.length}/${flown.length}`],
          [`${pilot}: median s`, Math.round(median(seconds))],
        ];
      }),
    );
  return Object.fromEntries([
    ...GOAL_NAMES.filter((goal) => goal !== 'boss').map((goal) => [
      goal,
      rowOf(({ name }) => SECTORS[name].goal === goal),
    ]),
    ...Object.keys(SECTORS)
      .filter((name) => isBoss({ name }))
      .map((boss) => [SECTORS[boss].enemies[0], rowOf(({ name }) => name === boss)]),
  ]);
}

export async function expeditionBalance() {
  const rows = {};
  const fly = async (name, ...plan) => {
    const runs = await fleet(...plan);
    rows[name] = runs;
    console.log(name, JSON.stringify(summarise(runs)));
    return runs;
  };
  const veteran = await fly('autopilot, Veteran', 'autopilot', 'veteran', SEEDS.table / 2);
  const ace = await fly('autopilot, Ace', 'autopilot', 'ace', SEEDS.table);
  const cadet = await fly('distracted, Cadet', 'distracted', 'cadet', SEEDS.table);
  const armed = [];
  for (const weapon of WEAPON_NAMES)
    armed.push(await fly(`distracted, Veteran, ${weapon}`, 'distracted', 'veteran', SEEDS.weapon, { weapon }));
  const spinning = await fly('spinning, Cadet, to the first boss', 'spinning', 'cadet', SEEDS.spinning, {
    lastStop: STOPS_PER_REGION,
  });
  console.log('\nExpedition on Veteran, by goal');
  console.table(byGoal({ autopilot: veteran, distracted: armed.flat() }));
  const sectors = veteran.flatMap((run) => run.sectors);
  const samples = sum(sectors, (sector) => sector.samples);
  const [shares, losses] = [armed.map(winShare), lossesOf(armed.flat())];
  const all = Object.values(rows).flat();
  return [
    atMost('% of flight with fewer than four things near', (100 * sum(sectors, ({ sparse }) => sparse)) / samples, 15),
    atLeast('enemies near, on average', sum(sectors, ({ enemies }) => enemies) / samples, 4),
    between(
      'a boss fight, median s',
      median(
        beaten(veteran)
          .filter(isBoss)
          .map(({ seconds }) => seconds),
      ),
      70,
      150,
    ),
    between('a winning campaign, median minutes', summarise(veteran).minutes, 25, 40),
    atLeast('% won: distracted, Cadet', winShare(cadet), 85),
    between('% won: distracted, Veteran, cannon', shares[0], 35, 65),
    between('% won: autopilot, Ace', winShare(ace), 25, 70),
    atMost('first bosses beaten by spinning', spinning.filter(({ won }) => won).length, 0),
    atMost('points between the weapons’ win rates', Math.max(...shares) - Math.min(...shares), 20),
    atMost(
      '% of the distracted pilot’s losses in one sector',
      (100 * losses[0][1]) / sum(losses, ([, count]) => count),
      30,
    ),
    atMost('most upgrade levels in a run, of 36', Math.max(...all.map(({ levels }) => levels)), 17),
    atMost(
      'sectors that did not end, spinning aside',
      all.filter((run) => run.endless && !spinning.includes(run)).length,
      0,
    ),
  ];
}
