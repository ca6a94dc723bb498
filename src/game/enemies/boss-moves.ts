import { clamp } from '../../math/scalar';
import type { Enemy } from '../entities/enemy';
import { BOSS_DEATH } from '../entities/enemy';
import { emit } from '../events';
import type { Run } from '../run';
import { partsOf } from '../systems/armour';
import { motionOf } from '../systems/bodies';
import { killerOf } from '../systems/credit';
import { destroy } from '../systems/damage';
import { beyond } from '../systems/places';
import { removeHostileShots } from '../systems/shots';
import { brake, fireRing, holdFire, reload, spin } from './moves';

const PHASES = 3;
/** Seconds that a boss waits after a change of phase, before its next warning. */
const BREATHER = 1.6;
const ENTRANCE_GRIP = 0.9;
/** A dying boss: ticks between its explosions, and between the other enemies that die with it. */
const DEATH = { blastEvery: 13, followerEvery: 5, grip: 1.5, spin: 0.12 };

/** A boss is seen, or marked, from anywhere that it can attack. */
export const BOSS_RANGE = 46;

/** True once for each third of its health that a boss enters, the first included. Destroys the last phase's parts. */
export function entersPhase(run: Run, boss: Enemy): boolean {
  const phase = clamp(PHASES + 1 - Math.ceil((PHASES * boss.health) / boss.maxHealth), 1, PHASES);
  if (phase <= boss.phase) return false;
  for (const part of partsOf(run, boss)) if (!part.traits.conducts) destroy(run, part, null);
  reload(boss, BREATHER);
  boss.phase = phase;
  boss.attacks = 0;
  boss.beam = 0;
  if (phase === 1) return true;
  removeHostileShots(run);
  emit(run, { type: 'bossPhase', kind: boss.kind, phase, ...motionOf(boss) });
  return true;
}

function die(run: Run, boss: Enemy): void {
  const { position, radius } = boss.body;
  boss.lines = 0;
  boss.beam = 0;
  holdFire(boss);
  brake(boss, DEATH.grip);
  spin(boss, DEATH.spin);
  removeHostileShots(run);
  for (const ship of run.ships) ship.protection = Math.max(ship.protection, 2);
  if (--boss.dying === 0) {
    destroy(run, boss, killerOf(run, boss));
    return;
  }
  const follower = run.enemies.find((enemy) => enemy !== boss && !enemy.body.removed);
  if (follower && boss.dying % DEATH.followerEvery === 0) destroy(run, follower, null);
  if (boss.dying % DEATH.blastEvery !== 0) return;
  const spot = beyond(position, run.random.spread(Math.PI), radius * run.random.range(0.2, 1.2));
  emit(run, { type: 'convulsed', radius: radius * (0.42 - (0.22 * boss.dying) / BOSS_DEATH), ...spot });
}

/** Plays one tick of a boss's entrance or death. */
export function playBossSequence(run: Run, boss: Enemy): void {
  if (boss.dying > 0) die(run, boss);
  else brake(boss, ENTRANCE_GRIP);
}

/** Fires a ring every few ticks, which makes a spiral as the boss spins. */
export function fireSpiral(
  run: Run,
  boss: Enemy,
  { arms, every, speed }: { arms: number; every: number; speed: number },
): void {
  if (boss.age % every === 0) fireRing(run, boss, { shots: arms, speed });
}
