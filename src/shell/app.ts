import type { Viewer } from '../features/replays/replay-driver';
import type { Input } from '../game/input';
import { MODES, modeOf } from '../game/modes';
import type { TuningChanges } from '../game/modes/dials';
import type { RunOptions } from '../game/options';
import type { Ghost } from '../game/replay/ghost';
import { Simulation } from '../game/simulation';
import { ticks } from '../game/time';
import type { Save } from '../saves/model/schemas';
import type { Clock } from './clock';
import { DemoDriver, demoSession } from './drivers/demo';
import type { Devices, DriverHost, Pace, SessionDriver } from './drivers/driver';
import { LocalDriver } from './drivers/local';
import type { Probe } from './probe';
import type { PlayOptions, Screen } from './screen-types';
import { newSession, randomSeed, type Session, unrank } from './session';

const RESULTS_DELAY = ticks(1.1);
const RESTART_DELAY = ticks(3);

const isViewerScreen = (screen: Screen): screen is Screen & { name: 'viewer' } => screen.name === 'viewer';

/** A layer that follows the game. */
export interface Observer {
  began?(session: Session): void;
  /** `seen` is false for ticks that are skipped over and need no picture or sound. */
  ticked?(session: Session, seen: boolean, inputs: readonly Input[]): void;
  /** The run has stopped for now: paused, or about to be replaced. */
  interrupted?(session: Session): void;
}

export interface AppParts {
  /** The window's shape. */
  aspect(): number;
  clock: Clock;
  devices: Devices;
  probe: Probe;
}

/** The state machine: which run is on, and which screens are open over it. With none open, the player is flying. */
export class App implements DriverHost {
  session: Session;
  sessionDriver: SessionDriver;
  readonly pace: Pace = { gameSpeed: 1, slowMotion: 1 };
  screens: Screen[] = [{ name: 'title' }];
  /** Rises whenever the screens may need drawing again. */
  revision = 0;
  /** A model that a screen wants shown, in place of the run behind it. */
  exhibit: { model: string; isKnown: boolean } | undefined;
  /** What the debug panel has changed, for this run and the next ones. */
  tuning: TuningChanges = {};
  /** Every run that the player starts or loads passes through this, which may ask first, or not let it begin. */
  gate: (session: Session, begin: () => void) => void = (_, begin) => begin();
  private readonly observers: Observer[] = [];

  constructor(private readonly parts: AppParts) {
    this.session = demoSession();
    this.sessionDriver = this.driverFor(this.session);
  }

  get screen(): Screen | undefined {
    return this.screens.at(-1);
  }

  get isPlaying(): boolean {
    return this.screens.length === 0;
  }

  /** Whether the clock drives the run. The field keeps drifting behind the title and the results. */
  get isMoving(): boolean {
    return this.session.clock === 'running' && (this.isPlaying || !this.isStoppedByScreen());
  }

  /** A replay that is being shown in place of the run, which waits as it is. */
  get viewer(): Viewer | undefined {
    return this.screens.findLast(isViewerScreen)?.viewer;
  }

  /** A screen is open over the viewer, so the replay waits. */
  get isViewerCovered(): boolean {
    return this.screen?.name !== 'viewer' && this.viewer !== undefined;
  }

  /** Whether the player is looking at a run or a replay, perhaps without touching the device. */
  get isWatched(): boolean {
    const { screen } = this;
    if (screen?.name === 'viewer') return screen.viewer.isPlaying;
    return screen ? screen.name === 'interlude' || screen.name === 'lobby' : this.isMoving;
  }

  observe(observer: Observer): void {
    this.observers.push(observer);
    observer.began?.(this.session);
  }

  changed(): void {
    this.revision++;
  }

  open(screen: Screen): void {
    this.screens.push(screen);
    this.changed();
  }

  back(): void {
    if (this.screen?.name === 'results') this.quit();
    else if (this.screen?.name === 'interlude') this.pause(true);
    else if (this.screen?.name === 'lobby' && this.screen.onBack) this.screen.onBack();
    else if (this.screen?.name !== 'title' && this.screen?.name !== 'working') this.screens.pop();
    this.changed();
  }

  /** Closes a screen if it is still open, whatever has opened since. */
  close(screen: Screen): void {
    this.screens = this.screens.filter((other) => other !== screen);
    this.changed();
  }

  confirm(question: string, detail: string, verb: string, proceed: () => void): void {
    this.open({ name: 'confirm', question, detail, verb, proceed });
  }

  newRun(options: Omit<RunOptions, 'aspect'>): Simulation {
    return Simulation.start({ ...options, aspect: this.parts.aspect() }, this.tuning);
  }

  play(options: PlayOptions): void {
    this.admit(this.sessionFor(options));
  }

  /** The run waits for the player, and takes no autosave until they fly. */
  race(ghost: Ghost, rival: string | undefined): void {
    this.admit(this.sessionAgainst(ghost, { rival, loaded: true, clock: 'waiting' }));
  }

