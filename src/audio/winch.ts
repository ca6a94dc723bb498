import { swingOf } from '../game/tether/line';
import type { Viewpoint } from '../game/viewpoint';
import { lerp } from '../math/scalar';
import { offset } from '../math/wrap';
import type { Bus } from './mixer';

/** The rope sings higher and louder with its strain. */
const ROPE = { slack: 55, taut: 190, gain: 0.11 };
/** The load rushes through the air, loudest as it passes below the ship, and from the side that it is on. */
const RUSH = { gain: 0.012, hertzPerSpeed: 26, pan: 0.7 };
const EASE_SECONDS = 0.03;

export class WinchSound {
  private readonly rope: OscillatorNode;
  private readonly ropeGain: GainNode;
  private readonly rush: BiquadFilterNode;
  private readonly rushGain: GainNode;
  private readonly pan: StereoPannerNode;
  private isSounding = false;

  constructor(context: BaseAudioContext, bus: Bus, noise: AudioBuffer) {
    this.rope = new OscillatorNode(context, { type: 'sawtooth', frequency: ROPE.slack });
    this.ropeGain = new GainNode(context, { gain: 0 });
    this.rush = new BiquadFilterNode(context, { type: 'bandpass', Q: 2 });
    this.rushGain = new GainNode(context, { gain: 0 });
    this.pan = new StereoPannerNode(context);
    const air = new AudioBufferSourceNode(context, { buffer: noise, loop: true });
    this.rope
      .connect(new BiquadFilterNode(context, { type: 'lowpass', frequency: 700, Q: 5 }))
      .connect(this.ropeGain)
      .connect(bus.dry);
    air.connect(this.rush).connect(this.rushGain).connect(this.pan).connect(bus.dry);
    this.rope.start();
    air.start();
  }

  follow(viewpoint: Viewpoint | undefined, at: number): void {
    const run = viewpoint?.run;
    const holder = viewpoint?.ships.find(({ grip }) => grip);
    const swing = run && holder && swingOf(run, holder);
    const ease = (param: AudioParam, value: number): void => void param.setTargetAtTime(value, at, EASE_SECONDS);
    if (run && swing) {
      const { ship, grip, load } = swing;
      const out = offset(ship.body.position, load.body.position, run.plane.size);
      const apart = Math.hypot(out.x, out.y) || 1;
      const speed = Math.hypot(
        load.body.velocity.x - ship.body.velocity.x,
        load.body.velocity.y - ship.body.velocity.y,
      );
      ease(this.rope.frequency, lerp(ROPE.slack, ROPE.taut, grip.strain));
      ease(this.ropeGain.gain, ROPE.gain * (0.3 + 0.7 * grip.strain));
      ease(this.rush.frequency, 150 + speed * RUSH.hertzPerSpeed);
      ease(this.rushGain.gain, RUSH.gain * Math.min(50, speed) * (0.6 - (0.4 * out.y) / apart));
      ease(this.pan.pan, (RUSH.pan * out.x) / apart);
    } else if (this.isSounding) {
      for (const { gain } of [this.ropeGain, this.rushGain]) ease(gain, 0);
    }
    this.isSounding = swing !== undefined;
  }
}
