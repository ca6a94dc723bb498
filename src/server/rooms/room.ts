import { MODES, OFFERED_ONLINE } from '../../game/modes';
import { levelsIn } from '../../net/level-shelf';
import { ROOM_LIMITS, ROOM_SEND_RATE } from '../../net/limits';
import type { ClientMessage, GamePlan, Hello, Refusal } from '../../net/messages';
import { clientMessageSchema } from '../../net/messages';
import { isDeviceInput } from '../../net/packed-input';
import { unpackTail } from '../../net/recent-inputs';
import {
  decodeInputs,
  decodeJson,
  decodeState,
  INPUTS_MESSAGE,
  JSON_MESSAGE,
  LEVEL_MESSAGE,
  ProtocolError,
  STATE_MESSAGE,
  TAIL_MESSAGE,
} from '../../net/wire';
import { tidyName } from '../names/name-filter';
import { TokenBucket } from '../token-bucket';
import type { RoomRecord } from './keeper';
import { Keeper } from './keeper';
import type { LobbyMessage } from './lobby';
import { Lobby } from './lobby';
import type { Peer } from './member';
import { disconnect, type Member, tellAll, tellPeer } from './member';
import { Party } from './party';
import { QUICK_PLAN, QuickMatch } from './quick-match';
import { RaceRelay } from './race-relay';
import type { Relay, RelayHost } from './relay';
import { SharedRelay } from './shared-relay';
import { closeTab, openTab } from './tabs';

/** Latencies change all the time, so they are told only this often. Only the lobby shows them. */
const LATENCY_MS = { lobby: 2000, playing: 15_000 };
/** A burst of changes makes one message. */
const VIEW_MS = 50;
/** Who is away or has been gone too long is looked at only this often. */
const PRESENCE_MS = 100;
const FIRST_PLAN: GamePlan = {
  mode: OFFERED_ONLINE[0],
  options: {},
  ranked: true,
};
/** Each of these messages makes the room broadcast at once, so they are rate-limited. */
const COMMANDS: readonly ClientMessage['type'][] = ['pause', 'choose', 'begin', 'stop', 'review', 'playlist'];

export interface RoomParts extends Pick<RelayHost, 'now' | 'relayed'> {
  count(what: 'desyncs' | 'lateInputs' | 'games'): void;
  /** Filters a name for strangers. Returns '' for a name that they may not see. */
  publicName(given: string): string;
  /** Stores the room, and returns how many bytes that took. The record is live, and must be copied at once. */
  keep(record: RoomRecord): number;
  /** The time by the calendar. */
  date(): number;
}

/** A room: its members, its lobby, and one game after another. Its owner supplies the sockets and calls `advance`. */
export class Room implements RelayHost {
  readonly party: Party;
  readonly now: RoomParts['now'];
  readonly count: RoomParts['count'];
  readonly relayed: RoomParts['relayed'];
  private readonly lobby: Lobby;
  private readonly quickMatch: QuickMatch | undefined;
  private readonly budget: TokenBucket;
  private readonly keeper: Keeper;
  private readonly date: RoomParts['date'];
  private relay: SharedRelay | RaceRelay | undefined;
  /** The last game, if it came to a result. It is kept until the next begins. */
  private results: SharedRelay | RaceRelay | undefined;
  /** By token, for the present or the last game: false once someone has left its result, and true if they ask for it again. */
  private wantsResults = new Map<string, boolean>();
  private told: { host?: Member; startsIn: number | null } = { startsIn: null };
  private viewDueAt = Infinity;
  private presenceDueAt = 0;

  constructor(
    { now, date, count, relayed, publicName, keep }: RoomParts,
    readonly isPublic = false,
  ) {
    this.now = now;
    this.count = count;
    this.relayed = relayed;
    this.party = new Party(now, isPublic ? publicName : tidyName);
    this.lobby = new Lobby(isPublic ? QUICK_PLAN : FIRST_PLAN, this);
    this.quickMatch = isPublic ? new QuickMatch() : undefined;
    this.budget = new TokenBucket(ROOM_SEND_RATE, now());
    this.date = date;
    this.keeper = new Keeper(() => keep(this.record), now());
  }

