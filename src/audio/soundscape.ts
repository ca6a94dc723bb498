import type { ReadonlyRun } from '../game/readonly-run';
import { TICK_SECONDS } from '../game/time';
import type { Viewpoint } from '../game/viewpoint';
import { clamp, lerp } from '../math/scalar';
import { offset, type Point } from '../math/wrap';
import { SoundBank } from './bank';
import { type Cue, cueFor, cueOf, levelFor, PATCHES, pitchFor } from './cues';
import { Mixer } from './mixer';
import { Music } from './music';
import { Sampler } from './sampler';
import { WinchSound } from './winch';

const EFFECT_VOICES = 20;
const MUSIC_VOICES = 48;
/** The track for a mode with no music of its own. */
const USUAL_MUSIC = 'belt';
const SLOWEST_BEAT = 0.8;
const FASTEST_BEAT = 0.13;
/** Sounds fade between these distances from the listener, which only a large arena has room for. */
const NEAR = 70;
const EARSHOT = 110;
const NOTICEABLE_PAN = 0.06;

/** Where the camera is, and how far it is turned from north. */
export interface Listener extends Point {
  yaw: number;
}

export interface AudioState {
  /** Undefined on the title screen. */
  viewpoint: Viewpoint | undefined;
  isFlying: boolean;
}

/** All the sound of the game, on any audio context. Every call takes the time, so it can also be rendered offline. */
export class Soundscape {
  readonly mixer: Mixer;
  /** Resolves once every patch has been synthesised. */
  readonly ready: Promise<unknown>;
  private readonly sampler: Sampler;
  private readonly music: Music;
  private readonly engine: GainNode;
  private readonly enginePan: StereoPannerNode;
  private readonly winch: WinchSound;
  private throttle = 0;
  private pan = 0;
  private sinceBeat = 0;
  private lowBeat = false;

  /** One that plays into a buffer of this length, for a clip. */
  static offline(
    seconds: number,
    sampleRate: number,
    bank: SoundBank,
  ): { audio: OfflineAudioContext; soundscape: Soundscape } {
    const audio = new OfflineAudioContext(2, Math.round(seconds * sampleRate), sampleRate);
    return { audio, soundscape: new Soundscape(audio, bank) };
  }

  constructor(context: BaseAudioContext, bank = new SoundBank()) {
    const { noise } = bank;
    this.mixer = new Mixer(context);
    this.sampler = new Sampler(context, this.mixer.effects, bank, EFFECT_VOICES);
    this.music = new Music(new Sampler(context, this.mixer.music, bank, MUSIC_VOICES), this.mixer.music.echo);
    this.engine = new GainNode(context, { gain: 0 });
    this.enginePan = new StereoPannerNode(context);
    const roar = new AudioBufferSourceNode(context, { buffer: noise, loop: true });
    roar
      .connect(new BiquadFilterNode(context, { type: 'lowpass', frequency: 340, Q: 4 }))
      .connect(this.engine)
      .connect(this.enginePan)
      .connect(this.mixer.effects.dry);
    roar.start();
    this.winch = new WinchSound(context, this.mixer.effects, noise);
    this.ready = bank.ready;
  }

  cue(cue: Cue, at: number): void {
    this.sampler.play(PATCHES[cue], { at });
  }

  hearTick(viewpoint: Viewpoint, listener: Listener, at: number, events = viewpoint.run.events): void {
    const { run } = viewpoint;
    const play = (cue: Cue, source: Point, pitch = 1, level = 1): void => {
      const { pan, gain } = this.place(run, listener, source);
      if (gain * level > 0) this.sampler.play(PATCHES[cue], { at, pan, gain: gain * level, pitch });
    };
    for (const event of events) {
      const cue = cueFor(event);
      if (cue) play(cue, 'x' in event ? event : listener, pitchFor(event), levelFor(event, viewpoint));
    }
    // One hum is enough to warn, and several would only beat against each other.
    const humming = run.enemies.find(({ traits }) => traits.signs?.hum);
    const hum = humming?.traits.signs?.hum;
    if (hum) play(hum.sound as Cue, humming.body.position, hum.pitch);
    for (const enemy of run.enemies) {
      const cue = cueOf(enemy);
      if (cue) play(cue, enemy.body.position);
    }
    const front = run.mode.view.fireWallX?.();
    if (front !== undefined) play('rumble', { x: front, y: listener.y });
    this.beat(run, at);
  }

  /** Updates the engine and tether sounds, once a frame. Both are silent while the run is not being flown. */
  hearFrame({ viewpoint, isFlying }: AudioState, listener: Listener, at: number): void {
    const flown = isFlying ? viewpoint : undefined;
    const run = flown?.run;
    const ship = flown?.ships.reduce((a, b) => (Math.abs(b.thrust) > Math.abs(a.thrust) ? b : a));
    const throttle = Math.abs(ship?.thrust ?? 0);
    if (throttle !== this.throttle) this.engine.gain.setTargetAtTime(throttle * 0.75, at, 0.06);
    const pan = run && ship && throttle > 0 ? this.place(run, listener, ship.body.position).pan : this.pan;
    if (Math.abs(pan - this.pan) > NOTICEABLE_PAN) {
      this.enginePan.pan.setTargetAtTime(pan, at, 0.06);
      this.pan = pan;
    }
    this.throttle = throttle;
    this.winch.follow(flown, at);
  }

  /** Schedules the next notes. With no run it plays the title track; a run that is not being flown gets calm music. */
  playMusic({ viewpoint, isFlying }: AudioState, at: number): void {
    const run = viewpoint?.run;
    const mood = run?.mode.view.mood(run);
    const danger = isFlying && mood && !run?.over ? 0.15 + mood.tension * 0.85 : 0;
    this.music.schedule(at, mood ? (mood.music ?? USUAL_MUSIC) : 'title', danger);
  }

  private place(run: ReadonlyRun, listener: Listener, source: Point): { pan: number; gain: number } {
    const { x, y } = offset(listener, source, run.plane.size);
    const right = x * Math.cos(listener.yaw) + y * Math.sin(listener.yaw);
    return {
      pan: clamp(right / NEAR, -0.85, 0.85),
      gain: clamp((EARSHOT - Math.hypot(x, y)) / (EARSHOT - NEAR), 0, 1),
    };
  }

  private beat(run: ReadonlyRun, at: number): void {
    this.sinceBeat += TICK_SECONDS;
    const { tension, music } = run.mode.view.mood(run);
    // The heartbeat belongs to the classic modes. It would clash with the drums of a mode's own music.
    if (music || run.over || run.rocks.length === 0 || this.sinceBeat < lerp(SLOWEST_BEAT, FASTEST_BEAT, tension))
      return;
    this.sinceBeat = 0;
    this.lowBeat = !this.lowBeat;
    this.sampler.play(PATCHES.heartbeat, { at, pitch: this.lowBeat ? 0.89 : 1, gain: 0.7 });
  }
}
