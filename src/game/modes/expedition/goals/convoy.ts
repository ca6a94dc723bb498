import { addStructure } from '../../../systems/spawn';
import { wardsOf } from '../../../systems/structures';
import { direct } from '../field/director';
import type { Goal } from './goal';
import { placeOf, ticksLeft, wardHealth } from './goal';
import { healthOfWards } from './protect';

const PLACES = [
  { x: 2, y: 0 },
  { x: -11, y: 4 },
  { x: -24, y: -1 },
];
/** An escort does best a little ahead, and upstream. */
const ESCORT = { x: 5, y: 9, within: 13 };

/** The haulers fly east across the streams, and at least one must last the way. */
export const CONVOY: Goal = {
  startY: -9,
  keepsLane: true,
  begin(flight) {
    for (const at of PLACES)
      addStructure(flight.run, { kind: 'hauler', at, health: wardHealth(flight, flight.run.tuning.haulerHealth) });
  },
  advance(flight) {
    const { run, state } = flight;
    direct(flight, 0.85);
    if (wardsOf(run).length === 0) return 'failed';
    return ticksLeft(state, run.tuning.convoySeconds) === 0 ? 'won' : undefined;
  },
  status: (run, state) => ({
    progress: healthOfWards(run, PLACES.length),
    count: { done: wardsOf(run).length, of: PLACES.length },
    ticksLeft: ticksLeft(state, run.tuning.convoySeconds),
  }),
  waypoints: (run) => wardsOf(run).slice(0, 1).map(placeOf),
  destination(run) {
    const [first] = wardsOf(run);
    return first && { x: first.body.position.x + ESCORT.x, y: first.body.position.y + ESCORT.y, within: ESCORT.within };
  },
};
