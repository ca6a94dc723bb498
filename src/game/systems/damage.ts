import { TAU } from '../../math/trig';
import { headingOf } from '../../math/turning';
import { type Point, wrap } from '../../math/wrap';
import type { Entity } from '../entities';
import { isThrownByPlayer } from '../entities';
import type { Enemy } from '../entities/enemy';
import { BOSS_DEATH, isOffStage } from '../entities/enemy';
import type { Rock } from '../entities/rock';
import { ROCK_KINDS } from '../entities/rock';
import type { Ship } from '../entities/ship';
import type { Impact } from '../events';
import { emit } from '../events';
import type { Run } from '../run';
import { isHeld } from '../tether/loads';
import { ticks } from '../time';
import { shatter } from '../weapons/shrapnel';
import { isArmoured, isShotProof, partsOf } from './armour';
import { motionOf } from './bodies';
import { chainById, extendChain, harmToBoss, wasThrown } from './chains';
import { creditOf } from './credit';
import { setStatus } from './lives';
import { beyond, flyingShips, polar } from './places';
import { burstGiant, scatterPieces } from './rocks';
import { countUp } from './scoring';
import { addRock, release } from './spawn';
import { ageThrow } from './throws';

/** After a hit that it survives, a ship is safe for this long, so that one rock is one hit. */
const INVULNERABLE_TICKS = ticks(0.8);
/** A volatile rock caught in a blast goes off this much later, so that a chain is seen to travel. */
const FUSE = ticks(0.16);
/** A blast pushes to its rim, and harms within these shares of its radius. */
const HARM_SHARE = 0.65;
export const SHIP_HARM_SHARE = 0.5;
const BLAST_PUSH = 2.2;
const BLAST_SHIP_DAMAGE = 20;
/** A wider blast than this pushes no harder. */
const MAX_PUSH_RADIUS = 18;
/** Added to each mass, so that the lightest things are not flung out of sight. */
const BLAST_BALLAST = 2;
const ROCK_BLAST_DAMAGE = [2, 4, 6] as const;

/** Factors on the blast of a volatile rock that was thrown. */
const BOMB = { radius: 1.35, damage: 3 };

const THROUGH_ARMOUR = 0.5;
const EXPLOSIVE_DAMAGE = 8;
const SCRAP_SPEED = 5;

export interface Hit {
  damage: number;
  /** The player to credit; null for an enemy, or nobody. */
  player: number | null;
  /** The chain or the swing that the hit is part of. */
  chain?: number;
  impact?: Impact;
}

export interface Blast extends Hit {
  radius: number;
  hurtsShips: boolean;
  /** The kind of enemy that exploded. */
  cause?: string;
}

function breakRock(run: Run, rock: Rock, player: number | null, impact?: Impact): void {
  const { id, kind, size, body, chain } = rock;
  const { blast, shatters, giant } = ROCK_KINDS[kind];
  const bomb = wasThrown(run, rock) ? BOMB : { radius: 1, damage: 1 };
  const radius = blast * body.radius * bomb.radius;
  emit(run, { type: 'rockSplit', player, id, kind, size, impact, heading: headingOf(body), ...motionOf(rock) });
  if (shatters && chain !== 0) shatter(run, rock, impact);
  else scatterPieces(run, rock, player);
  // What the tether sets off never hurts a ship.
  if (radius > 0)
    explode(run, body.position, {
      radius,
      damage: ROCK_BLAST_DAMAGE[size] * bomb.damage,
      player,
      chain,
      hurtsShips: chain === 0,
    });
  if (giant) burstGiant(run, rock, giant.rubble[size]);
}

function leaveScrap(run: Run, { traits, body, angle }: Enemy): void {
  const { scrap = [] } = traits;
  for (const [nth, size] of scrap.entries()) {
    const heading = angle + (nth * TAU) / scrap.length;
    const at = beyond(body.position, heading, scrap.length > 1 ? body.radius * 0.7 : 0);
    const made = addRock(run, { kind: 'scrap', size, at, velocity: polar(heading, SCRAP_SPEED) });
    made.fragment = true;
    made.body.angularVelocity.z = run.random.spread(2);
  }
}

