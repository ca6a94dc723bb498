import * as v from 'valibot';
import { whole, within } from '../../schema/fields';
import { playerField } from '../players';
import { timerField } from './embodied';

/** A throw, and all that follows from it. */
export const chainState = v.object({
  id: whole(1),
  player: playerField,
  /** The id of what was thrown. */
  load: whole(1),
  /** How many things it has destroyed. */
  count: whole(),
  /** The share of a boss's health that it has taken. */
  bossHarm: within(0, 1),
  /** Ticks until it is over, unless it destroys something more. */
  life: timerField,
});
export type Chain = v.InferOutput<typeof chainState>;
