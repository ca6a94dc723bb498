import type { Ship } from '../entities/ship';
import type { ShipSpec } from '../entities/ship-spec';
import type { Run } from '../run';
import { beyond } from '../systems/places';
import type { Launch } from '../systems/shots';

export interface Weapon<Name extends string = string> {
  /** Also the name of its sound, and of its look: in `assets/shots/`, or for a ray in `render/effects/rays.ts`. */
  readonly name: Name;
  /** Adapts a spec that was made for the cannon. Runs after all other upgrades. */
  fit?(spec: ShipSpec): void;
  /** Fires one barrel. */
  fire(run: Run, ship: Ship, spec: ShipSpec, angle: number): void;
}

export function slowDown(spec: ShipSpec, times: number): void {
  spec.holdGap *= times;
  spec.tapGap = spec.holdGap;
}

export function launchOf({ body }: Ship, spec: ShipSpec, angle: number): Launch {
  const { weapon: kind, shotSpeed: speed, shotLife: seconds, shotCarry, damage, pierce, homing, blast } = spec;
  const carry = { x: body.velocity.x * shotCarry, y: body.velocity.y * shotCarry };
  return {
    kind,
    from: beyond(body.position, angle, spec.radius),
    angle,
    speed,
    seconds,
    carry,
    damage,
    pierce,
    homing,
    blast,
  };
}
