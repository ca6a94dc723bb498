import { computed, signal } from '@preact/signals';
import { BOARD_MODES, boardIdOf, boardOf, galleryLevelOf } from '../../boards/board';
import { dayRefusalOf, refusalOf } from '../../boards/eligibility';
import type { RunRefusal } from '../../boards/refusals';
import { isTimed, modeOf } from '../../game/modes';
import type { Account, Replay } from '../../saves/model/schemas';
import { bestOf, placesOf, tableKeyOf, tableOf } from '../../saves/model/score-tables';
import { readReplay, writeReplay } from '../../saves/replays/file';
import type { ReplayLibrary } from '../../saves/replays/library';
import { Outbox, type UnsentRun } from '../../saves/replays/outbox';
import type { SaveService } from '../../saves/service';
import { newToken } from '../../shell/browser/token';
import type { Observer } from '../../shell/runner';
import type { Session } from '../../shell/session';
import { replayOfSession } from '../replays/of-session';
import { accountOf, updateAccount } from './account';
import type { BoardsClient, BoardsError } from './client';
import { type Publication, UploadQueue } from './upload-queue';

/** A run that has gone further than this when it is first seen is not timed. */
const LATEST_START_TICK = 60;

export interface PublisherParts {
  saves: SaveService;
  library: ReplayLibrary;
  client: BoardsClient;
  /** A run has been ranked or refused. `replay` is there if the player has just flown it. */
  settled(run: Pick<UnsentRun, 'board' | 'score'>, publication: Publication, replay: Replay | undefined): void;
  /** Runs that were waiting will not be sent, because too many were or because the player has turned publishing off. */
  dropped(runs: readonly UnsentRun[], why: 'full' | 'off'): void;
}

interface EndedRun {
  replay: Replay;
  obstacle: RunRefusal | undefined;
  ticket?: Promise<string | undefined>;
}

const idOf = ({ lastDigest, ticks }: Replay): string => `${lastDigest}-${ticks}`;

/** Decides what goes to the leaderboards. Sends nothing until the current profile has consented. */
export class Publisher implements Observer {
  /** The run that has just ended, if it is of a mode that has boards. */
  readonly ended = signal<EndedRun | undefined>(undefined);
  /** Rises when a run of this page's is ranked or removed, so that what shows a board reads it again. */
  readonly revision = signal(0);
  /** The ids of levels that this page has seen in the gallery. A run holds its whole level, so no other's is sent. */
  readonly listedLevels = new Set<string>();
  private ticket: Promise<string | undefined> | undefined;
  private isOver = false;
  private readonly outbox: Outbox;
  private readonly uploads: UploadQueue;
  private readonly publications = signal<ReadonlyMap<string, Publication>>(new Map());
  private readonly justFlown = new Map<string, Replay>();

  constructor(private readonly parts: PublisherParts) {
    const { saves, client } = parts;
    this.outbox = new Outbox(saves);
    this.uploads = new UploadQueue({
      client: {
        // Under today's name, since the server gives a run's name to all of its player's.
        publish: (run) =>
          client.publish({ ...run, file: writeReplay({ ...readReplay(run.file), name: saves.profile.name }) }),
        status: (id) => client.status(id),
      },
      outbox: this.outbox,
      sender: () => this.sender,
      prepare: () => this.updateServer(),
      progressed: (run, publication) => this.note(run, publication),
    });
    computed(() => [this.sender, saves.profile.name, this.account?.nextToken].join()).subscribe(
      () => void this.uploads.deliver(),
    );
    void this.dropOrphans();
    window.addEventListener('online', () => void this.uploads.deliver());
  }

  /** The token of a player who has joined, even if they have since turned publishing off. */
  get token(): string | undefined {
    return this.account?.listedAs === undefined ? undefined : this.account.token;
  }

  /** The token has been replaced here, and the server has yet to be told. */
  get isReplacingToken(): boolean {
    return this.account?.nextToken !== undefined;
  }

  get isOn(): boolean {
    return this.sender !== undefined;
  }

  get wasAsked(): boolean {
    return this.account?.isOn !== undefined;
  }

