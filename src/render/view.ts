import { Scene } from 'three';
import type { EventData } from '../game/events';
import type { ReadonlyRun } from '../game/readonly-run';
import type { GhostSource } from '../game/replay/ghost';
import { TICK_SECONDS } from '../game/time';
import type { Viewpoint } from '../game/viewpoint';
import type { Pause } from './assets';
import type { CameraView } from './camera/framing';
import { CameraRig } from './camera/rig';
import type { Exhibit } from './entities/exhibits';
import type { Look } from './materials/look';
import { Shading } from './materials/shading';
import type { ModeLayer } from './mode-layer';
import type { Display, Quality, TierName } from './quality/tiers';
import { buffersFor, TIERS } from './quality/tiers';
import type { RenderStats } from './scene/stage';
import { Stage } from './scene/stage';
import { WarmUp } from './scene/warm-up';
import { makeAssets, World } from './scene/world';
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
  /** A model, in place of the run. */
  exhibit?: Exhibit;
  ghost?: GhostSource;
  isClean?: boolean;
}

/** Draws a run. It reads the run and its events, and never changes either. Until `build` and `prepare` are done it draws nothing. */
export class View {
  readonly stage: Stage;
  readonly thumbnails: ThumbnailCapture;
  readonly rig = new CameraRig();
  readonly options: ViewOptions = { camera: 'tipped', shake: 1, flashes: 1, aimLine: false, colliders: false };
  /** Whether the picture must be drawn again even though the run stands still. */
  stale = true;
  /** What is asked for. The picture changes to it once its tier has been prepared. */
  quality: Quality = { tier: 'low', resolution: 1 };
  readonly scene = new Scene();
  world: World | undefined;
  private readonly shading: Shading;
  private warmUp: WarmUp | undefined;
  private display: Omit<Display, 'isSoftware'> = { width: 1, height: 1, deviceRatio: 1, isTouch: false };
  private shown: Quality | undefined;
  private isFitted = false;

  constructor(
    context: WebGL2RenderingContext,
    look: Look,
    private readonly layerOf: (run: ReadonlyRun) => ModeLayer,
  ) {
    this.shading = new Shading(look);
    this.stage = new Stage(context, this.scene, this.rig.camera, this.shading);
    this.shading.watch(this.rig.camera);
    this.thumbnails = new ThumbnailCapture(context.canvas);
    this.setLook(look);
  }

  get look(): Look {
    return this.shading.look;
  }

  get isReady(): boolean {
    return this.drawable !== undefined;
  }

  async build(fontFamily: string, pause: Pause): Promise<void> {
    const { scene, stage, shading, rig, layerOf } = this;
    this.world = new World(scene, stage.renderer, { shading, rig, layerOf }, await makeAssets(fontFamily, pause));
    this.warmUp = new WarmUp(stage, this.world, pause);
  }

  /** Compiles a tier's programs, while the picture goes on as it is. */
  async prepare(tier: TierName): Promise<void> {
    await this.warmUp?.compile(this.stage.isLit(tier));
    this.stale = true;
  }

  /** Everything on the GPU has gone. Nothing is drawn until a tier has been prepared again. */
  forgetContext(): void {
    this.warmUp?.forget();
    this.world?.forget();
    this.shading.block.forget();
    this.stage.free();
    this.shown = undefined;
  }

  setLook(look: Look): void {
    this.shading.setLook(look);
    this.stage.setLook(look);
    this.stale = true;
    this.world?.repaint();
  }

  /** Sizing a canvas clears it, so that waits for the next frame, which draws it again before it is shown. */
  resize(display: Omit<Display, 'isSoftware'>): void {
    this.display = display;
    this.isFitted = false;
    this.stale = true;
  }

  stats(): RenderStats {
    return { ...this.stage.stats(), quality: (this.shown ?? this.quality).tier };
  }

  /** Forgets the last run's effects. */
  reset(): void {
    this.world?.clear();
    this.thumbnails.cancel();
    this.stale = true;
    this.rig.reset();
  }

  /** For a jump in time, after which the sky should not be seen to catch up. */
  cut(): void {
    this.stale = true;
    this.world?.backdrop.hurry();
  }

  /** Takes in one tick. Online, the events to show for it are not always that tick's own. */
  observe(viewpoint: Viewpoint, events = viewpoint.run.events): void {
    this.shading.seatColors = viewpoint.run.mode.view;
    this.rig.observe(viewpoint);
    if (this.world) this.world.effects.flashes = this.options.flashes;
    this.world?.observe(viewpoint, events);
  }

  show(viewpoint: Viewpoint, events: readonly EventData[]): void {
    if (this.world) this.world.effects.flashes = this.options.flashes;
    this.world?.show(viewpoint, events);
  }

  /** Lays out a frame: the camera first, because it decides what is in view. */
  sync({ viewpoint, alpha, camera, exhibit, ghost, isClean }: Picture, seconds: number): void {
    const { rig, shading, options, world, drawable } = this;
    if (!world || !drawable || this.stage.context.isContextLost()) return;
    if (!this.isFitted || drawable !== this.shown) this.fit(world, drawable);

    const { run } = viewpoint;
    const time = (run.tick - 1 + alpha) * TICK_SECONDS;
    rig.update({
      viewpoint,
      view: exhibit ? 'exhibit' : (camera ?? options.camera),
      look: shading.look,
      alpha,
      time,
      shake: options.shake,
    });
    shading.seatColors = run.mode.view;
    shading.frame.time.value = time;
    shading.frame.focus.value.set(rig.viewport.x, rig.viewport.y);
    shading.frame.shift.value.copy(rig.shift);
    shading.frame.period.value.set(run.plane.size.width, run.plane.size.height);
    this.stage.renderer.info.reset();
    world.updateSky(run.mode.view.mood(run).sky, seconds);
    this.warmUp?.drawOnce(this.stage.isLit(drawable.tier));
    world.layOut(viewpoint, {
      alpha,
      time,
      colliders: options.colliders,
      aimLine: options.aimLine,
      exhibit,
      ghost,
      isClean,
    });
  }

  render(): void {
    if (!this.shown || this.stage.context.isContextLost()) return;
    this.stale = false;
    this.stage.render();
  }

  /** The quality that is asked for or, until that can be drawn, the one that is showing. */
  private get drawable(): Quality | undefined {
    return this.warmUp?.isCompiled(this.stage.isLit(this.quality.tier)) ? this.quality : this.shown;
  }

  private fit(world: World, quality: Quality): void {
    const { stage, display } = this;
    const buffers = buffersFor(quality, { ...display, isSoftware: stage.isSoftware }, stage.isLit(quality.tier));
    this.rig.camera.aspect = display.width / display.height;
    this.shading.frame.direct.value = Number(!buffers.isLit);
    if (stage.fit(buffers)) world.backdrop.invalidate();
    world.setTier(TIERS[quality.tier], buffers);
    this.shown = quality;
    this.isFitted = true;
  }
}
