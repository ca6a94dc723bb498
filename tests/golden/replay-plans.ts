import { VARIANT_NAMES } from '../../src/game/modes/brawl/variants';
import { playProof } from '../../src/game/modes/trick/proof';
import { Simulation } from '../../src/game/simulation';
import { snapshot } from '../../src/game/snapshot';
import { Random } from '../../src/math/random';
import { levelOf } from '../levels/tries';
import { careless } from '../support/pilots';
import { randomLevel } from '../support/random-levels';
import { byKeys, flyOn, recorded, replayOf } from '../support/replays';

export const REPLAY_FOLDER = 'tests/golden/replays';

function resumed() {
  const saved = snapshot(flyOn(Simulation.start({ mode: 'arcade', seed: 6 }), 700).run);
  return replayOf(flyOn(Simulation.restore(saved), 2000));
}

/** By file name. A file that exists is never written again: it stands for the replays that players have. */
export const REPLAY_PLANS = {
  'arcade-1': () => recorded({ mode: 'arcade', seed: 4, aspect: 1920 / 1079 }, Infinity, byKeys(careless, 4)),
  'arcade-1-co-op': () =>
    recorded({ mode: 'arcade', seed: 3, players: 2, aspect: 9 / 19 }, Infinity, byKeys(careless, 4)),
  'arcade-1-resumed': resumed,
  'brawl-1': () => recorded({ mode: 'brawl', seed: 5, bots: 2, level: 'cadet', rules: 1 }, Infinity),
  'brawl-2': () =>
    recorded({ mode: 'brawl', seed: 5, bots: 2, arena: randomLevel(Random.seeded(2), 'brawl', 30) }, Infinity),
  ...Object.fromEntries(
    VARIANT_NAMES.slice(1).map((variant) => [
      `brawl-2-${variant}`,
      () =>
        recorded(
          { mode: 'brawl', seed: 5, teams: true, ally: 2, variant, toWin: 2, handicaps: ['helped', 'hindered'] },
          Infinity,
        ),
    ]),
  ),
  'siege-1': () => recorded({ mode: 'siege', seed: 2, aspect: 4 / 3 }, Infinity, careless),
  'storm-1': () => recorded({ mode: 'storm', seed: 1, rocks: 500, rules: 1 }, Infinity, byKeys(careless)),
  'storm-2': () => recorded({ mode: 'storm', seed: 20_261_221, daily: true }, Infinity, byKeys()),
  'trick-1': () => replayOf(playProof(levelOf('grand-finale'))),
};
