import type { GoalName } from '../sectors';
import type { ReadonlyExpeditionState } from '../state';
import { BOSS } from './boss';
import { CLEAR } from './clear';
import { CONVOY } from './convoy';
import { CRACK } from './crack';
import { GATHER } from './gather';
import type { Goal } from './goal';
import { OUTRUN } from './outrun';
import { PROTECT } from './protect';
import { SURVIVE } from './survive';
import { TOW } from './tow';

export const GOALS: Record<GoalName, Goal> = {
  clear: CLEAR,
  survive: SURVIVE,
  protect: PROTECT,
  gather: GATHER,
  tow: TOW,
  convoy: CONVOY,
  crack: CRACK,
  outrun: OUTRUN,
  boss: BOSS,
};

export function activeGoal({ phase, scene }: ReadonlyExpeditionState): Goal | undefined {
  return phase === 'flight' ? GOALS[scene.goal] : undefined;
}
