import type { Viewpoint } from '../game/viewpoint';
import type { SoundBank } from './bank';
import type { Cue } from './cues';
import type { Volumes } from './mixer';
import type { AudioState, Listener, Soundscape } from './soundscape';

const MUSIC_MS = 60;

/** The live sound. Browsers allow none before the player's first gesture, so its context is made then. */
export class Speaker {
  private live: { context: AudioContext; soundscape?: Soundscape } | undefined;
  private bank: Promise<SoundBank> | undefined;
  private volumes: Volumes | undefined;
  /** The last frame's state, kept until the music has used it. */
  private heard: AudioState | undefined;

  constructor(private readonly listener: () => Listener) {
    for (const type of ['keydown', 'pointerup', 'click'])
      window.addEventListener(type, () => this.wake(), { capture: true });
    document.addEventListener('visibilitychange', () => {
      if (document.hidden) void this.live?.context.suspend();
      else if (this.live) this.wake();
    });
  }

  /** Synthesising takes a second or two of the main thread, which had better be at the title than at the start of a run. */
  prepare(): void {
    if (typeof AudioContext !== 'undefined') this.loadBank().catch(() => {});
  }

  wake(): void {
    // Not every event counts as a gesture: Esc does not, nor does a pad's button in some browsers.
    if (navigator.userActivation?.hasBeenActive === false || typeof AudioContext === 'undefined') return;
    if (!this.live) {
      this.live = { context: new AudioContext() };
      this.load(this.live);
    }
    // With no output device the context stays suspended, and the game is silent.
    if (this.live.context.state !== 'running') this.live.context.resume().catch(() => {});
  }

  setVolumes(volumes: Volumes): void {
    this.volumes = volumes;
    this.live?.soundscape?.mixer.setVolumes(volumes);
  }

  cue(cue: Cue): void {
    this.whenAudible((soundscape, now) => soundscape.cue(cue, now));
  }

  tick(viewpoint: Viewpoint, events = viewpoint.run.events): void {
    this.whenAudible((soundscape, now) => soundscape.hearTick(viewpoint, this.listener(), now, events));
  }

  frame(hearing: AudioState): void {
    this.heard = hearing;
    this.whenAudible((soundscape, now) => soundscape.hearFrame(hearing, this.listener(), now));
  }

  loadBank(): Promise<SoundBank> {
    this.bank ??= import('./bank').then(({ SoundBank }) => new SoundBank());
    return this.bank;
  }

  /** Loads the sound code. If that fails the game is silent, and the next gesture tries again. */
  private load(live: NonNullable<Speaker['live']>): void {
    Promise.all([import('./soundscape'), this.loadBank()]).then(
      ([{ Soundscape }, bank]) => {
        live.soundscape = new Soundscape(live.context, bank);
        if (this.volumes) this.setVolumes(this.volumes);
        setInterval(() => this.playMusic(), MUSIC_MS);
      },
      () => {
        this.live = undefined;
        this.bank = undefined;
        void live.context.close();
      },
    );
  }

  /** Runs on a timer, since notes are scheduled ahead and no frame need wait. The music stops when the frames do. */
  private playMusic(): void {
    const { heard } = this;
    this.heard = undefined;
    if (heard) this.whenAudible((soundscape, now) => soundscape.playMusic(heard, now));
  }

  private whenAudible(play: (soundscape: Soundscape, now: number) => void): void {
    if (this.live?.soundscape && this.live.context.state === 'running' && !this.volumes?.mute)
      play(this.live.soundscape, this.live.context.currentTime);
  }
}
