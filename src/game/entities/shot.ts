import * as v from 'valibot';
import { textOf, whole, within } from '../../schema/fields';
import { playerOrNobodyField } from '../players';
import type { Embodied } from './embodied';
import { chainField, healthField, timerField } from './embodied';

export const shotState = v.object({
  /** The name of what fired it, which is also that of its look and its sound. */
  kind: v.string(),
  /** The player who fired it; null for an enemy's. */
  player: playerOrNobodyField,
  life: timerField,
  damage: healthField,
  /** How many more times it flies on after destroying a target. One that survives always stops it. */
  pierce: whole(0, 100),
  /** Radians per second that it turns towards a target. */
  homing: within(0, 100),
  /** The radius of its explosion. */
  blast: within(0, 50),
  lastHit: whole(),
  chain: chainField,
  /** For an enemy's: the kind of enemy. */
  source: v.optional(textOf(40)),
});
export type ShotState = v.InferOutput<typeof shotState>;

export interface Shot extends ShotState, Embodied<'shot'> {}
