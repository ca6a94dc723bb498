import { MathUtils, Scene } from 'three';
import type { GameEvent } from '../game/events';
import type { ReadonlyRun } from '../game/readonly-run';
import { TICK_SECONDS } from '../game/time';
import { CameraRig, type CameraView } from './camera/rig';
import { EffectKit } from './effects/kit';
import { Particles } from './effects/particles';
import { showEffect } from './effects/table';
import { drawEnemies } from './entities/enemies';
import { drawPickups } from './entities/pickups';
import { Rocks } from './entities/rocks';
import { Ships } from './entities/ships';
import { drawShots } from './entities/shots';
import { drawStructures } from './entities/structures';
import { drawBorder, drawMatte } from './guides/arena-edge';
import { drawColliders } from './guides/colliders';
import { drawIncomingRocks } from './guides/incoming-rocks';
import { bakeAtlas } from './materials/atlas';
import type { Look } from './materials/look';
import { Shading } from './materials/shading';
import { TIERS, type TierName } from './quality/tiers';
import type { Frame } from './scene/frame';
import { Lights } from './scene/lights';
import { Models } from './scene/models';
import { Sprites } from './scene/sprites';
import { Stage } from './scene/stage';
import { Backdrop } from './sky/backdrop';
import { drawDust } from './sky/dust';
import { ThumbnailCapture } from './thumbnails/capture';

export interface ViewOptions {
  camera: CameraView;
  /** The player's limits on these, 0…1. */
  shake: number;
  flashes: number;
  colliders: boolean;
}

/** Draws a run. It reads the run and its events, and never changes either. */
export class View {
  readonly stage: Stage;
  readonly thumbnails: ThumbnailCapture;
  readonly rig = new CameraRig();
  readonly options: ViewOptions = { camera: 'overhead', shake: 1, flashes: 1, colliders: false };
  /** Whether the picture must be drawn again even though the run stands still. */
  stale = true;
  private readonly scene = new Scene();
  private readonly shading: Shading;
  private readonly backdrop: Backdrop;
  private readonly rocks: Rocks;
  private readonly models: Models;
  private readonly sprites: Sprites;
  private readonly particles: Particles;
  private readonly lights: Lights;
  private readonly effects: EffectKit;
  private readonly ships = new Ships();

  private size = { width: 1, height: 1, ratio: 1 };
  private isFitted = false;

  constructor(context: WebGL2RenderingContext, look: Look, fontFamily: string) {
    const shading = new Shading(look);
    const atlas = bakeAtlas(fontFamily);
    this.shading = shading;
    this.stage = new Stage(context, this.scene, this.rig.camera);
    this.thumbnails = new ThumbnailCapture(context.canvas);
    this.backdrop = new Backdrop(shading);
    this.rocks = new Rocks(shading);
    this.models = new Models(shading);
    this.sprites = new Sprites(shading, atlas);
    this.particles = new Particles(shading, atlas);
    this.lights = new Lights(shading);
    const { particles } = this;
    this.effects = new EffectKit(shading, particles, this.lights, this.rig);
    this.scene.matrixWorldAutoUpdate = false;
    this.scene.add(this.backdrop.object, this.rocks.object, this.models.object, this.sprites.copies.mesh);
    this.scene.add(particles.sparks.copies.mesh, particles.chips.copies.mesh);
    this.setLook(look);
  }

  get look(): Look {
    return this.shading.look;
  }

  setLook(look: Look): void {
    this.shading.setLook(look);
    this.stage.setLook(look);
    this.stale = true;
    this.backdrop.invalidate();
  }

  setTier(tier: TierName): void {
    this.stage.tier = tier;
    this.particles.share = TIERS[tier].particleShare;
    this.shading.frame.direct.value = Number(this.stage.isDirect);
    this.resize(this.size.width, this.size.height, this.size.ratio);
  }

  /** Sizing a canvas clears it, so that waits for the next frame, which draws it again before it is shown. */
  resize(width: number, height: number, ratio: number): void {
    this.size = { width: Math.max(1, width), height: Math.max(1, height), ratio };
    this.isFitted = false;
    this.stale = true;
  }

