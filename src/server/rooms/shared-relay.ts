import { hasBots, isSavedOnline, MODES } from '../../game/modes';
import { SEAT_CHOICES } from '../../game/modes/seats';
import { BRIEF_DROP_TICKS, TICKS_PER_MS } from '../../net/limits';
import type { ConfirmedChoice, GameClock, GamePlan, InputTail } from '../../net/messages';
import { botsIn, runOptionsOf } from '../../net/messages';
import type { PackedInput } from '../../net/packed-input';
import { AUTOPILOT, PACKED_IDLE } from '../../net/packed-input';
import type { InputBatch, InputChange, StateMessage } from '../../net/wire';
import { encodeInputs, encodeState, INPUTS_MESSAGE, STATE_MESSAGE } from '../../net/wire';
import { BaseRenewal } from './base-renewal';
import { Checksums } from './checksums';
import { ChoiceQueue } from './choice-queue';
import type { BaseState } from './history';
import { GameHistory } from './history';
import { type Member, tellAll } from './member';
import { Recovery } from './recovery';
import type { GameHeader, GameMessage, Relay, RelayHost } from './relay';
import { LEAD_IN_MS } from './relay';
import type { ReporterRecord } from './run-reporter';
import { RunReporter } from './run-reporter';
import { SeatInputs } from './seat-inputs';
import { packChanges, unpackChanges } from './stored-changes';

/** With no input changing, the players' guesses are right, and confirming this many ticks at a time is enough. */
const QUIET_TICKS = 4;
const RESUME_MS = 700;
/** Every start of the clock is told to everyone, so a pause lasts at least this long. */
const SHORTEST_PAUSE_MS = 200;
/** A newcomer who is at most this many ticks behind plays them, and is sent no fresh state. */
const SHORT_CATCH_UP = 60;
/** If the player who was asked has not sent the state by then, the newcomer gets the base. */
const STATE_TIMEOUT_MS = 2500;
/** Players who never send a state would otherwise make the history grow without end. */
const MAX_HISTORY = 50_000;

export interface SharedRecord {
  kind: 'shared';
  header: GameHeader;
  tick: number;
  base: BaseState | undefined;
  changes: Uint8Array;
  choices: ConfirmedChoice[];
  /** The tokens of the players who were present. */
  present: readonly string[];
  reporter: ReporterRecord | undefined;
  fields: object;
}

/** A game in which all the players are in one run. */
export class SharedRelay implements Relay {
  /** How many ticks are confirmed, and how many of those the players have been told. */
  private tick: number;
  private sentTick: number;
  private clock: GameClock;
  private pausedBy: number | null = null;
  private pausedAt = 0;
  private isClosed = false;
  private readonly seats: SeatInputs[];
  private readonly controls: PackedInput[];
  /** By seat, for a game with bots: whether the rules have been told that a player has it. */
  private readonly isTaken: boolean[];
  /** By token: each browser that has had a seat, and the tick at which it took that, unless it began the game there. */
  private readonly seatHolders = new Map<string, { seat: number; seatedAt: number | null }>();
  private unsent: InputChange[] = [];
  private readonly choices: ChoiceQueue;
  private readonly history: GameHistory;
  private readonly renewal: BaseRenewal;
  /** The pending request to a player for the current state. */
  private request: { of: Member; tick: number; at: number } | undefined;
  private readonly checksums = new Checksums();
  /** Members whose games have desynced, and would again if they started from the base. */
  private readonly desynced = new WeakSet<Member>();
  private desyncs = 0;
  private autopilotTicks = 0;
  /** What the players last said of the run. */
  private reported = { wave: 1, isChoosing: false };
  /** By token: how each player's game says that the seats finished. */
  private readonly claims = new Map<string, number[]>();
  private reporter: RunReporter | undefined;
  /** Set from a restart until the players have said how far the game had got. */
  private recovery: Recovery | undefined;

  constructor(
    public header: GameHeader,
    private readonly host: RelayHost,
    state: StateMessage | undefined,
  ) {
    const { setup, names, runId } = header;
    const { online } = MODES[setup.mode];
    this.history = new GameHistory(state && { state });
    this.renewal = new BaseRenewal(this.history, () => host.changed());
    this.choices = new ChoiceQueue(host, (online?.kind === 'shared' && online.isJointChoice) || (() => false));
    this.tick = this.history.from;
    this.sentTick = this.tick;
    this.clock = this.clockFrom(host.now() + LEAD_IN_MS);
    this.seats = names.map(() => new SeatInputs());
    this.controls = names.map(() => PACKED_IDLE);
    this.isTaken = hasBots(setup.mode) ? names.map((_, seat) => seat < names.length - botsIn(setup)) : [];
    this.reported.wave = setup.save?.wave ?? 1;
    this.noteSeatHolders(null);
    if (!state) this.reporter = new RunReporter(runId, runOptionsOf(setup, names.length), host.party.players, host);
  }

