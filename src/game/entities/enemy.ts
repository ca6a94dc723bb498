import * as v from 'valibot';
import type { Lobe } from '../../physics/body';
import { flag, whole, within } from '../../schema/fields';
import { ticks } from '../time';
import type { Embodied, ReadonlyOf } from './embodied';
import { healthField, throwFields, timerField } from './embodied';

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
  /** In a vast arena it starts no attack from further off than this. */
  readonly range?: number;
  /** What running into it costs a ship, where that is not the usual. */
  readonly crashDamage?: number;
  /** When shots glance off it. A throw still does half its damage. */
  readonly armour?: 'always' | 'withParts';
  /** The share of a shot's damage that gets through that all the same. */
  readonly leak?: number;
  /** For a part: its damage goes to its owner. */
  readonly conducts?: boolean;
  /** For a part: it is only in the way. It keeps nothing else safe, and the tether can tear it off. */
  readonly isPlate?: boolean;
  /** A segment of a serpent, an arm or a string of mines. It does not count as a craft of its own. */
  readonly isSegment?: boolean;
  /** The sizes of the scrap that it leaves, which can be thrown. */
  readonly scrap?: readonly number[];
  /** It explodes however it is destroyed, and not only when it is thrown. */
  readonly isExplosive?: boolean;
  /** What it leaves when it is destroyed, and the ticks between their first attacks. */
  readonly splitsInto?: Readonly<{ kind: EnemyTraits; count: number; stagger: number }>;
  /** The radius of its explosion when it is thrown at something. */
  readonly blast?: number;
  readonly isBoss?: boolean;
  readonly signs?: Readonly<EnemySigns>;
}

/** What tells a player, or a pilot, of the danger. Its warning also has a sound, which goes by its name. */
export interface EnemySigns {
  /** The length of the lines that it shows. */
  reach?: number;
  /** For an attack that is wider than a shot: half the width of its path. */
  halfWidth?(enemy: Readonly<EnemyState>, radius: number): number;
  /** What comes down its line is too quick to dodge once it is on its way. */
  isSudden?: boolean;
  /** A cable is drawn to what it is attached to. */
  hasCable?: boolean;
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
  /** Its place beside its owner or its leader: the bearing, and the distance in that one's radii. */
  mount: within(-4, 4),
  out: v.optional(within(0, 50), 0),
  /** The id of what it is tied to, follows or has hold of, or 0. */
  attachedTo: v.optional(whole(), 0),
  /** The attack that it is warning of goes down this many evenly spread lines, the first along `aim`. */
  aim: within(-4, 4),
  lines: whole(0, 32),
  phase: whole(0, 3),
  /** For one that waits until it is set off: it has been. */
  armed: flag,
  /** Ticks for which its lines are beams, for which it is on fire or slowed, and until a beaten boss is gone. */
  beam: v.optional(timerField, 0),
  burning: v.optional(timerField, 0),
  chilled: v.optional(timerField, 0),
  dying: v.optional(whole(0, 1000), 0),
  ...throwFields,
});
export type EnemyState = v.InferOutput<typeof enemyState>;

export interface Enemy extends EnemyState, Embodied<'enemy'> {
  readonly traits: EnemyTraits;
}
export type ReadonlyEnemy = ReadonlyOf<Enemy>;

/** A boss can neither attack nor be hurt while it makes its entrance, and takes this long to die. */
export const BOSS_ENTRANCE = ticks(3.5);
export const BOSS_DEATH = ticks(5);

/** One enemy, as a player would count them: not a part or a segment of another. */
export function isCraft({ traits }: ReadonlyEnemy): boolean {
  return traits.build !== 'part' && !traits.isSegment;
}

/** A boss that is still arriving, or is already beaten. */
export function isOffStage({ traits, age, dying }: ReadonlyEnemy): boolean {
  return traits.isBoss === true && (age < BOSS_ENTRANCE || dying > 0);
}

/** No gun can hurt it, and it has no weak point. */
export function needsThrows({ armour, build, isBoss }: EnemyTraits): boolean {
  return armour === 'always' && build !== 'part' && !isBoss;
}
