import type { AudioState } from '../../audio/soundscape';
import { IDLE, type Input } from '../../game/input';
import type { GhostShip, GhostSource } from '../../game/replay/ghost';
import { TICKS_PER_SECOND } from '../../game/time';
import type { Viewpoint } from '../../game/viewpoint';
import { type PackedInput, packInput } from '../../net/packed-input';
import type { RaceGame, Racer } from '../../net/race-game';
import type { RaceRun } from '../../net/race-run';
import type { Picture } from '../../render/view';
import { MAX_TICKS_IN_PLAY, type SessionDriver } from '../../shell/drivers/driver';
import type { Session } from '../../shell/session';
import type { OnlineDriverParts } from './shared-driver';

/** Catching up takes at most this much of a frame, so that the page still answers. */
const CATCH_UP_MS = 60;
/** A watcher stays about this many ticks behind the racer, whose inputs come in bursts. */
const WATCHER_LAG = { min: 12, max: 60 };

export interface RaceDriverParts extends OnlineDriverParts {
  /** In a time trial: the race has gone on to another try, which needs a session of its own, or has ended. */
  movedOn(): void;
}

/** A race. The session's run is one racer's: this player's own or, for a watcher, the one that is being followed. */
export class RaceDriver implements SessionDriver, GhostSource {
  readonly maxTicks = MAX_TICKS_IN_PLAY;
  readonly hasHitStop = false;
  readonly viewpoint: Viewpoint;
  readonly restart: (() => void) | undefined;
  private ghosts: GhostShip[] = [];
  private wantsRestart = false;

  constructor(
    private readonly session: Session,
    private readonly game: RaceGame,
    readonly racer: Racer,
    readonly race: RaceRun,
    private readonly parts: RaceDriverParts,
  ) {
    this.restart = race.limit === undefined ? undefined : this.askForRestart;
    this.viewpoint = session.viewpoint;
    parts.controls.takeOver(this.viewpoint);
  }

  /** Whether the racer's recorded inputs are ahead of the run, as after a reload. */
  get isCatchingUp(): boolean {
    return !this.race.isOver && this.ticksBehind > (this.isOwn ? 0 : WATCHER_LAG.max);
  }

  get speed(): number {
    const { game, parts } = this;
    if (!parts.host.isMoving || this.isCatchingUp) return 0;
    if (this.race.isOver) return 1;
    if (!this.isOwn) return Number(this.ticksBehind > 0);
    return Number(game.hasOwnTimeline && (this.race.tick > 0 || game.untilStart(parts.clock.now()) <= 0));
  }

  get hearing(): AudioState {
    return { viewpoint: this.viewpoint, isFlying: this.parts.host.isPlaying && this.speed > 0 };
  }

  beginFrame(seconds: number): void {
    const { game, racer, session } = this;
    if (this.isCatchingUp) this.parts.probe.time('simulate', () => this.catchUp());
    this.ghosts = game.racers.flatMap((other) =>
      other === racer ? [] : (other.moveGhost(seconds * TICKS_PER_SECOND, session.run.plane.size) ?? []),
    );
  }

  tick(): void {
    const { session, game, racer, race } = this;
    const { host, probe } = this.parts;
    // The loop may ask for the rest of its frame's ticks from a driver that has been replaced.
    if (race.simulation !== session.simulation) return;
    if (race.isOver) {
      if (!this.restart) probe.time('simulate', () => host.step([IDLE]));
      return;
    }
    const input = this.isOwn ? probe.time('input', () => this.sample()) : racer.timeline.inputAt(race.tick);
    probe.time('simulate', () => race.step(input, (inputs) => host.step(inputs)));
    if (this.isOwn) game.record(race, input);
    this.followTrial();
  }

  /** A race has no choices. */
  choose(): void {}

  picture(alpha: number): Picture {
    return { viewpoint: this.viewpoint, alpha: this.speed > 0 ? alpha : 1, ghost: this };
  }

  shipsBeside(): readonly GhostShip[] {
    return this.ghosts;
  }

  private get isOwn(): boolean {
    return this.racer === this.game.own;
  }

  private get ticksBehind(): number {
    return this.racer.timeline.length - this.race.tick;
  }

  private readonly askForRestart = (): void => {
    this.wantsRestart = true;
  };

  private sample(): PackedInput {
    const [input] = this.parts.controls.sample(this.viewpoint);
    const bomb = this.restart ? this.wantsRestart : input.bomb;
    this.wantsRestart = false;
    return packInput({ ...input, bomb });
  }

  private followTrial(): void {
    const { race, session } = this;
    if (this.restart && (race.isOver || race.simulation !== session.simulation)) this.parts.movedOn();
  }

  private catchUp(): void {
    const { racer, game, race } = this;
    const { host, clock, view } = this.parts;
    const until = clock.now() + CATCH_UP_MS;
    // A time trial's earlier tries were counted as they were flown.
    const play = this.restart ? undefined : (inputs: readonly Input[]): void => host.step(inputs, false);
    while (this.ticksBehind > (this.isOwn ? 0 : WATCHER_LAG.min) && !race.isOver && clock.now() < until)
      race.step(racer.timeline.inputAt(race.tick), play);
    view.cut();
    if (this.isCatchingUp) return;
    if (this.isOwn) game.report(race);
    this.followTrial();
  }
}