  /** `recordedAt` is by this process's clock. */
  static restore(record: SharedRecord, host: RelayHost, recordedAt = host.now()): SharedRelay {
    const { header, tick, base, changes, choices, present, reporter, fields } = record;
    const relay = Object.assign(new SharedRelay(header, host, undefined), fields);
    Object.assign(relay.history, { base, changes: unpackChanges(changes), choices });
    if (reporter) relay.reporter?.restore(reporter, recordedAt);
    else relay.reporter = undefined;
    relay.standAt(tick);
    if (!relay.isClosed) relay.recovery = new Recovery(tick, present, header.names.length);
    return relay;
  }

  get record(): SharedRecord {
    const { header, tick, history, pausedBy, isClosed, seatHolders, desyncs, autopilotTicks, reported } = this;
    const present = this.host.party.players.filter((it) => it.isPresent && it.isFollowing).map(({ token }) => token);
    return {
      kind: 'shared',
      header,
      tick,
      base: history.base,
      changes: packChanges(history.changes),
      choices: history.choices,
      present: this.recovery?.awaited ?? present,
      reporter: this.reporter?.record,
      fields: { pausedBy, isClosed, seatHolders, desyncs, autopilotTicks, reported },
    };
  }

  /** What most players' games say. The first to have finished breaks a tie. */
  get standings(): number[] {
    const claims = [...this.claims.values()];
    const support = (claim: number[]): number => claims.filter((other) => String(other) === String(claim)).length;
    return claims.toSorted((a, b) => support(b) - support(a))[0] ?? [];
  }

  get hasExpired(): boolean {
    return this.history.length > MAX_HISTORY;
  }

  /** The run ends for all at once, so one who is away is not waited for, and nor is a minority. */
  isFinished(players: readonly Member[]): boolean {
    const finished = players.filter(({ hasFinished }) => hasFinished).length;
    const areAllDone = players.every(({ hasFinished, isPresent }) => hasFinished || !isPresent);
    return 2 * finished > players.length || (finished > 0 && areAllDone);
  }

  seat(member: Member): void {
    const before = this.seatOf(member.token);
    const free = [...this.seats.keys()].filter((seat) => !this.host.party.inSeat(seat));
    member.seat = free.find((seat) => seat === before) ?? free[0] ?? null;
    // A bot has had the seat meanwhile, and what it did there is not theirs.
    if (member.seat !== null && this.isTaken.length > 0) this.seatHolders.delete(member.token);
    this.noteSeatHolders(this.tick);
  }

  seatOf(token: string): number | null {
    return this.seatHolders.get(token)?.seat ?? null;
  }

  startingSeatOf(token: string): number | null {
    return this.seatHolders.get(token)?.seatedAt === null ? this.seatOf(token) : null;
  }

  /** A player who comes back gets the base, which they can check. Anyone else gets the state as it is now, which is quicker. */
  welcome(member: Member): void {
    const { history, recovery } = this;
    if (recovery) return void member.tell({ type: 'wantInputs', game: this.header.number, tick: recovery.from });
    const { seatedAt } = this.seatHolders.get(member.token) ?? {};
    const knowsBase = seatedAt !== undefined && (history.base?.checksums?.has(member.token) ?? seatedAt === null);
    if (member.seat !== null && !this.isClosed) this.seats[member.seat].reset();
    if (member.seat !== null && !this.isClosed) this.header.names[member.seat] = member.name;
    member.isFollowing = false;
    const isBaseEnough = !this.desynced.delete(member) && (knowsBase || this.tick - history.from <= SHORT_CATCH_UP);
    if (this.isClosed || isBaseEnough || !this.requestState()) this.catchUp(member, history.base);
  }

  takeInputs({ seat }: Member, { changes }: InputBatch): void {
    if (seat === null) return;
    for (const change of changes) if (!this.seats[seat].add(change, this.tick)) this.host.count('lateInputs');
  }

  takeState(member: Member, state: StateMessage): void {
    this.renewal.takeState(member, state, this.host.party.players);
    if (member !== this.request?.of || state.tick > this.request.tick || state.tick < this.history.from) return;
    const fresh = { state, checksums: new Map() };
    // After a desync nobody is ranked, and the old base may lead to it again.
    if (this.desyncs > 0) this.history.startFrom(fresh);
    this.answerWaiting(fresh);
  }

  takeTail(member: Member, tail: InputTail): void {
    this.recovery?.take(member, tail, this.host.now());
  }

