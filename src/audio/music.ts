import { INSTRUMENTS } from './bank';
import type { Sampler } from './sampler';
import type { Note } from './score';
import { BARS_IN_A_SECTION, notesOf, STEPS_IN_A_BAR, stepSeconds, TRACKS } from './score';

/** Seconds of music scheduled ahead: longer than the slowest frame that is still playable. */
const LOOK_AHEAD = 0.35;
/** The most that the danger level falls in a bar, so that the music does not drop out between two waves. */
const EASING = 0.18;
const SPREAD = 0.45;
const ECHO_STEPS = 3;

/** Plays one track at a time. Layers and tracks change only on a bar line. */
export class Music {
  /** The bar that each track has reached. A track that comes back resumes at its next section. */
  private readonly bars = new Map<string, number>();
  private playing = '';
  private notes: Note[] = [];
  private step = 0;
  private nextAt = 0;
  private danger = 0;

  constructor(
    private readonly sampler: Sampler,
    private readonly echo: DelayNode,
  ) {}

  schedule(now: number, name: string, danger: number): void {
    this.nextAt = Math.max(this.nextAt, now);
    while (this.nextAt < now + LOOK_AHEAD) {
      if (this.step === 0) this.beginBar(name, danger);
      const seconds = stepSeconds(TRACKS[this.playing]);
      for (const note of this.notes) if (note.step === this.step) this.play(note, seconds);
      this.nextAt += seconds;
      this.step = (this.step + 1) % STEPS_IN_A_BAR;
    }
  }

  private beginBar(name: string, danger: number): void {
    const reached = this.bars.get(name) ?? 0;
    const isNew = name !== this.playing;
    const bar = isNew ? Math.ceil(reached / BARS_IN_A_SECTION) * BARS_IN_A_SECTION : reached;
    if (isNew) this.echo.delayTime.setValueAtTime(ECHO_STEPS * stepSeconds(TRACKS[name]), this.nextAt);
    this.playing = name;
    this.danger = isNew ? danger : Math.max(danger, this.danger - EASING);
    this.notes = notesOf(TRACKS[name], bar, this.danger);
    this.bars.set(name, bar + 1);
  }

  private play({ instrument: name, step, steps, hertz, gain, isTune }: Note, stepLength: number): void {
    const instrument = INSTRUMENTS[name];
    const pitch = hertz && instrument.hertz ? hertz / instrument.hertz : 1;
    // The tune, the bass and the drums are in the middle, and the rest is spread to either side of them.
    const pan = hertz && hertz > 130 && !isTune ? Math.sin(step * 2.4 + hertz) * SPREAD : 0;
    const seconds = hertz && !instrument.rings ? steps * stepLength : undefined;
    this.sampler.play(instrument, { at: this.nextAt, pitch, gain, pan, seconds });
  }
}
