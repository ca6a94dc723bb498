import { ticks } from '../time';
import type { EnemyKind } from './kind';
import { bearingToPrey } from './moves';
import { crossAndFire, enterFromSide } from './saucer-moves';

const LOOSE_AIM = (22 * Math.PI) / 180;
const SHARP_AIM = LOOSE_AIM / 2;
const SHARP_AIM_SCORE = 35_000;

/** Aims at the ship, and better once the score is high. */
export const SMALL_SAUCER: EnemyKind<'smallSaucer'> = {
  name: 'smallSaucer',
  radius: 1.3,
  mass: 2,
  health: 1,
  points: 1000,
  build: 'fragile',
  warning: ticks(0.3),
  signs: { hum: { sound: 'saucer', pitch: 1.9 } },
  enter: enterFromSide,

  steer(run, saucer) {
    const error = run.score >= SHARP_AIM_SCORE ? SHARP_AIM : LOOSE_AIM;
    crossAndFire(run, saucer, () => bearingToPrey(run, saucer) + run.random.spread(error));
  },
};
