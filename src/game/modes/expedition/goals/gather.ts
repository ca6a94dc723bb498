import { distance } from '../../../../math/wrap';
import type { ReadonlyEntity } from '../../../entities';
import type { ReadonlyOf } from '../../../entities/embodied';
import type { Pickup } from '../../../entities/pickup';
import type { ReadonlyRock } from '../../../entities/rock';
import type { ReadonlyRun } from '../../../readonly-run';
import { nearest } from '../../../systems/places';
import { TICKS_PER_SECOND } from '../../../time';
import { direct } from '../field/director';
import type { Flight } from '../field/flight';
import { someShip, spotNear } from '../field/flight';
import { moorRocks } from '../field/rocks';
import type { ReadonlyExpeditionState } from '../state';
import { currentSector, currentStop } from '../state';
import type { ReadonlyExpeditionRun } from '../tuning';
import type { Goal } from './goal';
import { placeOf, timedCountOutcome, timedCountStatus } from './goal';

const QUOTA_PER_THREAT = 4;
const QUOTA_PER_REGION = 26;
const VEIN = { out: 72, room: 20, rocks: { kinds: ['ore'], count: 3, from: 1 }, radius: 20 } as const;

function quotaOf({ tuning }: ReadonlyExpeditionRun, state: ReadonlyExpeditionState): number {
  const usual =
    tuning.gatherQuota + QUOTA_PER_THREAT * currentStop(state).threat + QUOTA_PER_REGION * currentSector(state).region;
  return state.scene.overrides?.quota ?? usual;
}

function oreAtSite(run: ReadonlyRun, { scene }: ReadonlyExpeditionState): ReadonlyEntity[] {
  const isOre = ({ kind, body }: ReadonlyRock | ReadonlyOf<Pickup>): boolean =>
    kind === 'ore' && distance(scene.site, body.position, run.plane.size) < VEIN.radius;
  return [...run.pickups.filter(isOre), ...run.rocks.filter(isOre)];
}

function openVein({ run, state }: Flight, out: number): void {
  state.scene.site = spotNear(run, someShip(run), { out, room: VEIN.room });
  moorRocks(run, state.scene.site, VEIN.rocks);
}

/** One vein is marked at a time. The next opens when that is nearly worked out. */
export const GATHER: Goal = {
  begin: (flight) => openVein(flight, VEIN.out / 2),
  advance(flight) {
    const { run, state } = flight;
    direct(flight, 0.85);
    // The pieces of a vein come to rest, or they would have to be chased.
    for (const rock of run.rocks) if (rock.kind === 'ore' && rock.fragment && rock.hurled === 0) rock.moored = true;
    if (state.clock % TICKS_PER_SECOND === 0 && oreAtSite(run, state).length <= 1) openVein(flight, VEIN.out);
    return timedCountOutcome(flight, quotaOf(run, state));
  },
  status: (run, state) => timedCountStatus(run, state, quotaOf(run, state)),
  waypoints: (_, { scene }) => [scene.site],
  destination(run, state, ship) {
    const ore = nearest(run, oreAtSite(run, state), { to: ship.body.position });
    return { ...(ore ? placeOf(ore) : state.scene.site), within: ore?.type === 'pickup' ? 7 : 14 };
  },
};
