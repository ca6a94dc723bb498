import type { GameEvent } from '../game/events';
import type { Input } from '../game/input';
import type { Level } from '../game/levels/level';
import { MODES, modeOf } from '../game/modes';
import type { Simulation } from '../game/simulation';
import { snapshot } from '../game/snapshot';
import { packState } from './game-state';
import { CHECKSUM_TICKS, MAX_PREDICTED_TICKS, TICKS_PER_MS } from './limits';
import type { ClientMessage, ConfirmedChoice, GameInfo } from './messages';
import type { PackedInput, TickInputs } from './packed-input';
import { AUTOPILOT, inputsFor, PACKED_IDLE, packInput } from './packed-input';
import { Prediction } from './prediction';
import { RecentInputs } from './recent-inputs';
import type { ServerTime } from './server-time';
import { waitsForConfirmation } from './shown-events';
import { type Takeovers, TakeoverWatch } from './takeovers';
import type { InputBatch, InputChange, Line } from './wire';
import { encodeInputs, encodeState, INPUTS_MESSAGE, STATE_MESSAGE } from './wire';

/** A press takes effect this many ticks late, which spares the partner that much prediction. A fast line needs less. */
const INPUT_DELAY = { fast: 1, slow: 2, fastBelowMs: 40 };
/** The game runs this many ticks further ahead than its inputs need, because a frame may come late. */
const MARGIN = 1;
/** A watcher stays this many ticks behind what is confirmed, and so seldom has to guess. */
const WATCHER_LAG = 8;
/** A picture that is further behind than this, as in a hidden tab, skips to the present. */
const MAX_BEHIND = 90;

export interface GameParts {
  info: GameInfo;
  /** The level that the game's setup names. */
  level?: Level;
  line: Line;
  time: ServerTime;
  say(message: ClientMessage): void;
}

/**
 * One run that all the players are in. It is simulated twice. `confirmed` takes only the server's inputs, and is what is
 * saved, scored and compared. The prediction is what is drawn.
 */
export class SharedGame {
  readonly kind = 'shared';
  readonly info: GameInfo;
  /** Whether the starting state can be trusted: it came from the options or the host's save, or matches this member's checksum. */
  readonly isVouchedFor: boolean;
  readonly seats: TakeoverWatch;
  readonly stats = { rollbacks: 0, replayedTicks: 0 };
  readonly recent: RecentInputs;
  prediction: Prediction;
  /** Plays a tick of `confirmed`. The app puts its own step here, so that everything that follows a run is told. */
  step: (inputs: readonly Input[]) => void;
  /** Each seat's controls at the last confirmed tick. */
  private readonly controls: PackedInput[];
  private readonly choices = new Map<number, ConfirmedChoice>();
  /** This player's changes, oldest first, from the one that was in force at the last confirmed tick. */
  private readonly own: InputChange[] = [];
  private isPredictionStale = false;
  /** Confirmed events that were not shown on a guess, until the picture has reached their tick. */
  private news: GameEvent[] = [];
  /** The tick that the server will be confirming when a message that is sent now reaches it. */
  private deadline = 0;
  /** The tick at which the server wants the state. */
  private stateDueAt = Infinity;

  constructor(
    readonly confirmed: Simulation,
    private readonly parts: GameParts,
    takeovers?: Takeovers,
  ) {
    this.info = parts.info;
    this.seats = new TakeoverWatch(confirmed.run, takeovers);
    this.recent = new RecentInputs(confirmed.run.tick);
    const { state } = parts.info;
    this.isVouchedFor = !state || state.isOpening || state.checksum === confirmed.checksum();
    this.controls = confirmed.run.ships.map(() => PACKED_IDLE);
    this.step = (inputs): void => confirmed.tick(inputs);
    this.prediction = this.newPrediction();
    // A member who joins just as the game ends plays no tick, and the room must not wait for them.
    if (confirmed.run.over) this.report();
  }

  get inputDelay(): number {
    return this.parts.time.roundTrip < INPUT_DELAY.fastBelowMs ? INPUT_DELAY.fast : INPUT_DELAY.slow;
  }

  /** Whether the prediction has gone as far as it may, so that the player has to wait for the server. */
  get isStalled(): boolean {
    const { run } = this.confirmed;
    return !run.over && this.prediction.tick - run.tick >= MAX_PREDICTED_TICKS;
  }

  isOnAutopilot(seat: number): boolean {
    return this.controls[seat] === AUTOPILOT;
  }

  /** Call once a frame. Returns the tick, with its fraction, that the picture should have reached. */
  beginFrame(now: number): number {
    const { info, parts } = this;
    if (this.isPredictionStale) this.prediction = this.newPrediction();
    this.isPredictionStale = false;
    if (!parts.time.isKnown || (info.pause && !this.confirmed.run.over))
      return Math.max(this.prediction.tick, info.pause?.tick ?? 0);
    this.deadline = (parts.time.arrivalOf(now) - info.epoch) * TICKS_PER_MS;
    if (info.seat === null) return this.deadline - parts.time.roundTrip * TICKS_PER_MS - WATCHER_LAG;
    return this.deadline + 1 + MARGIN - this.inputDelay;
  }

