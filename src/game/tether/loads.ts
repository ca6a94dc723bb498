import type { ReadonlyEntity } from '../entities';
import type { ReadonlyBody } from '../entities/embodied';
import type { ReadonlyRun } from '../readonly-run';

const MAX_LOAD_MASS = 100;
/** A load of this mass is thrown at half the speed of one with none. */
const HALVING_MASS = 55;
/** The room that a swing leaves round the ship, for a load and for an anchor. */
const CLEARANCE = { load: 5, anchor: 8 };

export function isAnchor({ mass }: ReadonlyBody): boolean {
  return mass > MAX_LOAD_MASS;
}

export function isHeld(run: ReadonlyRun, { id }: ReadonlyEntity): boolean {
  return run.ships.some(({ grip }) => grip?.target === id);
}

/** The length of rope that the winch winds in to. */
export function orbitOf(body: ReadonlyBody): number {
  return body.radius + CLEARANCE[isAnchor(body) ? 'anchor' : 'load'];
}

/** 1 for a speck, and less for a load that is heavier. */
export function lightnessOf(body: ReadonlyBody): number {
  return isAnchor(body) ? 1 : 1 / (1 + body.mass / HALVING_MASS);
}

export function throwSpeedOf({ tuning }: ReadonlyRun, body: ReadonlyBody): number {
  return tuning.tetherThrowSpeed * lightnessOf(body);
}
