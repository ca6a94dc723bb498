import { signal } from '@preact/signals';
import type { Level } from '../../game/levels/level';
import type { Piece } from '../../game/levels/pieces';
import { tuningChanges } from '../../game/modes/dials';
import type { ReadonlyTrickState } from '../../game/modes/trick/state';
import { MAX_PLAYERS } from '../../game/players';
import { Simulation } from '../../game/simulation';
import { bestClear, type Draft, levelOfDraft } from '../../saves/levels/draft';
import type { SaveService } from '../../saves/service';
import type { Clock } from '../../shell/clock';
import type { Observer, Runner } from '../../shell/runner';
import { newSession, randomSeed, type Session, WAITING } from '../../shell/session';
import { trickOf } from '../tricks/service';
import { DraftSaver, type DraftSaverParts } from './draft-saver';
import { Editor } from './editor';
import { Trails } from './trails';

/** A try is made ready this long after the last edit, so that the key which plays it has little left to do. */
const PREPARE_MS = 300;

export interface EditorParts extends DraftSaverParts {
  runner: Runner;
  saves: SaveService;
  clock: Clock;
  /** A try has cleared the level more quickly than any before. */
  cleared(ticks: number): void;
}

/** A draft that is open. */
export interface OpenDraft {
  editor: Editor;
  saver: DraftSaver;
}

/** Holds the draft that is open, saves it, and follows the tries at it. */
export class EditorService implements Observer {
  readonly current = signal<OpenDraft | undefined>(undefined);
  /** It lasts from one level to the next. */
  readonly clipboard = signal<readonly Piece[]>([]);
  private readonly tries = new WeakSet<Session>();
  private prepared: { level: Level; session: Session } | undefined;
  private trails: { of: Session; round: number; trails: Trails } | undefined;
  private stopFollowing: (() => void) | undefined;

  constructor(private readonly parts: EditorParts) {
    const leaving = (): void => this.current.peek()?.saver.leaving();
    window.addEventListener('pagehide', leaving);
    document.addEventListener('visibilitychange', () => document.hidden && leaving());
  }

  get isTrying(): boolean {
    return this.current.value !== undefined && this.tries.has(this.parts.runner.session);
  }

  open(draft: Draft): OpenDraft {
    const { library, clock } = this.parts;
    const saver = new DraftSaver({ ...library.recordOf(draft), ...draft }, this.parts);
    const editor = new Editor(draft.level, clock.now);
    let timer: ReturnType<typeof setTimeout> | undefined;
    this.close();
    const unsubscribe = editor.settled.subscribe((level) => {
      if (level !== saver.draft.peek().level) void saver.change({ level });
      clearTimeout(timer);
      timer = setTimeout(() => this.prepare(), PREPARE_MS);
    });
    this.stopFollowing = (): void => {
      clearTimeout(timer);
      unsubscribe();
    };
    this.current.value = { editor, saver };
    return this.current.value;
  }

  close(): void {
    this.stopFollowing?.();
    this.current.value = undefined;
    this.prepared = undefined;
  }

  /** The open level as others would get it. */
  sharedLevel({ saver }: OpenDraft): Level {
    return levelOfDraft(saver.draft.peek(), this.parts.saves.profile.name);
  }

  /** Plays the open level, if it can be played. */
  try(): boolean {
    const session = this.prepare();
    this.prepared = undefined;
    if (session) this.parts.runner.begin(session);
    return session !== undefined;
  }

  /** Stops the try, and leaves its paths in the editor. */
  endTry(): void {
    const { runner } = this.parts;
    const editor = this.current.peek()?.editor;
    runner.session.clock = 'held';
    runner.hasResults.value = false;
    runner.resume();
    // The status line then tells how the try went, and a stray tap places nothing.
    if (editor) editor.tool.value = undefined;
    if (editor && this.trails) editor.trails.value = this.trails.trails;
    this.trails = undefined;
    setTimeout(() => this.prepare(), PREPARE_MS);
  }

  /** Any run but a try, or the demo behind the menus, has taken the player out of the editor. */
  began(session: Session): void {
    if (!session.demo && !this.tries.has(session)) this.close();
  }

  ticked(session: Session): void {
    const { run, viewpoint, ticksSinceOver } = session;
    if (!this.tries.has(session) || run.tick === 0 || ticksSinceOver > 0) return;
    if (this.trails?.of !== session || this.trails.round !== run.wave)
      this.trails = { of: session, round: run.wave, trails: new Trails() };
    this.trails.trails.take(run, viewpoint.focus);
    const state = trickOf(run);
    if (state?.cleared) this.noteClear(session, state);
  }

  private prepare(): Session | undefined {
    const open = this.current.peek();
    const level = open?.editor.settled.peek();
    if (!open || !level || open.editor.problems.peek().length > 0) return undefined;
    if (this.prepared?.level !== level) this.prepared = { level, session: this.newTry(open) };
    return this.prepared.session;
  }

  /** A try is not saved or ranked, and ignores the debug panel's dials: its inputs may become the level's proof. */
  private newTry(open: OpenDraft): Session {
    const level = this.sharedLevel(open);
    const simulation = Simulation.start(
      level.kind === 'trick'
        ? { mode: 'trick', seed: 0, level }
        : { mode: 'brawl', seed: randomSeed(), bots: MAX_PLAYERS - 1, arena: level },
    );
    const waiting = level.kind === 'trick' && WAITING;
    const session = newSession(simulation, {
      ...waiting,
      slot: undefined,
      ranked: false,
      again: () => this.newTry(open),
    });
    this.tries.add(session);
    return session;
  }

  private noteClear({ simulation }: Session, { levelId }: ReadonlyTrickState): void {
    const { saver } = this.current.peek() ?? {};
    const log = simulation.log();
    if (!saver || !log || Object.keys(tuningChanges(simulation.run.tuning)).length > 0) return;
    const clear = bestClear(saver.draft.peek(), levelId, { ticks: log.ticks, inputs: log.inputs });
    if (clear === saver.draft.peek().clear) return;
    void saver.change({ clear });
    this.parts.cleared(log.ticks);
  }
}
