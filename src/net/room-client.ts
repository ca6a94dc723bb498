import type { Level } from '../game/levels/level';
import { MODES } from '../game/modes';
import type { RunOptions } from '../game/options';
import type { Log } from '../game/replay/log';
import { Simulation } from '../game/simulation';
import type { Snapshot } from '../game/snapshot/schema';
import { t } from '../text';
import { packState, unpackState } from './game-state';
import { LevelShelf, levelsIn, packLevel, type ShelvedLevel } from './level-shelf';
import type {
  ClientMessage,
  GameInfo,
  GamePlan,
  MemberView,
  Refusal,
  RoomView,
  ServerMessage,
  Signal,
} from './messages';
import { runOptionsOf, serverMessageSchema } from './messages';
import { packJson } from './packed-json';
import { RaceGame } from './race-game';
import { NO_TAIL } from './recent-inputs';
import { ServerTime } from './server-time';
import type { GameParts } from './shared-game';
import { SharedGame } from './shared-game';
import type { Line, StateMessage } from './wire';
import {
  decodeInputs,
  decodeJson,
  decodeState,
  encodeJson,
  encodeState,
  INPUTS_MESSAGE,
  JSON_MESSAGE,
  LEVEL_MESSAGE,
  STATE_MESSAGE,
  TAIL_MESSAGE,
} from './wire';

/** The gap between requests for the server's time. The first few come sooner, so that a game can start at once. */
const TIME_MS = { first: 30, usual: 250, firstCount: 5 };

export type OnlineGame = SharedGame | RaceGame;

export interface RoomListener {
  /** Something that a screen might show has changed. */
  changed?(): void;
  /** A game starts, is joined, or is put right after a desync. This is called before any of its ticks is played. */
  gameBegan?(game: OnlineGame): void;
  /** The host has ended the game, or a race is closed. */
  gameStopped?(game: OnlineGame): void;
  desynced?(): void;
  /** The autopilot has now flown for more than a brief drop. */
  autopiloted?(): void;
  /** Another tab of this browser has taken the member's place. */
  stoodBy?(): void;
  /** Whether the player can see the game. Otherwise the autopilot flies for them. */
  isLooking?(): boolean;
  signalled?(member: MemberView, signal: Signal): void;
  /** The round trip of one message, on this machine's clock. */
  timed?(sent: number, answered: number): void;
  /** What another player sent cannot be played. */
  failed?(error: Error): void;
}

/** One member's side of a room. It uses no socket or DOM: its owner supplies a connection and a clock. */
export class RoomClient {
  room: RoomView | undefined;
  game: OnlineGame | undefined;
  time = new ServerTime();
  desyncs = 0;
  /** Another tab of this browser has the member's place, until it closes. */
  isStandby = false;
  /** Why the server said that it was closing the connection. */
  closedFor: Refusal | undefined;
  /** By member: the label of the button that they have in focus. */
  readonly pointers = new Map<number, string>();
  readonly levels = new LevelShelf();
  private memberId = 0;
  private line: Line | undefined;
  private askedTimeAt = -Infinity;
  private state: StateMessage | undefined;

  constructor(
    private readonly now: () => number,
    private readonly listener: RoomListener = {},
  ) {}

  get me(): MemberView | undefined {
    return this.member(this.memberId);
  }

  get isHost(): boolean {
    return this.room?.host === this.memberId && !this.room.isPublic;
  }

  get isConnected(): boolean {
    return this.line !== undefined;
  }

  member(id: number | null): MemberView | undefined {
    return this.room?.members.find((member) => member.id === id);
  }

  connected(line: Line): void {
    this.line = line;
    this.closedFor = undefined;
    this.time = new ServerTime();
    this.askTime();
  }

  disconnected(): void {
    this.line = undefined;
    if (this.game?.kind === 'race') this.game.disconnected();
    this.listener.changed?.();
  }

  /** With no connection, nothing is sent. The server says how things stand when there is one again. */
  say(message: ClientMessage): void {
    this.line?.send(JSON_MESSAGE, encodeJson(message));
  }

  /** Sends a level for the host's plans, and returns the key that names it. */
  offer(level: Level): string {
    const { key, bytes } = this.shelve(packLevel(level));
    this.line?.send(LEVEL_MESSAGE, bytes);
    return key;
  }

  /** Turns a mode's options into a plan, and sends any level among them. */
  planOf({ mode, players: _, ...given }: Omit<RunOptions, 'seed'>, ranked = true): GamePlan {
    const { levelOption = '' } = MODES[mode];
    const { [levelOption]: made, ...rest } = given as Record<string, unknown>;
    const level = typeof made === 'object' ? this.offer(made as Level) : undefined;
    return { mode, ranked, level, options: (level ? rest : given) as GamePlan['options'] };
  }

  /** Sends the host's plan. A plan that continues a save needs that save's run. */
  plan(plan: GamePlan, save?: { run: Snapshot; log?: Log }): void {
    if (save)
      this.line?.send(STATE_MESSAGE, encodeState({ game: 0, tick: save.run.tick, ...packState(save.run, save.log) }));
    this.say({ type: 'plan', plan });
  }

  /** Readiness holds only for the revision of the plan that the player has been shown. */
  setReady(isReady: boolean, revision = this.room?.revision ?? 0): void {
    this.say({ type: 'ready', isReady, revision });
  }

  /** The player has left the game's result for the lobby, and is not to be shown it again unasked. */
  dismissResult(): void {
    if (this.game) this.say({ type: 'done', game: this.game.info.number });
    this.game = undefined;
  }

