import * as v from 'valibot';
import { oneOf, within } from '../../schema/fields';
import type { Embodied } from './embodied';
import { healthField } from './embodied';

export const structureState = v.object({
  kind: oneOf(['station', 'well']),
  health: healthField,
  maxHealth: within(1, 1e6),
});
export type StructureState = v.InferOutput<typeof structureState>;

export interface Structure extends StructureState, Embodied<'structure'> {}