function wreckEnemy(run: Run, enemy: Enemy, player: number | null): void {
  const { kind: cause, angle, chain, traits, body } = enemy;
  emit(run, { type: 'enemyDestroyed', player, kind: cause, angle, ...motionOf(enemy) });
  for (const part of partsOf(run, enemy)) if (!part.body.removed) destroy(run, part, null);
  // What is cut off a jointed enemy falls apart later, and that is the doing of whoever cut it.
  for (const other of run.enemies)
    if (other.attachedTo === enemy.id && other.traits.isSegment) other.creditedTo = player;
  leaveScrap(run, enemy);
  if (traits.isExplosive && traits.blast)
    explode(run, body.position, {
      radius: traits.blast,
      damage: EXPLOSIVE_DAMAGE,
      player,
      chain,
      cause,
      hurtsShips: chain === 0,
    });
  if (!enemy.traits.splitsInto) return;
  const { kind, count, stagger } = enemy.traits.splitsInto;
  for (let at = 0; at < count; at++)
    release(run, enemy, { kind, angle: enemy.angle + (at * TAU) / count }).cooldown += stagger * at;
}

export function destroy(run: Run, target: Rock | Enemy, player: number | null, impact?: Impact): void {
  run.plane.remove(target.body);
  if (player !== null) {
    target.creditedTo = player;
    countUp(run, target.type === 'rock' ? 'rocks' : 'enemies');
    extendChain(run, target.chain, target.body.position);
  }
  if (target.type === 'rock') breakRock(run, target, player, impact);
  else wreckEnemy(run, target, player);
  run.mode.rules.onDestroyed(run, target, player);
}

/** The share of a hit's damage that gets through to the target. */
function damageShare(run: Run, struck: Rock | Enemy, chain: number): number {
  if (struck.type === 'rock') return Number(!isShotProof(struck) || chainById(run, chain) !== undefined);
  if (!isArmoured(run, struck)) return 1;
  return chainById(run, chain) ? THROUGH_ARMOUR : (struck.traits.leak ?? 0);
}

const isLoad = (run: Run, target: Rock | Enemy): boolean => target.hurled > 0 && isHeld(run, target);

/** Ignores a target that is on a tether, or already destroyed in this tick, so nothing splits or scores twice. */
export function hurt(run: Run, struck: Rock | Enemy, { damage, player, chain = 0, impact }: Hit): void {
  const conducts = struck.type === 'enemy' && struck.traits.conducts;
  const target = conducts ? run.enemies.find((enemy) => enemy.id === struck.parent) : struck;
  if (!target || target.body.removed || isLoad(run, target)) return;
  const boss = target.type === 'enemy' && target.traits.isBoss ? target : undefined;
  const share = boss && isOffStage(boss) ? 0 : damageShare(run, struck, chain);
  const harmed = share > 0;
  if (harmed) {
    const harm = damage * share;
    const capped = boss && chain !== 0 ? harmToBoss(run, chain, { damage: harm, maxHealth: boss.maxHealth }) : harm;
    target.health = Math.max(0, target.health - capped);
  }
  if (boss && boss.health === 0) {
    if (boss.dying === 0) boss.creditedTo = player;
    boss.dying ||= BOSS_DEATH;
    return;
  }
  // A rock that a chain has lit stays that chain's, whatever sets it off sooner.
  const isLit = target.type === 'rock' && target.fuse > 0 && target.chain !== 0;
  if (target.health === 0 && !isLit) target.chain = chain;
  const { x, y } = struck.body.position;
  if (target.health === 0) destroy(run, target, isLit ? creditOf(target).player : player, impact);
  else emit(run, { type: 'dented', id: struck.id, harmed, impact, x, y });
}

