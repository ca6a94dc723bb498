import { Random } from '../math/random';
import type { SoundBank } from './bank';
import type { Bus } from './mixer';
import type { Patch } from './synth';

export interface PlayOptions {
  at: number;
  /** A multiple of the pitch at which the patch was synthesised. */
  pitch?: number;
  pan?: number;
  gain?: number;
  /** Releases the note after this long, before it has died away. */
  seconds?: number;
}

/** A sound is placed at one of this many steps to either side of the middle. */
const PAN_STEPS = 5;
const RELEASE_SECONDS = 0.07;
const RELEASES_TO_SILENCE = 6;

export class Sampler {
  private readonly random = Random.seeded(1);
  private readonly played = new Map<Patch, { take: number; lastPlayed: number }>();
  private readonly channels = new Map<string, AudioNode>();
  private endings: number[] = [];

  constructor(
    private readonly context: BaseAudioContext,
    private readonly bus: Bus,
    private readonly bank: SoundBank,
    private readonly voices: number,
  ) {}

  /** It never plays one take twice running. */
  play(patch: Patch, { at, pitch = 1, pan = 0, gain = 1, seconds }: PlayOptions): void {
    const { context, bus } = this;
    const takes = this.bank.takes.get(patch);
    const sample = this.played.get(patch) ?? { take: 0, lastPlayed: -Infinity };
    if (!takes || Math.abs(at - sample.lastPlayed) < (patch.gap ?? 0)) return;
    // Finished voices are dropped only when room is needed, because filtering allocates a new list.
    if (this.endings.length >= this.voices) this.endings = this.endings.filter((ending) => ending > at);
    if (this.endings.length >= this.voices && !patch.vital) return;
    const playbackRate = pitch * (1 + this.random.spread(patch.vary ?? 0));
    this.played.set(patch, sample);
    sample.lastPlayed = at;
    sample.take = (sample.take + 1 + Math.floor(this.random.next() * (takes.length - 1))) % takes.length;
    const buffer = takes[sample.take];
    const ending =
      at + Math.min(buffer.duration / playbackRate, (seconds ?? Infinity) + RELEASE_SECONDS * RELEASES_TO_SILENCE);
    this.endings.push(ending);
    // A third quicker than the constructor with its options.
    const source = context.createBufferSource();
    source.buffer = buffer;
    source.playbackRate.value = playbackRate;
    const level = gain === 1 && seconds === undefined ? undefined : new GainNode(context, { gain });
    if (seconds !== undefined) level?.gain.setTargetAtTime(0, at + seconds, RELEASE_SECONDS);
    const into = patch.ducks ? bus.duck(at, patch.ducks * gain) : bus.dry;
    (level ? source.connect(level) : source).connect(this.channel(pan, patch.echo ?? 0, into));
    source.start(at);
    if (seconds !== undefined) source.stop(ending);
  }

  /** Creating nodes is most of a sound's cost, so sounds with the same pan, echo and destination share a channel. */
  private channel(pan: number, echo: number, into: AudioNode): AudioNode {
    const { context, bus, channels } = this;
    const step = Math.round(pan * PAN_STEPS);
    const key = `${step} ${echo} ${into === bus.dry}`;
    const known = channels.get(key);
    if (known) return known;
    const placed = new StereoPannerNode(context, { pan: step / PAN_STEPS });
    placed.connect(into);
    if (echo > 0) placed.connect(new GainNode(context, { gain: echo })).connect(bus.echo);
    channels.set(key, placed);
    return placed;
  }
}
