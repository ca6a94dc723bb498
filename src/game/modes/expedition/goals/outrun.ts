import { wrap } from '../../../../math/wrap';
import type { ReadonlyEntity } from '../../../entities';
import type { ReadonlyRun } from '../../../readonly-run';
import { destroy, hurtShip } from '../../../systems/damage';
import { beyond, flyingShips } from '../../../systems/places';
import { isAnchor } from '../../../tether/loads';
import { TICK_SECONDS, ticks } from '../../../time';
import { direct } from '../field/director';
import type { Flight } from '../field/flight';
import type { ReadonlyExpeditionState } from '../state';
import type { Goal } from './goal';

/** The wall's starting x, speed, and ticks to reach that speed. Speed above `counted` adds no progress. */
const FRONT = { start: -30, speed: 8.5, warming: ticks(6), counted: 13 };
/** The wall speeds up by `rate` for each unit that the last ship leads by more than `gap`, so it stays in sight. */
const CHASE = { gap: 19, rate: 1.1 };
/** Everything within `depth` behind the wall burns. A ship is also pushed forward. */
const FIRE = { depth: 70, damage: 5, push: 70, sweepTicks: 6 };
/** With a ship within `gap`, the wall slows to `speed`, so that a stumble is not the end. */
const MERCY = { gap: 7, speed: 4.5 };
const ESCAPE = 60;
/** How far the wall falls back in a tick, once it has been outrun. */
const RETREAT = 0.3;

const leadOver = (run: ReadonlyRun, { scene }: ReadonlyExpeditionState, { body }: ReadonlyEntity): number =>
  wrap(body.position.x - scene.site.x, run.arena.width);

const isInFire = (lead: number): boolean => lead < 0 && lead > -FIRE.depth;

function burn({ run, state }: Flight): void {
  for (const ship of flyingShips(run)) {
    if (leadOver(run, state, ship) >= 0) continue;
    hurtShip(run, ship, FIRE.damage, 'collapse');
    ship.body.accelerate(FIRE.push * TICK_SECONDS, 0);
  }
  if (state.clock % FIRE.sweepTicks !== 0) return;
  for (const thing of [...run.rocks, ...run.enemies])
    if (!thing.body.removed && !isAnchor(thing.body) && isInFire(leadOver(run, state, thing) + thing.body.radius))
      destroy(run, thing, null);
}

/** A wall of fire sweeps east. The count is how far it has come, in hundredths of a unit. */
export const OUTRUN: Goal = {
  keepsLane: true,
  begin({ state }) {
    state.scene.site.x = FRONT.start;
  },
  advance(flight) {
    const { run, state } = flight;
    const leads = run.ships.filter(({ status }) => status !== 'out').map((ship) => leadOver(run, state, ship));
    const lead = Math.min(...leads);
    const pace = lead < MERCY.gap ? MERCY.speed : FRONT.speed + CHASE.rate * Math.max(0, lead - CHASE.gap);
    const step = pace * Math.min(1, state.clock / FRONT.warming) * TICK_SECONDS;
    state.scene.site.x = wrap(state.scene.site.x + step, run.arena.width);
    state.goalCount += Math.round(Math.min(step, FRONT.counted * TICK_SECONDS) * 100);
    burn(flight);
    direct(flight, 0.85);
    return state.goalCount >= run.tuning.collapseDistance * 100 ? 'won' : undefined;
  },
  status: ({ tuning }, { goalCount }) => ({ progress: goalCount / 100 / tuning.collapseDistance }),
  waypoints: (_run, _state, ship) => [beyond(ship.body.position, 0, ESCAPE)],
  fireWallX({ phase, scene, clock }) {
    if (phase === 'leaving') return scene.site.x - clock * RETREAT;
    return phase === 'flight' || phase === 'lost' ? scene.site.x : undefined;
  },
  destination: (run, state, ship) => ({
    x: state.scene.site.x + ESCAPE,
    y: 0,
    within: ESCAPE - CHASE.gap - 7,
    isUrgent: leadOver(run, state, ship) < CHASE.gap + 1,
  }),
};
