import { length } from '../../math/trig';
import type { Contact } from '../../physics/contacts';
import type { Entity } from '../entities';
import { isPlayersMissile } from '../entities';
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

type Missile = Rock | Enemy;

/** A slower meeting than this is only a bounce. */
const SLOWEST_BLOW = 9;
/** What it has destroyed slows it as this share of that mass would if it stuck, over its toughness. */
const DRAG_SHARE = 0.4;
/** The share of the bounce that is taken back from what is struck, if that breaks and if it does not. */
const SOFTENING = { broken: 0.68, whole: 0.35 };
const KNOCKED_ON = ticks(0.7);
/** A craft's. */
const TOUGHNESS = 1.1;
const MINE_DAMAGE = 8;

const toughnessOf = (missile: Missile): number => {
  if (missile.type === 'rock') return ROCK_KINDS[missile.kind].toughness;
  return missile.traits.blast ? 0 : TOUGHNESS;
};

function breakUp(
  run: Run,
  missile: Missile,
  { damage, impact }: { damage: number; impact: ReturnType<typeof motionOf> },
): void {
  const { player, chain } = creditOf(missile);
  if (missile.type === 'rock') destroy(run, missile, player, impact);
  else if (!missile.traits.blast) hurt(run, missile, { damage, player, chain, impact });
  else {
    destroy(run, missile, player, impact);
    if (missile.traits.isExplosive) return;
    explode(run, missile.body.position, {
      radius: missile.traits.blast,
      damage: MINE_DAMAGE,
      player,
      chain,
      hurtsShips: false,
    });
  }
}

/** The solver has already bounced the two. Whatever breaks gives part of that bounce back. */
function strike(run: Run, missile: Missile, target: Missile, contact: Contact<Entity>): void {
  const { body } = missile;
  const credit = creditOf(missile);
  const speed = length(contact.closingSpeed, contact.slidingSpeed);
  if (contact.closingSpeed <= 0 || speed < SLOWEST_BLOW) return;
  const isSwung = isHeld(run, missile);
  // A throw is worth as much against a toughened enemy as against the usual one, because nothing makes rocks heavier.
  const scale = target.type === 'enemy' ? target.maxHealth / target.traits.health : 1;
  const damage = scale * Math.max(1, (body.mass * (speed + contact.closingSpeed) * run.tuning.throwDamage) / 2);
  contact.soften(body, 1, TICK_SECONDS);
  const impact = motionOf(missile);
  const softening = SOFTENING[target.health <= damage ? 'broken' : 'whole'];
  if (!isAnchor(target.body)) contact.soften(target.body, softening, TICK_SECONDS);
  hurt(run, target, { damage, ...credit, impact });

  const toughness = toughnessOf(missile);
  const isStopped = target.body.mass > body.mass * toughness || (!target.body.removed && !target.body.solid);
  // The solver does not part what is not solid, and it would strike again on every tick.
  if (!target.body.removed && !contact.enabled) contact.rebound(body);
  else if (!target.body.removed) contact.soften(body, isAnchor(target.body) ? -1 : softening - 1, TICK_SECONDS);
  else if (!isSwung && !isStopped)
    body.velocity.scale(body.mass / (body.mass + (target.body.mass * DRAG_SHARE) / toughness), body.velocity);
  if (isStopped && !isSwung && !body.removed) breakUp(run, missile, { damage, impact });
  // Last, because once it is a missile itself no blast can touch it.
  const isLoose = target.body.solid && !isAnchor(target.body) && !(target.type === 'enemy' && target.parent !== 0);
  if (credit.chain !== 0 && !target.body.removed && isLoose && !isHeld(run, target)) hurl(target, credit, KNOCKED_ON);
}

/** Handles a pair of which either is hurled, and says whether it was one. */
export function missileMeets(run: Run, a: Missile, b: Missile, contact: Contact<Entity>): boolean {
  if (a.hurled === 0 && b.hurled === 0) return false;
  if (a.hurled > 0 && b.hurled > 0 && (a.chain === b.chain || (a.chain !== 0 && b.chain !== 0))) {
    // A player's own missiles pass through each other, or a rock would be turned aside by the pieces that it makes.
    for (const { body } of [a, b]) contact.soften(body, 1, TICK_SECONDS);
  } else if (b.hurled === 0 || isPlayersMissile(a)) strike(run, a, b, contact);
  else strike(run, b, a, contact);
  return true;
}
