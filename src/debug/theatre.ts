import type { AudioState } from '../audio/soundscape';
import type { ReadonlyRun } from '../game/readonly-run';
import { Viewpoint } from '../game/viewpoint';
import type { Picture } from '../render/view';
import type { Driver } from '../shell/drivers/driver';
import { MAX_TICKS_IN_PLAY } from '../shell/drivers/driver';
import { playersAt } from '../shell/session';
import type { DebugParts } from './parts';
import { wrapMethod } from './profiling/watch';

/** Ticks that are shown to the effects before a scene's start, so that it does not open on a picture with no fire in it. */
const RUN_UP = 60;

/** A run of the tools' own, which nothing saves or ranks. */
export interface Take {
  readonly run: ReadonlyRun;
  step(): void;
}

export interface Scene {
  title: string;
  /** Makes the run afresh. */
  begin(): Take;
  /** The scene is these ticks of the run. It stands still at the last, unless it loops. */
  from: number;
  to: number;
  loops?: boolean;
  /** The ships that the view follows; all that are not bots if left out. */
  players?: number[];
  /** Called after each tick from the start on. */
  ticked?(viewpoint: Viewpoint): void;
}

/** Plays a scene in place of the player's run, which is paused meanwhile. Esc ends it. */
export class Theatre implements Driver {
  readonly maxTicks = MAX_TICKS_IN_PLAY;
  readonly hasHitStop = false;
  readonly showsOwnTicks = true;
  private showing: { scene: Scene; take: Take; viewpoint: Viewpoint } | undefined;
  private readonly caption = Object.assign(document.createElement('p'), { className: 'debug-caption' });

  constructor(private readonly parts: DebugParts) {
    const onKey = (event: KeyboardEvent): void => {
      if (!this.showing || event.code !== 'Escape') return;
      event.stopImmediatePropagation();
      this.close();
    };
    window.addEventListener('keydown', onKey, { capture: true });
    // The menu that is hidden meanwhile hears Esc first, and would resume the run.
    wrapMethod(parts.nav, 'back', (back) => (this.showing ? this.close() : back()));
    parts.runner.observe({ began: ({ demo }) => demo || this.close() });
  }

  get scene(): Scene | undefined {
    return this.showing?.scene;
  }

  get viewpoint(): Viewpoint {
    return (this.showing ?? this.parts.runner.driver).viewpoint;
  }

  get speed(): number {
    const { scene, viewpoint } = this;
    return scene && (scene.loops || viewpoint.run.tick < scene.to) ? this.parts.runner.pace.slowMotion : 0;
  }

  get hearing(): AudioState {
    return { viewpoint: this.viewpoint, isFlying: this.speed > 0 };
  }

  show(scene: Scene): void {
    const { runner, loop, view } = this.parts;
    runner.pause();
    const take = scene.begin();
    const viewpoint = new Viewpoint(take.run, scene.players ?? playersAt(take.run));
    this.showing = { scene, take, viewpoint };
    loop.borrow(this);
    for (let left = scene.from - take.run.tick; left > 0; left--) {
      take.step();
      if (left <= RUN_UP) view.observe(viewpoint);
    }
    this.caption.textContent = `${scene.title} · Esc returns to the game`;
    document.body.append(this.caption);
  }

  close(): void {
    if (!this.showing) return;
    this.showing = undefined;
    this.parts.loop.borrow(undefined);
    this.caption.remove();
  }

  beginFrame(): void {
    if (this.speed > 0) this.parts.view.stale = true;
  }

  tick(): void {
    const { probe, view, speaker } = this.parts;
    if (!this.showing) return;
    const { scene, take, viewpoint } = this.showing;
    if (take.run.tick >= scene.to) this.show(scene);
    else
      probe.time('simulate', () => {
        probe.time('rules', () => take.step());
        view.observe(viewpoint);
        speaker.tick(viewpoint);
        scene.ticked?.(viewpoint);
      });
  }

  picture(alpha: number): Picture {
    return { viewpoint: this.viewpoint, alpha: this.speed > 0 ? alpha : 1 };
  }
}
