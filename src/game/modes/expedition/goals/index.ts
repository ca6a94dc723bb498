import type { GoalName } from '../sectors';
import { BOSS } from './boss';
import { CLEAR } from './clear';
import { GATHER } from './gather';
import type { Goal } from './goal';
import { PROTECT } from './protect';
import { SURVIVE } from './survive';

export const GOALS: Record<GoalName, Goal> = {
  clear: CLEAR,
  survive: SURVIVE,
  protect: PROTECT,
  gather: GATHER,
  boss: BOSS,
};
