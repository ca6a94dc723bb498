import type { ReadonlyRun } from '../../../readonly-run';
import { CENTRE } from '../../../systems/places';
import { addStructure } from '../../../systems/spawn';
import { wardsOf } from '../../../systems/structures';
import { direct } from '../field/director';
import { every } from '../field/flight';
import { sendMeteor } from '../field/rocks';
import type { Goal } from './goal';
import { placeOf, ticksLeft, wardHealth } from './goal';

const METEORS = { gap: 5, speed: 11 };
const GUARDING = 20;

export function healthOfWards(run: ReadonlyRun, count: number): number {
  return wardsOf(run).reduce((sum, { health, maxHealth }) => sum + health / maxHealth, 0) / count;
}

export const PROTECT: Goal = {
  startY: -12,
  begin(flight) {
    addStructure(flight.run, {
      kind: 'station',
      at: CENTRE,
      health: wardHealth(flight, flight.run.tuning.stationHealth),
    });
  },
  advance(flight) {
    const { run, state } = flight;
    direct(flight);
    if (every(flight, METEORS.gap)) sendMeteor(run, CENTRE, { from: run.random.spread(Math.PI), speed: METEORS.speed });
    if (wardsOf(run).length === 0) return 'failed';
    return ticksLeft(state, run.tuning.protectSeconds) === 0 ? 'won' : undefined;
  },
  status: (run, state) => ({ progress: healthOfWards(run, 1), ticksLeft: ticksLeft(state, run.tuning.protectSeconds) }),
  waypoints: (run) => wardsOf(run).map(placeOf),
  destination: () => ({ ...CENTRE, within: GUARDING }),
};
