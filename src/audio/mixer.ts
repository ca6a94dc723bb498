export interface Volumes {
  master: number;
  effects: number;
  music: number;
  mute: boolean;
}

/** Where sounds of one kind go: straight on, or through the echo first. */
export interface Bus {
  dry: AudioNode;
  echo: AudioNode;
}

const CEILING = 0.97;
const HEADROOM = 4;
/** Three sixteenths of the music's bar. */
const ECHO_SECONDS = 0.402;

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

function bus(context: BaseAudioContext, dry: GainNode): Bus {
  const echo = new DelayNode(context, { delayTime: ECHO_SECONDS });
  const dull = echo.connect(new BiquadFilterNode(context, { type: 'lowpass', frequency: 2200 }));
  dull.connect(new GainNode(context, { gain: 0.36 })).connect(echo);
  dull.connect(dry);
  return { dry, echo };
}

export class Mixer {
  readonly effects: Bus;
  readonly music: Bus;
  private readonly gains: Record<'master' | 'effects' | 'music', GainNode>;

  constructor(private readonly context: BaseAudioContext) {
    const silent = (): GainNode => new GainNode(context, { gain: 0 });
    this.gains = { master: silent(), effects: silent(), music: silent() };
    const { master, effects, music } = this.gains;
    master.connect(context.destination);
    const limited = limiter(context, master);
    effects.connect(limited);
    music.connect(limited);
    this.effects = bus(context, effects);
    this.music = bus(context, music);
  }

  /** Squared, because that is nearer to how loudness is heard. */
  setVolumes(volumes: Volumes): void {
    for (const name of ['master', 'effects', 'music'] as const) {
      this.gains[name].gain.setTargetAtTime(volumes.mute ? 0 : volumes[name] ** 2, this.context.currentTime, 0.02);
    }
  }
}
