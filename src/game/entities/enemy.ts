import * as v from 'valibot';
import type { Lobe } from '../../physics/body';
import { flag, whole, within } from '../../schema/fields';
import { ticks } from '../time';
import type { Embodied, ReadonlyOf } from './embodied';
import { healthField, throwFields, timerField } from './embodied';

/** The fixed data of a kind of enemy. `EnemyKind` adds the behaviour. */
export interface EnemyTraits<Name extends string = string> {
  readonly name: Name;
  readonly radius: number;
  /** The spheres of a compound collider, in the enemy's radii, with its nose along x. */
  readonly lobes?: readonly Lobe[];
  readonly mass: number;
  readonly health: number;
  readonly points: number;
  /** A fragile enemy is wrecked by any rock, a solid one bounces, and a part goes where its owner puts it. */
  readonly build: 'fragile' | 'solid' | 'part';
  /** How many ticks an attack is telegraphed for. */
  readonly warning: number;
  /** In a large arena, the enemy starts no attack from further off than this. */
  readonly range?: number;
  /** Damage to a ship that runs into the enemy, where that is not the default. */
  readonly crashDamage?: number;
  /** When shots glance off the enemy. A throw still does half its damage. */
  readonly armour?: 'always' | 'withParts';
  /** The share of a shot's damage that gets through the armour. */
  readonly leak?: number;
  /** Damage to this part goes to its owner. */
  readonly conducts?: boolean;
  /** This part only blocks. It does not armour its owner, and the tether can tear it off. */
  readonly isPlate?: boolean;
  /** A segment of a serpent, an arm or a string of mines. It does not count as a craft of its own. */
  readonly isSegment?: boolean;
  /** The sizes of the scrap rocks that the enemy leaves. */
  readonly scrap?: readonly number[];
  /** The enemy explodes however it is destroyed, and not only when it is thrown. */
  readonly isExplosive?: boolean;
  /** The enemies that this one leaves when destroyed, and the ticks between their first attacks. */
  readonly splitsInto?: Readonly<{ kind: EnemyTraits; count: number; stagger: number }>;
  /** The radius of the explosion when the enemy is thrown at something. */
  readonly blast?: number;
  readonly isBoss?: boolean;
  readonly signs?: Readonly<EnemySigns>;
}

/** How an enemy telegraphs danger to players and the autopilot. Its warning sound is named `<kind>Warning`. */
export interface EnemySigns {
  /** The length of the warning lines. */
  reach?: number;
  /** For an attack that is wider than a shot: half the width of its path. */
  halfWidth?(enemy: Readonly<EnemyState>, radius: number): number;
  /** The attack is too quick to dodge once it is fired. */
  isSudden?: boolean;
  /** A cable is drawn to whatever the enemy is attached to. */
  hasCable?: boolean;
  /** The enemy drags things in, and is drawn with a swirl. */
  pulls?: boolean;
  /** A sound that plays for as long as the enemy lives. */
  hum?: { sound: string; pitch: number };
}

export const enemyState = v.object({
  kind: v.string(),
  health: healthField,
  maxHealth: within(1, 1e6),
  angle: within(-4, 4),
  age: timerField,
  /** Ticks until the next attack. The last `traits.warning` of them are the warning. */
  cooldown: timerField,
  attacks: timerField,
  /** The id of the enemy that this is a part of, or 0. */
  parent: whole(),
  /** The place beside an owner or leader: `mount` is the bearing, and `out` the distance in that one's radii. */
  mount: within(-4, 4),
  out: v.optional(within(0, 50), 0),
  /** The id of whatever the enemy is tied to, follows or holds, or 0. */
  attachedTo: v.optional(whole(), 0),
  /** The coming attack goes down `lines` evenly spread lines, the first along `aim`. */
  aim: within(-4, 4),
  lines: whole(0, 32),
  phase: whole(0, 3),
  /** A mine or buoy has been triggered. Serpent segments give it a meaning of their own. */
  armed: flag,
  /** Ticks left of firing beams, of burning, of being slowed, and until a beaten boss is gone. */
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

/** Whether this is a boss that is still arriving, or is already beaten. */
export function isOffStage({ traits, age, dying }: ReadonlyEnemy): boolean {
  return traits.isBoss === true && (age < BOSS_ENTRANCE || dying > 0);
}

/** Whether only throws can hurt this kind: it is always armoured and has no weak point. */
export function needsThrows({ armour, build, isBoss }: EnemyTraits): boolean {
  return armour === 'always' && build !== 'part' && !isBoss;
}
