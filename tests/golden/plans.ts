import { PIECES } from '../../src/game/levels/pieces';
import { VARIANT_NAMES } from '../../src/game/modes/brawl/variants';
import { MODULE_NAMES } from '../../src/game/modes/expedition/modules/names';
import { SECTORS } from '../../src/game/modes/expedition/sectors';
import { RELIC_NAMES } from '../../src/game/modes/expedition/tables';
import { UPGRADE_NAMES } from '../../src/game/modes/expedition/upgrades';
import { autopilot } from '../../src/game/pilots/autopilot';
import { WEAPON_NAMES } from '../../src/game/weapons';
import { Random } from '../../src/math/random';
import { mashing } from '../support/boards/runs';
import { careless, distracted } from '../support/pilots';
import { randomLevel } from '../support/random-levels';

/** Their rules are final, and their runs were recorded with release 1. */
export const FINAL_MODES = ['arcade', 'siege'];

const tiringAt = (ticks) => (run) => (run.tick < ticks ? autopilot(run) : careless(run, ticks * 2));

/**
 * One campaign meets only half of the sectors and modules. So each sector also has half a minute of its own, with the
 * weapons, hulls, difficulties, modules and upgrades dealt round.
 */
const SECTOR_PLANS = Object.keys(SECTORS).map((sector, at) => {
  const dealt = (names, count) =>
    Array.from({ length: count }, (_, nth) => names[(at * count + nth * 7) % names.length]);
  const options = {
    mode: 'expedition',
    seed: 100 + at,
    players: at % 4 === 3 ? 2 : 1,
    weapon: WEAPON_NAMES[at % WEAPON_NAMES.length],
    hull: ['kestrel', 'wasp', 'bulwark'][at % 3],
    difficulty: ['veteran', 'cadet', 'veteran', 'ace', 'cadet', 'veteran', 'cadet'][at % 7],
    midway: { sector, modules: dealt(MODULE_NAMES, 5), upgrades: dealt(UPGRADE_NAMES, 5) },
  };
  return [`sector-${sector}`, [options, at % 2 === 0 ? autopilot : distracted, 1800]];
});

/** Random keys end a try within seconds where anything is deadly. */
const harmless = ({ edges, pieces, ...level }) => ({
  ...level,
  edges: edges === 'spikes' ? 'walls' : edges,
  pieces: pieces.filter(({ type }) => !PIECES[type].isDeadly && type !== 'turret'),
});

/** Players' levels put pieces together as ours do not, and their proofs too must hold in every later release. */
const random = Random.seeded(1);
const LEVEL_PLANS = [
  ...Array.from({ length: 12 }, (_, nth) => [
    `trick-random-${nth + 1}`,
    [
      { mode: 'trick', level: nth < 3 ? randomLevel(random, 'trick', 30) : harmless(randomLevel(random, 'trick', 40)) },
      mashing(nth),
      1800,
    ],
  ]),
  ...VARIANT_NAMES.map((variant, seed) => [
    `brawl-${variant}`,
    [{ mode: 'brawl', seed, bots: 2, variant, arena: randomLevel(random, 'brawl', 16) }, autopilot, 1800],
  ]),
];

/** What is recorded, by file name: the options, who flies and, for a campaign that is cut short, for how many ticks. */
export const PLANS = {
  'arcade-long': [{ mode: 'arcade', seed: 1 }, tiringAt(18_000)],
  'arcade-portrait': [{ mode: 'arcade', seed: 2, aspect: 9 / 19 }, careless],
  'arcade-distracted': [{ mode: 'arcade', seed: 5, aspect: 21 / 9 }, distracted],
  'arcade-co-op': [{ mode: 'arcade', seed: 3, players: 2, aspect: 4 / 3 }, tiringAt(6000)],
  siege: [{ mode: 'siege', seed: 1 }, autopilot],
  'siege-portrait': [{ mode: 'siege', seed: 2, aspect: 9 / 19 }, autopilot],
  'siege-careless': [{ mode: 'siege', seed: 3, aspect: 1 }, careless],
  'storm-first-rules': [{ mode: 'storm', seed: 1, rocks: 500, rules: 1 }, careless],
  'storm-squall': [{ mode: 'storm', seed: 1, rocks: 500 }, careless],
  'storm-daily': [{ mode: 'storm', seed: 20_261_231, daily: true }, autopilot],
  'brawl-duel': [{ mode: 'brawl', seed: 1, level: 'ace', lesson: true }, autopilot],
  'brawl-four': [{ mode: 'brawl', seed: 2, bots: 3, rules: 1 }, autopilot, 14_400],
  'brawl-teams': [{ mode: 'brawl', seed: 3, teams: true, level: 'cadet' }, autopilot, 7200],
  'expedition-whole': [{ mode: 'expedition', seed: 8, lessons: true, knownRelics: RELIC_NAMES.slice(1) }, autopilot],
  'expedition-wasp-beam': [
    { mode: 'expedition', seed: 7, difficulty: 'veteran', hull: 'wasp', weapon: 'beam' },
    distracted,
    3600,
  ],
  'expedition-bulwark-rail': [
    { mode: 'expedition', seed: 3, difficulty: 'ace', hull: 'bulwark', weapon: 'rail' },
    autopilot,
    3600,
  ],
  'expedition-scatter': [{ mode: 'expedition', seed: 12, difficulty: 'veteran', weapon: 'scatter' }, autopilot, 3600],
  'expedition-co-op': [
    { mode: 'expedition', seed: 2, players: 2, difficulty: 'veteran', weapon: 'missiles' },
    autopilot,
    7200,
  ],
  ...Object.fromEntries([...SECTOR_PLANS, ...LEVEL_PLANS]),
};
