import { TAU } from '../../math/trig';
import { distance, type Point } from '../../math/wrap';
import type { Pickup } from '../entities';
import type { Run } from '../run';
import { decayPerTick, ticks } from '../time';
import { bearing, flyingShips, polar } from './places';
import { createPickup, motion } from './spawn';

const LIFE = ticks(16);
const DRIFT_DECAY = decayPerTick(0.9);
/** The share of the way to the magnet's speed that a pickup makes up each tick. */
const MAGNET_GRIP = 0.12;

export function drop(run: Run, kind: Pickup['kind'], at: Point, count = 1): void {
  for (let left = count; left > 0; left--) {
    const velocity = polar(run.random.range(0, TAU), run.random.range(3, 10));
    createPickup(run, run.nextId++, motion(at, velocity, kind === 'coin' ? 0.8 : 1.4), { kind, life: LIFE });
  }
}

export function driftPickups(run: Run): void {
  if (run.pickups.length === 0) return;
  const magnets = flyingShips(run).map((ship) => ({ body: ship.body, range: run.mode.spec(run, ship).magnet }));
  for (const pickup of run.pickups) {
    const { position, velocity } = pickup.body;
    const magnet = magnets.find(({ body, range }) => distance(position, body.position, run.plane.size) < range);
    if (magnet) {
      const towards = polar(bearing(run, position, magnet.body.position), 32 + magnet.body.velocity.length());
      pickup.body.accelerate((towards.x - velocity.x) * MAGNET_GRIP, (towards.y - velocity.y) * MAGNET_GRIP);
    } else {
      velocity.scale(DRIFT_DECAY, velocity);
      if (pickup.life > 0) pickup.life--;
      else run.plane.remove(pickup.body);
    }
  }
}

export function collect(run: Run, pickup: Pickup): void {
  const { x, y } = pickup.body.position;
  run.plane.remove(pickup.body);
  run.events.push({ type: 'collected', kind: pickup.kind, x, y });
  run.mode.collected?.(run, pickup.kind);
}
