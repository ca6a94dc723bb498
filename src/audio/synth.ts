import { Random } from '../math/random';
import type { Bus } from './mixer';

/** One oscillator or noise source of a patch in `assets/sounds/`. Times are in seconds. */
interface Layer {
  wave: OscillatorType | 'noise';
  /** Hertz at its start and its end; in a patch that plays notes, multiples of the note. */
  pitch?: [number, number];
  gain: number;
  delay?: number;
  attack?: number;
  length: number;
  filter?: [type: BiquadFilterType, from: number, to: number, q: number];
}

export interface Patch {
  layers: Layer[];
  /** How far its pitch may stray, as a share. */
  vary?: number;
  /** The least time between two of it. */
  gap?: number;
  /** The share that goes to the echo. */
  echo?: number;
  /** Plays even when all the voices are taken. */
  vital?: boolean;
}

export interface Stroke {
  at: number;
  pitch?: number;
  pan?: number;
  gain?: number;
}

const SILENCE = 0.0005;

function sweep(param: AudioParam, from: number, to: number, start: number, end: number): void {
  param.setValueAtTime(from, start).exponentialRampToValueAtTime(to, end);
}

export function noiseBuffer(context: BaseAudioContext): AudioBuffer {
  const random = Random.seeded(2);
  const buffer = new AudioBuffer({ length: context.sampleRate * 2, sampleRate: context.sampleRate });
  buffer.copyToChannel(
    new Float32Array(buffer.length).map(() => random.spread(1)),
    0,
  );
  return buffer;
}

/** Plays patches on one bus, with a limit on how many sound at once. */
export class Synth {
  private readonly random = Random.seeded(1);
  private readonly lastPlayed = new Map<Patch, number>();
  private endings: number[] = [];

  constructor(
    private readonly context: BaseAudioContext,
    private readonly bus: Bus,
    private readonly noise: AudioBuffer,
    private readonly voices: number,
  ) {}

  play(patch: Patch, { at, pitch = 1, pan = 0, gain = 1 }: Stroke): void {
    this.endings = this.endings.filter((ending) => ending > at);
    const tooSoon = Math.abs(at - (this.lastPlayed.get(patch) ?? -Infinity)) < (patch.gap ?? 0);
    if (tooSoon || (this.endings.length >= this.voices && !patch.vital)) return;
    this.lastPlayed.set(patch, at);
    this.endings.push(at + Math.max(...patch.layers.map(({ delay = 0, length }) => delay + length)));
    const panner = new StereoPannerNode(this.context, { pan });
    panner.connect(this.bus.dry);
    if (patch.echo) panner.connect(new GainNode(this.context, { gain: patch.echo })).connect(this.bus.echo);
    const stray = 1 + this.random.spread(patch.vary ?? 0);
    for (const layer of patch.layers)
      this.sound(layer, at + (layer.delay ?? 0), pitch * stray, stray, gain).connect(panner);
  }

  private sound(layer: Layer, start: number, pitch: number, stray: number, gain: number): AudioNode {
    const { context } = this;
    const end = start + layer.length;
    const envelope = new GainNode(context, { gain: 0 });
    envelope.gain
      .setValueAtTime(0, start)
      .linearRampToValueAtTime(layer.gain * gain, start + (layer.attack ?? 0.004))
      .exponentialRampToValueAtTime(SILENCE, end);
    const source = this.source(layer, start, pitch);
    source.stop(end);
    if (!layer.filter) return source.connect(envelope);
    const [type, from, to, Q] = layer.filter;
    const filter = new BiquadFilterNode(context, { type, Q });
    sweep(filter.frequency, from * stray, to * stray, start, end);
    return source.connect(filter).connect(envelope);
  }

  private source(
    { wave, pitch: [from, to] = [1, 1], length }: Layer,
    start: number,
    pitch: number,
  ): AudioScheduledSourceNode {
    if (wave === 'noise') {
      const noise = new AudioBufferSourceNode(this.context, { buffer: this.noise, loop: true });
      noise.start(start, this.random.next());
      return noise;
    }
    const tone = new OscillatorNode(this.context, { type: wave });
    // Over the first half, because the rest of an exponential decay is barely heard.
    sweep(tone.frequency, from * pitch, to * pitch, start, start + length / 2);
    tone.start(start);
    return tone;
  }
}
