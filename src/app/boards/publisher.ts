import { BOARD_MODES, boardIdOf, boardOf } from '../../boards/board';
import { dayRefusalOf, refusalOf } from '../../boards/eligibility';
import { modeOf } from '../../game/modes';
import type { Profile, Replay } from '../../saves/model/schemas';
import { placesOf } from '../../saves/model/score-tables';
import { readReplay, writeReplay } from '../../saves/replays/file';
import type { ReplayLibrary } from '../../saves/replays/library';
import { Outbox } from '../../saves/replays/outbox';
import type { SaveService } from '../../saves/service';
import type { RunRefusal } from '../../text/boards';
import type { Observer } from '../app';
import { newToken } from '../browser/token';
import { replayOfSession } from '../replays/of-session';
import type { Session } from '../session';
import type { BoardsClient } from './client';
import type { Publication } from './courier';
import { Courier } from './courier';

/** A run that has gone further than this when it is first seen is not timed. */
const LATEST_START_TICK = 60;

export interface PublisherParts {
  saves: SaveService;
  library: ReplayLibrary;
  client: BoardsClient;
  changed(): void;
  /** A run that the player has just flown has been ranked or refused. */
  settled(replay: Replay, publication: Publication): void;
}

const idOf = ({ lastDigest, ticks }: Replay): string => `${lastDigest}-${ticks}`;

/** Why the server would refuse it, as far as the game can tell without asking. */
export function obstacleTo(replay: Replay): RunRefusal | undefined {
  return refusalOf(replay) ?? dayRefusalOf(boardOf(replay), Date.now());
}

/** Decides what goes to the leaderboards. It sends nothing until the profile in use has said yes. */
export class Publisher implements Observer {
  /** The run that has just ended, if it is of a mode that has boards. */
  ended: { replay: Replay; obstacle: RunRefusal | undefined; ticket?: Promise<string | undefined> } | undefined;
  /** Rises when a run of this page's is ranked or removed, so that what shows a board reads it again. */
  revision = 0;
  private ticket: Promise<string | undefined> | undefined;
  private isOver = false;
  private readonly outbox: Outbox;
  private readonly courier: Courier;
  private readonly publications = new Map<string, Publication>();
  private readonly justFlown = new Map<string, Replay>();

  constructor(private readonly parts: PublisherParts) {
    const { saves, client } = parts;
    this.outbox = new Outbox(saves);
    this.courier = new Courier({
      client,
      outbox: this.outbox,
      sender: () => this.sender,
      progressed: ({ token, id }, publication) => this.note(`${token} ${id}`, publication),
    });
    let seen: string | undefined;
    const followProfile = (): void => {
      if (seen === this.sender) return;
      seen = this.sender;
      void this.courier.deliver();
    };
    saves.listen(followProfile);
    followProfile();
    void this.dropOrphans();
    window.addEventListener('online', () => void this.courier.deliver());
  }

  get token(): string | undefined {
    return this.answer?.token;
  }

  get isOn(): boolean {
    return this.sender !== undefined;
  }

  get wasAsked(): boolean {
    return this.answer !== undefined;
  }

  publicationOf(replay: Replay): Publication | undefined {
    return this.publications.get(this.keyOf(replay));
  }

  began(): void {
    this.ended = undefined;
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
    else if (sender && ranked)
      this.ticket = this.parts.client.ticket(sender, { mode: modeOf(run), seed: run.seed }).catch(() => undefined);
  }

  /** Also publishes the run that has just ended, and the best of each of the profile's tables. */
  async turnOn(): Promise<void> {
    const { saves, library } = this.parts;
    const { ended } = this;
    const fresh = newToken();
    // Another tab may have made a token meanwhile, and that one then stays.
    await saves.update((profile) => ({
      ...profile,
      publishing: { isOn: true, server: this.parts.client.host, token: profile.publishing?.token ?? fresh },
    }));
    if (ended) await this.publishEnded(ended);
    await library.refresh().catch(() => {});
    const finished = saves.profile.scores.filter(({ runId, slowed }) => !slowed && saves.profile.ended.includes(runId));
    const places = placesOf(finished);
    const bests = finished.flatMap((row) => (places.get(row.runId) === 1 && library.ofScore(row)) || []);
    for (const { file } of bests.filter(({ isVerified }) => isVerified !== false)) await this.publish(readReplay(file));
  }