  /** Why the server would refuse the replay, as far as the game can tell without asking. */
  obstacleTo(replay: Replay): RunRefusal | undefined {
    const board = boardOf(replay);
    const level = galleryLevelOf(board);
    if (level && !this.listedLevels.has(level)) return 'noBoard';
    return refusalOf(replay) ?? dayRefusalOf(board, Date.now());
  }

  publicationOf(replay: Replay): Publication | undefined {
    return this.publications.value.get(this.keyOf(idOf(replay)));
  }

  began(): void {
    this.ended.value = undefined;
    this.ticket = undefined;
    this.isOver = false;
  }

  ticked(session: Session): void {
    const { run, slot, ranked } = session;
    const isStart = run.tick <= LATEST_START_TICK && !this.ticket;
    // Not only on its last tick: this code is fetched as a run begins, and one that was continued may end first.
    const isEnd = run.over && !this.isOver;
    this.isOver = run.over;
    if (!(isStart || isEnd) || !slot || !BOARD_MODES.some((mode) => mode === modeOf(run))) return;
    const { sender } = this;
    if (isEnd) this.finish(session);
    // A trick shot is tried too often for each try to ask for a ticket.
    else if (sender && ranked && !isTimed(modeOf(run)))
      this.ticket = this.parts.client.ticket(sender, { mode: modeOf(run), seed: run.seed }).catch(() => undefined);
  }

  /** Turns publishing on, and sends the run that has just ended and each table's best, unless the player removed it. */
  async turnOn(): Promise<void> {
    const { saves, library } = this.parts;
    const ended = this.ended.value;
    await updateAccount(saves, ({ listedAs = '' }) => ({ isOn: true, listedAs }));
    if (ended) await this.publishEnded(ended);
    await library.refresh().catch(() => {});
    const finished = saves.profile.scores.filter(({ runId, slowed }) => !slowed && saves.profile.ended.includes(runId));
    const places = placesOf(finished);
    const bests = finished.flatMap((row) => (places.get(row.runId) === 1 && library.ofScore(row)) || []);
    for (const { file } of bests.filter(({ isVerified }) => isVerified !== false)) await this.publish(readReplay(file));
  }

  /** What has been published stays, and what has not been sent yet is dropped. */
  async turnOff(): Promise<void> {
    const { saves, dropped } = this.parts;
    const { sender } = this;
    await updateAccount(saves, () => ({ isOn: false }));
    const unsent = sender ? await this.outbox.of(sender) : [];
    await this.outbox.remove(unsent);
    this.forget(({ state }) => state === 'unsent');
    if (unsent.length > 0) dropped(unsent, 'off');
  }

  /** Only a run that `isChosen` by the player comes back after they have removed it. */
  async publish(replay: Replay, options: Pick<UnsentRun, 'ticket' | 'isChosen'> = {}): Promise<void> {
    const { sender } = this;
    const board = boardOf(replay);
    const known = this.publicationOf(replay);
    if (!sender || !board || this.obstacleTo(replay) || (known && known.state !== 'refused')) return;
    const [id, file] = [idOf(replay), writeReplay(replay)];
    const run = { ...options, token: sender, id, board: boardIdOf(board), score: replay.score, file };
    this.note(run, { state: 'unsent' });
    const dropped = await this.outbox.add(run);
    this.forget((_, key) => dropped.some(({ id }) => this.keyOf(id) === key));
    if (dropped.length > 0) this.parts.dropped(dropped, 'full');
    void this.uploads.deliver();
  }

  /** Returns whether the server has the new token. That is stored first, so a lost answer cannot lose both tokens. */
  async replaceToken(): Promise<boolean> {
    const fresh = newToken();
    await updateAccount(this.parts.saves, ({ nextToken = fresh }) => ({ nextToken }));
    await this.uploads.deliver();
    return !this.isReplacingToken;
  }

  /** Resets the account to "not joined" if another device replaced its token, keeping waiting runs. Returns whether it did. */
  giveUpToken(dead: string): Promise<boolean> {
    const { saves } = this.parts;
    return this.uploads.betweenRounds(async () => {
      // Another tab may have replaced it.
      await saves.refresh();
      if (this.account?.token !== dead || this.isReplacingToken) return false;
      const token = newToken();
      const stored = updateAccount(saves, () => ({ token, isOn: undefined, listedAs: undefined, replacements: 0 }));
      await Promise.all([stored, this.outbox.handOver(dead, token)]);
      this.revision.value++;
      this.forget(() => true);
      return true;
    });
  }

