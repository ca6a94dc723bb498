import { isTimed, modeOf } from '../../game/modes';
import type { ReadonlyRun } from '../../game/readonly-run';
import { Ghost } from '../../game/replay/ghost';
import { autosaveSlot } from '../../saves/model/schemas';
import { tableKeyOf, tableOf } from '../../saves/model/score-tables';
import { checksumOf, readReplay, writeReplay } from '../../saves/replays/file';
import { type KeptReplay, type NewReplay, ReplayLibrary } from '../../saves/replays/library';
import { bytesIn, REPLAY_BUDGET } from '../../saves/replays/retention';
import type { SaveService } from '../../saves/service';
import { fromBase64 } from '../../schema/base64';
import type { Observer, Runner } from '../../shell/runner';
import type { Session } from '../../shell/session';
import { t } from '../../text';
import { ReplayAutosaver } from './autosaver';
import { replayIdOf, replayOfSession } from './of-session';
import { type OpenReplay, Verification } from './verification';

export interface ReplayServiceParts {
  runner: Runner;
  saves: SaveService;
  /** A replay could not be stored or read. */
  failed(error: Error): void;
  /** An unfinished run has been copied aside, so that a race cannot overwrite it. */
  protectedRun(): void;
}

const friendId = (file: Uint8Array): string => `friend-${checksumOf(file).toString(36)}`;

/** Opens, verifies and keeps replays. */
export class ReplayService implements Observer {
  readonly library: ReplayLibrary;
  readonly autosaver: ReplayAutosaver;
  lastRaced: OpenReplay | undefined;
  /** The replay of the run that has just ended, once the results have asked for it. */
  private ended: OpenReplay | undefined;
  private hasAsked = false;

  constructor(private readonly parts: ReplayServiceParts) {
    const { runner, saves, failed } = parts;
    this.library = new ReplayLibrary(saves);
    this.autosaver = new ReplayAutosaver(saves, this.library, failed);
    runner.observe(this.autosaver);
    runner.observe(this);
  }

  began(session: Session): void {
    const { ghost, ghostFile, loaded, run } = session;
    const { saves, protectedRun } = this.parts;
    this.ended?.verification.cancel();
    this.ended = undefined;
    this.hasAsked = false;
    if (ghost && loaded && !run.mode.rules.waitsForInput)
      void saves.slots.protect(autosaveSlot(modeOf(run))).then((was) => was && protectedRun());
    if (ghostFile && !ghost) this.recallGhost(session, ghostFile).catch(this.parts.failed);
  }

  /** The run that has just ended, if it has a replay. */
  ofEndedRun(): OpenReplay | undefined {
    const { runner, saves, failed } = this.parts;
    const { session } = runner;
    if (this.hasAsked || !session.simulation.log()) return this.ended;
    this.hasAsked = true;
    this.autosaver.interrupted(session);
    try {
      const file = writeReplay(replayOfSession(session, saves.profile.name));
      this.ended = this.open({ id: replayIdOf(session), isFriend: false, file });
    } catch (error) {
      failed(error as Error);
    }
    return this.ended;
  }

  /** The best of the table that the run is in, among those that have a replay. */
  bestFor(run: ReadonlyRun): KeptReplay | undefined {
    const table = tableOf(this.parts.saves.profile.scores, tableKeyOf(run));
    return table.flatMap((row) => this.library.ofScore(row) ?? []).find(({ isVerified }) => isVerified !== false);
  }

  /** Starts to verify a friend's replay. Nothing is stored. Throws the reason if the file cannot be read. */
  openFriends(file: Uint8Array): OpenReplay {
    const opened = this.open({ id: friendId(file), isFriend: true, file });
    this.library.refresh().catch(this.parts.failed);
    return opened;
  }

  /** Throws the reason if the file cannot be read. */
  openKept(kept: KeptReplay): OpenReplay {
    return this.ended?.replay.lastDigest === kept.about.lastDigest ? this.ended : this.open(kept);
  }

  /** Retries after the worker failed to load. If the game has been updated the old worker is gone, so the page reloads. */
  checkAgain(opened: OpenReplay): void {
    if (opened.verification.state.value.missing?.reason === 'updated') location.reload();
    else {
      opened.verification.retry();
      this.storeVerdict(opened);
    }
  }

  /** Stops verifying a replay that no screen shows any more. */
  dismiss(opened: OpenReplay): void {
    if (opened !== this.ended) opened.verification.cancel();
  }

  async keep({ verification, ...newReplay }: OpenReplay): Promise<void> {
    await this.library.refresh();
    const friends = this.library.kept.filter(({ isFriend }) => isFriend);
    if (bytesIn(friends) + newReplay.file.length > REPLAY_BUDGET / 2)
      throw new Error(t('There is no room for more of your friends’ replays. Delete one first.'));
    await this.library.add([{ ...newReplay, isVerified: await verification.done }]);
  }

  /** Restores a saved race's ghost in the background. A save may have been edited, so its field is checked. */
  private async recallGhost(session: Session, ghostFile: string): Promise<void> {
    this.lastRaced = undefined;
    const { replay, verification } = this.openFriends(fromBase64(ghostFile));
    const isVerified = await verification.done;
    const index = verification.state.value.result?.index;
    const { mode, variant } = tableKeyOf(session.run);
    const isSameField = isTimed(mode) ? replay.variant === variant : replay.seed === session.run.seed;
    if (isVerified && index && replay.mode === mode && isSameField) session.ghost = new Ghost(replay, index);
  }

  private open({ id, isFriend, file }: Omit<NewReplay, 'replay'>): OpenReplay {
    const replay = readReplay(file);
    const opened = { id, isFriend, file, replay, verification: new Verification({ log: replay, wantsIndex: true }) };
    this.storeVerdict(opened);
    return opened;
  }

  private storeVerdict({ id, isFriend, replay, verification }: OpenReplay): void {
    void verification.done.then((isVerified) => {
      const isStored = !isFriend || this.library.find(id) !== undefined;
      if (isStored && isVerified !== undefined)
        this.library.setVerified(id, replay, isVerified).catch(this.parts.failed);
    });
  }
}
