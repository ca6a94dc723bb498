import { randomUUID } from 'node:crypto';
import { MODES, ONLINE_MODE_IDS, onlineSeatsOf } from '../../game/modes';
import { ROOM_LIMITS } from '../../net/limits';
import type { ClientMessage, GamePlan, GameSetup, Hello, Refusal } from '../../net/messages';
import { botsIn, clientMessageSchema } from '../../net/messages';
import { isDeviceInput } from '../../net/packed-input';
import type { StateMessage } from '../../net/wire';
import {
  decodeInputs,
  decodeJson,
  decodeState,
  INPUTS_MESSAGE,
  JSON_MESSAGE,
  ProtocolError,
  STATE_MESSAGE,
} from '../../net/wire';
import { BOT_NAME, EMPTY_SEAT_NAME } from '../../text/online';
import { checkOptions, withBots } from './game-setup';
import type { Peer } from './member';
import { type Member, tellAll, turnAway } from './member';
import { Party } from './party';
import { QUICK_PLAN, QuickMatch } from './quick-match';
import { RaceRelay } from './race-relay';
import type { Relay, RelayHost } from './relay';
import { seatWatchers } from './relay';
import { SharedRelay } from './shared-relay';

/** Latencies change all the time, so they are told only this often. */
const LATENCY_MS = 2000;
/** A burst of changes makes one message. */
const VIEW_MS = 50;
/** Who is away or has been gone too long is looked at only this often. */
const PRESENCE_MS = 100;
const FIRST_PLAN: GamePlan = {
  mode: ONLINE_MODE_IDS.find((id) => MODES[id].isCampaign) ?? ONLINE_MODE_IDS[0],
  options: {},
};

export interface RoomParts {
  now(): number;
  count(what: 'desyncs' | 'lateInputs' | 'games'): void;
}

/** A room: its members, its lobby, and one game after another. It has no socket and no timer: it is handed both. */
export class Room implements RelayHost {
  readonly party = new Party();
  readonly now: RoomParts['now'];
  readonly count: RoomParts['count'];
  private plan: GamePlan;
  private readonly quickMatch: QuickMatch | undefined;
  private toldStartsIn: number | null = null;
  private relay: Relay | undefined;
  private gameNumber = 0;
  /** A save that the host is about to begin a game from. */
  private offered: StateMessage | undefined;
  private viewDueAt = Infinity;
  private presenceDueAt = 0;

  constructor(
    { now, count }: RoomParts,
    readonly isPublic = false,
  ) {
    this.plan = isPublic ? QUICK_PLAN : FIRST_PLAN;
    this.quickMatch = isPublic ? new QuickMatch() : undefined;
    this.now = now;
    this.count = count;
  }

  get isPlaying(): boolean {
    return this.relay !== undefined;
  }

  /** For how many strangers Quick match has a seat here. One that is held for someone who has dropped is not free. */
  get publicSeats(): number {
    return this.quickMatch?.isOpen ? onlineSeatsOf(this.plan.mode) - this.party.members.length : 0;
  }

  changed(within = VIEW_MS): void {
    this.viewDueAt = Math.min(this.viewDueAt, this.now() + within);
  }

  /** Nothing, if the connection was refused. */
  enter(hello: Hello, peer: Peer): Member | undefined {
    const { party, relay } = this;
    const refusal = party.refusalFor(hello);
    if (refusal) return void turnAway(peer, refusal);
    const known = party.placeOf(hello);
    const member = known ?? party.add(hello, this.now());
    if (member.peer) turnAway(member.peer, 'replaced');
    Object.assign(member, { peer, token: hello.token, seenAt: this.now(), isAway: false, isFollowing: false });
    if (!known) member.seat = relay?.freeSeat() ?? null;
    member.tell({ type: 'welcome', member: member.id });
    this.tellView();
    relay?.welcome(member);
    return member;
  }

  /** A connection has ended without a goodbye. */
  dropped(member: Member, peer: Peer): void {
    if (member.peer !== peer) return;
    Object.assign(member, { peer: undefined, seenAt: this.now(), isFollowing: false, isReady: false, vote: null });
    this.changed();
  }

  /** Throws a `ProtocolError` for a message that no game would send. One that is merely out of turn is ignored. */
  receive(member: Member, kind: number, bytes: Uint8Array): void {
    const { relay } = this;
    if (kind === INPUTS_MESSAGE) {
      const batch = decodeInputs(bytes);
      if (!batch.changes.every(({ input, seat }) => isDeviceInput(input) && seat === batch.seat))
        throw new ProtocolError('an input that no device gives');
      if (batch.game === relay?.header.number && batch.seat === member.seat) relay.takeInputs(member, batch);
    } else if (kind === STATE_MESSAGE) {
      const state = decodeState(bytes);
      if (state.game === relay?.header.number) relay.takeState?.(member, state);
      else if (state.game === 0 && member === this.party.host && !this.isPublic) this.offered = state;
    } else if (kind === JSON_MESSAGE && bytes.length <= ROOM_LIMITS.jsonBytes) {
      this.take(member, decodeJson(clientMessageSchema, bytes));
    } else throw new ProtocolError('a message of no known kind');
  }

  /** Called many times a second. */
  advance(now: number): void {
    if (now >= this.presenceDueAt) this.followPresence(now);
    this.relay?.advance(now);
    if (now >= this.viewDueAt) this.tellView();
  }

  /** Tells everyone why, and ends their connections. */
  close(reason: Refusal): void {
    for (const member of [...this.party.members]) this.putOut(member, reason);
  }

