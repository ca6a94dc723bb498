import { ticks } from '../../game/time';
import { InputTimeline } from '../../net/input-timeline';
import { REPORT_TICKS, ROOM_LIMITS, TICKS_PER_MS } from '../../net/limits';
import type { RaceProgress, ServerMessage } from '../../net/messages';
import { runOptionsOf } from '../../net/messages';
import type { InputBatch } from '../../net/wire';
import { encodeInputs, INPUTS_MESSAGE } from '../../net/wire';
import { type Member, tellAll } from './member';
import type { GameHeader, GameMessage, Relay, RelayHost } from './relay';
import type { ReporterRecord } from './run-reporter';
import { RunReporter } from './run-reporter';
import { packChanges, unpackChanges } from './stored-changes';

/** A race starts with a count of three. */
const COUNTDOWN_MS = 3000;
/** A racer's own clock may be a little ahead of the server's. No run can be further on than that. */
const LEEWAY = ticks(2);

interface Lane {
  readonly token: string;
  readonly timeline: InputTimeline;
  readonly reporter: RunReporter;
  report?: RaceProgress;
  /** When the racer's inputs last advanced. */
  movedAt: number;
}

export interface RaceRecord {
  kind: 'race';
  header: GameHeader;
  seconds: number;
  isClosed: boolean;
  /** Milliseconds since the start. */
  elapsed: number;
  lanes: (Pick<Lane, 'token' | 'report'> & { upTo: number; changes: Uint8Array; reporter: ReporterRecord })[];
}

/** Relays a race: keeps each racer's inputs and latest report, and passes them on. */
export class RaceRelay implements Relay {
  hasExpired = false;
  private isClosed = false;
  private epoch: number;
  /** By seat. */
  private lanes: Lane[];

  constructor(
    readonly header: GameHeader,
    private readonly host: RelayHost,
    private readonly seconds: number,
  ) {
    this.epoch = host.now() + COUNTDOWN_MS;
    this.lanes = host.party.playersBySeat.map((player, seat) => this.newLane(player.token, seat, [player]));
  }

  /** Each racer's page sends whatever the record lacks, as it does after any drop. `recordedAt` is by this process's clock. */
  static restore(
    { header, seconds, isClosed, elapsed, lanes }: RaceRecord,
    host: RelayHost,
    recordedAt: number,
  ): RaceRelay {
    const relay = new RaceRelay(header, host, seconds);
    relay.isClosed = isClosed;
    relay.epoch = recordedAt - elapsed;
    relay.lanes = lanes.map(({ token, report, upTo, changes, reporter }, seat) => {
      const lane = { ...relay.newLane(token, seat, []), report, movedAt: host.now() };
      lane.timeline.append({ upTo, changes: unpackChanges(changes) });
      lane.reporter.restore(reporter, recordedAt);
      return lane;
    });
    return relay;
  }

  get record(): RaceRecord {
    const { header, seconds, isClosed } = this;
    const lanes = this.lanes.map(({ token, report, timeline, reporter }) => ({
      token,
      report,
      upTo: timeline.length,
      changes: packChanges(timeline.changes),
      reporter: reporter.record,
    }));
    return { kind: 'race', header, seconds, isClosed, elapsed: this.host.now() - this.epoch, lanes };
  }

  get standings(): number[] {
    return this.lanes.map(({ report }) => report?.score ?? 0);
  }

  /** Finished racers wait for a racer who is still flying, but not for one who has paused or gone. */
  isFinished(players: readonly Member[], now: number): boolean {
    const lanes = this.lanes.filter((_, seat) => players.some((player) => player.seat === seat));
    const isFlying = ({ report, movedAt }: Lane): boolean =>
      !report?.isOver && now - movedAt < ROOM_LIMITS.stalledRacerMs;
    return this.lanes.some(({ report }) => report?.isOver) && !lanes.some(isFlying);
  }

