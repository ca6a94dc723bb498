import { effect, signal, untracked } from '@preact/signals';
import type { TrickLevel } from '../../game/levels/level';
import type { PieceType } from '../../game/levels/pieces';
import { modeOf } from '../../game/modes';
import { type ReadonlyTrickState, timeOf } from '../../game/modes/trick/state';
import type { ReadonlyRun } from '../../game/readonly-run';
import { Ghost } from '../../game/replay/ghost';
import type { Replay } from '../../saves/model/schemas';
import { bestOf, tableOf } from '../../saves/model/score-tables';
import { readReplay } from '../../saves/replays/file';
import type { SaveService } from '../../saves/service';
import type { Action } from '../../schema/actions';
import type { Observer, Runner } from '../../shell/runner';
import type { Session } from '../../shell/session';
import type { SessionFactory } from '../../shell/session-factory';
import { replayOfSession } from '../replays/of-session';
import type { ReplayService } from '../replays/service';
import { Verification } from '../replays/verification';
import { type Hint, newHints } from './hints';
import { readShippedLevels, type ShippedLevel } from './shipped';

/** A level has no bomb and no repair kit, so their keys and buttons are free for these. */
export const RESTART: Action = 'bomb';
export const SHOW_AUTHOR: Action = 'repair';
/** The author's run is offered after this many tries in a row that have not cleared the level. */
const MISSES_BEFORE_HELP = 3;
const MAX_HINTS = 3;

export interface TrickParts {
  runner: Runner;
  sessions: SessionFactory;
  saves: SaveService;
  replays: ReplayService;
  showAuthorsRun(): void;
}

export const trickOf = (run: ReadonlyRun): ReadonlyTrickState | undefined =>
  modeOf(run) === 'trick' ? (run.mode.state as ReadonlyTrickState) : undefined;

/** Follows the tries at a level: restarts them, counts the misses, and has the player's best fly beside them. */
export class TrickService implements Observer {
  readonly levels = readShippedLevels();
  /** The player's best time, in ticks, as this try began. */
  readonly timeToBeat = signal<number | undefined>(undefined);
  private readonly misses = signal(0);
  private last: Session | undefined;
  /** Whose best of which level the ghost is, or is being made from. */
  private best: { key: string; score: number; ghost?: Ghost } | undefined;

  constructor(private readonly parts: TrickParts) {
    // The best's replay may come after the try has begun: from storage, an import or another tab.
    effect(() => {
      if (parts.replays.library.kept.length > 0) untracked(() => this.recallBest());
    });
  }

  /** The level that is being played, if it is one of ours. */
  get current(): ShippedLevel | undefined {
    const id = trickOf(this.parts.runner.session.run)?.levelId;
    return this.levels.find((each) => each.id === id);
  }

  get hints(): Hint[] {
    const { levels, current } = this;
    const own = trickOf(this.parts.runner.session.run)?.level as TrickLevel | undefined;
    // A player's level may be the first that somebody sees of the game.
    if (!current)
      return own && !this.parts.runner.session.again ? newHints(own, this.clearedLevels).slice(0, MAX_HINTS) : [];
    const earlier = levels.slice(0, levels.indexOf(current)).map(({ level }) => level);
    return newHints(current.level, earlier);
  }

  /** Somebody who has cleared none of our levels is coached through a player's level too. */
  get lesson(): TrickLevel['lesson'] {
    const { run, isSpectator } = this.parts.runner.session;
    const { lesson, pieces = [] } = trickOf(run)?.level ?? {};
    const has = (wanted: PieceType): boolean => pieces.some(({ type }) => type === wanted);
    if (isSpectator) return undefined;
    if (lesson || this.current || this.clearedLevels.length > 0) return lesson;
    return has('pod') ? 'tow' : has('target') ? 'throw' : undefined;
  }

  get isStruggling(): boolean {
    return this.current !== undefined && !this.parts.runner.session.drive && this.misses.value >= MISSES_BEFORE_HELP;
  }

  bestTimeOf(levelId: string): number | undefined {
    const score = bestOf(tableOf(this.parts.saves.profile.scores, { mode: 'trick', players: 1, variant: levelId }));
    return score > 0 ? timeOf(score) : undefined;
  }

  began(session: Session): void {
    const [before, now] = [this.last, session].map((each) => each && trickOf(each.run));
    const hasMoved = (this.last?.run.tick ?? 0) > 0;
    this.last = session;
    if (!now) return;
    this.misses.value = before?.levelId === now.levelId && !before.cleared ? this.misses.peek() + Number(hasMoved) : 0;
    this.timeToBeat.value = this.bestTimeOf(now.levelId);
    if (this.best?.key === this.keyOf(now)) session.bestGhost = this.best.ghost;
    // Without its ghost a level is still whole, and the library says for itself when it cannot be read.
    if (this.isGhostBehind(now)) this.parts.replays.library.refresh().catch(() => {});
    this.recallBest();
  }

  ticked(session: Session): void {
    const { run, ranked, ticksSinceOver } = session;
    const state = trickOf(run);
    if (!state || !run.over || ticksSinceOver > 0) return;
    if (state.cleared && ranked && session.simulation.log())
      void this.makeGhost(this.keyOf(state), replayOfSession(session, this.parts.saves.profile.name));
  }

  /** Handles a press in a level. Returns whether it has. */
  take(action: Action): boolean {
    const { runner, showAuthorsRun } = this.parts;
    const { run, clock } = runner.session;
    const state = runner.isPlaying ? trickOf(run) : undefined;
    if (!state || action === 'pause') return false;
    if (action === RESTART) this.restart();
    else if (action === SHOW_AUTHOR) {
      if (this.isStruggling) showAuthorsRun();
    } else if (!run.over || clock !== 'running') return false;
    else if (runner.driver.restart) this.restart();
    else if (state.cleared) runner.hasResults.value = true;
    return true;
  }

  restart(): void {
    const { runner, sessions } = this.parts;
    const { session } = runner;
    session.isAbandoned = true;
    if (runner.driver.restart) runner.driver.restart();
    else runner.begin(sessions.like(session));
  }

  private get clearedLevels(): TrickLevel[] {
    return this.levels.flatMap(({ id, level }) => (this.bestTimeOf(id) === undefined ? [] : level));
  }

  private keyOf({ levelId }: ReadonlyTrickState): string {
    return `${this.parts.saves.owner} ${levelId}`;
  }

  private isGhostBehind(state: ReadonlyTrickState): boolean {
    const time = this.timeToBeat.peek();
    return time !== undefined && !(this.best?.key === this.keyOf(state) && timeOf(this.best.score) <= time);
  }

  private recallBest(): void {
    const { replays, runner } = this.parts;
    const { run } = runner.session;
    const state = trickOf(run);
    const kept = state && this.isGhostBehind(state) && replays.bestFor(run);
    if (kept) void this.makeGhost(this.keyOf(state), readReplay(kept.file));
  }

  private async makeGhost(key: string, replay: Replay): Promise<void> {
    if (this.best?.key === key && this.best.score >= replay.score) return;
    const best: NonNullable<typeof this.best> = { key, score: replay.score };
    const verification = new Verification({ log: replay, wantsIndex: true });
    this.best = best;
    const index = (await verification.done) && verification.state.value.result?.index;
    if (!index) return;
    best.ghost = new Ghost(replay, index);
    const { session } = this.parts.runner;
    const state = trickOf(session.run);
    if (state && !session.run.over && this.best === best && this.keyOf(state) === key) session.bestGhost = best.ghost;
  }
}