  private take(member: Member, message: ClientMessage): void {
    const { party, relay } = this;
    switch (message.type) {
      case 'time':
        member.tell({ type: 'time', sent: message.sent, now: this.now() });
        if (member.isAway) this.changed(0);
        else if (member.latency !== message.latency) this.changed(member.latency === 0 ? VIEW_MS : LATENCY_MS);
        member.seenAt = this.now();
        member.isAway = false;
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
        member.hasFinished ||= message.game === relay?.header.number;
        return;
      case 'point':
      case 'signal':
        if (member.chatter.take(this.now())) tellAll(party.members, { ...message, member: member.id });
        return;
      case 'away':
        member.isAway = true;
        break;
      case 'ready':
        member.isReady = message.isReady && (!relay || member.hasFinished);
        break;
      case 'watch':
        member.wantsToWatch = message.wantsToWatch;
        break;
      case 'profile':
        member.profile = { name: message.name, aspect: message.aspect, unlocks: message.unlocks };
        break;
      case 'leave':
        if (relay && !member.hasReported) this.quickMatch?.lostNewcomer();
        this.putOut(member);
        break;
      default:
        if (member === party.host && !this.isPublic) this.takeFromHost(member, message);
    }
    this.changed();
  }

  private takeFromHost(
    host: Member,
    message: Extract<ClientMessage, { type: 'plan' | 'begin' | 'stop' | 'remove' }>,
  ): void {
    const { party, relay } = this;
    if (message.type === 'stop') this.endGame();
    else if (message.type === 'remove') {
      const member = party.members.find(({ id }) => id === message.member && id !== host.id);
      if (member) party.keepOut(member);
      if (member) this.putOut(member, 'removed');
    } else if (relay) return;
    else if (message.type === 'begin') this.begin(message.setup);
    else {
      // Being ready for one mode says nothing of another.
      if (message.plan.mode !== this.plan.mode) for (const member of party.members) member.isReady = false;
      this.plan = message.plan;
    }
  }

  private begin(asked: GameSetup): void {
    const { party, offered } = this;
    const { online, isMatch } = MODES[asked.mode];
    const seats = Math.min(onlineSeatsOf(asked.mode), asked.save?.ships ?? Infinity);
    this.offered = undefined;
    party.reseat(seats, ({ peer, isAway }) => peer !== undefined && !(isAway && this.isPublic));
    const names = party.players.map(({ profile }) => profile.name);
    if (names.length === 0 || !online) return;
    const setup = withBots(asked, names.length);
    if (setup.save && (!offered || online.kind === 'race' || isMatch || setup.save.ships > seats))
      throw new ProtocolError('a save that cannot be hosted');
    checkOptions(setup, names.length);
    names.push(...Array<string>(botsIn(setup)).fill(BOT_NAME));
    // A save's ship that nobody is here to fly goes to the autopilot, and to the next who comes.
    while (setup.save && names.length < seats) names.push(EMPTY_SEAT_NAME);
    // 0 is for a save that is offered.
    this.gameNumber = (this.gameNumber % 255) + 1;
    const header = { number: this.gameNumber, runId: setup.save?.runId ?? `online-${randomUUID()}`, setup, names };
    this.relay =
      online.kind === 'race'
        ? new RaceRelay(header, this, online.seconds)
        : new SharedRelay(header, this, setup.save && offered);
    this.plan = { ...this.plan, mode: setup.mode };
    this.count('games');
    for (const member of party.members) Object.assign(member, { isReady: false, hasFinished: false, vote: null });
    this.tellView();
    for (const member of party.members) if (member.peer) this.relay.welcome(member);
  }

  private endGame(): void {
    if (!this.relay) return;
    this.relay = undefined;
    tellAll(this.party.members, { type: 'stopped' });
    for (const member of this.party.members) Object.assign(member, { isFollowing: false, vote: null });
    this.changed(0);
  }

  private followPresence(now: number): void {
    const { party, relay } = this;
    this.presenceDueAt = now + PRESENCE_MS;
    for (const member of [...party.members]) {
      const hasGoneQuiet = member.isPresent && now - member.seenAt > ROOM_LIMITS.silenceMs;
      const hasExpired = party.hasExpired(member, now);
      member.isAway ||= hasGoneQuiet;
      if (hasExpired) party.delete(member);
      if (hasGoneQuiet || hasExpired) this.changed();
    }
    if (relay && (relay.hasExpired || relay.isFinished(party.players))) this.endGame();
    if (this.relay) seatWatchers(party, this.relay, () => this.changed(0));
    if (!this.quickMatch || this.relay) return;
    const setup = this.quickMatch.due(party.players, now);
    if (setup) this.begin(setup);
    else if (this.quickMatch.secondsLeft(now) !== this.toldStartsIn) this.changed();
  }

  private putOut(member: Member, reason?: Refusal): void {
    const { peer } = member;
    member.peer = undefined;
    this.party.delete(member);
    if (peer && reason) turnAway(peer, reason);
    else peer?.close();
  }

  private tellView(): void {
    const { party, plan, isPlaying, isPublic } = this;
    const startsIn = this.quickMatch?.secondsLeft(this.now()) ?? null;
    this.toldStartsIn = startsIn;
    this.viewDueAt = Infinity;
    if (!isPlaying) party.reseat(onlineSeatsOf(plan.mode));
    const members = party.members.map(({ view }) => view);
    if (party.host)
      tellAll(party.members, {
        type: 'room',
        room: { host: party.host.id, members, plan, isPlaying, isPublic, startsIn },
      });
  }
}
