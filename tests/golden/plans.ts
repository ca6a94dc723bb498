import { RELIC_NAMES } from '../../src/game/modes/expedition/tables';
import { autopilot } from '../../src/game/pilots/autopilot';
import { careless, distracted } from '../support/pilots';

/** Their rules are final, and their runs were recorded with the first release. */
export const FINAL_MODES = ['arcade', 'siege'];

const tiringAt = (ticks) => (run) => (run.tick < ticks ? autopilot(run) : careless(run, ticks * 2));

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
};
