import type { AudioState } from '../../audio/soundscape';
import { IDLE } from '../../game/input';
import type { GhostShip, GhostSource } from '../../game/replay/ghost';
import { TICKS_PER_SECOND } from '../../game/time';
import type { Viewpoint } from '../../game/viewpoint';
import { packInput, unpackInput } from '../../net/packed-input';
import type { RaceGame, Racer } from '../../net/race-game';
import type { Picture } from '../../render/view';
import { MAX_TICKS_IN_PLAY, type SessionDriver } from '../../shell/drivers/driver';
import type { Session } from '../../shell/session';
import type { OnlineDriverParts } from './shared-driver';

/** Catching up takes at most this much of a frame, so that the page still answers. */
const CATCH_UP_MS = 60;
/** A watcher stays about this many ticks behind the racer, whose inputs come in bursts. */
const WATCHER_LAG = { min: 12, max: 60 };

/** A race. The session's run is one racer's: this player's own or, for a watcher, the one that is being followed. */
export class RaceDriver implements SessionDriver, GhostSource {
  readonly maxTicks = MAX_TICKS_IN_PLAY;
  readonly hasHitStop = false;
  readonly viewpoint: Viewpoint;
  private ghosts: GhostShip[] = [];

  constructor(
    private readonly session: Session,
    private readonly game: RaceGame,
    readonly racer: Racer,
    private readonly parts: OnlineDriverParts,
  ) {
    this.viewpoint = session.viewpoint;
    parts.controls.takeOver(this.viewpoint);
  }

  /** Whether the racer's recorded inputs are ahead of the run, as after a reload. */
  get isCatchingUp(): boolean {
    return !this.session.run.over && this.ticksBehind > (this.isOwn ? 0 : WATCHER_LAG.max);
  }

  get speed(): number {
    const { game, parts } = this;
    if (!parts.host.isMoving || this.isCatchingUp) return 0;
    if (this.session.run.over) return 1;
    if (!this.isOwn) return Number(this.ticksBehind > 0);
    return Number(game.hasOwnTimeline && (this.session.run.tick > 0 || game.untilStart(parts.clock.now()) <= 0));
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
    const { session, game, racer } = this;
    const { host, controls, probe } = this.parts;
    const { run } = session;
    const isFlown = this.isOwn && !run.over;
    const input = isFlown
      ? probe.time('input', () => packInput(controls.sample(this.viewpoint)[0]))
      : racer.timeline.inputAt(run.tick);
    probe.time('simulate', () => host.step([run.over ? IDLE : unpackInput(input)]));
    if (isFlown) game.record(run, input);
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
    return this.racer.timeline.length - this.session.run.tick;
  }

  private catchUp(): void {
    const { session, racer, game } = this;
    const { host, clock, view } = this.parts;
    const until = clock.now() + CATCH_UP_MS;
    while (this.ticksBehind > (this.isOwn ? 0 : WATCHER_LAG.min) && !session.run.over && clock.now() < until)
      host.step([unpackInput(racer.timeline.inputAt(session.run.tick))], false);
    if (this.isOwn && !this.isCatchingUp) game.report(session.run);
    view.cut();
  }
}