  /** The run waits for the player before it moves. One that has ended before is a new run from there, and unranked. */
  load({ run, log, runId, ranked, mark, slowed, rival }: Save, hasEnded = false): void {
    const kept = {
      ranked,
      mark,
      slowed,
      rival,
      loaded: true,
      clock: 'waiting',
      ...(!hasEnded && { id: runId }),
    } as const;
    const session = newSession(Simulation.restore(run, log), kept);
    if (hasEnded && ranked) unrank(session, 'reloaded');
    this.admit(session);
  }

  /** The player has touched a control. */
  wake(): void {
    if (this.isPlaying) this.session.isUnattended = false;
    if (this.isPlaying && this.session.clock === 'waiting') this.setClock('running');
  }

  retry(): void {
    this.admit(this.sessionLikeThis());
  }

  begin(session: Session): void {
    this.interrupt();
    this.session = session;
    this.sessionDriver = this.driverFor(session);
    this.screens = session.demo ? [{ name: 'title' }] : [];
    this.followInterlude();
    for (const observer of this.observers) observer.began?.(session);
    this.changed();
  }

  quit(): void {
    this.begin(demoSession());
  }

  /** `asked` is false when the game was taken from the player, whose hands are still on the controls. */
  pause(asked = false): void {
    if ((!this.isPlaying && this.screen?.name !== 'interlude') || (!asked && this.sessionDriver.isLive)) return;
    this.open({ name: 'pause', asked });
    this.interrupt();
  }

  setClock(clock: Session['clock']): void {
    this.session.clock = clock;
    this.changed();
  }

  /** Plays one tick of the session. Only its driver and the debug handle call this. */
  step(inputs: readonly Input[], seen = true): void {
    const { session } = this;
    session.simulation.tick(inputs);
    for (const observer of this.observers) observer.ticked?.(session, seen, inputs);
    this.followInterlude();
    if (session.run.over) this.windDown(session);
  }

  choose(choice: string): void {
    this.sessionDriver.choose(choice);
    this.changed();
  }

  /** Apart from `isMoving`, which is asked many times in a frame of play and must allocate nothing. */
  private isStoppedByScreen(): boolean {
    return this.screens.some(({ name }) => name === 'viewer' || (name === 'pause' && !this.sessionDriver.isLive));
  }

  private driverFor(session: Session): SessionDriver {
    if (session.drive) return session.drive(session);
    return session.demo ? new DemoDriver(session, this, this.parts.probe) : new LocalDriver(session, this, this.parts);
  }

  private sessionFor(options: PlayOptions): Session {
    return this.sessionOf(this.newRun({ seed: randomSeed(), ...options }));
  }

  private sessionAgainst(ghost: Ghost, changes: Partial<Session> = {}): Session {
    const simulation = Simulation.start(ghost.options(this.parts.clock.date()), this.tuning);
    return this.sessionOf(simulation, { ghost, ...changes });
  }

  private sessionOf(simulation: Simulation, changes: Partial<Session> = {}): Session {
    const session = newSession(simulation, changes);
    if (Object.keys(this.tuning).length > 0) unrank(session, 'tuned');
    return session;
  }

  private sessionLikeThis(): Session {
    const { run, ghost, rival } = this.session;
    if (ghost) return this.sessionAgainst(ghost, { rival });
    const mode = modeOf(run);
    const own = MODES[mode].again?.(run.mode.state, run.seed, this.parts.clock.date());
    return this.sessionFor({ mode, players: run.ships.length, ...own });
  }

  private admit(session: Session): void {
    this.gate(session, () => this.begin(session));
  }

  /** Keeps the bottom of the stack showing the choice that the run is waiting for, if any. */
  private followInterlude(): void {
    const { run } = this.session;
    const choice = run.over ? undefined : run.mode.rules.pendingChoice?.();
    const [bottom] = this.screens;
    if (choice === (bottom?.name === 'interlude' ? bottom.choice : undefined)) return;
    this.screens = this.screens.filter((screen) => screen.name !== 'interlude');
    if (choice) this.screens.unshift({ name: 'interlude', choice });
    this.changed();
  }

  /** Says that the run has stopped for now, so that it is saved. */
  interrupt(): void {
    for (const observer of this.observers) observer.interrupted?.(this.session);
  }

  private windDown(session: Session): void {
    session.ticksSinceOver++;
    if (session.demo) {
      const { screens } = this;
      this.quit();
      this.screens = screens;
    } else if (!MODES[modeOf(session.run)].restartsItself) {
      if (session.ticksSinceOver === RESULTS_DELAY) this.open({ name: 'results' });
    } else if (session.ticksSinceOver >= RESTART_DELAY && session.clock === 'running') {
      // After a whole run with no press, the next waits for one.
      const waiting = session.isUnattended ? ({ clock: 'waiting', loaded: true } as const) : {};
      this.begin({ ...this.sessionLikeThis(), ...waiting, isUnattended: true });
    }
  }
}