  /** What has been published stays, and what has not been sent yet is dropped. */
  async turnOff(): Promise<void> {
    const { saves, client } = this.parts;
    const { sender } = this;
    await saves.update((profile) => ({
      ...profile,
      publishing: { ...profile.publishing, isOn: false, server: client.host },
    }));
    if (sender) await this.outbox.remove(await this.outbox.of(sender));
    this.forget(({ state }) => state === 'unsent');
  }

  /** It goes under the profile's name of today. */
  async publish(replay: Replay, ticket?: string): Promise<void> {
    const { sender } = this;
    const board = boardOf(replay);
    const known = this.publicationOf(replay);
    if (!sender || !board || obstacleTo(replay) || (known && known.state !== 'refused')) return;
    this.note(this.keyOf(replay), { state: 'unsent' });
    const file = writeReplay({ ...replay, name: this.parts.saves.profile.name });
    await this.outbox.add({
      token: sender,
      id: idOf(replay),
      board: boardIdOf(board),
      score: replay.score,
      ticket,
      file,
    });
    void this.courier.deliver();
  }

  async unsentCount(): Promise<number> {
    return this.sender ? (await this.outbox.of(this.sender)).length : 0;
  }

  /** With no id it removes everything, and stops publishing. Throws the reason if the server cannot do it. */
  async remove(id?: string): Promise<void> {
    const { token } = this;
    if (id === undefined) await this.turnOff();
    // A run that is on its way would otherwise arrive after the removal.
    await this.courier.deliver();
    if (token) await this.parts.client.remove(token, id);
    this.revision++;
    this.forget((publication) => id === undefined || (publication.state === 'ranked' && publication.id === id));
  }

  /** An answer about one server says nothing about another, which an imported profile may meet. */
  private get answer(): Profile['publishing'] {
    const { publishing } = this.parts.saves.profile;
    return publishing?.server === this.parts.client.host ? publishing : undefined;
  }

  /** The token, while publishing is on. */
  get sender(): string | undefined {
    return this.answer?.isOn ? this.answer.token : undefined;
  }

  private async dropOrphans(): Promise<void> {
    const { saves } = this.parts;
    // Another tab may have made a token since this one last looked.
    if (!(await saves.refresh())) return;
    const { catalogue } = saves;
    const stored = [...catalogue.owners, ...catalogue.deletedOwners].map((owner) => catalogue.profileOf(owner));
    await this.outbox.keepOnly([saves.profile, ...stored].flatMap((profile) => profile?.publishing?.token ?? []));
  }

  private keyOf(replay: Replay): string {
    return `${this.token} ${idOf(replay)}`;
  }

  private finish(session: Session): void {
    if (session.run.score === 0 || !session.simulation.log()) return;
    const replay = replayOfSession(session, this.parts.saves.profile.name);
    const ended = { replay, obstacle: obstacleTo(replay), ticket: this.ticket };
    this.ended = ended;
    void this.publishEnded(ended);
  }

  private async publishEnded({ replay, obstacle, ticket }: NonNullable<Publisher['ended']>): Promise<void> {
    if (!this.isOn || obstacle) return;
    this.justFlown.set(this.keyOf(replay), replay);
    // The ticket was asked for as the run began. If it has not come yet, the run does not wait for it.
    await this.publish(replay, await Promise.race([ticket, undefined]));
  }

  private note(key: string, publication: Publication): void {
    const replay = this.justFlown.get(key);
    this.publications.set(key, publication);
    if (publication.state === 'ranked') this.revision++;
    if (replay && (publication.state === 'ranked' || publication.state === 'refused')) {
      this.justFlown.delete(key);
      this.parts.settled(replay, publication);
    }
    this.parts.changed();
  }

  private forget(isGone: (publication: Publication) => boolean): void {
    for (const [key, publication] of this.publications) if (isGone(publication)) this.publications.delete(key);
    this.parts.changed();
  }
}
