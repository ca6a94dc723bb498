import { Random } from '../math/random';

/** One oscillator or noise source of a patch in `assets/sounds/`. Times are in seconds. */
interface Layer {
  wave: OscillatorType | 'noise';
  /** Start and end frequency: in hertz or, in a patch that plays notes, in multiples of the note. */
  pitch?: [number, number];
  gain: number;
  delay?: number;
  attack?: number;
  /** How long the layer stays at full gain. */
  hold?: number;
  length: number;
  filter?: [type: BiquadFilterType, from: number, to: number, q: number];
}

export interface Patch {
  layers: Layer[];
  /** Random variation in pitch, as a share. */
  vary?: number;
  /** The shortest time between two plays of the patch. */
  gap?: number;
  /** The share that goes to the echo. */
  echo?: number;
  /** Plays even when all the voices are taken. */
  vital?: boolean;
  /** Ducks all other sound for this many seconds. */
  ducks?: number;
}

const SAMPLE_RATE = 44_100;
const SILENCE = 0.0005;

export function noiseBuffer(): AudioBuffer {
  const random = Random.seeded(2);
  const buffer = new AudioBuffer({ length: SAMPLE_RATE * 2, sampleRate: SAMPLE_RATE });
  buffer.copyToChannel(
    new Float32Array(buffer.length).map(() => random.spread(1)),
    0,
  );
  return buffer;
}

function sweep(param: AudioParam, from: number, to: number, start: number, end: number): void {
  param.setValueAtTime(from, start).exponentialRampToValueAtTime(to, end);
}

function sound(context: BaseAudioContext, layer: Layer, note: number, noise: AudioBuffer): AudioNode {
  const { wave, pitch = [1, 1], gain, delay: start = 0, attack = 0.004, hold = 0, length } = layer;
  const end = start + length;
  const envelope = new GainNode(context, { gain: 0 });
  envelope.gain
    .setValueAtTime(0, start)
    .linearRampToValueAtTime(gain, start + attack)
    .setValueAtTime(gain, start + attack + hold)
    .exponentialRampToValueAtTime(SILENCE, end);
  const source =
    wave === 'noise'
      ? new AudioBufferSourceNode(context, { buffer: noise, loop: true })
      : new OscillatorNode(context, { type: wave });
  // The pitch sweeps over the first half only, because the rest of an exponential decay is barely heard.
  if (source instanceof OscillatorNode)
    sweep(source.frequency, pitch[0] * note, pitch[1] * note, start, start + length / 2);
  source.start(start);
  source.stop(end);
  if (!layer.filter) return source.connect(envelope);
  const [type, from, to, Q] = layer.filter;
  const filter = new BiquadFilterNode(context, { type, Q });
  sweep(filter.frequency, from, to, start, end);
  return source.connect(filter).connect(envelope);
}

/** A patch is synthesised once. Building its oscillators and filters for every shot would cost more than the physics. */
export function synthesise(patch: Patch, note: number, noise: AudioBuffer): Promise<AudioBuffer> {
  const seconds = Math.max(...patch.layers.map(({ delay = 0, length }) => delay + length));
  const context = new OfflineAudioContext(1, Math.ceil(seconds * SAMPLE_RATE), SAMPLE_RATE);
  for (const layer of patch.layers) sound(context, layer, note, noise).connect(context.destination);
  return context.startRendering();
}

/** Another take of a patch: its layers are a little louder or softer, longer or shorter, and brighter or duller. */
export function variedPatch(patch: Patch, random: Random): Patch {
  const near = (value: number, share: number): number => value * (1 + random.spread(share));
  const layers = patch.layers.map(({ gain, length, filter, ...layer }): Layer => {
    const varied: Layer['filter'] = filter && [filter[0], near(filter[1], 0.3), near(filter[2], 0.3), filter[3]];
    return { ...layer, gain: near(gain, 0.2), length: length * random.range(1, 1.25), filter: varied };
  });
  return { ...patch, layers };
}