  take(member: Member, message: GameMessage): void {
    if (message.type === 'checksum') this.compare(member, message);
    if (member.seat === null) return;
    if (message.type === 'pause') this.pausedBy = message.isPaused ? (this.pausedBy ?? member.id) : null;
    if (message.type === 'finished' && message.standings?.length === this.seats.length)
      this.claims.set(member.token, message.standings);
    // In a game with bots, the only choices are the server's own.
    if (message.type === 'choose' && this.isTaken.length === 0)
      this.choices.take(member, member.seat, message.choice, message.tick);
  }

  advance(now: number): void {
    if (this.recovery?.isDone(now)) this.recover(this.recovery);
    if (this.recovery) return;
    // Half of the calls come between two ticks, and have nothing to do.
    if (!this.clock.pause && Math.floor((now - this.clock.epoch) * TICKS_PER_MS) === this.tick) return;
    if (this.request && now - this.request.at > STATE_TIMEOUT_MS) this.answerWaiting(this.history.base);
    this.followPause(now);
    this.choices.countVotes();
    // A choice needs a tick to be made in, even in a pause. Lessons are skipped from the pause menu.
    const due = this.clock.pause
      ? this.tick + this.choices.length
      : Math.floor((now - this.clock.epoch) * TICKS_PER_MS);
    while (this.tick < due) this.confirmTick();
    if (this.unsent.length > 0 || this.tick - this.sentTick >= (this.clock.pause ? 1 : QUIET_TICKS)) this.tellInputs();
    this.renewal.askIfDue(this.sentTick, this.source);
  }

  close(): void {
    this.tellInputs();
    this.isClosed = true;
    this.recovery = undefined;
    this.request = undefined;
    this.reporter?.end();
  }

  /** Describes this game as a save for a plan, if it can be continued. */
  asSave(): GamePlan['save'] {
    const { runId, names, setup } = this.header;
    if (!isSavedOnline(setup.mode) || names.length < 2 || this.hasExpired || this.tick === 0) return undefined;
    return { slowed: false, ...setup.save, runId, ships: names.length, wave: this.reported.wave };
  }

  /** Goes on from where it was stopped, with whoever has the seats now. */
  resume({ number, names }: GameHeader): this {
    this.header = { ...this.header, number, names };
    this.isClosed = false;
    this.pausedBy = null;
    this.clock = this.clockFrom(this.host.now() + LEAD_IN_MS);
    this.noteSeatHolders(this.tick);
    return this;
  }

  /** The player whose state the others are resynced from: the first who is following the game. */
  private readonly source = (): Member | undefined =>
    this.host.party.members.find(({ seat, isFollowing }) => seat !== null && isFollowing);

  private noteSeatHolders(tick: number | null): void {
    for (const { token, seat } of this.host.party.members)
      if (seat !== null) this.seatHolders.set(token, { seatedAt: tick, ...this.seatHolders.get(token), seat });
  }

  /** Has the game stand still at a tick that the history reaches. */
  private standAt(tick: number): void {
    this.tick = tick;
    this.sentTick = tick;
    for (const { seat, input } of this.history.since(tick).changes) this.controls[seat] = input;
    this.clock = { ...this.clockFrom(this.host.now()), pause: { tick, by: this.pausedBy } };
  }

  private recover(recovery: Recovery): void {
    const { history, host, isTaken } = this;
    const { upTo, changes, choices, isDisputed } = recovery.result();
    this.recovery = undefined;
    history.changes = history.changes.concat(changes);
    history.choices = history.choices.concat(choices);
    this.reporter?.take(changes, upTo);
    this.desyncs += Number(isDisputed);
    this.standAt(upTo);
    // A change of hands may have been waiting for its tick. Telling the rules of one twice does no harm.
    for (const seat of isTaken.keys()) isTaken[seat] = !host.party.inSeat(seat);
    for (const member of host.party.members) member.needsGame = member.peer !== undefined;
    host.changed();
  }

  /** A running clock on which the next tick is due at `time`. */
  private clockFrom(time: number): GameClock {
    return { epoch: time - this.tick / TICKS_PER_MS, pause: null };
  }

  /** The clock also stands still while no player is there, or the autopilot would fly the game away from them. */
  private followPause(now: number): void {
    const { pausedBy, clock } = this;
    const isAnyoneFlying = this.host.party.members.some((member) => member.seat !== null && member.isPresent);
    const isPaused = pausedBy !== null || !isAnyoneFlying;
    if (isPaused ? clock.pause?.by === pausedBy : !clock.pause) return;
    if (clock.pause && now - this.pausedAt < SHORTEST_PAUSE_MS) return;
    this.pausedAt = now;
    this.clock = isPaused ? { ...clock, pause: { tick: this.tick, by: pausedBy } } : this.clockFrom(now + RESUME_MS);
    tellAll(this.host.party.followers, { type: 'clock', ...this.clock });
    this.host.changed();
  }

