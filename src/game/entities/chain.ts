import * as v from 'valibot';
import { whole, within } from '../../schema/fields';
import { playerField } from '../players';
import { timerField } from './embodied';

/** A throw, and all that follows from it. */
export const chainState = v.object({
  id: whole(1),
  player: playerField,
  load: whole(1),
  /** How many things the chain has destroyed. */
  count: whole(),
  /** The share of a boss's health that the chain has taken. */
  bossHarm: within(0, 1),
  /** Ticks until the chain ends, unless it destroys something more. */
  life: timerField,
});
export type Chain = v.InferOutput<typeof chainState>;
