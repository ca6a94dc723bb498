export interface Volumes {
  master: number;
  effects: number;
  music: number;
  mute: boolean;
}

/** Where sounds of one kind go: straight on, or through the echo first. */
export interface Bus {
  dry: AudioNode;
  echo: DelayNode;
  /** Ducks all other sound for `seconds`, and returns the node that bypasses the ducking. */
  duck(at: number, seconds: number): AudioNode;
}

const CEILING = 0.97;
const HEADROOM = 4;
const ECHO_SECONDS = 0.4;
/** The gain of ducked sound, and the time constants of its fall and recovery. */
const DUCKING = { gain: 0.3, attack: 0.015, release: 0.3 };

/** A compressor alone lets sharp attacks through. This curve, after it, cannot pass the ceiling whatever comes in. */
function limiter(context: BaseAudioContext, into: AudioNode): AudioNode {
  const curve = new Float32Array(1025).map((_, at) => CEILING * Math.tanh((at / 512 - 1) * HEADROOM));
  const compressor = new DynamicsCompressorNode(context, {
    threshold: -12,
    knee: 8,
    ratio: 10,
    attack: 0.002,
    release: 0.2,
  });
  compressor
    .connect(new GainNode(context, { gain: 0.8 / HEADROOM }))
    .connect(new WaveShaperNode(context, { curve }))
    .connect(into);
  return compressor;
}

function bus(context: BaseAudioContext, dry: GainNode, duck: Bus['duck']): Bus {
  const echo = new DelayNode(context, { delayTime: ECHO_SECONDS });
  const dull = echo.connect(new BiquadFilterNode(context, { type: 'lowpass', frequency: 2200 }));
  dull.connect(new GainNode(context, { gain: 0.36 })).connect(echo);
  dull.connect(dry);
  return { dry, echo, duck };
}

export class Mixer {
  readonly effects: Bus;
  readonly music: Bus;
  private readonly gains: Record<'master' | 'effects' | 'music', GainNode>;
  private duckedUntil = 0;

  constructor(private readonly context: BaseAudioContext) {
    const silent = (): GainNode => new GainNode(context, { gain: 0 });
    this.gains = { master: silent(), effects: silent(), music: silent() };
    const { master, effects, music } = this.gains;
    master.connect(context.destination);
    const limited = limiter(context, master);
    effects.connect(limited);
    music.connect(limited);
    const ducked = [effects, music].map((volume) => {
      const under = new GainNode(context);
      under.connect(volume);
      return under;
    });
    const duck = (at: number, seconds: number): AudioNode => {
      this.duckedUntil = Math.max(this.duckedUntil, at + seconds);
      for (const { gain } of ducked)
        gain
          .cancelScheduledValues(at)
          .setTargetAtTime(DUCKING.gain, at, DUCKING.attack)
          .setTargetAtTime(1, this.duckedUntil, DUCKING.release);
      return effects;
    };
    [this.effects, this.music] = ducked.map((under) => bus(context, under, duck));
  }

  /** For a recording: falls silent over the `seconds` before `end`. */
  fadeOut(end: number, seconds: number): void {
    this.gains.master.gain.setTargetAtTime(0, Math.max(0, end - seconds), seconds / 4);
  }

  /** Volumes are squared, which is nearer to how loudness is heard. */
  setVolumes(volumes: Volumes): void {
    for (const name of ['master', 'effects', 'music'] as const) {
      this.gains[name].gain.setTargetAtTime(volumes.mute ? 0 : volumes[name] ** 2, this.context.currentTime, 0.02);
    }
  }
}
