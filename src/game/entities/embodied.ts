import * as v from 'valibot';
import type { Point } from '../../math/wrap';
import type { Lobe, PlaneBody } from '../../physics/body';
import { whole, within } from '../../schema/fields';
import { playerOrNobodyField } from '../players';

/** A number of ticks. */
export const timerField = whole(0, 1e9);
export const healthField = within(0, 1e6);

/** A chain's id, or 0 for none. What a ship is swinging has that ship's id here, which no chain has. */
export const chainField = v.optional(whole(), 0);

/** Shots pass through what a player has thrown, so a rock that flew for ever would never let its wave end. */
const MAX_FLIGHT = 600;

/** The fields of an entity that the tether can throw. */
export const throwFields = {
  /** The player who last threw, shoved or ignited the entity. Its next kills, and its death by fire, are theirs. */
  creditedTo: v.optional(playerOrNobodyField, null),
  /** The chain that the entity's kills are added to. */
  chain: chainField,
  /** Ticks for which the entity still does damage by momentum, and passes through its thrower's ship and shots. */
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
