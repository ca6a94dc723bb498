import type { Point } from '../../../../math/wrap';
import { distance } from '../../../../math/wrap';
import type { ReadonlyStructure } from '../../../entities/structure';
import { emit } from '../../../events';
import { drop } from '../../../systems/pickups';
import { bearing, CENTRE, clearestSpot, obstacles, polar } from '../../../systems/places';
import { GOLDEN_ANGLE } from '../../../systems/rocks';
import { addStructure } from '../../../systems/spawn';
import { isHeld } from '../../../tether/loads';
import { direct } from '../field/director';
import type { Flight } from '../field/flight';
import type { ReadonlyExpeditionState } from '../state';
import { currentSector } from '../state';
import type { Goal } from './goal';
import { countStep, placeOf, timedCountOutcome, timedCountStatus } from './goal';

/** How many pods there are, by region. */
const PODS = [4, 5, 6];
const ADRIFT = { out: 90, room: 16 };
const HOME = 17;

const podsOf = (state: ReadonlyExpeditionState): number => PODS[currentSector(state).region];

const podOf = <T extends ReadonlyStructure>(run: { structures: readonly T[] }): T | undefined =>
  run.structures.find(({ kind, body }) => kind === 'pod' && !body.removed);

function setAdrift({ run, state }: Flight): void {
  const propose = (): Point => polar(state.goalCount * GOLDEN_ANGLE + run.random.spread(1), ADRIFT.out);
  addStructure(run, { kind: 'pod', at: clearestSpot(run, { enough: ADRIFT.room, of: obstacles(run) }, propose) });
}

/** Pods are adrift, one at a time, and are towed to the depot on the tether. */
export const TOW: Goal = {
  startY: -12,
  begin(flight) {
    addStructure(flight.run, { kind: 'depot', at: CENTRE });
    setAdrift(flight);
  },
  advance(flight) {
    const { run, state } = flight;
    const pod = podOf(run);
    direct(flight, 0.8);
    if (pod && distance(pod.body.position, CENTRE, run.plane.size) < HOME) {
      run.plane.remove(pod.body);
      emit(run, { type: 'warped', arriving: false, ...placeOf(pod) });
      drop(run, { kind: 'patch', at: pod.body.position });
      countStep(flight, podsOf(state));
    } else if (!pod && state.goalCount < podsOf(state)) setAdrift(flight);
    return timedCountOutcome(flight, podsOf(state));
  },
  status: (run, state) => timedCountStatus(run, state, podsOf(state)),
  waypoints(run) {
    const pod = podOf(run);
    return !pod || isHeld(run, pod) ? [{ ...CENTRE, radius: HOME }] : [placeOf(pod)];
  },
  destination(run, _, ship) {
    const pod = podOf(run);
    if (!pod) return undefined;
    if (!isHeld(run, pod)) return { ...placeOf(pod), within: 9, tow: pod.id };
    if (ship.grip?.target !== pod.id) return { ...placeOf(pod), within: HOME };
    // Aim past the depot, so that the pod comes in behind.
    return { ...polar(bearing(run, CENTRE, ship.body.position) + 0.9, HOME - 7), within: 0, tow: pod.id };
  },
};