  /** The room as another process left it. Its members have yet to come back. */
  static restore(
    parts: RoomParts,
    { date, isPublic, party, lobby, levels, game, isPlaying, wantsResults }: RoomRecord,
  ): Room {
    const room = new Room(parts, isPublic);
    const recordedAt = parts.now() - Math.max(0, parts.date() - date);
    room.party.restore(party);
    for (const level of levels) room.lobby.levels.add(level, []);
    room.lobby.restore(lobby);
    room.wantsResults = wantsResults;
    if (game)
      room[isPlaying ? 'relay' : 'results'] =
        game.kind === 'race' ? RaceRelay.restore(game, room, recordedAt) : SharedRelay.restore(game, room, recordedAt);
    return room;
  }

  get record(): RoomRecord {
    const { isPublic, isPlaying, party, lobby, wantsResults } = this;
    const levels = this.levelsInUse.flatMap((key) => lobby.levels.get(key)?.bytes ?? []);
    const game = (this.relay ?? this.results)?.record;
    return {
      date: this.date(),
      isPublic,
      party: party.record,
      lobby: lobby.record,
      levels,
      game,
      isPlaying,
      wantsResults,
    };
  }

  get isPlaying(): boolean {
    return this.relay !== undefined;
  }

  /** For how many strangers Quick match has a seat here. One that is held for someone who has dropped is not free. */
  get publicSeats(): number {
    return this.quickMatch?.isOpen ? this.lobby.seats - this.party.members.length : 0;
  }

  changed(within = VIEW_MS): void {
    this.showWithin(within);
    this.keeper.changed();
  }

  spend(bytes: number): void {
    this.budget.borrow(this.now(), bytes);
  }

  /** Returns the connection's member, or undefined if it was refused. */
  enter(hello: Hello, peer: Peer): Member | undefined {
    const { party } = this;
    const refusal = party.refusalFor(hello);
    if (refusal) return void disconnect(peer, refusal);
    const known = party.placeOf(hello);
    const member = known ?? party.add(hello);
    if (!known) this.relay?.seat(member);
    openTab(member, { peer, hello }, this.now());
    this.changed();
    return member;
  }

  /** Call when a connection has ended. The member's place is held. */
  dropped(member: Member, peer: Peer): void {
    closeTab(member, peer, this.now());
    this.changed();
  }

  /** Throws a `ProtocolError` for a message that no game would send. One that is merely out of turn is ignored. */
  receive(member: Member, peer: Peer, kind: number, bytes: Uint8Array): void {
    const relay: Relay | undefined = this.relay;
    const isPlayingTab = member.peer === peer;
    if (kind === INPUTS_MESSAGE) {
      const batch = decodeInputs(bytes);
      if (!batch.changes.every(({ input, seat }) => isDeviceInput(input) && seat === batch.seat))
        throw new ProtocolError('an input that no device gives');
      if (isPlayingTab && batch.game === relay?.header.number && batch.seat === member.seat)
        relay.takeInputs(member, batch);
    } else if (kind === STATE_MESSAGE) {
      const state = decodeState(bytes);
      if (isPlayingTab && state.game === relay?.header.number) relay.takeState?.(member, state);
      else if (isPlayingTab && state.game === 0 && this.isHost(member)) this.lobby.offered = state;
    } else if (kind === LEVEL_MESSAGE) {
      if (isPlayingTab && this.isHost(member) && member.commands.take(this.now()))
        this.lobby.levels.add(bytes, this.levelsInUse);
    } else if (kind === TAIL_MESSAGE) {
      const tail = isPlayingTab && member.commands.take(this.now()) ? unpackTail(bytes) : undefined;
      if (tail && tail.game === relay?.header.number) relay.takeTail?.(member, tail);
    } else if (kind === JSON_MESSAGE && bytes.length <= ROOM_LIMITS.jsonBytes) {
      const message = decodeJson(clientMessageSchema, bytes);
      if (message.type === 'time') tellPeer(peer, { type: 'time', sent: message.sent, now: this.now() });
      if (message.type === 'leave') this.leave(member, peer);
      else if (isPlayingTab && (!COMMANDS.includes(message.type) || member.commands.take(this.now())))
        this.take(member, message);
    } else throw new ProtocolError('a message of no known kind');
  }

