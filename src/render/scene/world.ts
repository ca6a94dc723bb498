import type { Mesh, Object3D, WebGLRenderer } from 'three';
import { Scene } from 'three';
import type { EventData } from '../../game/events';
import type { ReadonlyRun } from '../../game/readonly-run';
import type { GhostSource } from '../../game/replay/ghost';
import { TICK_SECONDS } from '../../game/time';
import type { Viewpoint } from '../../game/viewpoint';
import type { Pause } from '../assets';
import { FONT_FAMILY } from '../assets';
import type { CameraRig } from '../camera/rig';
import { FireRing } from '../effects/fire-ring';
import { EffectKit } from '../effects/kit';
import { Particles } from '../effects/particles';
import { showEffect } from '../effects/table';
import { drawEnemies, observeEnemies } from '../entities/enemies';
import { Exhausts } from '../entities/exhausts';
import type { Exhibit } from '../entities/exhibits';
import { drawDocked, drawExhibit } from '../entities/exhibits';
import { drawGhosts } from '../entities/ghosts';
import { drawPickups } from '../entities/pickups';
import { Ships } from '../entities/ships';
import { drawShots } from '../entities/shots';
import { drawStructures } from '../entities/structures';
import { drawTethers } from '../entities/tethers';
import { drawAimLines } from '../guides/aim-line';
import { drawMatte, drawWalls } from '../guides/arena-edge';
import { drawColliders } from '../guides/colliders';
import { drawEdgeMarkers } from '../guides/edge-markers';
import { Floor } from '../guides/floor';
import { drawWarnings } from '../guides/lanes';
import { drawWaypoints } from '../guides/waypoints';
import type { Shading } from '../materials/shading';
import type { Surface } from '../materials/surface';
import type { Textures } from '../materials/textures';
import { bakeTextures } from '../materials/textures';
import type { ModeLayer } from '../mode-layer';
import type { BuiltModel } from '../models/model-geometry';
import { buildModels, fetchModels, Models } from '../models/models';
import type { Buffers, Tier } from '../quality/tiers';
import { TIERS } from '../quality/tiers';
import { NotableRocks } from '../rocks/notable';
import { Rocks } from '../rocks/rocks';
import { drawWakes, observeWakes } from '../rocks/wakes';
import { Backdrop } from '../sky/backdrop';
import { Environment } from '../sky/environment';
import { Scenery } from '../sky/scenery';
import { skyAt } from '../sky/skies';
import { drawTraffic } from '../sky/traffic';
import type { MergedBatch } from './batch';
import type { Tools } from './frame';
import { Frame } from './frame';
import { Lights } from './lights';
import type { Samples } from './programs';
import { Ribbons } from './ribbons';
import { Sprites } from './sprites';
import { Strokes } from './strokes';

/** The textures and models, which are slow to make. */
export interface Assets extends Textures {
  models: ReadonlyMap<string, BuiltModel>;
}

export async function makeAssets(pause: Pause): Promise<Assets> {
  const building = fetchModels().then((models) => buildModels(models, pause));
  const [textures, models] = await Promise.all([bakeTextures(FONT_FAMILY), building]);
  return { ...textures, models };
}

interface WorldParts {
  shading: Shading;
  rig: CameraRig;
  layerOf(run: ReadonlyRun): ModeLayer;
}

interface Layout {
  alpha: number;
  time: number;
  colliders: boolean;
  aimLine: boolean;
  exhibit?: Exhibit;
  ghost?: GhostSource;
  /** Leaves out markers and points. */
  isClean?: boolean;
}

/** Everything that is in the one scene, on every tier. */
export class World {
  readonly backdrop: Backdrop;
  readonly effects: EffectKit;
  private readonly environment: Environment;
  private readonly scenery: Scenery;
  private readonly floor: Floor;
  private readonly rocks: Rocks;
  readonly particles: Particles;
  private readonly notable = new NotableRocks();
  private readonly exhausts = new Exhausts();
  private readonly ships = new Ships(this.exhausts);
  readonly tools: Omit<Tools, 'shading' | 'rig'>;
  private frame: Frame | undefined;
  private tier = TIERS.low;
  private isLit = false;