  /** Call in every frame, and never from a timer: silence tells the server that the player cannot see the game. */
  frame(): void {
    const gap = this.time.sampleCount < TIME_MS.firstCount ? TIME_MS.first : TIME_MS.usual;
    if (this.now() - this.askedTimeAt >= gap) this.askTime();
  }

  /** Also called when the tab becomes hidden, to tell the server at once. */
  askTime(): void {
    const latency = Math.min(60_000, Math.ceil(this.time.roundTrip));
    this.askedTimeAt = this.now();
    this.say({ type: 'time', sent: this.askedTimeAt, latency, isLooking: this.listener.isLooking?.() ?? true });
  }

  receive(kind: number, bytes: Uint8Array): void {
    try {
      if (kind === INPUTS_MESSAGE) {
        const batch = decodeInputs(bytes);
        if (batch.game === this.game?.info.number) this.game.takeInputs(batch);
      } else if (kind === STATE_MESSAGE) this.state = decodeState(bytes);
      else if (kind === LEVEL_MESSAGE) this.shelve(bytes);
      else this.take(decodeJson(serverMessageSchema, bytes));
    } catch (error) {
      if (!this.listener.failed) throw error;
      this.listener.failed(error as Error);
    }
  }

  private shelve(bytes: Uint8Array): ShelvedLevel {
    return this.levels.add(
      bytes,
      levelsIn([this.room?.plan, this.game?.info.setup, ...(this.room?.evening.playlist ?? [])]),
    );
  }

  private take(message: ServerMessage): void {
    const { game, listener } = this;
    switch (message.type) {
      case 'time':
        this.time.measure(message.sent, message.now, this.now());
        listener.timed?.(message.sent, this.now());
        return;
      case 'progress':
        if (game?.kind === 'race') game.racers[message.seat]?.take(message);
        return;
      case 'choice':
        if (game?.kind === 'shared') game.takeChoice(message);
        return;
      case 'wantState':
        if (game?.kind === 'shared') game.sendStateAt(message.tick);
        return;
      case 'wantInputs':
        this.giveBackInputs(message);
        break;
      case 'welcome':
        this.memberId = message.member;
        this.isStandby = false;
        break;
      case 'standby':
        this.isStandby = true;
        listener.stoodBy?.();
        this.game = undefined;
        this.room = undefined;
        break;
      case 'arrivals':
        if (game?.kind !== 'race' || !game.racers[message.seat]) return;
        game.racers[message.seat].arrivals = message.times;
        game.findCopies();
        break;
      case 'autopilot':
        if (game) game.info.hadAutopilot = true;
        listener.autopiloted?.();
        break;
      case 'room':
        this.room = message.room;
        break;
      case 'game':
        this.join(message.game);
        break;
      case 'clock':
        if (game) Object.assign(game.info, { epoch: message.epoch, pause: message.pause });
        break;
      case 'desync':
        this.desyncs++;
        if (game) game.info.desyncs = message.desyncs;
        listener.desynced?.();
        break;
      case 'stopped':
        if (game?.kind === 'race') game.isClosed = true;
        if (game) listener.gameStopped?.(game);
        break;
      case 'point':
        this.pointers.set(message.member, message.label);
        break;
      case 'signal': {
        const member = this.member(message.member);
        if (member) listener.signalled?.(member, message.signal);
        break;
      }
      case 'closing':
        this.closedFor = message.reason;
        break;
    }
    listener.changed?.();
  }

  private giveBackInputs({ game: number, tick }: { game: number; tick: number }): void {
    const game = this.game?.kind === 'shared' && this.game.info.number === number ? this.game : undefined;
    // The game's clock was that of the server before.
    if (game) game.info.pause ??= { tick: game.confirmed.run.tick, by: null };
    this.line?.send(TAIL_MESSAGE, packJson({ game: number, ...(game?.recent.since(tick) ?? NO_TAIL) }));
  }

  private join(info: GameInfo): void {
    const line: Line = { send: (kind, bytes) => this.line?.send(kind, bytes) };
    const parts: GameParts = {
      info,
      line,
      level: this.levels.get(info.setup.level)?.level,
      time: this.time,
      say: (message) => this.say(message),
    };
    const { game } = this;
    if (game?.kind === 'race' && game.info.runId === info.runId && game.info.seat === info.seat) {
      game.reconnect(parts);
      return;
    }
    // The player is looking at that result already.
    if (info.isClosed && game?.kind === 'shared' && game.info.runId === info.runId && game.confirmed.run.over) return;
    // So that the old game takes none of the new one's inputs, should that fail to start.
    this.game = undefined;
    this.game = MODES[info.setup.mode].online?.kind === 'race' ? new RaceGame(parts) : this.sharedGame(parts);
    this.listener.gameBegan?.(this.game);
  }

  private sharedGame(parts: GameParts): SharedGame {
    const { state: hasState, setup, names } = parts.info;
    const { state } = this;
    this.state = undefined;
    if (!hasState || !state)
      return new SharedGame(Simulation.start(runOptionsOf(setup, names.length, parts.level)), parts);
    const { simulation, takeovers } = unpackState(state);
    const { mode, tick, ships } = simulation.run;
    if (mode.id !== setup.mode || tick !== state.tick || ships.length !== names.length)
      throw new Error(t('The game that the other player sent is not the one that this room is playing.'));
    return new SharedGame(simulation, parts, takeovers);
  }
}
