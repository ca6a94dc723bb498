import { namesOf } from '../../../schema/tables';
import { ticks } from '../../time';

/** How a variant departs from the usual match. A number is a multiple of the usual one, unless it says otherwise. */
export interface BrawlVariant {
  hasNoShields?: boolean;
  /** A catch wrecks the thrower. */
  catchWrecks?: boolean;
  /** A rock only knocks a ship back. The ring is small from the start, and burns at once. */
  onlyFireWrecks?: boolean;
  /** For how many ticks a throw stays deadly. */
  flight?: number;
  /** What there is to throw, in place of a supply of rocks. */
  supply?: 'oneBall' | 'nothing';
  shipReach?: number;
  shove?: number;
  handling?: { coast: number; thrust: number; topSpeed: number };
  /** A ship that meets anything solid faster than this, in units a second, is wrecked. */
  fatalSpeed?: number;
}

/** They are part of the rules: see docs/versions.md. */
const TABLE = {
  classic: {},
  dodgeball: { catchWrecks: true, hasNoShields: true },
  sumo: { onlyFireWrecks: true, shove: 1.5 },
  ricochet: { flight: ticks(7) },
  oneBall: { supply: 'oneBall' },
  wrestling: { supply: 'nothing', shipReach: 1.4 },
  blackIce: { handling: { coast: 12, thrust: 0.6, topSpeed: 1.6 }, fatalSpeed: 15, shove: 1.3 },
} satisfies Record<string, BrawlVariant>;

export const VARIANT_NAMES = namesOf(TABLE);
export type VariantName = keyof typeof TABLE;
export const variantOf = ({ variant = 'classic' }: { readonly variant?: VariantName }): Readonly<BrawlVariant> =>
  TABLE[variant];