  async unsentCount(): Promise<number> {
    return this.sender ? (await this.outbox.of(this.sender)).length : 0;
  }

  /** Without `id`, removes every run and stops publishing. Throws, and changes nothing, if the server cannot do it. */
  remove(id?: string): Promise<void> {
    const { saves, client } = this.parts;
    // A run that is on its way would otherwise arrive after the removal.
    return this.uploads.betweenRounds(async () => {
      await this.updateServer();
      if (this.token) await client.remove(this.token, id);
      if (id === undefined) await this.turnOff();
      if (id === undefined) await updateAccount(saves, () => ({ listedAs: undefined }));
      this.revision.value++;
      this.forget((publication) => id === undefined || (publication.state === 'ranked' && publication.id === id));
    });
  }

  private get account(): Account | undefined {
    return accountOf(this.parts.saves.profile);
  }

  /** The token, while publishing is on. */
  get sender(): string | undefined {
    return this.account?.isOn ? this.account.token : undefined;
  }

  /** Tells the server of a new token and, while publishing is on, of a new name. */
  private async updateServer(): Promise<void> {
    const { saves, client } = this.parts;
    const { owner, profile } = saves;
    const { token, nextToken, isOn, listedAs } = this.account ?? {};
    if (token && nextToken) {
      // The server refuses the old token if an earlier try did get through.
      await client.update(token, { token: nextToken }).catch((error: BoardsError) => {
        if (error.code !== 'replacedToken') throw error;
      });
      await this.outbox.handOver(token, nextToken);
      await updateAccount(
        saves,
        ({ replacements = 0 }) => ({ token: nextToken, nextToken: undefined, replacements: replacements + 1 }),
        owner,
      );
    }
    if (!token || !isOn || listedAs === profile.name) return;
    await client.update(nextToken ?? token, { name: profile.name });
    await updateAccount(saves, () => ({ listedAs: profile.name }), owner);
    this.revision.value++;
  }

  private async dropOrphans(): Promise<void> {
    const { saves } = this.parts;
    // Another tab may have made a token since this one last looked.
    if (!(await saves.refresh())) return;
    const { catalogue } = saves;
    const stored = [...catalogue.owners, ...catalogue.deletedOwners].map((owner) => catalogue.profileOf(owner));
    const accounts = [saves.profile, ...stored].flatMap((profile) => profile?.accounts ?? []);
    await this.outbox.keepOnly(accounts.flatMap(({ token, nextToken }) => [token ?? [], nextToken ?? []].flat()));
  }

  private keyOf(id: string): string {
    return `${this.parts.saves.owner} ${id}`;
  }

  private finish(session: Session): void {
    if (session.run.score === 0 || !session.simulation.log()) return;
    const replay = replayOfSession(session, this.parts.saves.profile.name);
    const ended = { replay, obstacle: this.obstacleTo(replay), ticket: this.ticket };
    this.ended.value = ended;
    const table = tableOf(this.parts.saves.profile.scores, tableKeyOf(session.run));
    const best = bestOf(table.filter(({ slowed }) => !slowed));
    if (!isTimed(replay.mode) || replay.score >= best) void this.publishEnded(ended);
  }

  private async publishEnded({ replay, obstacle, ticket }: EndedRun): Promise<void> {
    if (!this.isOn || obstacle) return;
    this.justFlown.set(this.keyOf(idOf(replay)), replay);
    // The ticket was asked for as the run began. If it has not come yet, the run does not wait for it.
    await this.publish(replay, { ticket: await Promise.race([ticket, undefined]) });
  }

  private note(run: UnsentRun, publication: Publication): void {
    const key = this.keyOf(run.id);
    this.publications.value = new Map(this.publications.value).set(key, publication);
    if (publication.state === 'ranked') this.revision.value++;
    if (publication.state === 'ranked' || publication.state === 'refused') {
      this.parts.settled(run, publication, this.justFlown.get(key));
      this.justFlown.delete(key);
    }
  }

  private forget(isGone: (publication: Publication, key: string) => boolean): void {
    this.publications.value = new Map([...this.publications.value].filter(([key, each]) => !isGone(each, key)));
  }
}
