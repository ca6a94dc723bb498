import * as v from 'valibot';
import { oneOf } from '../../schema/fields';
import type { Embodied } from './embodied';
import { timerField } from './embodied';

export const pickupState = v.object({
  kind: oneOf(['coin', 'ore', 'relic', 'patch', 'overdrive', 'trident', 'aegis']),
  life: timerField,
});
export type PickupState = v.InferOutput<typeof pickupState>;

export interface Pickup extends PickupState, Embodied<'pickup'> {}
