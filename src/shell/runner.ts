import { batch, type Signal, signal } from '@preact/signals';
import { klona } from 'klona';
import type { Input } from '../game/input';
import { MODES, modeOf } from '../game/modes';
import type { ReadonlyRun } from '../game/readonly-run';
import { ticks } from '../game/time';
import type { Picture } from '../render/view';
import { DemoDriver, demoSession, emptyDemoSession } from './drivers/demo';
import type { Devices, DriverHost, Pace, SessionDriver } from './drivers/driver';
import { LocalDriver } from './drivers/local';
import type { ScreenStack } from './navigation';
import type { Probe } from './probe';
import type { Session } from './session';
import { WAITING } from './session';
import type { SessionFactory } from './session-factory';

const RESULTS_DELAY = ticks(1.1);
const RESTART_DELAY = ticks(3);

function endingOf(run: ReadonlyRun): { ticks: number; restarts: boolean } {
  const restarts = MODES[modeOf(run)].restartsItself === true;
  return run.mode.view.ending?.() ?? { ticks: restarts ? RESTART_DELAY : RESULTS_DELAY, restarts };
}

/** A part of the game that follows the session. */
export interface Observer {
  began?(session: Session): void;
  /** `seen` is false for ticks that are skipped over and need no picture or sound. */
  ticked?(session: Session, seen: boolean, inputs: readonly Input[]): void;
  /** The run has stopped for now: paused, or about to be replaced. */
  interrupted?(session: Session): void;
  /** This screen's player has paused or resumed. */
  pauseChanged?(isPaused: boolean): void;
  frameEnded?(): void;
}

export interface RunnerParts {
  nav: Pick<ScreenStack, 'top' | 'driver'>;
  sessions: SessionFactory;
  devices: Devices;
  probe: Probe;
}

/** Holds the session that is on, steps it, and tells its observers. */
export class Runner implements DriverHost {
  readonly pace: Pace = { gameSpeed: 1, slowMotion: 1 };
  readonly observers: Observer[] = [];
  /** `asked` is false when the game was taken from the player, whose hands are still on the controls. */
  readonly paused = signal<{ asked: boolean } | undefined>(undefined);
  /** The choice that the run is waiting for, with a copy of the mode's state that is renewed after each pick. */
  readonly choice = signal<{ id: string; state: object } | undefined>(undefined);
  /** The run is over, and its last wreck has been seen. */
  readonly hasResults = signal(false);
  /** A model that a screen wants shown, in place of the run behind it. */
  readonly exhibit = signal<Picture['exhibit']>(undefined);
  private readonly current: Signal<{ session: Session; driver: SessionDriver }>;

  constructor(private readonly parts: RunnerParts) {
    this.current = signal(this.withDriver(emptyDemoSession()));
  }

  get session(): Session {
    return this.current.value.session;
  }

  get driver(): SessionDriver {
    return this.current.value.driver;
  }

  get isPlaying(): boolean {
    return this.parts.nav.top === undefined;
  }

  /** Whether the clock drives the run. The field keeps drifting behind the title and the results. */
  get isMoving(): boolean {
    return this.session.clock === 'running' && !this.parts.nav.driver && (!this.paused.value || !!this.driver.isLive);
  }

  observe(observer: Observer): void {
    this.observers.push(observer);
    observer.began?.(this.session);
  }

  begin(session: Session): void {
    this.interrupt();
    batch(() => {
      this.current.value = this.withDriver(session);
      this.paused.value = undefined;
      this.choice.value = undefined;
      this.hasResults.value = false;
      this.followChoice();
      for (const observer of this.observers) observer.began?.(session);
    });
  }

  /** Starts the demo afresh, under whatever menus are open. */
  restartDemo(): void {
    if (this.session.demo) this.begin({ ...demoSession(), isUnattended: true });
  }

  quit(): void {
    this.begin(demoSession());
  }

  /** The player has touched a control. */
  wake(): void {
    if (!this.isPlaying) return;
    this.session.isUnattended = false;
    if (this.session.clock === 'waiting') this.session.clock = 'running';
  }

  /** Does nothing under a menu. A game that is shared with other screens pauses only when the player asks. */
  pause(asked = false): void {
    if ((!this.isPlaying && this.parts.nav.top?.name !== 'interlude') || (!asked && this.driver.isLive)) return;
    this.setPaused({ asked });
    this.interrupt();
  }

  resume(): void {
    if (this.paused.value) this.setPaused(undefined);
  }

  /** Plays one tick of the session. Only its driver and the debug handle call this. */
  step(inputs: readonly Input[], seen = true): void {
    const { session } = this;
    this.parts.probe.time('rules', () => session.simulation.tick(inputs));
    for (const observer of this.observers) observer.ticked?.(session, seen, inputs);
    this.followChoice();
    if (session.run.over) this.windDown(session);
  }

  choose(choice: string): void {
    this.driver.choose(choice);
  }

  /** Says that the run has stopped for now, so that it is saved. */
  interrupt(): void {
    for (const observer of this.observers) observer.interrupted?.(this.session);
  }

  private setPaused(paused: { asked: boolean } | undefined): void {
    this.paused.value = paused;
    for (const observer of this.observers) observer.pauseChanged?.(paused !== undefined);
  }

  private withDriver(session: Session): { session: Session; driver: SessionDriver } {
    const { parts } = this;
    if (session.drive) return { session, driver: session.drive(session) };
    const driver = session.demo ? new DemoDriver(session, this, parts.probe) : new LocalDriver(session, this, parts);
    return { session, driver };
  }

  private followChoice(): void {
    const { over, mode, events } = this.session.run;
    const id = over ? undefined : mode.rules.pendingChoice?.();
    if (id === undefined) this.choice.value = undefined;
    else if (id !== this.choice.peek()?.id || events.some(({ type }) => type === 'choicesChanged'))
      this.choice.value = { id, state: klona(mode.state) };
  }

  private windDown(session: Session): void {
    session.ticksSinceOver++;
    if (this.driver.restart) return;
    const ending = endingOf(session.run);
    if (session.demo) this.restartDemo();
    else if (!ending.restarts) {
      if (session.ticksSinceOver === ending.ticks) this.hasResults.value = true;
    } else if (session.ticksSinceOver >= ending.ticks && session.clock === 'running') {
      // After a whole run with no press, the next waits for one.
      this.begin({ ...this.parts.sessions.like(session), ...(session.isUnattended && WAITING), isUnattended: true });
    }
  }
}
