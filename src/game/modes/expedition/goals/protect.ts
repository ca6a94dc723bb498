import { CENTRE } from '../../../systems/places';
import { addStructure } from '../../../systems/spawn';
import { stationOf } from '../../../systems/structures';
import { DIFFICULTIES } from '../tables';
import type { Goal } from './goal';
import { ticksLeft } from './goal';
import { bombard } from './pressure';

const STATION_RADIUS = 4.2;

export const PROTECT: Goal = {
  startY: -0.15,

  begin({ run, state }) {
    const health = Math.round(run.tuning.stationHealth / Math.sqrt(DIFFICULTIES[state.difficulty].exposure));
    addStructure(run, { kind: 'station', at: CENTRE, radius: STATION_RADIUS, health });
  },

  advance(flight) {
    const { protectRockGap, protectRockSpeed, protectSeconds } = flight.run.tuning;
    bombard(flight, { target: CENTRE, gap: protectRockGap, speed: protectRockSpeed });
    if (!stationOf(flight.run)) return 'failed';
    return ticksLeft(flight.state, protectSeconds) === 0 ? 'won' : undefined;
  },

  status(run, state) {
    const station = stationOf(run);
    const progress = station ? station.health / station.maxHealth : 0;
    return { progress, ticksLeft: ticksLeft(state, run.tuning.protectSeconds) };
  },
};
