import { atan2 } from '../../../math/trig';
import { distance } from '../../../math/wrap';
import type { ReadonlyRock, Rock } from '../../entities/rock';
import type { ReadonlyShip, Ship } from '../../entities/ship';
import { emit } from '../../events';
import { hookableById } from '../../systems/lookup';
import { ticks } from '../../time';
import { isFlyingAgainst, threatTo } from './flights';
import type { BrawlState } from './state';
import type { BrawlRun, ReadonlyBrawlRun } from './tuning';

/** A press that comes up to this many ticks before the rock is in reach still catches it. */
const EARLY_PRESS = 4;
/** Ticks after a press at nothing during which no press can catch, so that mashing the button does not work. */
const REST = ticks(0.8);
/** After a press that comes too early to catch, the tether is useless for this long. */
const FUMBLE = ticks(0.5);
/** A rival who has been held for this long is thrown in any case. */
const RIVAL_HELD = ticks(1.2);

function catchableRock(run: BrawlRun, state: BrawlState, ship: Ship): Rock | undefined {
  return run.rocks.find((rock) => isFlyingAgainst(run, state, rock, ship.player) && isInCatchReach(run, ship, rock));
}

export function isInCatchReach(run: ReadonlyBrawlRun, ship: ReadonlyShip, { body }: ReadonlyRock): boolean {
  return distance(ship.body.position, body.position, run.plane.size) - body.radius < run.tuning.brawlCatchReach;
}

/** Whether the tether works in this tick, given its button. Only a fresh press can catch, so holding it down is no defence. */
export function timeTether(run: BrawlRun, state: BrawlState, ship: Ship, isPressed: boolean): boolean {
  const seat = state.seats[ship.player];
  const isFresh = isPressed && !seat.wasPressed;
  const isRested = seat.resting === 0;
  seat.wasPressed = isPressed;
  const isAtNothing = isFresh && (ship.mark === 0 || threatTo(run, state, ship) !== undefined);
  seat.resting = isAtNothing ? REST : Math.max(0, seat.resting - 1);
  if (seat.flung > 0) return false;
  if (ship.grip)
    return isPressed && !(ship.grip.age > RIVAL_HELD && hookableById(run, ship.grip.target)?.type === 'ship');
  if (isFresh && isRested && ship.rewinding === 0) seat.reaching = EARLY_PRESS + 1;
  if (seat.reaching === 0) return isPressed;
  const rock = catchableRock(run, state, ship);
  if (rock) {
    ship.mark = rock.id;
    return true;
  }
  const threat = --seat.reaching === 0 && threatTo(run, state, ship);
  if (threat) {
    const { x, y } = ship.body.position;
    ship.rewinding = FUMBLE;
    emit(run, { type: 'fumbled', player: ship.player, angle: atan2(threat.at.y, threat.at.x), x, y });
  }
  return isPressed;
}
