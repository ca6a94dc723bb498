import type { Camera } from 'three';
import { TICK_SECONDS } from '../../game/time';
import type { Framing } from './framing';

/** How much of a full shake dies away in a second. */
const DECAY = 1.7;
/** A jolt on top of a stronger one still adds this share of itself. */
const STACKING = 0.2;
/** Radians a second, across and up. The two share no factor, so the path does not visibly repeat. */
const RATES = { x: 71, y: 59 };
/** A push lasts this long. An ease below 1 puts its peak early. */
const PUSH = { seconds: 1.5, ease: 0.6 };

/** Screen shake and zoom punches. They run on the game's time, so they stop in a pause. */
export class Shake {
  /** 0…1. The motion goes by its square, so that small jolts are slight and large ones violent. */
  private trauma = 0;
  private push = { amount: 0, age: PUSH.seconds };

  reset(): void {
    this.trauma = 0;
    this.push.age = PUSH.seconds;
  }

  jolt(amount: number): void {
    this.trauma = Math.min(1, Math.max(this.trauma, amount) + amount * STACKING);
  }

  /** Moves the camera in by a share of its distance, or out if that is negative, and eases it back. */
  pushIn(amount: number): void {
    if (this.push.age >= PUSH.seconds) this.push = { amount, age: 0 };
  }

  tick(): void {
    this.trauma = Math.max(0, this.trauma - DECAY * TICK_SECONDS);
    this.push.age += TICK_SECONDS;
  }

  zoom({ alpha, shake }: Framing): number {
    const spent = Math.min(1, (this.push.age + alpha * TICK_SECONDS) / PUSH.seconds);
    return 1 - this.push.amount * shake * Math.sin(Math.PI * spent ** PUSH.ease) ** 2;
  }

  move(camera: Camera, { look, shake, time }: Framing, size: number): void {
    const force = this.trauma ** 2 * look.shake * shake * size;
    camera.translateX(Math.sin(time * RATES.x) * force).translateY(Math.sin(time * RATES.y + 1) * force);
  }
}
