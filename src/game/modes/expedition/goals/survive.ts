import { warnOfComets } from '../../../systems/comets';
import { TICK_SECONDS, ticks } from '../../../time';
import { direct } from '../field/director';
import { aheadOf, every, someShip } from '../field/flight';
import { sendMeteor } from '../field/rocks';
import type { Goal } from './goal';
import { ticksLeft } from './goal';

const METEORS = { gap: 1.1, restingGap: 3, speed: 20, speedPerRegion: 2 };
/** The storm comes from one side, which swings round at this many radians a second. */
const VEER = 0.06;
const COMET_TICKS = ticks(13);

export const SURVIVE: Goal = {
  isPassive: true,
  advance(flight) {
    const { run, state, sector } = flight;
    direct(flight, 0.75);
    if (every(flight, state.scene.isPeak ? METEORS.gap : METEORS.restingGap)) {
      const from = state.completed + state.clock * TICK_SECONDS * VEER + run.random.spread(0.3);
      sendMeteor(run, aheadOf(someShip(run)), { from, speed: METEORS.speed + METEORS.speedPerRegion * sector.region });
    }
    if (state.clock % COMET_TICKS === 0) warnOfComets(run, state.scene, someShip(run), 1 + Number(sector.region > 1));
    return ticksLeft(state, run.tuning.surviveSeconds) === 0 ? 'won' : undefined;
  },
  status: ({ tuning }, state) => ({
    progress: state.clock / Math.max(1, state.clock + ticksLeft(state, tuning.surviveSeconds)),
    ticksLeft: ticksLeft(state, tuning.surviveSeconds),
  }),
};
