import SCORE from '../../assets/sounds/music.json';
import type { Sampler } from './sampler';
import type { Patch } from './synth';

interface Part {
  /** The danger, 0…1, from which it plays. */
  from: number;
  /** Above the root; a drum has none. */
  octave?: number;
  /** Sixteenths: a digit is that note of the bar's chord, "x" a drum stroke, "." a rest. */
  steps: string;
  patch: Patch;
}

const PARTS = SCORE.parts as Part[];
const STEP_SECONDS = 15 / SCORE.beatsPerMinute;
/** Longer than the slowest frame that is still playable. */
const LOOK_AHEAD = 0.35;
/** Semitones above the root. Each part is synthesised at this note, and played faster or slower for the others. */
const MIDDLE_NOTE = 7;
const FADE_IN = 0.12;

/** A loop whose parts come in one by one as the danger rises. */
export class Music {
  private step = 0;
  private nextAt = 0;
  private danger = 0;

  constructor(private readonly sampler: Sampler) {}

  learn(): Promise<void>[] {
    return PARTS.map(({ patch, octave }) =>
      this.sampler.learn(patch, octave === undefined ? 1 : SCORE.root * 2 ** (octave + MIDDLE_NOTE / 12)),
    );
  }

  schedule(now: number, danger: number): void {
    this.nextAt = Math.max(this.nextAt, now);
    for (; this.nextAt < now + LOOK_AHEAD; this.nextAt += STEP_SECONDS, this.step++) {
      this.danger += (danger - this.danger) * 0.08;
      const chord = SCORE.chords[Math.floor(this.step / 16) % SCORE.chords.length];
      for (const { from, octave, steps, patch } of PARTS) {
        const mark = steps[this.step % steps.length];
        const gain = from === 0 ? 1 : Math.min(1, (this.danger - from) / FADE_IN);
        if (mark === '.' || gain < 0.05) continue;
        const pitch = octave === undefined ? 1 : 2 ** ((chord[Number(mark)] - MIDDLE_NOTE) / 12);
        this.sampler.play(patch, { at: this.nextAt, pitch, gain, pan: octave ? Math.sin(this.step * 2.4) * 0.4 : 0 });
      }
    }
  }
}
