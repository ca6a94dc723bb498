import { ENEMY_KINDS } from '../enemies/kinds';
import type { Enemy, Entity, Rock, Ship, Shot, Structure } from '../entities';
import { ROCK_KINDS } from '../entities/rock';
import { countUp, type Run } from '../run';
import { explode, hurt, hurtShip, isExposed } from './damage';
import { collect } from './pickups';
import { hurtStation } from './structures';

/** What a collision costs anything that has health: by the rock's size, and for any enemy. */
const ROCK_DAMAGE = [10, 16, 24] as const;
const ENEMY_DAMAGE = 22;
/** A shot shoves a rock that survives it as a body of this mass would. */
const SHOT_MASS = 2.2;
/** A rock that rams must be closing this fast, and does this much damage for each unit of its momentum. */
const RAM_SPEED = 3;
const RAM_DAMAGE = 0.08;

function shotHits(run: Run, shot: Shot, target: Rock | Enemy): void {
  if (shot.lastHit === target.id) return;
  const byPlayer = shot.player !== null;
  const { position, velocity } = shot.body;
  if (byPlayer && shot.lastHit === 0) countUp(run, 'hits');
  shot.lastHit = target.id;
  hurt(run, target, byPlayer ? shot.damage : 1, byPlayer);
  if (target.type === 'rock') {
    const share = SHOT_MASS / (SHOT_MASS + target.body.mass);
    target.body.accelerate(
      (velocity.x - target.body.velocity.x) * share,
      (velocity.y - target.body.velocity.y) * share,
    );
  }
  if (shot.blast > 0)
    explode(run, position, { radius: shot.blast, damage: shot.damage / 2, byPlayer, hurtsShips: false });
  shot.blast = 0;
  if (shot.pierce > 0 && target.body.removed) shot.pierce--;
  else run.plane.remove(shot.body);
}

function shieldMeets(run: Run, ship: Ship, other: Rock | Enemy | Shot, closingSpeed: number): void {
  const { ramDamage } = run.mode.spec(run, ship);
  if (other.type === 'shot') run.plane.remove(other.body);
  else if (closingSpeed <= 0) return;
  else if (ramDamage > 0 && other.body.solid) hurt(run, other, ramDamage, true);
  run.events.push({ type: 'shieldStruck', player: ship.player, x: ship.body.position.x, y: ship.body.position.y });
}

function shipMeets(run: Run, ship: Ship, other: Exclude<Entity, Ship>, closingSpeed: number): void {
  if (other.type === 'pickup') collect(run, other);
  else if (other.type === 'structure') return;
  else if (ship.shielding) shieldMeets(run, ship, other, closingSpeed);
  else if (!isExposed(ship)) return;
  else if (other.type === 'shot') {
    run.plane.remove(other.body);
    hurtShip(run, ship, other.damage);
  } else {
    hurtShip(run, ship, other.type === 'rock' ? ROCK_DAMAGE[other.size] : ENEMY_DAMAGE);
    hurt(run, other, 1, run.mode.crashesScore);
  }
}

function rockMeetsEnemy(run: Run, rock: Rock, enemy: Enemy, closingSpeed: number): void {
  if (ROCK_KINDS[rock.kind].rams && closingSpeed > RAM_SPEED) {
    hurt(run, enemy, Math.max(1, closingSpeed * rock.body.mass * RAM_DAMAGE), true);
    // A part is not solid, so the rock would otherwise stay on it and strike again each tick.
    if (!enemy.body.solid) hurt(run, rock, Infinity, false);
  } else if (ENEMY_KINDS[enemy.kind].build === 'fragile') {
    hurt(run, enemy, 1, false);
    hurt(run, rock, 1, false);
  }
}

function stationMeets(run: Run, station: Structure, other: Rock | Shot): void {
  hurtStation(run, station, other.type === 'rock' ? ROCK_DAMAGE[other.size] : other.damage / 2);
  if (other.type === 'rock') hurt(run, other, Infinity, false);
  else run.plane.remove(other.body);
}

/** Handles a pair if it comes in the order that its rule is written in, and says whether it did. */
function meet(run: Run, a: Entity, b: Entity, closingSpeed: number): boolean {
  if (a.type === 'rock' && b.type === 'rock') run.mode.rocksMeet?.(run, a, b);
  else if (a.type === 'ship' && b.type !== 'ship') shipMeets(run, a, b, closingSpeed);
  else if (a.type === 'shot' && (b.type === 'rock' || b.type === 'enemy')) shotHits(run, a, b);
  else if (a.type === 'rock' && b.type === 'enemy') rockMeetsEnemy(run, a, b, closingSpeed);
  else if (a.type === 'structure' && (b.type === 'rock' || b.type === 'shot')) stationMeets(run, a, b);
  else return false;
  return true;
}

export function resolveHits(run: Run): void {
  for (const { bi, bj, closingSpeed } of run.plane.contacts) {
    if (bi.removed || bj.removed) continue;
    if (!meet(run, bi.owner, bj.owner, closingSpeed)) meet(run, bj.owner, bi.owner, closingSpeed);
  }
}
