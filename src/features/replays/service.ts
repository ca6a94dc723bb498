import { MODES, modeOf } from '../../game/modes';
import type { ReadonlyRun } from '../../game/readonly-run';
import { Ghost } from '../../game/replay/ghost';
import { LIMITS } from '../../saves/model/limits';
import type { Replay } from '../../saves/model/schemas';
import { autosaveSlot } from '../../saves/model/schemas';
import { tableKeyOf, tableOf } from '../../saves/model/score-tables';
import { checksumOf, readReplay, writeReplay } from '../../saves/replays/file';
import type { KeptReplay, NewReplay } from '../../saves/replays/library';
import { ReplayLibrary } from '../../saves/replays/library';
import { fileInLink } from '../../saves/replays/link';
import { bytesIn, REPLAY_BUDGET } from '../../saves/replays/retention';
import type { SaveService } from '../../saves/service';
import { fromBase64, toBase64 } from '../../schema/base64';
import type { App, Observer } from '../../shell/app';
import type { Screen } from '../../shell/screen-types';
import type { Session } from '../../shell/session';
import { ReplayAutosaver } from './autosaver';
import { replayIdOf, replayOfSession } from './of-session';
import type { OpenReplay } from './open-replay';
import type { ViewerParts } from './replay-driver';
import { Viewer } from './replay-driver';
import { Verification } from './verification';
export interface ReplayServiceParts extends ViewerParts {
  app: App;
  saves: SaveService;
  /** A replay could not be stored or read. */
  failed(error: Error): void;
  /** An unfinished run has been put where a race cannot cost it. */
  protectedRun(): void;
}

const friendId = (file: Uint8Array): string => `friend-${checksumOf(file).toString(36)}`;

/** Opens replays, and leads from one to the viewer or to a race. */
export class ReplayService implements Observer {
  readonly library: ReplayLibrary;
  readonly autosaver: ReplayAutosaver;
  /** The one that was raced last. */
  rival: OpenReplay | undefined;
  /** Of the run that has just ended, once the results have asked for it. */
  private ended: OpenReplay | undefined;
  private hasAsked = false;

  constructor(private readonly parts: ReplayServiceParts) {
    const { app, saves, failed } = parts;
    this.library = new ReplayLibrary(saves, () => app.changed());
    this.autosaver = new ReplayAutosaver(saves, this.library, failed);
    app.observe(this.autosaver);
    app.observe(this);
  }

  began(session: Session): void {
    const { ghost, rival, loaded, run } = session;
    const { saves, protectedRun } = this.parts;
    this.ended?.verification.cancel();
    this.ended = undefined;
    this.hasAsked = false;
    if (ghost && loaded) void saves.slots.protect(autosaveSlot(modeOf(run))).then((was) => was && protectedRun());
    if (rival && !ghost) this.recallGhost(session, rival).catch(this.parts.failed);
  }

  /** Of the replay that is being watched, or else of the run so far. */
  currentFile(): Uint8Array {
    const { app, saves } = this.parts;
    return writeReplay(app.viewer?.replay ?? replayOfSession(app.session, saves.profile.name));
  }

