import { signal } from '@preact/signals';
import type { AudioState } from '../../audio/soundscape';
import { Soundscape } from '../../audio/soundscape';
import type { Speaker } from '../../audio/speaker';
import type { ReplayIndex } from '../../game/replay/indexer';
import { Playback } from '../../game/replay/playback';
import { TICK_SECONDS } from '../../game/time';
import { Viewpoint } from '../../game/viewpoint';
import type { Picture, View } from '../../render/view';
import type { Replay } from '../../saves/model/schemas';
import { defaultSettings } from '../../saves/model/settings';
import type { Driver } from '../../shell/drivers/driver';
import { t } from '../../text';
import { fileNameOf } from '../replays/words';
import { drawCaption } from './caption';
import type { Encoder } from './encoder';
import { openEncoder, SAMPLE_RATE } from './encoder';
import type { ClipRange } from './stretch';

export const SHAPES = { wide: { width: 1280, height: 720 }, upright: { width: 720, height: 1280 } };
export type Shape = keyof typeof SHAPES;
/** Ticks that are shown to the effects first, so that the clip does not open on a picture with no fire in it. */
const RUN_UP = 60;
/** The page is let to draw and take presses this often. */
const BREATH_MS = 50;
const FADE_SECONDS = 0.4;

export type ClipState =
  | { step: 'idle' }
  | { step: 'making'; done: number }
  | { step: 'made'; file: File }
  | { step: 'failed'; reason: string };

/**
 * Makes a video of part of a replay. Each frame is one tick, drawn and encoded in turn, so the video is smooth however long
 * that takes. It is also the driver behind its screen, where it shows the frame that it last drew.
 */
export class ClipMaker implements Driver {
  readonly speed = 0;
  readonly maxTicks = 0;
  readonly hasHitStop = false;
  readonly showsOwnTicks = true;
  readonly state = signal<ClipState>({ step: 'idle' });
  /** The frame that was last drawn, with its caption. */
  readonly canvas = document.createElement('canvas');
  viewpoint: Viewpoint;
  private readonly playback: Playback;
  private making = new AbortController();
  private finished = Promise.resolve();

  constructor(
    readonly replay: Replay,
    readonly index: ReplayIndex,
    private readonly view: View,
    private readonly speaker: Speaker,
  ) {
    this.playback = new Playback(replay);
    this.viewpoint = new Viewpoint(this.playback.run);
  }

  get hearing(): AudioState {
    return { viewpoint: this.viewpoint, isFlying: false };
  }

  tick(): void {}

  picture(): Picture {
    return { viewpoint: this.viewpoint, alpha: 1 };
  }

  /** Gives up any clip that is being made, and starts this one. */
  make(range: ClipRange, shape: Shape): void {
    this.cancel();
    const stop = this.making.signal;
    this.state.value = { step: 'making', done: 0 };
    this.finished = this.finished.then(async () => {
      const outcome = await this.encode(range, shape, stop).catch(
        ({ message }: Error): ClipState => ({ step: 'failed', reason: message }),
      );
      if (!stop.aborted) this.state.value = outcome;
    });
  }

  cancel(): void {
    this.making.abort();
    this.making = new AbortController();
    this.state.value = { step: 'idle' };
  }

  private async encode(range: ClipRange, shape: Shape, stop: AbortSignal): Promise<ClipState> {
    const encoder = await openEncoder(Object.assign(this.canvas, SHAPES[shape]));
    if (!encoder) {
      const reason = window.isSecureContext
        ? t('This browser cannot encode video with sound. A recent Chrome, Edge or Firefox can.')
        : t('Browsers encode video only on HTTPS pages, and this one is plain HTTP.');
      return { step: 'failed', reason };
    }
    try {
      const sound = await this.film(range, encoder, stop);
      return { step: 'made', file: await encoder.finish(sound, fileNameOf(this.replay, 'clip')) };
    } catch (error) {
      await encoder.cancel();
      throw error;
    }
  }

  /** Encodes the frames, and returns their sound. */
  private async film({ from, to }: ClipRange, encoder: Encoder, stop: AbortSignal): Promise<AudioBuffer> {
    const { view, playback, canvas } = this;
    const seconds = (to - from) * TICK_SECONDS;
    const { audio, soundscape } = Soundscape.offline(seconds, SAMPLE_RATE, await this.speaker.loadBank());
    await soundscape.ready;
    stop.throwIfAborted();
    // Whoever plays with the sound off still means others to hear the clip.
    soundscape.mixer.setVolumes(defaultSettings().sound);
    soundscape.mixer.fadeOut(seconds, FADE_SECONDS);
    playback.seek(Math.max(this.replay.from, from - RUN_UP), this.index.keyframes);
    const viewpoint = new Viewpoint(playback.run);
    const hearing = { viewpoint, isFlying: true };
    const display = { width: canvas.width, height: canvas.height, deviceRatio: 1, isTouch: false };
    this.viewpoint = viewpoint;
    view.reset();
    view.cut();
    view.filming = display;
    try {
      for (let breathedAt = 0; playback.run.tick < to; ) {
        stop.throwIfAborted();
        playback.step();
        view.observe(viewpoint);
        const at = (playback.run.tick - from - 1) * TICK_SECONDS;
        if (at < 0) continue;
        this.drawFrame();
        const listener = { x: view.rig.viewport.x, y: view.rig.viewport.y, yaw: view.rig.yaw };
        soundscape.hearTick(viewpoint, listener, at);
        soundscape.hearFrame(hearing, listener, at);
        soundscape.playMusic(hearing, at);
        await encoder.addFrame();
        if (performance.now() - breathedAt < BREATH_MS || stop.aborted) continue;
        this.state.value = { step: 'making', done: at / seconds };
        await new Promise((resolve) => setTimeout(resolve));
        breathedAt = performance.now();
      }
    } finally {
      view.filming = undefined;
      view.stale = true;
    }
    return audio.startRendering();
  }

  private drawFrame(): void {
    const { view, canvas } = this;
    const context = canvas.getContext('2d');
    if (!view.isReady || !context) throw new Error(t('The browser gave no picture.'));
    view.sync(this.picture(), TICK_SECONDS);
    view.render();
    context.drawImage(view.canvas, 0, 0, canvas.width, canvas.height);
    drawCaption(context, this.replay, this.viewpoint);
  }
}
