import { Scene } from 'three';
import type { EventData } from '../game/events';
import type { ReadonlyRun } from '../game/readonly-run';
import type { Viewpoint } from '../game/viewpoint';
import type { Pause } from './assets';
import { Shading } from './materials/shading';
import type { ModeLayer } from './mode-layer';
import type { Quality, TierName } from './quality/tiers';
import { buffersFor, TIERS } from './quality/tiers';
import type { RenderStats } from './scene/stage';
import { Stage } from './scene/stage';
import { WarmUp } from './scene/warm-up';
import { makeAssets, World } from './scene/world';
import type { Picture, Renderer, View } from './view';

/** Draws what the view's camera sees, with WebGL. Until `build` and `prepare` are done it draws nothing. */
export class SceneRenderer implements Renderer {
  readonly stage: Stage;
  readonly scene = new Scene();
  readonly isSoftware: boolean;
  world: World | undefined;
  private readonly shading: Shading;
  private warmUp: WarmUp | undefined;
  private shown: Quality | undefined;
  private fittedTo: View['display'] | undefined;

  constructor(
    context: WebGL2RenderingContext,
    readonly view: View,
  ) {
    this.shading = new Shading(view.look);
    this.stage = new Stage(context, this.scene, view.rig.camera, this.shading);
    this.isSoftware = this.stage.isSoftware;
    this.shading.watch(view.rig.camera);
    this.applyLook();
  }

  get isReady(): boolean {
    return this.drawable !== undefined;
  }

  async build(layerOf: (run: ReadonlyRun) => ModeLayer, pause: Pause): Promise<void> {
    const { scene, stage, shading, view } = this;
    const assets = await makeAssets(pause);
    this.world = new World(scene, stage.renderer, { shading, rig: view.rig, layerOf }, assets);
    this.warmUp = new WarmUp(stage, this.world, pause);
  }

  async prepare(tier: TierName): Promise<void> {
    await this.warmUp?.compile(this.stage.isLit(tier));
    this.view.stale = true;
  }

  forgetContext(): void {
    this.warmUp?.forget();
    this.world?.forget();
    this.shading.block.forget();
    this.stage.free();
    this.shown = undefined;
  }

  applyLook(): void {
    this.shading.setLook(this.view.look);
    this.stage.setLook(this.view.look);
    this.world?.repaint();
  }

  stats(): RenderStats {
    return { ...this.stage.stats(), quality: (this.shown ?? this.view.quality).tier };
  }

  clearEffects(): void {
    this.world?.clear();
  }

  hurrySky(): void {
    this.world?.backdrop.hurry();
  }

  showEvents(viewpoint: Viewpoint, events: readonly EventData[], isTick: boolean): void {
    const { world, shading, view } = this;
    if (!world) return;
    shading.seatColors = viewpoint.run.mode.view;
    world.effects.flashes = view.options.flashes;
    if (isTick) world.observe(viewpoint, events);
    else world.show(viewpoint, events);
  }

  layOut({ viewpoint, alpha, exhibit, ghost, isClean }: Picture, time: number, seconds: number): void {
    const { view, shading, world, drawable } = this;
    if (!world || !drawable || this.stage.context.isContextLost()) return;
    if (this.fittedTo !== (view.filming ?? view.display) || drawable !== this.shown) this.fit(world, drawable);
    const { run } = viewpoint;
    const { viewport, shift } = view.rig;
    const { colliders, aimLine } = view.options;
    shading.seatColors = run.mode.view;
    shading.frame.time.value = time;
    shading.frame.focus.value.set(viewport.x, viewport.y);
    shading.frame.shift.value.copy(shift);
    shading.frame.period.value.set(run.plane.size.width, run.plane.size.height);
    this.stage.renderer.info.reset();
    world.updateSky(run.mode.view.mood(run).sky, seconds);
    this.warmUp?.drawOnce(this.stage.isLit(drawable.tier));
    world.layOut(viewpoint, { alpha, time, colliders, aimLine, exhibit, ghost, isClean });
  }

  render(): void {
    if (this.shown && !this.stage.context.isContextLost()) this.stage.render();
  }

  /** The quality that is asked for or, until that can be drawn, the one that is showing. */
  private get drawable(): Quality | undefined {
    const { quality } = this.view;
    return this.warmUp?.isCompiled(this.stage.isLit(quality.tier)) ? quality : this.shown;
  }

  private fit(world: World, quality: Quality): void {
    const { stage, view, isSoftware } = this;
    const display = view.filming ?? view.display;
    const buffers = buffersFor(
      view.filming ? { ...quality, resolution: 1 } : quality,
      { ...display, isSoftware },
      stage.isLit(quality.tier),
    );
    this.shading.frame.direct.value = Number(!buffers.isLit);
    if (stage.fit(buffers)) world.backdrop.invalidate();
    world.setTier(TIERS[quality.tier], buffers);
    this.shown = quality;
    this.fittedTo = display;
  }
}
