import { SEAT_CHOICES } from '../../game/mode/seats';
import { MODES } from '../../game/modes';
import { ticks } from '../../game/time';
import { TICKS_PER_MS } from '../../net/limits';
import type { ConfirmedChoice, GameClock } from '../../net/messages';
import { botsIn } from '../../net/messages';
import type { PackedInput } from '../../net/packed-input';
import { AUTOPILOT, PACKED_IDLE } from '../../net/packed-input';
import type { InputBatch, InputChange, StateMessage } from '../../net/wire';
import { encodeInputs, encodeState, INPUTS_MESSAGE, STATE_MESSAGE } from '../../net/wire';
import { Checksums } from './checksums';
import { GameHistory } from './history';
import { type Member, tellAll } from './member';
import type { GameHeader, GameMessage, Relay, RelayHost } from './relay';
import { LEAD_IN_MS } from './relay';
import { SeatInputs } from './seat-inputs';

/** With no input changing, the players' guesses are right, and confirming this many ticks at a time is enough. */
const QUIET_TICKS = 4;
const RESUME_MS = 700;
/** A player is asked for the state this often, so that the game outlives every player's dropping at once. */
const STATE_TICKS = ticks(60);
/** A newcomer who is no further behind than this just plays the ticks. */
const SHORT_CATCH_UP = 60;
/** If the player who was asked has not sent the state by then, the newcomer gets the last one. */
const STATE_PATIENCE_MS = 2500;
/** Players who never send a state would otherwise make the history grow without end. */
const LONGEST_HISTORY = 50_000;
const CHOICES_WAITING = 8;

/** A game in which all the players are in one run. */
export class SharedRelay implements Relay {
  /** How many ticks are confirmed, and how many of those the players have been told. */
  private tick: number;
  private toldTick: number;
  private clock: GameClock;
  private pausedBy: number | null = null;
  private readonly seats: SeatInputs[];
  private readonly controls: PackedInput[];
  /** By seat, for a game with bots: whether the rules have been told that a player has it. */
  private readonly isTaken: boolean[];
  private untold: InputChange[] = [];
  private readonly choices: Omit<ConfirmedChoice, 'tick'>[] = [];
  private readonly history: GameHistory;
  private request: { of: Member; at: number } | undefined;
  private requestedAtTick: number;
  private readonly checksums = new Checksums();
  private desyncs = 0;

  constructor(
    readonly header: GameHeader,
    private readonly host: RelayHost,
    state: StateMessage | undefined,
  ) {
    this.history = new GameHistory(state && { ...state, game: header.number });
    this.tick = this.history.from;
    this.toldTick = this.tick;
    this.requestedAtTick = this.tick;
    this.clock = this.clockFrom(host.now() + LEAD_IN_MS);
    this.seats = header.names.map(() => new SeatInputs());
    this.controls = header.names.map(() => PACKED_IDLE);
    const players = header.names.length - botsIn(header.setup);
    this.isTaken = MODES[header.setup.mode].botsFor ? header.names.map((_, seat) => seat < players) : [];
  }

  get hasExpired(): boolean {
    return this.history.length > LONGEST_HISTORY;
  }

  /** The run ends for all at once, so one who is away is not waited for, and nor is a minority. */
  isFinished(players: readonly Member[]): boolean {
    const finished = players.filter(({ hasFinished }) => hasFinished).length;
    const areAllDone = players.every(({ hasFinished, isPresent }) => hasFinished || !isPresent);
    return players.length === 0 || 2 * finished > players.length || (finished > 0 && areAllDone);
  }

  freeSeat(): number | null {
    const seat = this.seats.findIndex((_, at) => !this.host.party.inSeat(at));
    return seat < 0 ? null : seat;
  }

  welcome(member: Member): void {
    if (member.seat !== null) this.seats[member.seat].reset();
    member.isFollowing = false;
    if (this.tick - this.history.from <= SHORT_CATCH_UP || !this.requestState(true)) this.catchUp(member);
  }

  takeInputs({ seat }: Member, { changes }: InputBatch): void {
    if (seat === null) return;
    for (const change of changes) if (!this.seats[seat].add(change, this.tick)) this.host.count('lateInputs');
  }

  takeState(member: Member, state: StateMessage): void {
    if (member !== this.request?.of || state.tick > this.toldTick || state.tick < this.history.from) return;
    this.history.startFrom(state);
    this.answerWaiting();
  }

  take(member: Member, message: GameMessage): void {
    if (message.type === 'checksum') this.compare(member, message.tick, message.checksum);
    if (member.seat === null) return;
    if (message.type === 'pause') this.pausedBy = message.isPaused ? (this.pausedBy ?? member.id) : null;
    // In a game with bots, the only choices are the server's own.
    if (message.type === 'choose' && this.isTaken.length === 0) this.choose(member, member.seat, message.choice);
  }

  advance(now: number): void {
    if (this.request && now - this.request.at > STATE_PATIENCE_MS) this.answerWaiting();
    this.followPause(now);
    // A choice needs a tick to be made in, even in a pause. Lessons are skipped from the pause menu.
    const due = this.clock.pause
      ? this.tick + this.choices.length
      : Math.floor((now - this.clock.epoch) * TICKS_PER_MS);
    while (this.tick < due) this.confirmTick();
    if (this.untold.length > 0 || this.tick - this.toldTick >= (this.clock.pause ? 1 : QUIET_TICKS)) this.tellInputs();
    if (this.tick - this.requestedAtTick >= STATE_TICKS) this.requestState(false);
  }

