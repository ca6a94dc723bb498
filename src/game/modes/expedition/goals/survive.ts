import { CENTRE, flyingShips } from '../../../systems/places';
import { ticks } from '../../../time';
import type { Goal } from './goal';
import { ticksLeft } from './goal';
import { bombard } from './pressure';

const SPEED_PER_REGION = 2;

export const SURVIVE: Goal = {
  advance(flight) {
    const { run, state, sector } = flight;
    const { surviveRockGap, surviveRockSpeed, surviveSeconds } = run.tuning;
    const ships = flyingShips(run);
    const target = ships[state.clock % Math.max(1, ships.length)]?.body.position ?? CENTRE;
    bombard(flight, { target, gap: surviveRockGap, speed: surviveRockSpeed + SPEED_PER_REGION * sector.region });
    return ticksLeft(state, surviveSeconds) === 0 ? 'won' : undefined;
  },

  status: ({ tuning }, state) => ({
    progress: state.clock / ticks(tuning.surviveSeconds),
    ticksLeft: ticksLeft(state, tuning.surviveSeconds),
  }),
};
