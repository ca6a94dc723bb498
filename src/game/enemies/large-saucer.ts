import { TAU } from '../../math/trig';
import { ticks } from '../time';
import type { EnemyKind } from './kind';
import { crossAndFire, enterFromSide } from './saucer-moves';

export const LARGE_SAUCER: EnemyKind<'largeSaucer'> = {
  name: 'largeSaucer',
  radius: 2.1,
  mass: 4,
  health: 1,
  points: 200,
  build: 'fragile',
  warning: ticks(0.3),
  signs: { hum: { sound: 'saucer', pitch: 1 } },
  enter: enterFromSide,

  steer(run, saucer) {
    crossAndFire(run, saucer, () => run.random.range(0, TAU));
  },
};