  /** Draws everything once on a tier, so that its shaders are compiled and its buffers uploaded before play. */
  warm(tier: TierName): void {
    const { size } = this;
    const before = this.stage.tier;
    this.resize(32, 32, 1);
    this.setTier(tier);
    this.fit();
    this.backdrop.update(this.stage.renderer, this.rig, 0, 0);
    for (const instances of [...this.rocks.levels, ...this.models.byName.values()]) {
      instances.next();
      instances.commit();
    }
    for (const copies of [this.sprites.copies, this.particles.sparks.copies, this.particles.chips.copies])
      copies.commit(1);
    this.scene.traverse((object) => {
      object.visible = true;
    });
    this.stage.render();
    this.size = size;
    this.setTier(before);
  }

  /** Forgets the last run's effects. */
  reset(): void {
    this.effects.clear();
    this.thumbnails.cancel();
    this.stale = true;
    this.rig.reset();
  }

  /** For a jump in time, after which the camera and the sky should not be seen to catch up. */
  cut(): void {
    this.stale = true;
    this.rig.snap();
    this.backdrop.hurry();
  }

  /** Takes in one tick. */
  observe(run: ReadonlyRun): void {
    this.rig.age(run, TICK_SECONDS);
    this.show(run, run.events);
    this.ships.observe(run, this.particles, this.shading);
  }

  show(run: ReadonlyRun, events: readonly GameEvent[]): void {
    // Born as the tick starts, because the picture runs up to one tick behind the rules.
    this.particles.now = (run.tick - 1) * TICK_SECONDS;
    this.effects.flashes = this.options.flashes;
    for (const event of events) showEffect(this.effects, run, event);
  }

  /** Lays out a frame: the camera first, because it decides what is in view; then the lights, solids and glows. */
  sync(run: ReadonlyRun, alpha: number, seconds: number, showcase: boolean): void {
    const { rig, shading, options } = this;
    if (!this.isFitted) this.fit();
    const time = (run.tick - 1 + alpha) * TICK_SECONDS;
    rig.update(run, showcase ? 'showcase' : options.camera, shading.look, alpha, time, seconds, options.shake);
    shading.frame.time.value = time;
    shading.frame.focus.value.set(rig.viewport.x, rig.viewport.y);
    shading.frame.period.value.set(run.plane.size.width, run.plane.size.height);
    const frame = this.frameOf(run, alpha, time);
    this.lights.beginFrame(time);
    if (rig.turns) drawDust(frame);
    if (rig.turns && run.mode.openSpace) drawBorder(frame);
    drawStructures(frame);
    drawPickups(frame);
    this.rocks.draw(frame);
    this.ships.draw(frame);
    drawEnemies(frame);
    this.effects.wrecks.draw(frame);
    drawShots(frame);
    drawIncomingRocks(frame);
    if (options.colliders) drawColliders(frame);
    if (rig.fixed) drawMatte(frame, rig.yaw === 0 ? rig.camera.aspect : 1 / rig.camera.aspect);
    this.models.commit();
    this.sprites.commit();
    this.particles.commit(time);
  }

  render(run: ReadonlyRun, seconds: number): void {
    const { renderer } = this.stage;
    if (this.stage.context.isContextLost()) return;
    this.stale = false;
    renderer.info.reset();
    this.backdrop.update(renderer, this.rig, run.mode.mood(run).sky, seconds);
    this.stage.render();
  }

  private fit(): void {
    const { width, height, ratio } = this.size;
    this.rig.camera.aspect = width / height;
    this.stage.fit(width, height, ratio);
    this.backdrop.invalidate();
    this.isFitted = true;
  }

  private frameOf(run: ReadonlyRun, alpha: number, time: number): Frame {
    const { shading, models, sprites, lights } = this;
    const { hitFlashes } = this.effects;
    const { camera, viewport } = this.rig;
    const focal = this.stage.context.drawingBufferHeight / 2 / Math.tan(MathUtils.degToRad(camera.fov / 2));
    const eye = camera.position;
    const pixelsPerUnit = (x: number, y: number): number =>
      focal / Math.sqrt((x - eye.x) ** 2 + (y - eye.y) ** 2 + eye.z ** 2);
    return {
      run,
      alpha,
      time,
      tier: TIERS[this.stage.tier],
      viewport,
      shading,
      models,
      sprites,
      lights,
      hitFlashes,
      pixelsPerUnit,
    };
  }
}
