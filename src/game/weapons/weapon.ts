import type { Ship } from '../entities/ship';
import type { ShipSpec } from '../entities/ship-spec';
import type { Run } from '../run';

/** What a ship fires. How often is its `ShipSpec`'s business. */
export interface Weapon {
  /** Also the name of its shots' look, in `assets/shots/`, and of its sound. */
  readonly name: string;
  fire(run: Run, ship: Ship, spec: ShipSpec): void;
}