  /** Called many times a second. */
  advance(now: number): void {
    if (now >= this.presenceDueAt) this.followPresence(now);
    const isAnyoneWaiting = this.party.members.some(({ needsGame }) => needsGame);
    if ((isAnyoneWaiting || now >= this.viewDueAt) && this.budget.level(now) > 0) {
      this.tellView();
      for (const member of this.party.members) if (member.needsGame) this.showGame(member);
    }
    this.relay?.advance(now);
    this.keeper.advance(now, this.isPlaying);
  }

  /** Tells everyone why, and ends their connections. */
  close(reason: Refusal): void {
    this.relay?.close();
    for (const member of [...this.party.members]) this.kick(member, reason);
  }

  private get levelsInUse(): string[] {
    return levelsIn([
      this.lobby.plan,
      (this.relay ?? this.results)?.header.setup,
      ...this.lobby.evening.record.playlist,
    ]);
  }

  private showWithin(milliseconds: number): void {
    this.viewDueAt = Math.min(this.viewDueAt, this.now() + milliseconds);
  }

  private isHost(member: Member): boolean {
    return member === this.party.host && !this.isPublic;
  }

  private take(member: Member, message: Exclude<ClientMessage, { type: 'leave' }>): void {
    const { party, relay, lobby } = this;
    const now = this.now();
    switch (message.type) {
      case 'time':
        if (member.isPresent !== message.isLooking) this.changed();
        else if (member.latency !== message.latency)
          this.showWithin(member.latency === 0 ? VIEW_MS : LATENCY_MS[relay ? 'playing' : 'lobby']);
        member.seenAt = now;
        member.absentSince = message.isLooking ? undefined : (member.absentSince ?? now);
        member.latency = message.latency;
        return;
      case 'progress':
      case 'checksum':
      case 'choose':
        if (message.game === relay?.header.number) relay.take(member, message);
        return;
      case 'pause':
        if (!this.isPublic) relay?.take(member, message);
        return;
      case 'finished':
        if (message.game !== relay?.header.number) return;
        member.hasFinished = true;
        relay.take(member, message);
        return;
      case 'swap':
        if (!relay) lobby.swap(member, message.seat);
        break;
      case 'done':
        if (message.game === (relay ?? this.results)?.header.number) this.wantsResults.set(member.token, false);
        break;
      case 'review':
        if (this.results) this.wantsResults.set(member.token, true);
        member.needsGame ||= this.results !== undefined;
        return;
      case 'point':
      case 'signal':
        if (member.chatter.take(now) && this.budget.level(now) > 0)
          this.spend(tellAll(party.members, { ...message, member: member.id }));
        return;
      case 'ready':
        member.isReady = message.isReady && message.revision === lobby.revision && (!relay || member.hasFinished);
        break;
      case 'watch':
        member.wantsToWatch = message.wantsToWatch;
        break;
      case 'profile':
        member.profile = message;
        if (member.tab) member.tab.hello = { ...member.tab.hello, ...message };
        break;
      default:
        if (this.isHost(member)) this.takeFromHost(member, message);
    }
    this.changed();
  }

  private takeFromHost(
    host: Member,
    message: LobbyMessage | Extract<ClientMessage, { type: 'begin' | 'stop' | 'remove' }>,
  ): void {
    const { party, relay } = this;
    if (message.type === 'stop') this.endGame(false);
    else if (message.type === 'remove') {
      // A stand-in host cannot remove an earlier member, such as the real host.
      const member = party.members.find(({ id }) => id === message.member && id > host.id);
      if (member) party.ban(member);
      if (member) this.kick(member, 'removed');
    } else if (relay) return;
    else if (message.type === 'begin') this.begin();
    else this.lobby.take(message, host);
  }

  /** With the room open in another tab too, only this tab leaves. */
  private leave(member: Member, peer: Peer): void {
    if (member.peer === peer && member.standby.length === 0) {
      if (this.relay && !member.hasReported) this.quickMatch?.lostNewcomer();
      this.party.delete(member);
    }
    this.dropped(member, peer);
    peer.close();
  }