  private get followers(): Member[] {
    return this.host.party.members.filter(({ isFollowing }) => isFollowing);
  }

  /** So that the next tick is due at a given time. */
  private clockFrom(time: number): GameClock {
    return { epoch: time - this.tick / TICKS_PER_MS, pause: null };
  }

  /** The clock also stands still while no player is there, or the autopilot would fly the game away from them. */
  private followPause(now: number): void {
    const { pausedBy, clock } = this;
    const isAnyoneFlying = this.host.party.members.some((member) => member.seat !== null && member.isPresent);
    const isPaused = pausedBy !== null || !isAnyoneFlying;
    if (isPaused ? clock.pause?.by === pausedBy : !clock.pause) return;
    this.clock = isPaused ? { ...clock, pause: { tick: this.tick, by: pausedBy } } : this.clockFrom(now + RESUME_MS);
    tellAll(this.followers, { type: 'clock', ...this.clock });
  }

  private confirmTick(): void {
    const { tick, seats, controls, history } = this;
    for (let seat = 0; seat < seats.length; seat++) {
      const own = seats[seat].at(tick);
      const member = this.host.party.inSeat(seat);
      if (seat < this.isTaken.length) this.followSeat(seat, member !== undefined);
      const input = member?.isPresent && member.isFollowing ? own : AUTOPILOT;
      if (input === controls[seat]) continue;
      const change = { tick, seat, input };
      controls[seat] = input;
      this.untold.push(change);
    }
    const chosen = this.choices.shift();
    if (chosen) {
      history.choices.push({ ...chosen, tick });
      tellAll(this.followers, { type: 'choice', ...chosen, tick });
    }
    this.tick++;
  }

  private followSeat(seat: number, isTaken: boolean): void {
    if (isTaken !== this.isTaken[seat]) this.choices.push({ seat, choice: SEAT_CHOICES[isTaken ? 'take' : 'leave'] });
    this.isTaken[seat] = isTaken;
  }

  private tellInputs(): void {
    const bytes = encodeInputs({ game: this.header.number, seat: 0, upTo: this.tick, changes: this.untold });
    for (const { peer, isFollowing } of this.host.party.members) if (isFollowing) peer?.send(INPUTS_MESSAGE, bytes);
    this.toldTick = this.tick;
    if (this.untold.length === 0) return;
    this.history.changes.push(...this.untold);
    this.untold = [];
  }

  private choose(member: Member, seat: number, choice: string): void {
    const { online } = MODES[this.header.setup.mode];
    const { players } = this.host.party;
    if (online?.kind === 'shared' && online.isJointChoice?.(choice)) {
      member.vote = choice;
      this.host.changed();
      // A player who has dropped cannot hold the others up.
      if (players.some(({ peer, vote }) => peer && vote !== choice)) return;
      for (const player of players) player.vote = null;
    }
    if (this.choices.length < CHOICES_WAITING) this.choices.push({ seat, choice });
  }

  /** The player whose game the others are put right from: the first who has been in it all along. */
  private get source(): Member | undefined {
    return this.host.party.members.find(({ seat, peer, isFollowing }) => seat !== null && peer && isFollowing);
  }

  /** Says whether there is anyone to ask. */
  private requestState(withLog: boolean): boolean {
    const { source } = this;
    this.requestedAtTick = this.tick;
    if (this.request || !source) return this.request !== undefined;
    this.tellInputs();
    this.request = { of: source, at: this.host.now() };
    source.tell({ type: 'wantState', withLog });
    return true;
  }

  private answerWaiting(): void {
    this.request = undefined;
    for (const member of this.host.party.members) if (member.peer && !member.isFollowing) this.catchUp(member);
  }

  private catchUp(member: Member): void {
    const { header, clock, desyncs, toldTick: upTo } = this;
    const { state, choices, changes } = this.history;
    if (state) member.peer?.send(STATE_MESSAGE, encodeState(state));
    member.tell({
      type: 'game',
      game: { ...header, ...clock, desyncs, seat: member.seat, hasState: state !== undefined },
    });
    for (const choice of choices) member.tell({ type: 'choice', ...choice });
    member.peer?.send(INPUTS_MESSAGE, encodeInputs({ game: header.number, seat: 0, upTo, changes }));
    member.isFollowing = true;
    this.checksums.forget(member);
  }

  private compare(member: Member, tick: number, checksum: number): void {
    if (!member.isFollowing || tick > this.toldTick || tick < this.history.from) return;
    const players = this.followers.filter(({ seat, peer }) => seat !== null && peer);
    member.hasReported = true;
    for (const astray of this.checksums.add(member, tick, checksum, players)) if (astray.isFollowing) this.mend(astray);
  }

  /** A watcher's going astray is nobody else's concern, and does not cost the players their rank. */
  private mend(member: Member): void {
    this.host.count('desyncs');
    if (member.seat !== null) tellAll(this.followers, { type: 'desync', desyncs: ++this.desyncs });
    member.isFollowing = false;
    this.requestState(false);
  }
}
