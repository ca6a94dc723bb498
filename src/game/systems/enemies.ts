import { ENEMIES } from '../enemies';
import { playBossSequence } from '../enemies/boss-moves';
import type { EnemyKind } from '../enemies/kind';
import { sightPrey } from '../enemies/moves';
import type { Enemy, ReadonlyEnemy } from '../entities/enemy';
import { isOffStage } from '../entities/enemy';
import type { Run } from '../run';
import { isAnchor } from '../tether/loads';
import { decayPerTick, ticks } from '../time';
import { killerOf } from './credit';
import { hurt } from './damage';
import { entrySpot, polar } from './places';
import { burnBeams } from './rays';
import { addEnemy } from './spawn';
import { ageThrow } from './throws';

/** The default entrance: radians by which the heading may differ from east, and the speed. */
const ENTRY_SPREAD = 3;
const ENTRY_SPEED = 5;
const DAZE = ticks(0.5);
/** About as far as a player can see above a ship. */
const USUAL_RANGE = 26;
const FIRE = { every: 30, damage: 1 };
const CHILL_DECAY = decayPerTick(0.25);

export function bringIn(run: Run, kind: EnemyKind): void {
  if (kind.enter) kind.enter(run, kind);
  else
    addEnemy(run, kind, {
      at: entrySpot(run, kind.radius),
      velocity: polar(run.random.spread(ENTRY_SPREAD), ENTRY_SPEED),
    });
}

/** A thrown enemy cannot steer, and starts its attack afresh. */
function tumble(enemy: Enemy): void {
  enemy.cooldown = Math.max(enemy.cooldown, enemy.traits.warning + DAZE);
  enemy.lines = 0;
  enemy.armed = false;
  enemy.attachedTo = 0;
  ageThrow(enemy);
}

function applyStatusEffects(run: Run, enemy: Enemy): void {
  const { body } = enemy;
  if (enemy.burning > 0 && --enemy.burning % FIRE.every === 0)
    hurt(run, enemy, {
      damage: FIRE.damage * (run.mode.rules.enemyHealthFactor?.(run) ?? 1),
      player: killerOf(run, enemy),
    });
  if (enemy.chilled === 0) return;
  enemy.chilled--;
  if (enemy.parent === 0 && !isAnchor(body)) body.velocity.scale(CHILL_DECAY, body.velocity);
}

/** How near an enemy's prey must be, in a large arena, for its warning to start. */
export function rangeOf({ traits }: ReadonlyEnemy): number {
  return traits.range ?? USUAL_RANGE;
}

/** Whether the cooldown pauses: on every other tick while chilled, and while the prey is too far to see a warning. */
function isWaiting(run: Run, enemy: Enemy): boolean {
  const { warning, isBoss } = enemy.traits;
  if (enemy.cooldown <= warning || enemy.armed) return false;
  if (enemy.chilled % 2 === 1 && !isBoss) return true;
  return (
    enemy.cooldown === warning + 1 &&
    run.mode.rules.hasLargeArena === true &&
    sightPrey(run, enemy).distance > rangeOf(enemy)
  );
}

export function steerEnemies(run: Run): void {
  for (const enemy of run.enemies) {
    if (enemy.body.removed) continue;
    if (enemy.hurled > 0) {
      tumble(enemy);
      continue;
    }
    enemy.age++;
    if (isOffStage(enemy)) {
      playBossSequence(run, enemy);
      continue;
    }
    applyStatusEffects(run, enemy);
    if (enemy.body.removed) continue;
    if (enemy.cooldown > 0 && !isWaiting(run, enemy)) enemy.cooldown--;
    if (enemy.beam > 0) burnBeams(run, enemy);
    ENEMIES[enemy.kind].steer(run, enemy);
  }
}
