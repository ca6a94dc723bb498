import { Color } from 'three';
import type { Point } from '../../math/wrap';
import type { EventNumbers } from './data';
import { BLASTS } from './data';
import { type EffectKit, LARGEST_BLAST } from './kit';
import type { Source } from './particles';

export const METAL = new Color('#9aa0a8');

export interface Showing {
  /** Of the ring, the sparks and the ripple, unless the ring has its own. */
  color: Color;
  ringColor?: Color;
  /** The way that the sparks fly; all round if left out. */
  angle?: number;
  /** 0…1: how much of the shake reaches the view. */
  felt?: number;
  /** Multiplies the sparks, the ripple and the shake. */
  weight?: number;
}

/** A craft's explosion, with its bits of metal. */
export function craftDestroyed(kit: EffectKit, at: Point, size: number): void {
  kit.explosion(at, { size, look: BLASTS.craft });
  kit.particles.shatter(at, METAL, { count: 6 + size * 5, size: 0.2 + size * 0.04, speed: 6 + size * 1.5 });
}

export const blastSize = ({ blast = 0, blastPerRadius = 0 }: EventNumbers, radius: number): number =>
  blast + blastPerRadius * radius;

export function showChips(kit: EffectKit, numbers: EventNumbers, from: Source, color: Color, radius = 0): void {
  const {
    chips = 0,
    chipsPerRadius = 0,
    chipSize = 0,
    chipSizePerRadius = 0,
    chipSpeed = 0,
    chipSpeedPerRadius = 0,
  } = numbers;
  kit.particles.shatter(from, color, {
    count: chips + chipsPerRadius * radius,
    size: chipSize + chipSizePerRadius * radius,
    speed: chipSpeed + chipSpeedPerRadius * radius,
  });
}

/** Shows all of an event's numbers but its chips. Its blast is a craft's. */
export function show(kit: EffectKit, numbers: EventNumbers, at: Source & { radius?: number }, showing: Showing): void {
  const { color, ringColor = color, angle, felt = 1, weight = 1 } = showing;
  const {
    ringFrom = 0,
    ringFromPerRadius = 0,
    ringTo = 0,
    ringToPerRadius = 0,
    ringSeconds,
    sparks,
    afterblasts,
  } = numbers;
  const { blast, ripple, ripplePerRadius = 0, shake, shakePerRadius = 0 } = numbers;
  const { radius = 0 } = at;
  if (blast !== undefined) craftDestroyed(kit, at, Math.min(LARGEST_BLAST, blastSize(numbers, radius)));
  if (afterblasts) kit.afterblasts({ vx: 0, vy: 0, ...at, radius }, afterblasts);
  if (ringSeconds)
    kit.ring(at, ringColor, {
      from: ringFrom + ringFromPerRadius * radius,
      to: ringTo + ringToPerRadius * radius,
      life: ringSeconds,
    });
  if (sparks) kit.sparkle(at, color, sparks * weight, angle);
  if (ripple !== undefined) kit.ripple(at, color, (ripple + ripplePerRadius * radius) * weight);
  if (shake !== undefined) kit.rig.shake.jolt((shake + shakePerRadius * radius) * weight * felt);
}
