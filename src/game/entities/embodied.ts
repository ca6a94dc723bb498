import * as v from 'valibot';
import type { Point } from '../../math/wrap';
import type { Lobe, PlaneBody } from '../../physics/body';
import { whole, within } from '../../schema/fields';
import { playerOrNobodyField } from '../players';

// What all entities have in common.

/** It counts ticks. */
export const timerField = whole(0, 1e9);
export const healthField = within(0, 1e6);

/** A chain's id, or 0 for none. What a ship is swinging has that ship's id here, which no chain has. */
export const chainField = v.optional(whole(), 0);

/** Shots pass through what a player has thrown, so a rock that flew for ever would never let its wave end. */
const MAX_FLIGHT = 600;

/** For what the tether can throw. */
export const throwFields = {
  /** The player who last threw it, shoved it or set it alight. What it does next, and a death by fire, count as theirs. */
  creditedTo: v.optional(playerOrNobodyField, null),
  /** The chain that whatever it destroys is added to. */
  chain: chainField,
  /** Ticks for which it still does damage by its momentum, and passes through its thrower's ship and shots. */
  hurled: v.optional(whole(0, MAX_FLIGHT), 0),
};

export interface Embodied<Type> {
  readonly type: Type;
  /** Rises with each entity made, so it also gives the order of the bodies. */
  readonly id: number;
  readonly body: PlaneBody;
}

export interface ReadonlyBody {
  readonly position: Readonly<Point>;
  readonly velocity: Readonly<Point> & { length(): number };
  readonly quaternion: { readonly z: number; readonly w: number };
  readonly angularVelocity: { readonly z: number };
  readonly radius: number;
  readonly mass: number;
  readonly lobes: readonly Readonly<Lobe>[] | undefined;
  readonly turns: boolean;
  readonly removed: boolean;
}

/** An entity that can be looked at, but neither changed nor handed to a rule that would change it. */
export type ReadonlyOf<T> = { readonly [Key in keyof T]: Key extends 'body' ? ReadonlyBody : T[Key] };
