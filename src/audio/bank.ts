import INSTRUMENT_FILE from '../../assets/sounds/instruments.json';
import { Random } from '../math/random';
import { PATCHES } from './cues';
import { noiseBuffer, type Patch, synthesise, variedPatch } from './synth';

/** A pitched instrument is synthesised at `hertz` and resampled for other notes. `rings` means never cut short. */
type Instrument = Patch & { hertz?: number; rings?: boolean };

export const INSTRUMENTS = INSTRUMENT_FILE as unknown as Readonly<Record<string, Instrument>>;

/** A patch that varies has this many takes. */
const TAKES = 3;
/** More patches at once would stall a frame, and fewer would take long where frames are slow. */
const QUEUES = 4;

/** Every sound, synthesised. It needs no gesture, and so can be made before the player's first press. */
export class SoundBank {
  readonly noise = noiseBuffer();
  /** A patch is missing until it has been synthesised. */
  readonly takes = new Map<Patch, AudioBuffer[]>();
  readonly ready: Promise<unknown>;

  constructor() {
    const effects = [...new Set([PATCHES.menuPress, PATCHES.menuMove, ...Object.values(PATCHES)])];
    const queues = Array.from({ length: QUEUES }, (_, queue) => effects.filter((_, at) => at % QUEUES === queue));
    this.ready = Promise.all([Object.values(INSTRUMENTS), ...queues].map((queue, at) => this.make(queue, at)));
  }

  private async make(patches: readonly Instrument[], seed: number): Promise<void> {
    const random = Random.seeded(seed + 1);
    for (const patch of patches) {
      const others = Array.from({ length: (patch.vary ?? 0) > 0.04 ? TAKES - 1 : 0 }, () => variedPatch(patch, random));
      const takes = [patch, ...others].map((take) => synthesise(take, patch.hertz ?? 1, this.noise));
      this.takes.set(patch, await Promise.all(takes));
    }
  }
}
