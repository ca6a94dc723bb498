import { clamp } from '../../math/scalar';
import { atan2 } from '../../math/trig';
import { offset } from '../../math/wrap';
import type { Contact } from '../../physics/contacts';
import type { Entity } from '../entities';
import type { Enemy } from '../entities/enemy';
import type { Rock } from '../entities/rock';
import { ROCK_KINDS } from '../entities/rock';
import type { Ship } from '../entities/ship';
import type { Shot } from '../entities/shot';
import type { Structure } from '../entities/structure';
import { roleOf } from '../entities/structure';
import { emit } from '../events';
import type { Run } from '../run';
import { resolveThrownHit } from '../tether/impacts';
import { motionOf } from './bodies';
import type { Hit } from './damage';
import { explode, hurt, hurtShip, isExposed } from './damage';
import { collect } from './pickups';
import { countUp } from './scoring';
import { fireShot } from './shots';
import { hurtWard } from './structures';

/** What a collision costs anything that has health: by the rock's size, and for any enemy. */
const ROCK_DAMAGE = [10, 16, 24] as const;
const ENEMY_DAMAGE = 22;
const MIN_CRASH_SHARE = 0.3;
/** A shot shoves a rock that survives it as a body of this mass would. */
const SHOT_MASS = 2.2;
/** Against a craft that can be spun, a shot's mass is capped at this share of the craft's. */
const CRAFT_KNOCK = 0.06;
/** A rock that rams must be closing this fast, and does this much damage for each unit of its momentum. */
const RAM_SPEED = 3;
const RAM_DAMAGE = 0.08;
/** The share of a shot's damage that its burst does, and the share of a ship's harm that a ward takes. */
export const BURST_SHARE = 0.5;
const WARD_SHARE = 0.5;
const REFLECTION = { kind: 'spark', speed: 46, seconds: 0.9, damage: 4, homing: 2 };
export const SCRAPE: Readonly<Hit> = { damage: 1, player: null };
const SMASH: Readonly<Hit> = { damage: Infinity, player: null };

interface Collision<A, B> {
  a: A;
  b: B;
  closingSpeed: number;
}

function shotHits(run: Run, shot: Shot, target: Rock | Enemy): void {
  if (shot.lastHit === target.id) return;
  const { player } = shot;
  const { position, velocity } = shot.body;
  if (target.hurled > 0) {
    const { x, y } = target.body.position;
    emit(run, { type: 'dented', id: target.id, harmed: false, impact: motionOf(shot), x, y });
    run.plane.remove(shot.body);
    return;
  }
  if (player !== null && shot.lastHit === 0 && shot.chain === 0) countUp(run, 'hits');
  shot.lastHit = target.id;
  hurt(run, target, {
    ...(player === null ? SCRAPE : { damage: shot.damage, player, chain: shot.chain }),
    impact: motionOf(shot),
  });
  if (player !== null)
    run.mode.rules.onShotHit?.(run, { kind: shot.kind, player, target, angle: atan2(velocity.y, velocity.x) });
  if (target.type === 'rock') target.creditedTo = player;
  const { body } = target;
  const shotMass =
    target.type === 'rock' ? SHOT_MASS : Math.min(SHOT_MASS, body.mass * CRAFT_KNOCK) * Number(body.turns);
  const share = shotMass / (shotMass + body.mass);
  body.knock(
    (velocity.x - body.velocity.x) * share,
    (velocity.y - body.velocity.y) * share,
    offset(body.position, position, run.plane.size),
  );
  if (shot.blast > 0)
    explode(run, position, { radius: shot.blast, damage: shot.damage * BURST_SHARE, player, hurtsShips: false });
  shot.blast = 0;
  if (shot.pierce > 0 && target.body.removed) shot.pierce--;
  else run.plane.remove(shot.body);
}

function shieldMeets(run: Run, { a: ship, b: other, closingSpeed }: Collision<Ship, Rock | Enemy | Shot>): void {
  const { ramDamage, reflects } = run.mode.rules.shipSpec(run, ship);
  if (other.type === 'shot' && reflects) {
    const { position, velocity } = other.body;
    const damage = REFLECTION.damage * (run.mode.rules.enemyHealthFactor?.(run) ?? 1);
    fireShot(run, ship.player, { ...REFLECTION, damage, from: position, angle: atan2(-velocity.y, -velocity.x) });
  }
  if (other.type === 'shot') run.plane.remove(other.body);
  else if (closingSpeed <= 0) return;
  else if (ramDamage > 0 && other.body.solid)
    hurt(run, other, { damage: ramDamage, player: ship.player, impact: motionOf(ship) });
  if (other.type === 'rock' && other.fuse === 0) other.creditedTo = ship.player;
  emit(run, { type: 'shieldStruck', player: ship.player, x: ship.body.position.x, y: ship.body.position.y });
}

