import * as v from 'valibot';
import { flag, oneOf, whole, within } from '../../schema/fields';
import type { Embodied, ReadonlyOf } from './embodied';
import { healthField, timerField } from './embodied';

export const MOST_LIVES = 1e6;

export const shipState = v.object({
  player: whole(0, 1),
  status: oneOf(['flying', 'jumping', 'wrecked', 'out', 'docked']),
  /** Ticks since the status last changed. */
  since: timerField,
  angle: within(-4, 4),
  lives: whole(0, MOST_LIVES),
  health: healthField,
  maxHealth: within(1, 1e6),
  protection: timerField,
  sinceShot: timerField,
  triggerHeld: flag,
  jumpRecharge: timerField,
  shield: within(0, 1),
  shielding: flag,
  turn: within(-1, 1),
  thrust: within(-1, 1),
});
export type ShipState = v.InferOutput<typeof shipState>;

export interface Ship extends ShipState, Embodied<'ship'> {}
export type ReadonlyShip = ReadonlyOf<Ship>;