  /** Call once a frame, before its ticks. Returns how many ticks had to be played again. */
  reconcile(): number {
    const replayed = this.prediction.reconcile();
    this.stats.rollbacks += Number(replayed > 0);
    this.stats.replayedTicks += replayed;
    return replayed;
  }

  /** Predicts one more tick, given the player's controls. Returns the events to show for it. */
  advance(input: Readonly<Input> | undefined): GameEvent[] {
    const { run } = this.confirmed;
    // The field drifts on behind the results, with no server.
    while (run.over && run.tick <= this.prediction.tick)
      this.confirmTick({ controls: this.controls.map(() => PACKED_IDLE) });
    if (input && !run.over) this.press(packInput(input));
    const events = this.prediction.advance();
    while (this.news[0]?.tick <= this.prediction.tick) events.push(this.news.shift() as GameEvent);
    return events;
  }

  /** Sends a menu choice, which takes effect when confirmed. Either player's choice acts for both, so none is predicted. */
  choose(choice: string): void {
    if (this.info.seat !== null)
      this.parts.say({ type: 'choose', game: this.info.number, choice, tick: this.confirmed.run.tick });
  }

  takeChoice(choice: ConfirmedChoice): void {
    this.recent.takeChoice(choice);
    if (choice.tick >= this.confirmed.run.tick) this.choices.set(choice.tick, choice);
  }

  /** Plays the confirmed ticks at once, and not in the next frame, so that a hidden tab keeps up and keeps saving. */
  takeInputs(batch: InputBatch): void {
    const { upTo, changes } = batch;
    const { run } = this.confirmed;
    let next = 0;
    const applyDue = (): void => {
      for (; changes[next]?.tick <= run.tick; next++)
        if (changes[next].seat < this.controls.length) this.controls[changes[next].seat] = changes[next].input;
    };
    this.recent.takeInputs(batch);
    for (applyDue(); run.tick < upTo && !run.over; applyDue()) {
      const choice = this.choices.get(run.tick);
      this.choices.delete(run.tick);
      this.confirmTick({ controls: [...this.controls], choice });
      this.report();
    }
  }

  sendStateAt(tick: number): void {
    const { run } = this.confirmed;
    if (tick > run.tick && !run.over) this.stateDueAt = tick;
    else this.sendState();
  }

  private sendState(): void {
    const { confirmed, info, parts } = this;
    const packed = packState(snapshot(confirmed.run), confirmed.log(), this.seats.takeovers);
    parts.line.send(STATE_MESSAGE, encodeState({ game: info.number, tick: confirmed.run.tick, ...packed }));
  }

  private newPrediction(): Prediction {
    this.news = [];
    return new Prediction(this.confirmed.run, this.info.seat, (tick) => this.guess(tick));
  }

  private guess(tick: number): PackedInput[] {
    const own = this.own.findLast((change) => change.tick <= tick);
    return own ? this.controls.with(own.seat, own.input) : [...this.controls];
  }

  private press(input: PackedInput): void {
    const { info, own } = this;
    const last = own.at(-1);
    if (info.seat === null || input === last?.input) return;
    // After a slow frame the usual tick may be past already. And each change has a tick of its own, so no tap is lost.
    const tick = Math.max(this.prediction.tick + this.inputDelay, Math.floor(this.deadline), (last?.tick ?? 0) + 1);
    const change = { tick, seat: info.seat, input };
    own.push(change);
    this.parts.line.send(
      INPUTS_MESSAGE,
      encodeInputs({ game: info.number, seat: info.seat, upTo: 0, changes: [change] }),
    );
  }

  private confirmTick(inputs: TickInputs): void {
    const { run } = this.confirmed;
    this.step(inputsFor(run, inputs));
    this.seats.follow();
    while (this.own.length > 1 && this.own[1].tick <= run.tick) this.own.shift();
    this.isPredictionStale ||= run.tick - this.prediction.tick > MAX_BEHIND;
    if (this.isPredictionStale) return;
    this.prediction.confirm(inputs);
    for (const event of run.events) if (waitsForConfirmation(run, event, this.info.seat)) this.news.push(event);
  }

  private report(): void {
    const { confirmed, info, parts } = this;
    const { tick, over, wave, mode } = confirmed.run;
    if (tick % CHECKSUM_TICKS === 0 || over) {
      const isChoosing = Boolean(mode.rules.pendingChoice?.());
      parts.say({ type: 'checksum', game: info.number, tick, checksum: confirmed.checksum(), wave, isChoosing });
    }
    if (tick === this.stateDueAt) this.sendState();
    if (!over) return;
    const { online } = MODES[modeOf(confirmed.run)];
    const standings = online?.kind === 'shared' ? online.standings?.(mode.state) : undefined;
    parts.say({ type: 'finished', game: info.number, standings });
  }
}
