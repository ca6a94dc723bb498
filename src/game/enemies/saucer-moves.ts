import type { Enemy, EnemyTraits } from '../entities/enemy';
import { emit } from '../events';
import type { Run } from '../run';
import { clearestSpot } from '../systems/places';
import { addEnemy } from '../systems/spawn';
import { TICK_SECONDS, ticks } from '../time';
import { firePlasma } from '../weapons/plasma';

const ZIGZAG_TICKS = ticks(1.6);
/** Vertical speeds to pick from, as shares of the horizontal speed. */
const ZIGZAGS = [-0.7, 0, 0.7];
const SHOT_RANGE = 44;
const ROOM_FROM_SHIPS = 20;
/** A saucer starts `INSET` inside the edge, and within `ENTRY_BAND` of the arena's height from the middle. */
const INSET = 0.01;
const ENTRY_BAND = 0.45;

export function enterFromSide(run: Run, kind: EnemyTraits): void {
  const { width, height } = run.arena;
  const direction = run.random.pick([-1, 1]);
  const at = clearestSpot(run, { enough: ROOM_FROM_SHIPS, of: run.ships }, () => ({
    x: -direction * (width / 2 - INSET),
    y: run.random.spread(height * ENTRY_BAND),
  }));
  addEnemy(run, kind, { at, velocity: { x: direction * run.tuning.saucerSpeed, y: 0 } });
}

/** Zigzags across the arena once, firing, and leaves. */
export function crossAndFire(run: Run, saucer: Enemy, aim: () => number): void {
  const { saucerSpeed, saucerFireGap, saucerShotSpeed } = run.tuning;
  const { position, velocity } = saucer.body;
  velocity.x = velocity.x < 0 ? -saucerSpeed : saucerSpeed;
  if (saucer.age % ZIGZAG_TICKS === 0) velocity.y = run.random.pick(ZIGZAGS) * saucerSpeed;
  if (saucer.age * TICK_SECONDS * saucerSpeed >= run.arena.width) {
    run.plane.remove(saucer.body);
    emit(run, { type: 'warped', x: position.x, y: position.y, arriving: false });
  } else if (saucer.cooldown === 0) {
    firePlasma(run, saucer, { angle: aim(), speed: saucerShotSpeed, seconds: SHOT_RANGE / saucerShotSpeed });
    saucer.cooldown = ticks(saucerFireGap);
  }
}
