import { lerp } from '../../../math/scalar';
import type { ReadonlyEntity } from '../../entities';
import type { ReadonlyShip } from '../../entities/ship';
import { throwSpeedOf } from '../../tether/loads';
import { ticks } from '../../time';
import { flightOf } from './flights';
import type { ReadonlyBrawlState } from './state';
import { handicapOf } from './state';
import type { ReadonlyBrawlRun } from './tuning';
import { HINDERED } from './tuning';

/** A rock that is held for longer than this after a catch loses the speed of its rally. */
const COOLS = ticks(1.6);
/** A rock that is let go at once is only lobbed, at this share of full speed. Holding it for this long gives it all. */
const WIND_UP = { lob: 0.55, ticks: ticks(0.7) };
const MAX_RETURNS = 5;
/** A ship has drag, and needs this much more to fly far enough to hit anything. */
const SHIP_SHARE = 1.4;

const ticksHeld = ({ grip }: ReadonlyShip): number => (grip ? grip.age - grip.whip : 0);

export function returnsOn(state: ReadonlyBrawlState, ship: ReadonlyShip, load: ReadonlyEntity): number {
  return ticksHeld(ship) < COOLS ? (flightOf(state, load.id)?.returns ?? 0) : 0;
}

export function throwSpeed(
  run: ReadonlyBrawlRun,
  state: ReadonlyBrawlState,
  ship: ReadonlyShip,
  load: ReadonlyEntity,
): number {
  const { brawlThrowShare, brawlRallyGain } = run.tuning;
  const needsWinding = load.type === 'rock' && !flightOf(state, load.id);
  const wound = needsWinding ? lerp(WIND_UP.lob, 1, Math.min(1, ticksHeld(ship) / WIND_UP.ticks)) : 1;
  const rally = 1 + brawlRallyGain * Math.min(MAX_RETURNS, returnsOn(state, ship, load));
  const speed = throwSpeedOf(run, load.body) * brawlThrowShare * wound * (load.type === 'ship' ? SHIP_SHARE : rally);
  return handicapOf(state, ship.player) === 'hindered' ? speed * HINDERED.throwSpeed : speed;
}