  constructor(
    private readonly scene: Scene,
    private readonly renderer: WebGLRenderer,
    private readonly parts: WorldParts,
    assets: Assets,
  ) {
    const { shading, rig } = parts;
    const sprites = new Sprites(shading, assets.sprites, 'over');
    const underlays = new Sprites(shading, assets.sprites, 'under');
    const strokes = new Strokes(shading, sprites);
    const [models, ribbons, lights] = [
      new Models(shading, assets, strokes),
      new Ribbons(shading),
      new Lights(shading, rig.viewport),
    ];
    this.backdrop = new Backdrop(shading, assets.clouds);
    this.environment = new Environment(shading);
    this.scenery = new Scenery(shading, assets.sprites);
    this.floor = new Floor(shading);
    this.particles = new Particles(shading, assets.sprites);
    this.effects = new EffectKit(shading, this.particles, lights, rig);
    this.rocks = new Rocks(shading, assets, this.effects.rockDamage);
    this.tools = {
      models,
      sprites,
      underlays,
      clearings: new Sprites(shading, assets.sprites, 'clearings'),
      overlays: new Sprites(shading, assets.sprites, 'front'),
      strokes,
      ribbons,
      fire: new FireRing(shading, assets.clouds),
      lights,

      hitFlashes: this.effects.hitFlashes,
    };
    scene.matrixWorldAutoUpdate = false;
    scene.add(
      this.backdrop.object,
      this.scenery.object,
      this.rocks.object,
      models.object,
      lights.object,
      this.floor.mesh,
      ribbons.mesh,
      this.tools.fire.mesh,
    );
    scene.add(...this.copies.map(({ mesh }) => mesh));
  }

  private get copies(): MergedBatch[] {
    const { particles, effects, tools } = this;
    return [
      tools.sprites.copies,
      tools.underlays.copies,
      tools.clearings.copies,
      tools.overlays.copies,
      particles.sparks.copies,
      particles.chips.copies,
      effects.ripples.pool.copies,
    ];
  }

  private get surfaces(): Surface[] {
    return [...this.rocks.surfaces, this.tools.models.surface, this.particles.surface];
  }

  /** Whatever the new tier does not use is freed. */
  setTier(tier: Tier, buffers: Buffers): void {
    const { isLit, shadowSize } = buffers;
    this.tier = tier;
    this.isLit = isLit;
    this.particles.share = tier.particleShare;
    this.effects.hasExtras = tier.hasExtras;
    this.tools.lights.setShadowSize(shadowSize);
    this.backdrop.setBuffers(this.renderer, buffers);
    this.scene.environment = isLit ? this.environment.texture : null;
    if (!isLit) this.environment.free();
    for (const surface of this.surfaces) surface.setLit(isLit);
  }

  /** After anything that changes how the sky should look. */
  repaint(): void {
    this.backdrop.invalidate();
    this.environment.invalidate();
  }

  /** After the context has been lost, and every picture with it. */
  forget(): void {
    this.backdrop.forget();
    this.environment.invalidate();
  }

  /** A mesh for each program that the cheap or the lit tiers need. */
  samples(isLit: boolean): Samples[] {
    const meshes = [...this.backdrop.samples, ...this.surfaces.flatMap((surface) => surface.samples(isLit))];
    if (isLit) meshes.push(this.environment.quad);
    this.scene.traverse((object) => {
      // A solid's material depends on the tier, and its surface has given that.
      if ('material' in object && !object.customDepthMaterial) meshes.push(object as Mesh);
    });
    const lighting = new Scene().add(this.tools.lights.cloneForCompile());
    lighting.environment = this.environment.texture;
    return [{ meshes, lighting }];
  }

  /** Puts one of everything in view for as long as `draw` takes. The next layout empties the batches again. */
  withAllShown(draw: () => void): void {
    const { rocks, tools } = this;
    for (const instances of [...rocks.levels, ...rocks.brokenLevels]) {
      instances.next();
      instances.commit();
    }
    tools.models.showAll();
    for (const copies of [...this.copies, ...this.scenery.copies]) copies.commit(1);
    tools.ribbons.mesh.geometry.setDrawRange(0, 6);
    const hidden: Object3D[] = [];
    this.scene.traverse((object) => object.visible || object === tools.lights.object || hidden.push(object));
    for (const object of hidden) object.visible = true;
    draw();
    for (const object of hidden) object.visible = false;
  }

  clear(): void {
    for (const part of [this.effects, this.ships, this.exhausts, this.notable]) part.clear();
  }

  /** Takes in one tick. */
  observe(viewpoint: Viewpoint, events: readonly EventData[]): void {
    const { exhausts } = this;
    const { run } = viewpoint;
    this.show(viewpoint, events);
    this.ships.observe(run, this.effects, events);
    observeEnemies(run, this.effects, exhausts);
    observeWakes(this.notable.of(run).flying, this.effects);
    this.parts.layerOf(run).emitParticles?.(viewpoint, this.effects);
    for (const { body, health, maxHealth } of run.structures) this.effects.smoulder(body, 1 - health / maxHealth);
    exhausts.sweep(run.tick);
  }