  /** The run that has just ended, if it has a replay. */
  ofEndedRun(): OpenReplay | undefined {
    const { app, saves, failed } = this.parts;
    const { session } = app;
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

  /** These two return the card that they open, or throw the reason if it cannot be read. Nothing is stored. */
  openLink(link: string): Screen {
    return this.openChallenge(fileInLink(link));
  }

  openChallenge(file: Uint8Array): Screen {
    const opened = this.open({ id: friendId(file), isFriend: true, file });
    const card: Screen = { name: 'replay', opened };
    this.parts.app.open(card);
    this.library.refresh().catch(this.parts.failed);
    return card;
  }

  /** A run from a leaderboard. `link` is its short link. */
  openPublished(link: string, file: Uint8Array, next?: 'watch' | 'race'): Screen | undefined {
    const opened = Object.assign(this.open({ id: friendId(file), isFriend: true, file }), { link });
    this.show(opened, next);
    this.library.refresh().catch(this.parts.failed);
    return this.parts.app.screen;
  }

  openKept(kept: KeptReplay, next?: 'watch' | 'race'): void {
    try {
      const { ended } = this;
      this.show(ended?.replay.lastDigest === kept.about.lastDigest ? ended : this.open(kept), next);
    } catch (error) {
      const { app, failed } = this.parts;
      const { message } = error as Error;
      if (kept.isFriend)
        app.confirm('This replay does not open', message, 'Delete', () => this.library.delete(kept.id).catch(failed));
      else app.open({ name: 'message', title: 'This replay does not open', detail: message });
    }
  }

  /** Its card comes first if it has yet to be played through, or cannot go on to what is asked. */
  show(opened: OpenReplay, next?: 'watch' | 'race'): void {
    const { app } = this.parts;
    const { result } = opened.verification;
    if (result?.index && next === 'watch')
      app.open({ name: 'viewer', viewer: new Viewer(opened.replay, result.index, this.parts) });
    else if (result?.index && next === 'race' && !result.flaw && !MODES[opened.replay.mode].isMatch) {
      this.rival = opened;
      app.race(
        new Ghost(opened.replay, result.index),
        opened.file.length <= LIMITS.rivalBytes ? toBase64(opened.file) : undefined,
      );
    } else if (!this.isShown(opened))
      app.open({ name: 'replay', opened, ...(!result && { next, isPassing: next !== undefined }) });
  }

  /** After the code that checks it did not come. That of an earlier version never will, so then the page is reloaded. */
  checkAgain(opened: OpenReplay): void {
    if (opened.verification.missing?.reason === 'updated') {
      location.reload();
      return;
    }
    opened.verification = this.verificationOf(opened.replay);
    this.follow(opened);
    this.parts.app.changed();
  }

  /** Its card has left the page, which it also does for a moment when a screen under it closes. */
  dismiss(opened: OpenReplay): void {
    if (opened !== this.ended && !this.isShown(opened)) opened.verification.cancel();
  }

  async keep({ verification, ...newReplay }: OpenReplay): Promise<void> {
    await this.library.refresh();
    const friends = this.library.kept.filter(({ isFriend }) => isFriend);
    if (bytesIn(friends) + newReplay.file.length > REPLAY_BUDGET / 2)
      throw new Error('There is no room for more of your friends’ replays. Delete one first.');
    await this.library.add([{ ...newReplay, isVerified: await verification.done }]);
  }

  /** The race goes on meanwhile. A save may have been edited, so its ghost must prove to be of the same field. */
  private async recallGhost(session: Session, rival: string): Promise<void> {
    this.rival = undefined;
    const file = fromBase64(rival);
    const opened = this.open({ id: friendId(file), isFriend: true, file });
    const { replay, verification } = opened;
    const isVerified = await verification.done;
    const index = verification.result?.index;
    if (!isVerified || !index || replay.mode !== modeOf(session.run) || replay.seed !== session.run.seed) return;
    session.ghost = new Ghost(replay, index);
    this.parts.app.changed();
  }

  private isShown(opened: OpenReplay): boolean {
    return this.parts.app.screens.some((screen) => screen.name === 'replay' && screen.opened === opened);
  }

  private open({ id, isFriend, file }: Omit<NewReplay, 'replay'>): OpenReplay {
    const replay = readReplay(file);
    return this.follow({ id, isFriend, file, replay, verification: this.verificationOf(replay) });
  }

  private verificationOf(replay: Replay): Verification {
    return new Verification({ log: replay, wantsIndex: true }, () => this.parts.app.changed());
  }

  /** Once its check ends, notes the result, and goes on to whatever was pressed meanwhile. */
  private follow(opened: OpenReplay): OpenReplay {
    const { app, failed } = this.parts;
    const { id, isFriend, replay, verification } = opened;
    void verification.done.then((isVerified) => {
      const isStored = !isFriend || this.library.find(id) !== undefined;
      if (isStored && isVerified !== undefined) this.library.setVerified(id, replay, isVerified).catch(failed);
      const { screen } = app;
      if (screen?.name !== 'replay' || screen.opened !== opened || !screen.next) return;
      if (screen.isPassing) app.close(screen);
      this.show(opened, screen.next);
    });
    return opened;
  }
}