  private confirmTick(): void {
    const { tick, seats, controls, history } = this;
    for (let seat = 0; seat < seats.length; seat++) {
      const own = seats[seat].at(tick);
      const member = this.host.party.inSeat(seat);
      if (seat < this.isTaken.length) this.followSeat(seat, member !== undefined);
      const input = member?.isPresent && member.isFollowing ? own : AUTOPILOT;
      if (input === controls[seat]) continue;
      controls[seat] = input;
      this.unsent.push({ tick, seat, input });
    }
    if (this.isTaken.length === 0 && !this.reported.isChoosing && controls.includes(AUTOPILOT)) this.countAutopilot();
    const chosen = this.choices.next(tick);
    if (chosen) {
      history.choices.push(chosen);
      tellAll(this.host.party.followers, { type: 'choice', ...chosen });
    }
    this.tick++;
  }

  private countAutopilot(): void {
    if (this.autopilotTicks++ !== BRIEF_DROP_TICKS) return;
    tellAll(this.host.party.followers, { type: 'autopilot' });
    this.reporter?.noteAutopilot();
  }

  private followSeat(seat: number, isTaken: boolean): void {
    if (isTaken !== this.isTaken[seat]) this.choices.add({ seat, choice: SEAT_CHOICES[isTaken ? 'take' : 'leave'] });
    this.isTaken[seat] = isTaken;
  }

  private tellInputs(): void {
    const bytes = encodeInputs({ game: this.header.number, seat: 0, upTo: this.tick, changes: this.unsent });
    for (const member of this.host.party.members) if (member.isFollowing) member.send(INPUTS_MESSAGE, bytes);
    this.sentTick = this.tick;
    this.reporter?.take(this.unsent, this.tick);
    if (this.unsent.length === 0) return;
    this.history.changes.push(...this.unsent);
    this.unsent = [];
  }

  /** Asks a player for the current state. Returns false if there is nobody to ask. */
  private requestState(): boolean {
    const source = this.source();
    if (this.request || !source) return this.request !== undefined;
    this.tellInputs();
    this.request = { of: source, tick: this.sentTick, at: this.host.now() };
    source.tell({ type: 'wantState', tick: this.sentTick });
    return true;
  }

  private answerWaiting(from: BaseState | undefined): void {
    this.request = undefined;
    for (const member of this.host.party.members)
      if (member.peer && !member.isFollowing && !member.needsGame && !member.hasFinished) this.catchUp(member, from);
  }

  private catchUp(member: Member, from: BaseState | undefined): void {
    const { header, desyncs, isClosed, sentTick: upTo } = this;
    const { choices, changes } = this.history.since(from?.state.tick ?? 0);
    const { seatedAt = null } = this.seatHolders.get(member.token) ?? {};
    const seat = isClosed ? this.seatOf(member.token) : member.seat;
    const clock = isClosed ? this.clockFrom(this.host.now()) : this.clock;
    const state = from ? { isOpening: !from.checksums, checksum: from.checksums?.get(member.token) ?? null } : null;
    const standing = { desyncs, hadAutopilot: this.autopilotTicks > BRIEF_DROP_TICKS, state, seatedAt };
    // With the log, a watcher would have the whole run to publish as their own.
    let sent = from
      ? member.send(STATE_MESSAGE, encodeState({ ...from.state, game: header.number }, seat !== null))
      : 0;
    sent += member.tell({ type: 'game', game: { ...header, ...clock, ...standing, seat, isClosed } });
    for (const choice of choices) sent += member.tell({ type: 'choice', ...choice });
    sent += member.send(INPUTS_MESSAGE, encodeInputs({ game: header.number, seat: 0, upTo, changes }));
    member.isFollowing = !isClosed;
    this.checksums.forget(member);
    this.host.changed();
    this.host.spend(sent);
  }

  private compare(
    member: Member,
    { tick, checksum, wave, isChoosing }: Extract<GameMessage, { type: 'checksum' }>,
  ): void {
    if (!member.isFollowing || tick > this.sentTick || tick < this.history.from) return;
    const players = this.host.party.followers.filter(({ seat }) => seat !== null);
    const { online } = MODES[this.header.setup.mode];
    member.hasReported = true;
    if (member === players[0])
      this.reported = { wave, isChoosing: isChoosing && online?.kind === 'shared' && 'isJointChoice' in online };
    this.renewal.takeChecksum(member, tick, checksum, this.host.party.players);
    for (const desynced of this.checksums.add(member, tick, checksum, players))
      if (desynced.isFollowing) this.resync(desynced);
  }

  /** Resyncs a member. A watcher's desync is not announced, and does not cost the players their rank. */
  private resync(member: Member): void {
    this.host.count('desyncs');
    if (member.seat !== null) tellAll(this.host.party.followers, { type: 'desync', desyncs: ++this.desyncs });
    this.desynced.add(member);
    this.host.changed();
    Object.assign(member, { isFollowing: false, needsGame: true });
  }
}