export function isExposed(ship: Ship): boolean {
  return ship.status === 'flying' && ship.protection === 0 && !ship.shielding;
}

export function hurtShip(run: Run, ship: Ship, damage: number, cause = 'blast'): void {
  if (!isExposed(ship)) return;
  const { player, angle, body } = ship;
  const { exposure } = run.mode.rules.shipSpec(run, ship);
  ship.health = Math.max(0, ship.health - Math.ceil(damage * exposure));
  if (ship.health > 0 || run.mode.rules.preventsWreck?.(run, ship)) {
    const { x, y } = body.position;
    ship.protection = Math.max(ship.protection, INVULNERABLE_TICKS);
    emit(run, exposure > 0 ? { type: 'shipHurt', player, cause, x, y } : { type: 'shieldStruck', player, x, y });
    return;
  }
  emit(run, { type: 'shipDestroyed', player, angle, cause, ...motionOf(ship) });
  countUp(run, 'deaths');
  const { hasEndlessLives } = run.mode.rules;
  if (!hasEndlessLives) ship.lives = Math.max(0, ship.lives - 1);
  setStatus(ship, hasEndlessLives || ship.lives > 0 ? 'wrecked' : 'out');
}

/** Pushes a thing away from a blast, and returns how far out it is, as a share of the radius. */
function shove(run: Run, entity: Entity, { at, radius }: { at: Point; radius: number }): number {
  const { body } = entity;
  const x = wrap(body.position.x - at.x, run.plane.size.width);
  if (Math.abs(x) > radius + body.radius || body.removed) return 1;
  // What a player has hurled ploughs on through any blast.
  if (isThrownByPlayer(entity)) return 1;
  const y = wrap(body.position.y - at.y, run.plane.size.height);
  const distance = Math.sqrt(x * x + y * y);
  const share = Math.max(0, distance - body.radius) / radius;
  if (share < 1 && distance > 0) {
    const push = BLAST_PUSH * Math.min(MAX_PUSH_RADIUS, radius) * (1 - share);
    const gain = push / Math.sqrt(body.mass + BLAST_BALLAST) / distance;
    body.accelerate(x * gain, y * gain);
  }
  return share;
}

export function explode(run: Run, at: Point, blast: Blast): void {
  const { radius, hurtsShips } = blast;
  const reach = { at, radius };
  emit(run, { type: 'blast', radius, x: at.x, y: at.y });
  const caught = <T extends Entity>(entities: readonly T[], share: number): T[] =>
    entities.filter((entity) => shove(run, entity, reach) < share);
  // All are found before any is harmed, so that the pieces which this blast makes are not caught in it.
  for (const target of [...caught(run.rocks, HARM_SHARE), ...caught(run.enemies, HARM_SHARE)]) {
    // A fuse that is burning stays the doing of whoever lit it.
    if (target.type === 'rock' && target.fuse === 0) {
      target.creditedTo = blast.player;
      target.chain = blast.chain ?? 0;
    }
    if (target.type === 'rock' && ROCK_KINDS[target.kind].blast > 0 && !isShotProof(target)) target.fuse ||= FUSE;
    else hurt(run, target, { ...blast, impact: { x: at.x, y: at.y, vx: 0, vy: 0 } });
  }
  const flying = hurtsShips ? flyingShips(run) : [];
  for (const ship of caught(flying, SHIP_HARM_SHARE)) hurtShip(run, ship, BLAST_SHIP_DAMAGE, blast.cause);
}

export function ageRocks(run: Run): void {
  // By index: until V8 has optimised this, an iterator allocates for each of thousands of rocks.
  for (let at = 0; at < run.rocks.length; at++) {
    const rock = run.rocks[at];
    if (rock.hurled > 0) ageThrow(rock);
    if (rock.fuse > 0 && --rock.fuse === 0 && !rock.body.removed) destroy(run, rock, rock.creditedTo);
  }
}
