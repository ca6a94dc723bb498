import { driftIn } from '../../../systems/rocks';
import { ticks } from '../../../time';
import type { ReadonlyExpeditionState } from '../state';
import { currentSector, currentStop } from '../state';
import type { ReadonlyExpeditionRun } from '../tuning';
import type { Goal } from './goal';
import { ticksLeft } from './goal';
import { every, sendEnemy, sendRock } from './pressure';

const QUOTA_PER_THREAT = 4;
const QUOTA_PER_REGION = 12;
/** Each is topped up once in its gap, while there are fewer than its count. The crowd scales the others'. */
const ORE = { gap: ticks(4), count: 4 };
const OTHER_ROCKS = { gap: 7, count: 7 };
const ENEMY_GAP = 22;

function quotaOf({ tuning }: ReadonlyExpeditionRun, state: ReadonlyExpeditionState): number {
  return (
    tuning.gatherQuota + QUOTA_PER_THREAT * currentStop(state).threat + QUOTA_PER_REGION * currentSector(state).region
  );
}

export const GATHER: Goal = {
  advance(flight) {
    const { run, state, crowd } = flight;
    const ore = run.rocks.filter((rock) => rock.kind === 'ore').length;
    if (state.clock % ORE.gap === 1 && ore < ORE.count) driftIn(run, 'ore');
    if (every(flight, OTHER_ROCKS.gap) && run.rocks.length - ore < OTHER_ROCKS.count * crowd) sendRock(flight);
    if (every(flight, ENEMY_GAP)) sendEnemy(flight);
    if (state.goalCount >= quotaOf(run, state)) return 'won';
    return ticksLeft(state, run.tuning.gatherSeconds) === 0 ? 'failed' : undefined;
  },

  status(run, state) {
    const count = { done: state.goalCount, of: quotaOf(run, state) };
    return { progress: count.done / count.of, count, ticksLeft: ticksLeft(state, run.tuning.gatherSeconds) };
  },
};
