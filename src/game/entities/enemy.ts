import * as v from 'valibot';
import type { Lobe } from '../../physics/body';
import { flag, whole, within } from '../../schema/fields';
import type { Embodied, ReadonlyOf } from './embodied';
import { healthField, missileFields, timerField } from './embodied';

/** What a kind of enemy is like. What it does is its `EnemyKind`'s business. */
export interface EnemyTraits<Name extends string = string> {
  /** Also the name of its model. */
  readonly name: Name;
  readonly radius: number;
  /** For one that is not round: the spheres that it is made of, in its radii, with its nose along x. */
  readonly lobes?: readonly Lobe[];
  readonly mass: number;
  readonly health: number;
  readonly points: number;
  /** Fragile ones are wrecked by any rock that they touch, solid ones bounce, and a part goes where its owner puts it. */
  readonly build: 'fragile' | 'solid' | 'part';
  /** How many ticks before an attack it shows that one is coming. */
  readonly warning: number;
  /** When shots glance off it. */
  readonly armour?: 'always' | 'while it has parts';
  /** For a part: its damage goes to its owner. */
  readonly conducts?: boolean;
  /** What it leaves when it is destroyed, and the ticks between their first attacks. */
  readonly splitsInto?: Readonly<{ kind: EnemyTraits; count: number; stagger: number }>;
  /** The radius of its explosion when it is thrown at something. */
  readonly blast?: number;
  readonly isBoss?: boolean;
  readonly signs?: Readonly<EnemySigns>;
}

/** What tells a player of the danger. No rule reads these. */
export interface EnemySigns {
  /** The length of the lines that it shows. */
  reach?: number;
  /** It comes down its line itself, so the whole width of its path is shown. */
  rams?: boolean;
  /** It drags things in. */
  pulls?: boolean;
  /** A sound that goes on for as long as it is there. */
  hum?: { sound: string; pitch: number };
}

export const enemyState = v.object({
  kind: v.string(),
  health: healthField,
  maxHealth: within(1, 1e6),
  angle: within(-4, 4),
  age: timerField,
  /** Ticks until its next attack; the last of them are its warning. */
  cooldown: timerField,
  /** How many attacks it has made. */
  attacks: timerField,
  /** The id of the enemy it is a part of, or 0. */
  parent: whole(),
  /** A part's bearing from its owner. */
  mount: within(-4, 4),
  /** The attack that it is warning of goes down this many evenly spread lines, the first along `aim`. */
  aim: within(-4, 4),
  lines: whole(0, 32),
  phase: whole(0, 3),
  /** For one that waits until it is set off: it has been. */
  armed: flag,
  ...missileFields,
});
export type EnemyState = v.InferOutput<typeof enemyState>;

export interface Enemy extends EnemyState, Embodied<'enemy'> {
  readonly traits: EnemyTraits;
}
export type ReadonlyEnemy = ReadonlyOf<Enemy>;
