import * as v from 'valibot';
import type { Lobe } from '../../physics/body';
import { keyOf, whole, within } from '../../schema/fields';
import { type Embodied, healthField, type ReadonlyOf } from './embodied';
import { inLine } from './lobes';

export interface StructureKind {
  /**
   * A ward can be hurt and is to be kept alive, cargo is to be towed, terrain is only in the way, and a well pulls. A
   * fixture is the body of a level's piece, which gives it its size, its rule and its picture.
   */
  role: 'ward' | 'cargo' | 'terrain' | 'well' | 'fixture';
  radius: number;
  /** The spheres of a compound collider, in the structure's radii. */
  lobes?: readonly Lobe[];
  /** Left out for an immovable structure. */
  mass?: number;
  /** A constant speed to the east. */
  speed?: number;
}

const KINDS = {
  station: { role: 'ward', radius: 6 },
  hauler: { role: 'ward', radius: 4.4, lobes: inLine([-0.7, 0, 0.7], 0.46), speed: 3 },
  pod: { role: 'cargo', radius: 1.9, mass: 26 },
  well: { role: 'well', radius: 1.5 },
  sun: { role: 'well', radius: 4.2 },
  bumper: { role: 'terrain', radius: 3.2 },
  depot: { role: 'terrain', radius: 5.5 },
  hulk: { role: 'terrain', radius: 13, lobes: inLine([-0.85, -0.42, 0, 0.42, 0.85], 0.3) },
  arch: { role: 'terrain', radius: 13, lobes: inLine([-0.9, 0.9], 0.27) },
  spires: { role: 'terrain', radius: 7 },
  rig: { role: 'terrain', radius: 8.5 },
  dish: { role: 'terrain', radius: 8 },
  fixture: { role: 'fixture', radius: 1 },
} satisfies Record<string, StructureKind>;

export type StructureKindName = keyof typeof KINDS;
export const STRUCTURE_KINDS: Record<StructureKindName, StructureKind> = KINDS;

export const structureState = v.object({
  kind: keyOf(STRUCTURE_KINDS),
  health: healthField,
  maxHealth: within(1, 1e6),
  /** The index of the level's piece that it belongs to, and how far a fixture's circle is drawn out to either side. */
  piece: v.optional(whole()),
  halfLength: v.optional(within(0, 500)),
});

export type StructureState = v.InferOutput<typeof structureState>;

export interface Structure extends StructureState, Embodied<'structure'> {}
export type ReadonlyStructure = ReadonlyOf<Structure>;

export function roleOf({ kind }: Pick<Structure, 'kind'>): StructureKind['role'] {
  return STRUCTURE_KINDS[kind].role;
}