function shipMeets(run: Run, { a: ship, b: other, closingSpeed }: Collision<Ship, Exclude<Entity, Ship>>): void {
  if (other.type === 'pickup') collect(run, other, ship);
  else if (other.type === 'structure') return;
  else if (ship.shielding) shieldMeets(run, { a: ship, b: other, closingSpeed });
  else if (!isExposed(ship)) return;
  else if (other.type === 'shot') {
    run.plane.remove(other.body);
    hurtShip(run, ship, other.damage, other.source);
  } else {
    const damage =
      other.type === 'rock'
        ? (ROCK_KINDS[other.kind].crashDamage ?? ROCK_DAMAGE[other.size])
        : (other.traits.crashDamage ?? ENEMY_DAMAGE);
    const { crashSpeed } = run.mode.rules.shipSpec(run, ship);
    hurtShip(
      run,
      ship,
      damage * (crashSpeed > 0 ? clamp(closingSpeed / crashSpeed, MIN_CRASH_SHARE, 1) : 1),
      other.kind,
    );
    const { crashesScore } = run.mode.rules;
    const scores = crashesScore === 'always' || (crashesScore === 'ifSurvived' && ship.status === 'flying');
    hurt(run, other, { ...SCRAPE, player: scores ? ship.player : null, impact: motionOf(ship) });
  }
}

function rockMeetsEnemy(run: Run, { a: rock, b: enemy, closingSpeed }: Collision<Rock, Enemy>): void {
  if (ROCK_KINDS[rock.kind].rams && closingSpeed > RAM_SPEED) {
    hurt(run, enemy, { damage: Math.max(1, closingSpeed * rock.body.mass * RAM_DAMAGE), player: rock.creditedTo });
    // A part is not solid, so the rock would otherwise stay on it and strike again each tick.
    if (!enemy.body.solid) hurt(run, rock, SMASH);
  } else if (enemy.traits.build === 'fragile') {
    hurt(run, enemy, SCRAPE);
    hurt(run, rock, SCRAPE);
  }
}

function structureMeets(run: Run, structure: Structure, other: Rock | Shot): void {
  const isWard = roleOf(structure) === 'ward';
  if (isWard) hurtWard(run, structure, (other.type === 'rock' ? ROCK_DAMAGE[other.size] : other.damage) * WARD_SHARE);
  if (other.type === 'shot') run.plane.remove(other.body);
  else if (isWard) hurt(run, other, SMASH);
  const { x, y } = other.body.position;
  if (other.type === 'shot' && !isWard) emit(run, { type: 'dented', id: structure.id, harmed: false, x, y });
}

/** Handles a pair if a rule exists for it in this order. Returns whether one did. */
function meet(run: Run, { a, b, closingSpeed }: Collision<Entity, Entity>): boolean {
  if (a.type === 'ship' && b.type !== 'ship') shipMeets(run, { a, b, closingSpeed });
  else if (a.type === 'shot' && (b.type === 'rock' || b.type === 'enemy')) shotHits(run, a, b);
  else if (a.type === 'rock' && b.type === 'enemy') rockMeetsEnemy(run, { a, b, closingSpeed });
  else if (a.type === 'structure' && (b.type === 'rock' || b.type === 'shot')) structureMeets(run, a, b);
  else return false;
  return true;
}

const isThrowable = (entity: Entity): entity is Rock | Enemy => entity.type === 'rock' || entity.type === 'enemy';

/** The shared rule for two things that touch. */
export function resolveHit(run: Run, contact: Contact<Entity>): void {
  const { bi, bj } = contact;
  if (isThrowable(bi.owner) && isThrowable(bj.owner) && resolveThrownHit(run, bi.owner, bj.owner, contact)) return;
  if (bi.owner.type === 'rock' && bj.owner.type === 'rock') {
    run.mode.rules.onRocksCollide?.(run, bi.owner, bj.owner);
    return;
  }
  const { closingSpeed } = contact;
  if (!meet(run, { a: bi.owner, b: bj.owner, closingSpeed })) meet(run, { a: bj.owner, b: bi.owner, closingSpeed });
}

export function resolveHits(run: Run): void {
  const { contacts } = run.plane;
  const { rules } = run.mode;
  for (let at = 0; at < contacts.length; at++) {
    const contact = contacts[at];
    if (contact.bi.removed || contact.bj.removed) continue;
    if (rules.onContact) rules.onContact(run, contact);
    else resolveHit(run, contact);
  }
}