  private begin(): void {
    const { party, lobby } = this;
    lobby.reseat(this.isPublic ? 'never' : 'last');
    if (party.players.length === 0) return;
    party.updateNames(this.isPublic);
    for (const member of party.members) member.isReady = false;
    this.relay = lobby.begin();
    this.results = undefined;
    this.wantsResults.clear();
    this.count('games');
    this.changed();
    for (const member of party.members)
      Object.assign(member, { hasFinished: false, vote: null, needsGame: member.peer !== undefined });
  }

  private endGame(isFinished: boolean): void {
    const { relay, party } = this;
    if (!relay) return;
    this.relay = undefined;
    relay.close();
    const hasResult = isFinished || MODES[relay.header.setup.mode].online?.kind === 'race';
    this.results = hasResult ? relay : undefined;
    this.lobby.follow(relay, isFinished);
    // A member who was still waiting for the game gets its result instead.
    for (const member of party.members) member.needsGame = member.peer !== undefined && !member.isFollowing;
    tellAll(party.followers, { type: 'stopped' });
    for (const member of party.members) Object.assign(member, { isFollowing: false, vote: null });
    this.changed(0);
  }

  /** Sends the game or its results to a member who has just connected, or whose game must be started or resynced. */
  private showGame(member: Member): void {
    const { relay, results } = this;
    const isWanted = this.wantsResults.get(member.token);
    member.needsGame = false;
    if (relay && isWanted !== false) relay.welcome(member);
    else if (results && (isWanted ?? results.seatOf(member.token) !== null)) results.welcome(member);
    if (!relay) member.tell({ type: 'stopped' });
  }

  private followPresence(now: number): void {
    const { party, relay, quickMatch } = this;
    this.presenceDueAt = now + PRESENCE_MS;
    if (party.noteAbsences(now)) this.changed();
    if (relay) this.followGame(relay, now);
    else {
      this.lobby.reseat();
      if (quickMatch ? quickMatch.isDue(party.players, now) : this.lobby.areAllReady) this.begin();
    }
    if (party.host !== this.told.host || (quickMatch?.secondsLeft(now) ?? null) !== this.told.startsIn)
      this.showWithin(VIEW_MS);
  }

  private followGame(relay: Relay, now: number): void {
    const { party } = this;
    const isFinished = relay.isFinished(party.players, now);
    if (isFinished || relay.hasExpired || party.players.length === 0) this.endGame(isFinished);
    for (const member of this.relay ? party.members : []) {
      if (member.seat !== null || member.wantsToWatch || !member.isPresent) continue;
      relay.seat(member);
      if (member.seat === null) continue;
      Object.assign(member, { needsGame: true, isFollowing: false });
      this.changed();
    }
  }

  private kick(member: Member, reason: Refusal): void {
    const tabs = [member.tab ?? [], member.standby].flat();
    Object.assign(member, { tab: undefined, standby: [] });
    this.party.delete(member);
    for (const { peer } of tabs) disconnect(peer, reason);
  }

  private tellView(): void {
    const { party, lobby, isPlaying, isPublic } = this;
    const { host } = party;
    const startsIn = this.quickMatch?.secondsLeft(this.now()) ?? null;
    this.told = { host, startsIn };
    this.viewDueAt = Infinity;
    if (!host) return;
    if (!isPlaying) lobby.reseat();
    party.updateNames();
    const levels = this.levelsInUse.flatMap((key) => lobby.levels.get(key) ?? []);
    for (const member of party.members) this.spend(member.sendLevels(levels));
    const { plan, revision, ally, upNext } = lobby;
    const members = party.members.map((member) => ({
      ...member.view,
      isDone: this.wantsResults.get(member.token) === false,
      isNext: upNext.includes(member),
    }));
    const room = {
      host: host.id,
      members,
      plan,
      revision,
      ally,
      evening: lobby.evening.view(party.members),
      isPlaying,
      isPublic,
      startsIn,
      hasResults: this.results !== undefined,
    };
    this.spend(tellAll(party.members, { type: 'room', room }));
  }
}