  show(
    viewpoint: Viewpoint,
    events: readonly EventData[],
    eventEffects = this.parts.layerOf(viewpoint.run).eventEffects,
  ): void {
    // Born as the tick starts, because the picture runs up to one tick behind the rules.
    this.particles.now = (viewpoint.run.tick - 1) * TICK_SECONDS;
    for (const event of events) showEffect(this.effects, viewpoint, event, eventEffects);
  }

  updateSky(sky: number, seconds: number): void {
    const { backdrop, scene } = this;
    const isCut = backdrop.update(this.renderer, this.parts.rig, sky, seconds);
    if (this.isLit) this.environment.update(this.renderer, skyAt(backdrop.current), isCut);
    scene.environmentIntensity = this.parts.shading.look.skyLight;
  }

  /** Lays out a frame, once the camera is placed. The lamps go to whatever asks first. */
  layOut(viewpoint: Viewpoint, layout: Layout): void {
    const { time, exhibit } = layout;
    const { rig } = this.parts;
    const { backdrop, effects } = this;
    const { lights } = this.tools;
    this.frame ??= new Frame({ ...this.tools, ...this.parts }, viewpoint);
    const frame = this.frame.begin(viewpoint, layout, this.tier, this.renderer.domElement);
    frame.style = this.parts.layerOf(viewpoint.run);
    lights.beginFrame(time);
    // Seen from behind the ship, rocks and hulls are the background of most threats, so they too must give way.
    this.tools.clearings.isBehind = !rig.isChase;
    this.scenery.draw(frame, skyAt(backdrop.current), backdrop.presence);
    drawTraffic(frame, skyAt(backdrop.current), backdrop.presence);
    this.floor.draw(frame);
    if (exhibit) drawExhibit(frame, exhibit);
    else if (viewpoint.isDocked) drawDocked(frame);
    else this.drawFight(frame, layout);
    if (exhibit) effects.clear();
    else this.rocks.draw(frame);
    this.rocks.commit();
    this.commitTools();
    this.particles.commit(time);
    effects.ripples.pool.commit(time);
    lights.commit(rig.kind.centresLampsOnView ? rig.viewport : rig.subject, rig.subject);
  }

  /** Lays out only a run's ships, enemies and shots again, under the last frame's camera. The debug handle's masks use it. */
  layOutCraft(viewpoint: Viewpoint): void {
    const { frame } = this;
    if (!frame) return;
    frame.viewpoint = viewpoint;
    this.ships.draw(frame);
    drawEnemies(frame, this.exhausts);
    drawShots(frame);
    this.commitTools();
  }

  private commitTools(): void {
    const { models, sprites, underlays, clearings, overlays, ribbons } = this.tools;
    models.commit();
    sprites.commit();
    underlays.commit();
    clearings.commit();
    overlays.commit();
    ribbons.commit();
    this.tools.fire.commit();
  }

  private drawFight(frame: Frame, { colliders, aimLine, ghost, isClean }: Layout): void {
    const { run, rig } = frame;
    const layer = this.parts.layerOf(run);
    const ghosts = ghost?.shipsBeside(run, frame.alpha) ?? [];
    const { effects } = this;
    drawWalls(frame);
    layer.drawFloor?.(frame, run.mode.state);
    drawStructures(frame, this.exhausts);
    drawWaypoints(frame);
    drawPickups(frame);
    drawWakes(frame, this.notable.of(run).flying);
    drawWarnings(frame);
    drawGhosts(frame, ghosts);
    this.ships.draw(frame);
    if (aimLine && !isClean) drawAimLines(frame);
    drawTethers(frame);
    layer.drawSigns?.(frame, run.mode.state);
    drawEnemies(frame, this.exhausts);
    effects.wrecks.draw(frame);
    effects.rays.draw(frame);
    if (!isClean) effects.popUps.draw(frame);
    drawShots(frame);
    if (!isClean) drawEdgeMarkers(frame, this.notable.giants, ghosts);
    if (colliders) drawColliders(frame);
    if (layer.drawEdges) layer.drawEdges(frame, run.mode.state);
    else if (rig.showsWholeField) drawMatte(frame, rig.yaw === 0 ? rig.camera.aspect : 1 / rig.camera.aspect);
  }
}
