import type { ReadonlyRun } from '../../readonly-run';
import { ticks } from '../../time';
import type { ModeView } from '../view';

const FULL_TENSION_TICKS = ticks(150);
const FIRST_SKY = 2;
const WAVES_PER_SKY = 2;

export const SIEGE_VIEW: ModeView<ReadonlyRun> = {
  buttons: ['fire'],
  hasWalls: true,
  mood: ({ tick, wave }) => ({
    tension: Math.min(1, tick / FULL_TENSION_TICKS),
    sky: FIRST_SKY + Math.floor(Math.max(0, wave - 1) / WAVES_PER_SKY),
  }),
};
