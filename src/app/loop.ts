import type { Speaker } from '../audio/speaker';
import { autopilot } from '../game/pilots/autopilot';
import type { Controls } from '../input/controls';
import type { Picture, View } from '../render/view';
import type { App, Observer } from './app';
import type { Probe } from './probe';
import type { QualityControl } from './quality-control';
import type { Viewer } from './replays/viewer';
import type { Session } from './session';
import { unrank } from './session';
import { Ticker } from './ticker';

export interface LoopParts {
  app: App;
  controls: Controls;
  view: View;
  speaker: Speaker;
  quality: QualityControl;
  probe: Probe;
  updateUi(): void;
}

/** The title is close to the ship, where a fight at full speed would be a blur behind the menu. */
const DEMO_SPEED = 0.4;

/** The frame loop. */
export class Loop implements Observer {
  /** Slow motion, from the debug panel. */
  timeScale = 1;
  /** The player's setting. */
  gameSpeed = 1;
  private readonly ticker = new Ticker(() => performance.now());
  private lastFrame: number | undefined;
  private drawnRevision = -1;
  private shownViewer: Viewer | undefined;
  /** Seconds left of the freeze that marks a death. It delays ticks and changes none. */
  private hitStop = 0;

  constructor(private readonly parts: LoopParts) {}

  start(): void {
    const onFrame = (now: number): void => {
      requestAnimationFrame(onFrame);
      this.frame((now - (this.lastFrame ?? now)) / 1000);
      this.lastFrame = now;
    };
    requestAnimationFrame(onFrame);
  }

  began({ run }: Session): void {
    this.parts.controls.takeOver(run);
    this.changeScene();
  }

  ticked({ run, demo }: Session, seen: boolean): void {
    const { view, app, speaker, controls } = this.parts;
    if (!seen || app.viewer) return;
    view.observe(run);
    if (!demo && app.isMoving) {
      speaker.tick(run);
      controls.feel(run);
    }
    if (app.isMoving && run.events.some((event) => event.type === 'shipDestroyed')) this.hitStop = view.look.hitStop;
  }

  frame(seconds: number): void {
    const { app, controls, view, speaker, quality, probe, updateUi } = this.parts;
    probe.time('input', () => controls.pads.poll(performance.now()));

    // The menus work before the scene is built, but a run waits for it.
    const isMoving = app.isMoving && view.isReady;
    const { viewer, session } = app;
    if (viewer !== this.shownViewer) this.changeScene();
    this.shownViewer = viewer;
    if (isMoving || (viewer?.isPlaying && viewer.speed <= 1)) quality.frameTook(seconds * 1000);
    if (view.isReady && app.screen?.name === 'viewer') probe.time('simulate', () => viewer?.frame(seconds));
    if (!app.isPlaying) controls.forgetTaps();
    if (isMoving) this.simulate(seconds);
    // A paused run's picture stands still, and drawing it again would only warm the machine.
    const still = !app.isMoving && !app.isPlaying && app.revision === this.drawnRevision && !view.stale;
    if (!still || view.thumbnails.isWanted) this.draw(seconds);
    speaker.frame(
      viewer?.hearing ?? { run: session.demo ? undefined : session.run, isFlying: app.isPlaying && app.isMoving },
    );
    probe.time('ui', updateUi);
    probe.frameEnded?.(seconds * 1000);
  }

  draw(seconds: number): void {
    const { app, view, probe } = this.parts;
    const { run, clock, demo, ghost } = app.session;
    const alpha = clock === 'running' ? this.ticker.alpha : 1;
    const live: Picture = { run, alpha, ghost, exhibit: app.exhibit, camera: demo ? 'showcase' : undefined };
    probe.time('sync', () => view.sync(app.viewer?.picture ?? live, seconds));
    probe.time('render', () => view.render());
    if (view.thumbnails.isWanted) probe.time('save', () => view.thumbnails.take());
    this.drawnRevision = app.revision;
  }

  private changeScene(): void {
    this.hitStop = 0;
    this.parts.view.reset();
    this.parts.view.cut();
  }

  private simulate(seconds: number): void {
    const { app, controls, probe } = this.parts;
    if (this.hitStop > 0) {
      this.hitStop -= seconds;
      return;
    }
    this.ticker.run(seconds * this.timeScale * (app.session.demo ? DEMO_SPEED : this.gameSpeed), () => {
      const { run, demo, ticksSinceOver } = app.session;
      if (this.timeScale < 1) unrank(app.session);
      if (this.gameSpeed < 1 && ticksSinceOver === 0) app.session.slowed = true;
      const inputs = probe.time('input', () => (demo ? autopilot(run) : controls.sample(run)));
      probe.time('simulate', () => app.step(inputs));
      return app.isMoving && this.hitStop <= 0;
    });
  }
}
