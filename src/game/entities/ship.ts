import * as v from 'valibot';
import { flag, must, oneOf, whole, within } from '../../schema/fields';
import { playerField } from '../players';
import type { Embodied, ReadonlyOf } from './embodied';
import { healthField, timerField } from './embodied';

export const MAX_LIVES = 1e6;

/** What a ship's tether has hold of. */
const gripState = v.object({
  target: whole(1),
  /** The length of rope that is paid out. */
  length: within(0, 200),
  /** 1 for a swing to the left, −1 to the right. */
  side: v.picklist([1, -1], must('expected', { expected: ['1', '-1'] })),
  age: timerField,
  /** Ticks since the player let go, while the winch brings the load round to its line; 0 until then. */
  whip: timerField,
  /** The heading that the throw will take. It is fixed when the player lets go. */
  aim: within(-4, 4),
  /** 0…1: how hard the rope is pulling. */
  strain: within(0, 1),
});
export type Grip = v.InferOutput<typeof gripState>;

export const shipState = v.object({
  player: playerField,
  status: oneOf(['flying', 'jumping', 'wrecked', 'out', 'docked']),
  since: timerField,
  angle: within(-4, 4),
  lives: whole(0, MAX_LIVES),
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
  grip: v.optional(v.nullable(gripState), null),
  /** The id of what the tether would hook or, with a load, of what the throw is helped towards; or 0. */
  mark: v.optional(whole(), 0),
  /** Ticks until the tether can hook again. */
  rewinding: v.optional(timerField, 0),
});
export type ShipState = v.InferOutput<typeof shipState>;

export interface Ship extends ShipState, Embodied<'ship'> {}
export type ReadonlyShip = ReadonlyOf<Ship>;

/** Whether the ship has a load on its rope, and has not begun to throw it. */
export function isCarrying({ grip }: ReadonlyShip): boolean {
  return grip?.whip === 0;
}

export const isInTheGame = ({ status }: ReadonlyShip): boolean => status !== 'out';
