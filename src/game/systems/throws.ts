import type { Enemy } from '../entities/enemy';
import type { Rock } from '../entities/rock';
import { decayPerTick, ticks } from '../time';
import { hurl } from './bodies';
import { creditOf, NO_CREDIT } from './credit';

/** In its last ticks a thrown thing slows towards this speed, so that it does not come round a small arena at its thrower. */
const SPENT = { ticks: ticks(0.35), speed: 14, decay: decayPerTick(0.16) };

export function ageThrow(thrown: Rock | Enemy): void {
  const { velocity } = thrown.body;
  if (thrown.hurled <= SPENT.ticks && velocity.length() > SPENT.speed) velocity.scale(SPENT.decay, velocity);
  if (--thrown.hurled > 0) return;
  // A rock whose fuse the chain has lit keeps that chain's credit.
  hurl(thrown, thrown.type === 'rock' && thrown.fuse > 0 ? creditOf(thrown) : NO_CREDIT, 0);
}
