import { BASTION } from '../../../enemies/bastion';
import type { ReadonlyEnemy } from '../../../entities/enemy';
import type { ReadonlyRun } from '../../../readonly-run';
import { addEnemy } from '../../../systems/spawn';
import { direct } from '../field/director';
import type { Flight } from '../field/flight';
import { someShip, spotNear } from '../field/flight';
import { moorRocks } from '../field/rocks';
import type { ReadonlyExpeditionState } from '../state';
import { currentSector } from '../state';
import type { Goal } from './goal';
import { countStep, placeOf, timedCountOutcome, timedCountStatus } from './goal';

/** How many bases there are, by region. */
const BASES = [4, 6, 7];
const SITE = { first: 36, out: 104, room: 26 };
const AMMUNITION = { kinds: ['stone', 'iron', 'stone'], count: 4, from: 17 } as const;

const basesOf = (state: ReadonlyExpeditionState): number => BASES[currentSector(state).region];

const baseOf = (run: ReadonlyRun): ReadonlyEnemy | undefined =>
  run.enemies.find(({ kind, body }) => kind === 'bastion' && !body.removed);

function foundBase({ run }: Flight, out: number): void {
  const at = spotNear(run, someShip(run), { out, room: SITE.room });
  addEnemy(run, BASTION, { at });
  moorRocks(run, at, AMMUNITION);
}

/** Bases that only a throw can hurt, one after another, each with rocks round it. */
export const CRACK: Goal = {
  begin: (flight) => foundBase(flight, SITE.first),
  advance(flight) {
    const { run, state } = flight;
    direct(flight, 0.6);
    if (!baseOf(run)) {
      countStep(flight, basesOf(state));
      if (state.goalCount < basesOf(state)) foundBase(flight, SITE.out);
    }
    return timedCountOutcome(flight, basesOf(state));
  },
  status(run, state) {
    const [status, base] = [timedCountStatus(run, state, basesOf(state)), baseOf(run)];
    return { ...status, progress: status.progress + (base ? (1 - base.health / base.maxHealth) / basesOf(state) : 0) };
  },
  waypoints: (run) => [baseOf(run)].flatMap((base) => (base ? placeOf(base) : [])),
  destination(run) {
    const base = baseOf(run);
    return base && { ...placeOf(base), within: 30 };
  },
};
