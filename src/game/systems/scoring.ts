import type { Entity } from '../entities';
import type { Enemy } from '../entities/enemy';
import type { Rock } from '../entities/rock';
import { ROCK_POINTS } from '../entities/rock';
import { emit } from '../events';
import type { Tally } from '../readonly-run';
import type { Run } from '../run';

// The field drifts on after the end, and shots still land, but the result is final.

export function countUp(run: Run, what: keyof Tally): void {
  if (!run.over) run.tally[what]++;
}

export function award(run: Run, points: number, source: Entity): void {
  if (run.over) return;
  run.score += points;
  emit(run, { type: 'scored', points, x: source.body.position.x, y: source.body.position.y });
}

/** Awards a kill's points. Rocks are worth what they were in the 1979 game. */
export function awardKill(run: Run, target: Rock | Enemy): void {
  award(run, target.type === 'rock' ? ROCK_POINTS[target.size] : target.traits.points, target);
}

export function startWave(run: Run): void {
  run.wave++;
  emit(run, { type: 'waveStarted', wave: run.wave });
}

export function endRun(run: Run): void {
  if (run.over) return;
  run.over = true;
  emit(run, { type: 'gameOver' });
}
