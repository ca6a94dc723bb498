import { isTimed, MODES } from '../../game/modes';
import { type ExportedReplay, type Replay, SLOT_NAMES } from '../../saves/model/schemas';
import { readReplay, writeReplay } from '../../saves/replays/file';
import { isBetter, type KeptReplay, type NewReplay, type ReplayLibrary } from '../../saves/replays/library';
import type { SaveService } from '../../saves/service';
import type { Copy } from '../../saves/storage/catalogue';
import { fromBase64, toBase64 } from '../../schema/base64';
import type { Observer } from '../../shell/runner';
import { isUnplayed, type Session, ticksPlayed } from '../../shell/session';
import { replayIdOf, replayOfSave, replayOfSession } from './of-session';
import { Verification } from './verification';

/** Decides when a replay is stored, and has the high scores' replays verified. A failure here never fails a save. */
export class ReplayAutosaver implements Observer {
  private session: Session | undefined;
  private storedTick = 0;
  private isChecking = false;
  /** Marks of the saves and replays already tried, so that one which fails is not tried for ever. */
  private readonly tried = new Set<string>();

  constructor(
    private readonly saves: SaveService,
    private readonly library: ReplayLibrary,
    private readonly failed: (error: Error) => void,
  ) {}

  began(session: Session): void {
    const wasPlaying = this.session !== undefined;
    // An online match has no save, and is ranked for its players but not for its watchers.
    this.session = session.slot || (session.drive && session.ranked) ? session : undefined;
    this.storedTick = session.loaded && !session.run.over ? session.run.tick : 0;
    // This code is fetched as a run begins, and one that was continued may end first.
    if (session.run.over) this.interrupted(session);
    if (wasPlaying || this.session) void this.catchUp();
  }

  ticked(session: Session): void {
    // In a task of its own, and after the autosave's, so that the score is entered first.
    if (session.run.over && session.ticksSinceOver === 0) setTimeout(() => this.interrupted(session));
  }

  interrupted(session: Session): void {
    if (session !== this.session || isUnplayed(session)) return;
    if (this.storedTick === ticksPlayed(session) || !session.simulation.log()) return;
    this.storedTick = ticksPlayed(session);
    void this.store(() => [own(replayIdOf(session), replayOfSession(session, this.saves.profile.name))]);
  }

  /** Brings the library up to date, and verifies what is new. */
  async catchUp(): Promise<void> {
    await this.gather();
    if (this.isChecking) return;
    this.isChecking = true;
    for (let next = this.nextToCheck(); next; next = this.nextToCheck()) await this.check(next).catch(this.failed);
    this.isChecking = false;
  }

  /** The library's replays, oldest first. */
  async exported(): Promise<ExportedReplay[]> {
    await this.gather();
    return this.library.kept.map(({ id, isFriend, file }) => ({ id, isFriend, file: toBase64(file) })).reverse();
  }

  /** Those of a file's replays that the profile lacks, or has in a worse form. */
  async newAmong(replays: readonly ExportedReplay[]): Promise<NewReplay[]> {
    await this.library.refresh().catch(this.failed);
    return replays.flatMap(({ id, isFriend, file: text }) => {
      const file = fromBase64(text);
      const [replay, held] = [readReplay(file), this.library.find(id)];
      return held && !isBetter(replay, held.about) ? [] : { id, isFriend, file, replay };
    });
  }

  /** Stores imported replays and verifies them again, since a file's own verdict cannot be trusted. */
  async adopt(replays: readonly ExportedReplay[]): Promise<void> {
    await this.library.adopt(await this.newAmong(replays)).catch(this.failed);
    void this.catchUp();
  }

  /** Reads what is stored, and makes up for a page that closed before it could store a replay. */
  private async gather(): Promise<void> {
    await this.library.refresh().catch(this.failed);
    const { slots, profile, owner } = this.saves;
    for (const copy of this.leftInSaves()) {
      const save = await slots.read(copy);
      if (!save || this.saves.owner !== owner) continue;
      await this.store(() => {
        const replay = replayOfSave(save, profile.name);
        return replay ? [own(save.runId, replay)] : [];
      });
    }
  }

  private async store(newReplays: () => NewReplay[]): Promise<void> {
    try {
      const list = newReplays();
      if (list.length > 0) await this.library.add(list);
    } catch (error) {
      this.failed(error as Error);
    }
  }

  private leftInSaves(): Copy[] {
    const { slots, profile } = this.saves;
    const last = profile.recent.slice(-1).filter(({ mode, score }) => score > 0 || !isTimed(mode));
    const wanted = new Set([...profile.scores, ...last].map(({ runId }) => runId));
    return [...SLOT_NAMES.flatMap((slot) => slots.newest(slot) ?? []), ...slots.replaced].filter((copy) => {
      const { runId, mode, score, tick, ranked } = copy.summary;
      const kept = this.library.find(runId);
      const isBehind = kept ? isBetter({ score, ticks: tick }, kept.about) : wanted.has(runId);
      const mark = `${runId} ${tick}`;
      if (!isBehind || !ranked || !MODES[mode].replays || this.tried.has(mark)) return false;
      this.tried.add(mark);
      return true;
    });
  }

  /** Skips the run in progress, whose replay is still growing. */
  private nextToCheck(): KeptReplay | undefined {
    return this.saves.profile.scores
      .flatMap((row) => this.library.ofScore(row) ?? [])
      .find((kept) => kept.isVerified === undefined && kept.id !== this.session?.id && !this.tried.has(checkKey(kept)));
  }

  private async check(kept: KeptReplay): Promise<void> {
    this.tried.add(checkKey(kept));
    const replay = readReplay(kept.file);
    const isVerified = replay.snapshot === null && (await new Verification({ log: replay, wantsIndex: false }).done);
    if (isVerified !== undefined) await this.library.setVerified(kept.id, replay, isVerified);
  }
}

const checkKey = ({ owner, id, about }: KeptReplay): string => `${owner} ${id} ${about.lastDigest}`;

function own(id: string, replay: Replay): NewReplay {
  return { id, isFriend: false, replay, file: writeReplay(replay) };
}
