import { Random } from '../math/random';
import type { Bus } from './mixer';
import { type Patch, synthesise } from './synth';

export interface Stroke {
  at: number;
  /** A multiple of the pitch that the patch was learnt at. */
  pitch?: number;
  pan?: number;
  gain?: number;
}

/** Plays patches on one bus, with a limit on how many sound at once. */
export class Sampler {
  private readonly random = Random.seeded(1);
  private readonly samples = new Map<Patch, { buffer: AudioBuffer; lastPlayed: number }>();
  private endings: number[] = [];

  constructor(
    private readonly context: BaseAudioContext,
    private readonly bus: Bus,
    private readonly noise: AudioBuffer,
    private readonly voices: number,
  ) {}

  /** A patch is silent until this has finished. */
  async learn(patch: Patch, note = 1): Promise<void> {
    this.samples.set(patch, { buffer: await synthesise(patch, note, this.noise), lastPlayed: -Infinity });
  }

  play(patch: Patch, { at, pitch = 1, pan = 0, gain = 1 }: Stroke): void {
    const { context, bus } = this;
    const sample = this.samples.get(patch);
    if (!sample || Math.abs(at - sample.lastPlayed) < (patch.gap ?? 0)) return;
    this.endings = this.endings.filter((ending) => ending > at);
    if (this.endings.length >= this.voices && !patch.vital) return;
    const playbackRate = pitch * (1 + this.random.spread(patch.vary ?? 0));
    sample.lastPlayed = at;
    this.endings.push(at + sample.buffer.duration / playbackRate);
    const source = new AudioBufferSourceNode(context, { buffer: sample.buffer, playbackRate });
    const scaled = gain === 1 ? source : source.connect(new GainNode(context, { gain }));
    const placed = scaled.connect(new StereoPannerNode(context, { pan }));
    placed.connect(bus.dry);
    if (patch.echo) placed.connect(new GainNode(context, { gain: patch.echo })).connect(bus.echo);
    source.start(at);
  }
}
