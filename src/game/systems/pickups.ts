import { TAU } from '../../math/trig';
import { distance, type Point } from '../../math/wrap';
import type { Pickup } from '../entities/pickup';
import type { ReadonlyShip } from '../entities/ship';
import { emit } from '../events';
import type { Run } from '../run';
import { decayPerTick, ticks } from '../time';
import { createPickup, newBodyStart } from './bodies';
import { bearing, flyingShips, polar } from './places';

const LIFE = ticks(16);
const DRIFT_DECAY = decayPerTick(0.9);
/** The share of the way to the magnet's speed that a pickup makes up each tick. */
const MAGNET_GRIP = 0.12;
/** How much faster than its ship a magnet draws a pickup in. */
const MAGNET_SPEED = 32;
const SLOWEST_TOSS = 3;
const FASTEST_TOSS = 10;
const COIN_RADIUS = 0.8;
const PRIZE_RADIUS = 1.4;

export function drop(run: Run, { kind, at, count = 1 }: { kind: Pickup['kind']; at: Point; count?: number }): void {
  const radius = kind === 'coin' ? COIN_RADIUS : PRIZE_RADIUS;
  for (let left = count; left > 0; left--) {
    const velocity = polar(run.random.range(0, TAU), run.random.range(SLOWEST_TOSS, FASTEST_TOSS));
    createPickup(run, newBodyStart(run, { at, velocity, radius }), { kind, life: LIFE });
  }
}

export function driftPickups(run: Run): void {
  if (run.pickups.length === 0) return;
  const magnets = flyingShips(run).map((ship) => ({
    body: ship.body,
    range: run.mode.rules.shipSpec(run, ship).magnet,
  }));
  for (const pickup of run.pickups) {
    const { position, velocity } = pickup.body;
    const magnet = magnets.find(({ body, range }) => distance(position, body.position, run.plane.size) < range);
    if (magnet) {
      const towards = polar(bearing(run, position, magnet.body.position), MAGNET_SPEED + magnet.body.velocity.length());
      pickup.body.accelerate((towards.x - velocity.x) * MAGNET_GRIP, (towards.y - velocity.y) * MAGNET_GRIP);
    } else {
      velocity.scale(DRIFT_DECAY, velocity);
      if (pickup.life > 0) pickup.life--;
      else run.plane.remove(pickup.body);
    }
  }
}

export function collect(run: Run, pickup: Pickup, { player }: ReadonlyShip): void {
  const { x, y } = pickup.body.position;
  run.plane.remove(pickup.body);
  emit(run, { type: 'collected', player, kind: pickup.kind, x, y });
  run.mode.rules.onCollected?.(run, pickup.kind);
}
