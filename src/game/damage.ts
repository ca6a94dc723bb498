import { ENEMY_KINDS } from './enemies/kinds';
import { scatterPieces } from './rocks';
import type { Run } from './run';
import { setStatus } from './ships';
import { motionOf } from './spawn';
import type { Enemy, Rock, Ship } from './things';
import { ticks } from './time';

/** After a hit that it survives, a ship is safe for this long, so that one rock is one hit. */
const MERCY = ticks(0.8);

function destroy(run: Run, target: Rock | Enemy, byPlayer: boolean): void {
  run.plane.remove(target.body);
  if (byPlayer) run.tally[target.type === 'rock' ? 'rocks' : 'enemies']++;
  if (target.type === 'rock') {
    run.events.push({ type: 'rockSplit', kind: target.kind, size: target.size, ...motionOf(target) });
    scatterPieces(run, target);
  } else {
    run.events.push({ type: 'enemyDestroyed', kind: target.kind, ...motionOf(target) });
  }
  run.mode.destroyed(run, target, byPlayer);
}

/** Does nothing to a target that this tick has already destroyed, so nothing splits or scores twice. */
export function hurt(run: Run, target: Rock | Enemy, damage: number, byPlayer: boolean): void {
  if (target.body.removed) return;
  target.health = Math.max(0, target.health - damage);
  if (target.health === 0) destroy(run, target, byPlayer);
  else
    run.events.push({
      type: 'dented',
      id: target.id,
      harmed: true,
      x: target.body.position.x,
      y: target.body.position.y,
    });
}

export function isExposed(ship: Ship): boolean {
  return ship.status === 'flying' && ship.protection === 0 && !ship.shielding;
}

export function hurtShip(run: Run, ship: Ship, damage: number): void {
  if (!isExposed(ship)) return;
  const { player, angle, body } = ship;
  ship.health = Math.max(0, ship.health - Math.ceil(damage * run.mode.spec(run, ship).exposure));
  if (ship.health > 0) {
    ship.protection = MERCY;
    run.events.push({ type: 'shipHurt', player, x: body.position.x, y: body.position.y });
    return;
  }
  run.events.push({ type: 'shipDestroyed', player, angle, ...motionOf(ship) });
  run.tally.deaths++;
  ship.lives = Math.max(0, ship.lives - 1);
  setStatus(ship, ship.lives > 0 ? 'wrecked' : 'out');
}

export function isFragile(enemy: Enemy): boolean {
  return ENEMY_KINDS[enemy.kind].fragile;
}
