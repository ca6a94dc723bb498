import { effect } from '@preact/signals';
import type { Speaker } from '../audio/speaker';
import type { Input } from '../game/input';
import type { Controls } from '../input/controls';
import type { View } from '../render/view';
import type { Clock } from './clock';
import type { Driver } from './drivers/driver';
import { KillCam } from './drivers/kill-cam';
import type { ScreenStack } from './navigation';
import type { Probe } from './probe';
import type { QualityControl } from './quality-control';
import type { Observer, Runner } from './runner';
import type { Session } from './session';
import { Ticker } from './ticker';

export interface LoopParts {
  nav: ScreenStack;
  runner: Runner;
  clock: Clock;
  controls: Controls;
  view: View;
  speaker: Speaker;
  quality: QualityControl;
  probe: Probe;
  updateUi(): void;
}

/** The frame loop: it asks the driver for each tick that is due, and then draws, sounds and shows the result. */
export class Loop implements Observer {
  private borrowedBy: Driver | undefined;
  private readonly ticker: Ticker;
  private readonly killCam: KillCam;
  private lastFrame: number | undefined;
  private shownDriver: Driver | undefined;
  /** Seconds left of the freeze that marks a death. It delays ticks and changes none. */
  private hitStop = 0;

  constructor(private readonly parts: LoopParts) {
    this.ticker = new Ticker(parts.clock);
    this.killCam = new KillCam(parts);
    effect(() => {
      // A screen or an exhibit can change what a stopped run shows.
      if (parts.runner.exhibit.value ?? parts.nav.top) parts.view.stale = true;
    });
  }

  get driver(): Driver {
    const { nav, runner } = this.parts;
    return this.borrowedBy ?? nav.driver ?? this.killCam.over(runner.driver);
  }

  /** Lets the debug tools show a run of their own in place of everything else, until they pass nothing. */
  borrow(driver: Driver | undefined): void {
    this.borrowedBy = driver;
    this.shownDriver = undefined;
    this.followDriver();
  }

  start(until?: AbortSignal): void {
    const { clock } = this.parts;
    const onFrame = (now: number): void => {
      if (until?.aborted) return;
      clock.nextFrame(onFrame);
      this.frame((now - (this.lastFrame ?? now)) / 1000);
      this.lastFrame = now;
    };
    clock.nextFrame(onFrame);
  }

  began({ run }: Session): void {
    this.killCam.forget();
    this.killCam.remember(run, []);
    this.followDriver();
  }

  /** Every tick of the session comes here, those of a menu's choice and of the debug tools too. */
  ticked({ run, viewpoint, demo }: Session, seen: boolean, inputs: readonly Input[]): void {
    const { view, runner, speaker, controls } = this.parts;
    this.killCam.remember(run, inputs);
    if (!seen || this.driver.showsOwnTicks) return;
    view.observe(viewpoint);
    if (!runner.isMoving) return;
    if (!demo) {
      speaker.tick(viewpoint);
      controls.feel(viewpoint);
    }
    if (this.driver.hasHitStop && run.events.some(({ type }) => type === 'shipDestroyed'))
      this.hitStop = view.look.hitStop;
  }

  frame(seconds: number): void {
    const { nav, runner, clock, controls, view, speaker, probe, updateUi } = this.parts;
    probe.frameBegan?.();
    probe.time('input', () => controls.pads.poll(clock.now()));
    this.followDriver();
    if (!runner.isPlaying) controls.forgetTaps();
    // A run waits for the scene to be built, and a replay waits under another screen.
    const isCovered = !this.borrowedBy && nav.driver !== undefined && !(nav.top && 'driver' in nav.top);
    if (view.isReady && !isCovered) this.advance(this.driver, seconds);

    // A paused run's picture stands still, and drawing it again would only warm the machine.
    const isStill = !runner.isMoving && !runner.isPlaying && !view.stale;
    if (!isStill || view.thumbnails.isWanted) this.draw(seconds);
    speaker.frame(this.driver.hearing);
    probe.time('ui', () => {
      for (const observer of runner.observers) observer.frameEnded?.();
      updateUi();
    });
  }

  draw(seconds: number): void {
    const { view, probe } = this.parts;
    this.followDriver();
    probe.time('sync', () => view.sync(this.driver.picture(this.ticker.alpha), seconds));
    probe.time('render', () => view.render());
    if (view.thumbnails.isWanted) probe.time('save', () => view.thumbnails.take());
  }

  /** Another driver has another run, which must not inherit the last one's effects. */
  private followDriver(): void {
    const { view } = this.parts;
    if (this.driver === this.shownDriver) return;
    this.shownDriver = this.driver;
    this.hitStop = 0;
    view.reset();
    view.cut();
  }

  private tickUpTo(driver: Driver, due: number): void {
    const isWanted = (): boolean => driver === this.driver && driver.speed > 0 && driver.viewpoint.run.tick + 1 <= due;
    for (let left = driver.maxTicks; left > 0 && isWanted(); left--) driver.tick();
  }

  private advance(driver: Driver, seconds: number): void {
    const { quality } = this.parts;
    driver.beginFrame?.(seconds);
    if (driver.speed === 0) return;
    // A replay that is sped up makes slow frames, which say nothing about what the GPU can do.
    if (driver.speed <= 1) quality.frameTook(seconds * 1000);
    if (driver.dueTick !== undefined) {
      this.tickUpTo(driver, driver.dueTick);
      return;
    }
    if (this.hitStop > 0) {
      this.hitStop -= seconds;
      return;
    }
    this.ticker.run(seconds * driver.speed, driver.maxTicks, () => {
      driver.tick();
      return driver === this.driver && driver.speed > 0 && this.hitStop <= 0;
    });
  }
}
