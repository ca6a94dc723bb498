import type { EventData } from '../game/events';
import type { GhostSource } from '../game/replay/ghost';
import { TICK_SECONDS } from '../game/time';
import type { Viewpoint } from '../game/viewpoint';
import type { CameraView, Framing } from './camera/framing';
import { CameraRig } from './camera/rig';
import type { Exhibit } from './entities/exhibits';
import type { Look } from './materials/look';
import type { Display, Quality, TierName } from './quality/tiers';
import { ThumbnailCapture } from './thumbnails/capture';

export interface ViewOptions {
  camera: CameraView;
  /** The player's limits on these, 0…1. */
  shake: number;
  flashes: number;
  aimLine: boolean;
  colliders: boolean;
}

/** What a frame shows. */
export interface Picture {
  viewpoint: Viewpoint;
  /** How far it is from the last tick but one to the last. */
  alpha: number;
  /** In place of the player's choice. */
  camera?: CameraView;
  closeUp?: Framing['closeUp'];
  window?: Framing['window'];
  /** A model, in place of the run. */
  exhibit?: Exhibit;
  ghost?: GhostSource;
  isClean?: boolean;
}

/** What the view needs of `renderer.ts`. That has most of Three.js, so it is fetched after the title is up. */
export interface Renderer {
  readonly isSoftware: boolean;
  /** Whether a tier has been prepared, so that a frame can be drawn. */
  readonly isReady: boolean;
  /** Compiles a tier's programs, while the picture goes on as it is. */
  prepare(tier: TierName): Promise<void>;
  /** Everything on the GPU has gone. Nothing is drawn until a tier has been prepared again. */
  forgetContext(): void;
  applyLook(): void;
  clearEffects(): void;
  hurrySky(): void;
  /** Starts the effects of a tick's events. With `isTick` false, no time has passed. */
  showEvents(viewpoint: Viewpoint, events: readonly EventData[], isTick: boolean): void;
  layOut(picture: Picture, time: number, seconds: number): void;
  render(): void;
}

/** Draws a run: it places the camera, and has the renderer do the rest. It never changes the run or its events. */
export class View {
  readonly thumbnails: ThumbnailCapture;
  readonly rig = new CameraRig();
  readonly options: ViewOptions = { camera: 'tipped', shake: 1, flashes: 1, aimLine: false, colliders: false };
  /** Whether the picture must be drawn again even though the run stands still. */
  stale = true;
  /** What is asked for. The picture changes to it once its tier has been prepared. */
  quality: Quality = { tier: 'low', resolution: 1 };
  display: Omit<Display, 'isSoftware'> = { width: 1, height: 1, deviceRatio: 1, isTouch: false };
  /** While a video is made: the size of its frames, in place of the window's, and at full resolution. */
  filming: View['display'] | undefined;
  renderer: Renderer | undefined;

  constructor(
    readonly canvas: HTMLCanvasElement,
    public look: Look,
  ) {
    this.thumbnails = new ThumbnailCapture(canvas);
  }

  get isReady(): boolean {
    return this.renderer?.isReady ?? false;
  }

  setLook(look: Look): void {
    this.look = look;
    this.stale = true;
    this.renderer?.applyLook();
  }

  /** Sizing a canvas clears it, so that waits for the next frame, which draws it again before it is shown. */
  resize(display: Omit<Display, 'isSoftware'>): void {
    this.display = display;
    this.stale = true;
  }

  /** Forgets the last run's effects. */
  reset(): void {
    this.renderer?.clearEffects();
    this.thumbnails.cancel();
    this.stale = true;
    this.rig.reset();
  }

  /** For a jump in time, after which the sky should not be seen to catch up. */
  cut(): void {
    this.stale = true;
    this.renderer?.hurrySky();
  }

  /** Takes in one tick. Online, the events to show for it are not always that tick's own. */
  observe(viewpoint: Viewpoint, events = viewpoint.run.events): void {
    this.rig.observe(viewpoint);
    this.renderer?.showEvents(viewpoint, events, true);
  }

  /** Lays out a frame: the camera first, because it decides what is in view. */
  sync(picture: Picture, seconds: number): void {
    const { rig, options, look, renderer } = this;
    const display = this.filming ?? this.display;
    if (!renderer?.isReady) return;
    const { viewpoint, alpha, camera = options.camera, closeUp, window, exhibit } = picture;
    const time = (viewpoint.run.tick - 1 + alpha) * TICK_SECONDS;
    rig.camera.aspect = display.width / display.height;
    rig.update({
      viewpoint,
      view: exhibit ? 'exhibit' : camera,
      closeUp,
      window,
      look,
      alpha,
      time,
      shake: options.shake,
    });
    renderer.layOut(picture, time, seconds);
  }

  render(): void {
    if (!this.renderer?.isReady) return;
    this.stale = false;
    this.renderer.render();
  }
}
