import { Scene } from 'three';
import type { GameEvent } from '../game/events';
import type { ReadonlyRun } from '../game/readonly-run';
import type { Ghost } from '../game/replay/ghost';
import { TICK_SECONDS } from '../game/time';
import type { Pause } from './assets';
import type { CameraView } from './camera/rig';
import { CameraRig } from './camera/rig';
import type { Exhibit } from './entities/exhibits';
import type { Look } from './materials/look';
import { Shading } from './materials/shading';
import type { Quality, TierName } from './quality/tiers';
import { TIER_NAMES, TIERS } from './quality/tiers';
import { Stage } from './scene/stage';
import { makeAssets, World } from './scene/world';
import { ThumbnailCapture } from './thumbnails/capture';

export interface ViewOptions {
  camera: CameraView;
  /** The player's limits on these, 0…1. */
  shake: number;
  flashes: number;
  colliders: boolean;
}

/** What a frame shows. */
export interface Picture {
  run: ReadonlyRun;
  /** How far it is from the last tick but one to the last. */
  alpha: number;
  /** In place of the player's choice. */
  camera?: CameraView;
  /** A model, in place of the run. */
  exhibit?: Exhibit;
  ghost?: Ghost;
  isClean?: boolean;
}

/** Draws a run. It reads the run and its events, and never changes either. Until `build` is done it draws nothing. */
export class View {
  readonly stage: Stage;
  readonly thumbnails: ThumbnailCapture;
  readonly rig = new CameraRig();
  readonly options: ViewOptions = { camera: 'tipped', shake: 1, flashes: 1, colliders: false };
  /** Whether the picture must be drawn again even though the run stands still. */
  stale = true;
  private readonly scene = new Scene();
  private readonly shading: Shading;
  private world: World | undefined;
  private size = { width: 1, height: 1, ratio: 1 };
  private isFitted = false;

  constructor(context: WebGL2RenderingContext, look: Look) {
    this.shading = new Shading(look);
    this.stage = new Stage(context, this.scene, this.rig.camera);
    this.thumbnails = new ThumbnailCapture(context.canvas);
    this.setLook(look);
  }

  get look(): Look {
    return this.shading.look;
  }

  get isReady(): boolean {
    return this.world !== undefined;
  }

  async build(fontFamily: string, pause: Pause): Promise<void> {
    const { scene, stage, shading, rig } = this;
    this.world = new World(scene, stage.renderer, { shading, rig }, await makeAssets(fontFamily, pause));
  }

  setLook(look: Look): void {
    this.shading.setLook(look);
    this.stage.setLook(look);
    this.stale = true;
    this.world?.repaint();
  }

  setQuality(quality: Quality): void {
    const { stage } = this;
    stage.quality = quality;
    stage.renderer.shadowMap.enabled = !stage.isDirect;
    this.shading.frame.direct.value = Number(stage.isDirect);
    this.world?.setTier(TIERS[quality.tier], !stage.isDirect);
    this.resize(this.size.width, this.size.height, this.size.ratio);
  }

  /** Sizing a canvas clears it, so that waits for the next frame, which draws it again before it is shown. */
  resize(width: number, height: number, ratio: number): void {
    this.size = { width: Math.max(1, width), height: Math.max(1, height), ratio };
    this.isFitted = false;
    this.stale = true;
  }

  /** Draws everything once on each tier, so that its shaders are compiled and its buffers uploaded before play. */
  warm(tiers: readonly TierName[]): void {
    const { size, world } = this;
    if (!world) return;
    world.backdrop.forget();
    world.repaint();
    this.resize(32, 32, 1);
    // The finest first, so that what the tiers share is baked once, at its largest.
    for (const tier of TIER_NAMES.filter((name) => tiers.includes(name)).reverse()) {
      this.setQuality({ tier, resolution: 1 });
      this.fit();
      world.showAll();
      this.stage.render();
    }
    this.resize(size.width, size.height, size.ratio);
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

  /** Takes in one tick. */
  observe(run: ReadonlyRun): void {
    this.rig.observe(run);
    if (this.world) this.world.effects.flashes = this.options.flashes;
    this.world?.observe(run);
  }

  show(run: ReadonlyRun, events: readonly GameEvent[]): void {
    if (this.world) this.world.effects.flashes = this.options.flashes;
    this.world?.show(run, events);
  }

  /** Lays out a frame: the camera first, because it decides what is in view. */
  sync({ run, alpha, camera, exhibit, ghost, isClean }: Picture, seconds: number): void {
    const { rig, shading, options, world } = this;
    if (!world || this.stage.context.isContextLost()) return;
    if (!this.isFitted) this.fit();

    const time = (run.tick - 1 + alpha) * TICK_SECONDS;
    rig.update(run, {
      view: exhibit ? 'exhibit' : (camera ?? options.camera),
      look: shading.look,
      alpha,
      time,
      shake: options.shake,
    });
    shading.frame.time.value = time;
    shading.frame.focus.value.set(rig.viewport.x, rig.viewport.y);
    shading.frame.shift.value.copy(rig.shift);
    shading.frame.period.value.set(run.plane.size.width, run.plane.size.height);
    this.stage.renderer.info.reset();
    world.updateSky(run.mode.mood(run).sky, seconds);
    world.layOut(run, {
      alpha,
      time,
      colliders: options.colliders,
      exhibit,
      ghost,
      isClean,
    });
  }

  render(): void {
    if (!this.world || this.stage.context.isContextLost()) return;
    this.stale = false;
    this.stage.render();
  }

  private fit(): void {
    const { width, height, ratio } = this.size;
    this.rig.camera.aspect = width / height;
    this.stage.fit(width, height, ratio);
    this.world?.backdrop.invalidate();
    this.isFitted = true;
  }
}
