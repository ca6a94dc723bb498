import type { ReadonlyRun } from '../../readonly-run';
import { ticks } from '../../time';
import type { ModeView } from '../view';
import type { ArcadeState } from './rules';

const FULL_TENSION_TICKS = ticks(50);
const WAVES_PER_SKY = 2;

export function arcadeView(state: Readonly<ArcadeState>): ModeView<ReadonlyRun> {
  return {
    buttons: ['fire', 'hyperspace'],
    mood: ({ rocks, wave }) => ({
      tension: rocks.length > 0 ? Math.min(1, state.waveTicks / FULL_TENSION_TICKS) : 0,
      sky: Math.floor(Math.max(0, wave - 1) / WAVES_PER_SKY),
    }),
  };
}
