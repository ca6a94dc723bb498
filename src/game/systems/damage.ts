import { TAU } from '../../math/trig';
import { type Point, wrap } from '../../math/wrap';
import { ENEMY_KINDS } from '../enemies/kinds';
import { release } from '../enemies/moves';
import type { Enemy, Entity, Rock, Ship } from '../entities';
import { ROCK_KINDS } from '../entities/rock';
import { countUp, type Run } from '../run';
import { ticks } from '../time';
import { isArmoured, partsOf } from './armour';
import { scatterPieces } from './rocks';
import { setStatus } from './ships';
import { motionOf } from './spawn';

/** After a hit that it survives, a ship is safe for this long, so that one rock is one hit. */
const MERCY = ticks(0.8);
/** A volatile rock caught in a blast goes off this much later, so that a chain is seen to travel. */
const FUSE = ticks(0.16);
/** A blast pushes to its rim, and harms within these shares of its radius. */
const HARM_SHARE = 0.65;
const SHIP_HARM_SHARE = 0.5;
const BLAST_PUSH = 2.2;
const BLAST_SHIP_DAMAGE = 20;
const SPLIT_COUNT = 3;

export interface Blast {
  radius: number;
  damage: number;
  byPlayer: boolean;
  hurtsShips: boolean;
}

export function destroy(run: Run, target: Rock | Enemy, byPlayer: boolean): void {
  run.plane.remove(target.body);
  if (byPlayer) countUp(run, target.type === 'rock' ? 'rocks' : 'enemies');
  if (target.type === 'rock') {
    const radius = ROCK_KINDS[target.kind].blast * target.body.radius;
    run.events.push({ type: 'rockSplit', kind: target.kind, size: target.size, ...motionOf(target) });
    scatterPieces(run, target);
    if (radius > 0)
      explode(run, target.body.position, { radius, damage: 2 + 2 * target.size, byPlayer, hurtsShips: true });
  } else {
    const { splitsInto } = ENEMY_KINDS[target.kind];
    run.events.push({ type: 'enemyDestroyed', kind: target.kind, ...motionOf(target) });
    for (const part of partsOf(run, target)) destroy(run, part, false);
    for (let at = 0; splitsInto && at < SPLIT_COUNT; at++)
      release(run, target, splitsInto, target.angle + (at * TAU) / SPLIT_COUNT).cooldown += 25 * at;
  }
  run.mode.destroyed(run, target, byPlayer);
}

/** Does nothing to a target that this tick has already destroyed, so nothing splits or scores twice. */
export function hurt(run: Run, struck: Rock | Enemy, damage: number, byPlayer: boolean): void {
  const conducts = struck.type === 'enemy' && ENEMY_KINDS[struck.kind].conducts;
  const target = conducts ? run.enemies.find((enemy) => enemy.id === struck.parent) : struck;
  if (!target || target.body.removed) return;
  const harmed = !(struck.type === 'enemy' && isArmoured(run, struck));
  if (harmed) target.health = Math.max(0, target.health - damage);
  if (target.health === 0) destroy(run, target, byPlayer);
  else run.events.push({ type: 'dented', id: struck.id, harmed, x: struck.body.position.x, y: struck.body.position.y });
}

export function isExposed(ship: Ship): boolean {
  return ship.status === 'flying' && ship.protection === 0 && !ship.shielding;
}

export function hurtShip(run: Run, ship: Ship, damage: number): void {
  if (!isExposed(ship)) return;
  const { player, angle, body } = ship;
  const { exposure } = run.mode.spec(run, ship);
  ship.health = Math.max(0, ship.health - Math.ceil(damage * exposure));
  if (ship.health > 0) {
    ship.protection = MERCY;
    run.events.push({
      type: exposure > 0 ? 'shipHurt' : 'shieldStruck',
      player,
      x: body.position.x,
      y: body.position.y,
    });
    return;
  }
  run.events.push({ type: 'shipDestroyed', player, angle, ...motionOf(ship) });
  countUp(run, 'deaths');
  ship.lives = Math.max(0, ship.lives - 1);
  setStatus(ship, ship.lives > 0 ? 'wrecked' : 'out');
}

/** Pushes a thing away from a blast, and returns how far out it is, as a share of the radius. */
function shove(run: Run, { body }: Entity, at: Point, radius: number): number {
  const x = wrap(body.position.x - at.x, run.plane.size.width);
  const y = wrap(body.position.y - at.y, run.plane.size.height);
  const distance = Math.sqrt(x * x + y * y);
  const share = Math.max(0, distance - body.radius) / radius;
  if (share < 1 && distance > 0) {
    const gain = (BLAST_PUSH * Math.min(18, radius) * (1 - share)) / Math.sqrt(body.mass + 2) / distance;
    body.accelerate(x * gain, y * gain);
  }
  return share;
}

export function explode(run: Run, at: Point, { radius, damage, byPlayer, hurtsShips }: Blast): void {
  run.events.push({ type: 'blast', radius, x: at.x, y: at.y });
  const caught = <T extends Entity>(entities: readonly T[], share: number): T[] =>
    entities.filter((entity) => !entity.body.removed && shove(run, entity, at, radius) < share);
  // All are found before any is harmed, so that the pieces which this blast makes are not caught in it.
  for (const target of [...caught(run.rocks, HARM_SHARE), ...caught(run.enemies, HARM_SHARE)]) {
    if (target.type === 'rock' && ROCK_KINDS[target.kind].blast > 0) target.fuse ||= FUSE;
    else hurt(run, target, damage, byPlayer);
  }
  const flying = hurtsShips ? run.ships.filter((ship) => ship.status === 'flying') : [];
  for (const ship of caught(flying, SHIP_HARM_SHARE)) hurtShip(run, ship, BLAST_SHIP_DAMAGE);
}

export function burnFuses(run: Run): void {
  for (const rock of run.rocks) if (rock.fuse > 0 && --rock.fuse === 0 && !rock.body.removed) destroy(run, rock, true);
}
