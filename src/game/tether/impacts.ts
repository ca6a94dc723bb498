import { length } from '../../math/trig';
import type { Contact } from '../../physics/contacts';
import type { Entity } from '../entities';
import { isThrownByPlayer } from '../entities';
import type { Enemy } from '../entities/enemy';
import type { Rock } from '../entities/rock';
import { ROCK_KINDS } from '../entities/rock';
import type { Run } from '../run';
import { hurl, motionOf } from '../systems/bodies';
import { creditOf } from '../systems/credit';
import { destroy, explode, hurt } from '../systems/damage';
import { TICK_SECONDS, ticks } from '../time';
import { isAnchor, isHeld } from './loads';

// What a thing does while it is hurled: swung, thrown, or knocked on by one that was.

type Throwable = Rock | Enemy;

const MIN_IMPACT_SPEED = 9;
/** Smashing a target slows a thrown thing as if this share of the target's mass, over the toughness, stuck to it. */
const DRAG_SHARE = 0.4;
/** The share of the bounce that is taken back from what is struck, if that breaks and if it does not. */
const SOFTENING = { broken: 0.68, whole: 0.35 };
const KNOCKED_ON = ticks(0.7);
/** The toughness of a thrown enemy. See `RockKind.toughness`. */
const TOUGHNESS = 1.1;
const MINE_DAMAGE = 8;

const toughnessOf = (thrown: Throwable): number => {
  if (thrown.type === 'rock') return ROCK_KINDS[thrown.kind].toughness;
  return thrown.traits.blast ? 0 : TOUGHNESS;
};

function breakUp(
  run: Run,
  thrown: Throwable,
  { damage, impact }: { damage: number; impact: ReturnType<typeof motionOf> },
): void {
  const { player, chain } = creditOf(thrown);
  if (thrown.type === 'rock') destroy(run, thrown, player, impact);
  else if (!thrown.traits.blast) hurt(run, thrown, { damage, player, chain, impact });
  else {
    destroy(run, thrown, player, impact);
    if (thrown.traits.isExplosive) return;
    explode(run, thrown.body.position, {
      radius: thrown.traits.blast,
      damage: MINE_DAMAGE,
      player,
      chain,
      hurtsShips: false,
    });
  }
}

/** The solver has already bounced the two. Whatever breaks gives part of that bounce back. */
function strike(run: Run, thrown: Throwable, target: Throwable, contact: Contact<Entity>): void {
  const { body } = thrown;
  const credit = creditOf(thrown);
  const speed = length(contact.closingSpeed, contact.slidingSpeed);
  if (contact.closingSpeed <= 0 || speed < MIN_IMPACT_SPEED) return;
  const isSwung = isHeld(run, thrown);
  // A throw is worth as much against a toughened enemy as against the usual one, because nothing makes rocks heavier.
  const scale = target.type === 'enemy' ? target.maxHealth / target.traits.health : 1;
  const damage = scale * Math.max(1, (body.mass * (speed + contact.closingSpeed) * run.tuning.throwDamage) / 2);
  contact.soften(body, 1, TICK_SECONDS);
  const impact = motionOf(thrown);
  const softening = SOFTENING[target.health <= damage ? 'broken' : 'whole'];
  if (!isAnchor(target.body)) contact.soften(target.body, softening, TICK_SECONDS);
  hurt(run, target, { damage, ...credit, impact });

  const toughness = toughnessOf(thrown);
  const isStopped = target.body.mass > body.mass * toughness || (!target.body.removed && !target.body.solid);
  // The solver does not part what is not solid, and it would strike again on every tick.
  if (!target.body.removed && !contact.enabled) contact.rebound(body);
  else if (!target.body.removed) contact.soften(body, isAnchor(target.body) ? -1 : softening - 1, TICK_SECONDS);
  else if (!isSwung && !isStopped)
    body.velocity.scale(body.mass / (body.mass + (target.body.mass * DRAG_SHARE) / toughness), body.velocity);
  if (isStopped && !isSwung && !body.removed) breakUp(run, thrown, { damage, impact });
  // Done last, because no blast can touch the target once it counts as thrown.
  const isLoose = target.body.solid && !isAnchor(target.body) && !(target.type === 'enemy' && target.parent !== 0);
  if (credit.chain !== 0 && !target.body.removed && isLoose && !isHeld(run, target)) hurl(target, credit, KNOCKED_ON);
}

/** Handles a contact if either body is thrown. Returns whether either was. */
export function resolveThrownHit(run: Run, a: Throwable, b: Throwable, contact: Contact<Entity>): boolean {
  if (a.hurled === 0 && b.hurled === 0) return false;
  if (a.hurled > 0 && b.hurled > 0 && (a.chain === b.chain || (a.chain !== 0 && b.chain !== 0))) {
    // Things that a player has thrown pass through each other, or a rock would be turned aside by the pieces that it makes.
    for (const { body } of [a, b]) contact.soften(body, 1, TICK_SECONDS);
  } else if (b.hurled === 0 || isThrownByPlayer(a)) strike(run, a, b, contact);
  else strike(run, b, a, contact);
  return true;
}
