import type { ReadonlyRun } from '../readonly-run';

/** A log has a digest of the run as it begins, and one whenever the tick is a multiple of this. */
export const DIGEST_TICKS = 600;

/**
 * 32 bits that stand for where everything is and how it moves. Every stored replay has them, so neither what goes in nor
 * how it is mixed may ever change. A digest detects a run that has diverged, and is no signature.
 */
export function digestOf(run: ReadonlyRun): number {
  // Holds the number being mixed in, and the hash. In a variable the hash would be boxed at each step.
  const bits = new DataView(new ArrayBuffer(12));
  bits.setInt32(8, 0x811c9dc5);
  const mix = (value: number): void => {
    // A save turns -0 into 0.
    bits.setFloat64(0, value + 0);
    let hash = Math.imul(bits.getInt32(8) ^ bits.getInt32(0), 0x9e3779b1);
    hash = Math.imul(hash ^ (hash >>> 15) ^ bits.getInt32(4), 0x85ebca6b);
    bits.setInt32(8, hash ^ (hash >>> 13));
  };
  for (const value of [run.tick, run.score, run.wave, run.random.state, run.arena.width, run.arena.height]) mix(value);
  for (const { angle, lives } of run.ships) {
    mix(angle);
    mix(lives);
  }
  for (const list of [run.ships, run.rocks, run.shots, run.enemies]) {
    for (let nth = 0; nth < list.length; nth++) {
      const { body } = list[nth];
      mix(body.position.x);
      mix(body.position.y);
      mix(body.velocity.x);
      mix(body.velocity.y);
    }
  }
  return bits.getUint32(8);
}
