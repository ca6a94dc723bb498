import type { RunOptions } from '../game/options';
import type { GhostShip } from '../game/replay/ghost';
import { MARKS_IN_A_COPY } from '../game/replay/progress-marks';
import { Viewpoint } from '../game/viewpoint';
import { clamp, lerp } from '../math/scalar';
import { wrapAngle } from '../math/trig';
import type { Size } from '../math/wrap';
import { offset } from '../math/wrap';
import { InputTimeline } from './input-timeline';
import { REPORT_TICKS } from './limits';
import type { GameInfo, RaceProgress } from './messages';
import { runOptionsOf } from './messages';
import type { PackedInput } from './packed-input';
import type { RaceResult, RaceRun } from './race-run';
import type { GameParts } from './shared-game';
import type { InputBatch } from './wire';
import { encodeInputs, INPUTS_MESSAGE } from './wire';

/** A ghost is drawn this far behind its latest report, so that there is nearly always another to move towards. */
const GHOST_LAG = 2 * REPORT_TICKS;
/** Each frame a ghost closes this share of the gap to that place, on top of its usual speed. */
const GHOST_CATCH_UP = 0.05;
const REPORTS_KEPT = 8;
/** A ghost that moves further than this between two reports has jumped. */
const JUMP = 12;

/** One seat of a race, as far as this game has been told. */
export class Racer {
  readonly timeline = new InputTimeline();
  /** The result of playing the racer's inputs through, once that has been done. */
  confirmed: RaceResult | undefined;
  /** The racer whose inputs this one's were taken from. Such a run scores nothing. */
  copied: Racer | undefined;
  /** For each window of progress marks: when the racer's inputs reached the server. */
  arrivals: readonly number[] = [];
  private readonly reports: RaceProgress[] = [];
  private shownTick = 0;

  constructor(
    readonly seat: number,
    readonly name: string,
  ) {}

  get latest(): RaceProgress | undefined {
    return this.reports.at(-1);
  }

  get score(): number {
    return this.copied ? 0 : (this.confirmed?.score ?? this.latest?.score ?? 0);
  }

  /** Whether the two runs passed through the same states for a substantial stretch, and the other got there first. */
  isCopyOf(other: Racer): boolean {
    const states = new Set(other.confirmed?.marks.map(({ state }) => state));
    const shared = this.confirmed?.marks.filter(({ state }) => states.has(state)) ?? [];
    const later = shared.filter(({ window }) => this.arrivals[window] > other.arrivals[window]);
    return shared.length >= MARKS_IN_A_COPY && 2 * later.length > shared.length;
  }

  take(report: RaceProgress): void {
    if (this.reports.push(report) > REPORTS_KEPT) this.reports.shift();
  }

  /** Advances the racer's ghost, and returns it, or undefined while the ship is not flying. */
  moveGhost(ticks: number, plane: Size): GhostShip | undefined {
    const { reports, latest } = this;
    if (!latest || latest.isOver) return undefined;
    const moved = lerp(this.shownTick + ticks, latest.tick - GHOST_LAG, GHOST_CATCH_UP);
    this.shownTick = clamp(moved, reports[0].tick, latest.tick);
    const from = reports.findLast(({ tick }) => tick <= this.shownTick) ?? latest;
    const to = reports.find(({ tick }) => tick > this.shownTick) ?? from;
    if (!from.ship) return undefined;
    const step = to.ship && offset(from.ship, to.ship, plane);
    const ghost = { ...from.ship, player: this.seat };
    if (!to.ship || !step || to === from || Math.hypot(step.x, step.y) > JUMP) return ghost;
    const share = (this.shownTick - from.tick) / (to.tick - from.tick);
    ghost.x += step.x * share;
    ghost.y += step.y * share;
    ghost.angle += wrapAngle(to.ship.angle - ghost.angle) * share;
    return ghost;
  }
}

/**
 * A race: each player flies their own copy of one field, so nothing is predicted and no line can slow anyone. Each racer's
 * inputs go to all the others. Those let a watcher follow the run, a racer rejoin it, and everyone check its score.
 */
export class RaceGame {
  readonly kind = 'race';
  readonly racers: readonly Racer[];
  readonly options: RunOptions;
  /** The server has stopped taking inputs, so every timeline is as long as it will get. */
  isClosed: boolean;
  /** Whether this player's earlier inputs, if there are any, have come from the server. */
  hasOwnTimeline = false;
  /** How much of this player's timeline the server has. Unknown until it says, after each connection. */
  private sentUpTo: number | undefined;

  constructor(private parts: GameParts) {
    const { names, setup } = parts.info;
    this.racers = names.map((name, seat) => new Racer(seat, name));
    this.options = runOptionsOf(setup, 1, parts.level);
    this.isClosed = parts.info.isClosed;
  }

  get info(): GameInfo {
    return this.parts.info;
  }

  get own(): Racer | undefined {
    return this.info.seat === null ? undefined : this.racers[this.info.seat];
  }

  get standings(): Racer[] {
    return this.racers.toSorted((a, b) => b.score - a.score);
  }

  /** Call when a run has been played through, or its arrivals have come. Everyone gets every input, so a run could be copied. */
  findCopies(): void {
    for (const racer of this.racers) racer.copied = this.racers.find((other) => racer.isCopyOf(other));
  }

  /** Milliseconds until the start; negative once it is under way. */
  untilStart(now: number): number {
    const { time, info } = this.parts;
    return time.isKnown ? info.epoch - (time.arrivalOf(now) - time.roundTrip / 2) : Infinity;
  }

  /** Messages in flight may be lost, so no more are sent until the server says what it has. */
  disconnected(): void {
    this.sentUpTo = undefined;
  }

  /** Continues the same run over a new connection. */
  reconnect(parts: GameParts): void {
    this.parts = parts;
    this.isClosed = parts.info.isClosed;
  }

  takeInputs(batch: InputBatch): void {
    this.racers[batch.seat]?.timeline.append(batch);
    if (batch.seat !== this.info.seat) return;
    this.hasOwnTimeline = true;
    this.sentUpTo = batch.upTo;
    if (this.own?.latest) this.send(this.own.latest);
  }

  /** Call after each tick that this player has flown, with that tick's input. */
  record(race: RaceRun, input: PackedInput): void {
    const { own } = this;
    if (!own) return;
    own.timeline.record(own.seat, input);
    if (race.tick % REPORT_TICKS === 0 || race.isOver) this.report(race);
  }

  report({ tick, score, isOver, simulation: { run } }: RaceRun): void {
    const { status, body, angle, thrust } = new Viewpoint(run).focus;
    const rounded = (value: number): number => Math.round(value * 100) / 100;
    const ship = { x: rounded(body.position.x), y: rounded(body.position.y), angle: rounded(angle), thrust };
    const progress = { tick, score, isOver, ship: status === 'flying' ? ship : null };
    this.own?.take(progress);
    this.send(progress);
  }

  private send(progress: RaceProgress): void {
    const { own, sentUpTo } = this;
    const { info, line, say } = this.parts;
    if (!own || sentUpTo === undefined || this.isClosed) return;
    const { seat, timeline } = own;
    line.send(
      INPUTS_MESSAGE,
      encodeInputs({ game: info.number, seat, upTo: timeline.length, changes: timeline.since(sentUpTo) }),
    );
    this.sentUpTo = timeline.length;
    say({ type: 'progress', game: info.number, ...progress });
  }
}
