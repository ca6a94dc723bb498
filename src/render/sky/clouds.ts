import { DataUtils } from 'three';
import { Noise } from '../materials/noise';

export const CLOUD_SIZE = 256;

/** Four unrelated clouds that tile. Half floats, because the sky warps one by another and 8 bits would show as steps. */
export function bakeClouds(): Uint16Array {
  const noise = new Noise(7);
  return new Uint16Array(CLOUD_SIZE * CLOUD_SIZE * 4).map((_, at) => {
    const x = ((at >> 2) % CLOUD_SIZE) / CLOUD_SIZE;
    const y = Math.floor((at >> 2) / CLOUD_SIZE) / CLOUD_SIZE;
    let sum = 0;
    for (
      let octave = 0, cells = 4, weight = 0.4;
      octave < 5;
      octave++, cells *= 2, weight *= octave === 1 ? 0.9 : 0.58
    ) {
      // Shearing by a whole period keeps the tiling and hides the lattice.
      const sheared = octave % 2 === 0 ? x : x + y;
      sum +=
        weight *
        noise.at(
          sheared * cells + octave * 0.37,
          y * cells + octave * 0.61,
          (at & 3) * 6 + octave,
          Math.min(31, cells - 1),
        );
    }
    return DataUtils.toHalfFloat(sum);
  });
}
