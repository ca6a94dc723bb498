import * as v from 'valibot';
import { textOf, whole, within } from '../../schema/fields';
import { playerOrNobodyField } from '../players';
import type { Embodied } from './embodied';
import { chainField, healthField, timerField } from './embodied';

export const shotState = v.object({
  /** Names the shot's look and sound; one of `SHOT_KINDS`. */
  kind: v.string(),
  /** The player who fired the shot; null for an enemy's. */
  player: playerOrNobodyField,
  life: timerField,
  damage: healthField,
  /** How many destroyed targets the shot still flies through. A target that survives always stops it. */
  pierce: whole(0, 100),
  /** Radians per second that the shot turns towards a target. */
  homing: within(0, 100),
  /** The radius of the shot's explosion. */
  blast: within(0, 50),
  lastHit: whole(),
  chain: chainField,
  /** The kind of enemy that fired the shot. */
  source: v.optional(textOf(40)),
});
export type ShotState = v.InferOutput<typeof shotState>;

export interface Shot extends ShotState, Embodied<'shot'> {}
