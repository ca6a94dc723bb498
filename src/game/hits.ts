import { hurt, hurtShip, isExposed, isFragile } from './damage';
import type { Run } from './run';
import type { Enemy, Rock, Ship, Shot, Thing } from './things';

/** What a collision costs a ship that has health: by the rock's size, and for any enemy. */
const ROCK_DAMAGE = [10, 16, 24] as const;
const ENEMY_DAMAGE = 22;

function shotHits(run: Run, shot: Shot, target: Rock | Enemy): void {
  if (shot.lastHit === target.id) return;
  const byPlayer = shot.player !== null;
  if (byPlayer && shot.lastHit === 0) run.tally.hits++;
  shot.lastHit = target.id;
  hurt(run, target, byPlayer ? shot.damage : 1, byPlayer);
  if (shot.pierce > 0) shot.pierce--;
  else run.plane.remove(shot.body);
}

function shipMeets(run: Run, ship: Ship, other: Rock | Enemy | Shot, closingSpeed: number): void {
  if (ship.shielding) {
    if (other.type === 'shot') run.plane.remove(other.body);
    else if (closingSpeed <= 0) return;
    const { ramDamage } = run.mode.spec(run, ship);
    if (other.type !== 'shot' && ramDamage > 0) hurt(run, other, ramDamage, true);
    run.events.push({ type: 'shieldStruck', player: ship.player, x: ship.body.position.x, y: ship.body.position.y });
  } else if (!isExposed(ship)) {
    return;
  } else if (other.type === 'shot') {
    run.plane.remove(other.body);
    hurtShip(run, ship, other.damage);
  } else {
    hurtShip(run, ship, other.type === 'rock' ? ROCK_DAMAGE[other.size] : ENEMY_DAMAGE);
    hurt(run, other, 1, run.mode.crashesScore);
  }
}

function rockMeetsEnemy(run: Run, rock: Rock, enemy: Enemy): void {
  if (!isFragile(enemy)) return;
  hurt(run, enemy, 1, false);
  hurt(run, rock, 1, false);
}

/** Handles a pair if it comes in the order that its rule is written in, and says whether it did. */
function meet(run: Run, a: Thing, b: Thing, closingSpeed: number): boolean {
  if (a.type === 'rock' && b.type === 'rock') run.mode.rocksMeet?.(run, a, b);
  else if (a.type === 'ship' && b.type !== 'ship') shipMeets(run, a, b, closingSpeed);
  else if (a.type === 'shot' && (b.type === 'rock' || b.type === 'enemy')) shotHits(run, a, b);
  else if (a.type === 'rock' && b.type === 'enemy') rockMeetsEnemy(run, a, b);
  else return false;
  return true;
}

export function resolveHits(run: Run): void {
  for (const { bi, bj, closingSpeed } of run.plane.contacts) {
    if (bi.removed || bj.removed) continue;
    if (!meet(run, bi.owner, bj.owner, closingSpeed)) meet(run, bj.owner, bi.owner, closingSpeed);
  }
}