  /** A run is its racer's own, so nobody else takes one over. */
  seat(member: Member): void {
    member.seat = this.seatOf(member.token);
  }

  seatOf(token: string): number | null {
    const seat = this.lanes.findIndex((lane) => lane.token === token);
    return seat < 0 ? null : seat;
  }

  startingSeatOf(token: string): number | null {
    return this.seatOf(token);
  }

  welcome(member: Member): void {
    const { header, epoch, isClosed } = this;
    const own = this.seatOf(member.token);
    const standing = { desyncs: 0, hadAutopilot: false, state: null, seatedAt: null };
    let sent = member.tell({ type: 'game', game: { ...header, ...standing, epoch, pause: null, seat: own, isClosed } });
    for (const [seat, { timeline, report }] of this.lanes.entries()) {
      const { length: upTo, changes } = timeline;
      sent += member.send(INPUTS_MESSAGE, encodeInputs({ game: header.number, seat, upTo, changes }));
      if (report && (seat !== own || isClosed)) sent += member.tell({ type: 'progress', seat, ...report });
      if (report?.isOver || isClosed) sent += member.tell(this.arrivalsOf(seat));
    }
    member.isFollowing = !isClosed;
    this.host.spend(sent);
  }

  takeInputs(member: Member, batch: InputBatch): void {
    const { seat } = member;
    const now = this.host.now();
    const possible = Math.min(ticks(this.seconds), (now - this.epoch) * TICKS_PER_MS + LEEWAY);
    if (seat === null || batch.upTo > possible || this.lanes[seat].report?.isOver) return;
    const lane = this.lanes[seat];
    const from = lane.timeline.length;
    lane.timeline.append(batch);
    const [upTo, changes] = [lane.timeline.length, lane.timeline.since(from)];
    if (upTo === from) return;
    lane.movedAt = now;
    lane.reporter.take(
      changes.map((change) => ({ ...change, seat: 0 })),
      upTo,
    );
    const bytes = encodeInputs({ game: this.header.number, seat, upTo, changes });
    for (const other of this.othersThan(member)) other.send(INPUTS_MESSAGE, bytes);
  }

  take(member: Member, message: GameMessage): void {
    const { seat } = member;
    if (message.type !== 'progress' || seat === null) return;
    const { score, ship, tick, isOver } = message;
    const lane = this.lanes[seat];
    // Each report is passed to everyone, so one counts only if its run has really gone on.
    const isNew = tick <= lane.timeline.length && (isOver || tick >= (lane.report?.tick ?? -Infinity) + REPORT_TICKS);
    if (!isNew || lane.report?.isOver) return;
    lane.report = { score, ship, tick, isOver };
    member.hasFinished = isOver;
    tellAll(this.othersThan(member), { type: 'progress', seat, ...lane.report });
    if (isOver) this.endLane(seat);
  }

  /** A racer with a slow machine gets as long to finish as a seat is held. */
  advance(now: number): void {
    this.hasExpired = now > this.epoch + this.seconds * 1000 + ROOM_LIMITS.heldMs;
  }

  close(): void {
    this.isClosed = true;
    for (const [seat, { report }] of this.lanes.entries()) if (!report?.isOver) this.endLane(seat);
  }

  private newLane(token: string, seat: number, players: readonly Member[]): Lane {
    const { header, host } = this;
    const reporter = new RunReporter(`${header.runId}-${seat}`, runOptionsOf(header.setup, 1), players, host);
    return { token, timeline: new InputTimeline(), reporter, movedAt: this.epoch };
  }

  private endLane(seat: number): void {
    this.host.changed();
    this.lanes[seat].reporter.end();
    this.host.spend(tellAll(this.host.party.followers, this.arrivalsOf(seat)));
  }

  private arrivalsOf(seat: number): ServerMessage {
    return { type: 'arrivals', seat, times: this.lanes[seat].reporter.arrivals };
  }

  private othersThan(member: Member): Member[] {
    return this.host.party.followers.filter((other) => other !== member);
  }
}
