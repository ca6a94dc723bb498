import { Counter, collectDefaultMetrics, Gauge, Registry } from 'prom-client';
import type { BoardRefusal } from '../boards/refusals';
import type { Refusal } from '../net/messages';
import { namesOf, tabulate } from '../schema/tables';
import type { DatabaseFigures } from './boards/figures';
import type { Room } from './rooms/room';

const COUNTERS = {
  games: ['games_total', 'Games begun'],
  messagesIn: ['messages_received_total', 'Messages from players'],
  messagesOut: ['messages_sent_total', 'Messages to players'],
  bytesIn: ['received_bytes_total', 'Bytes of those messages from players'],
  bytesOut: ['sent_bytes_total', 'Bytes of those messages to players'],
  lateInputs: ['late_inputs_total', 'Inputs that came after their tick was confirmed'],
  uploads: ['uploads_total', 'Runs and levels taken in'],
  recoveries: ['recoveries_total', 'Rooms opened again after a restart, or taken over from a process that died'],
  desyncs: ['desyncs_total', 'Times that two games had different checksums'],
} as const;
const DATABASE_GAUGES = {
  isUp: ['database_up', 'Whether the database can be used'],
  storedBytes: ['database_stored_bytes', 'What the database holds, as counted towards its limit'],
  maxBytes: ['database_limit_bytes', 'The limit that --max-database sets'],
  waiting: ['queue_runs', 'Runs that wait to be verified'],
  waitedSeconds: ['queue_oldest_seconds', 'How long the oldest of those has been due'],
  reports: ['open_reports', 'Reports of levels that the operator has not settled'],
} as const;
const PREFIX = 'asteroids_';

/** Prometheus metrics for the operator. They hold no player's name, room code or address. */
export class Metrics {
  /** Plain numbers, read only when someone asks, because several are added to for every message. */
  readonly counts = tabulate(namesOf(COUNTERS), () => 0);
  private readonly registry = new Registry();
  readonly contentType = this.registry.contentType;
  private readonly refusals: Counter;
  private readonly databaseGauges = tabulate(namesOf(DATABASE_GAUGES), (key) => {
    const [name, help] = DATABASE_GAUGES[key];
    return new Gauge({ name: PREFIX + name, help, registers: [this.registry] });
  });
  private hasProcessMetrics = false;

  constructor(rooms: () => Iterable<Room>) {
    const { counts } = this;
    const registers = [this.registry];
    for (const key of namesOf(COUNTERS)) {
      const [name, help] = COUNTERS[key];
      new Counter({
        name: PREFIX + name,
        help,
        registers,
        collect(): void {
          this.reset();
          this.inc(counts[key]);
        },
      });
    }
    const gauge = (name: string, help: string, inRoom: (room: Room) => number): Gauge =>
      new Gauge({
        name: PREFIX + name,
        help,
        registers,
        collect(): void {
          this.set([...rooms()].reduce((sum, room) => sum + inRoom(room), 0));
        },
      });
    gauge('rooms', 'Open rooms', () => 1);
    gauge('games', 'Rooms with a game going', ({ isPlaying }) => Number(isPlaying));
    gauge(
      'connections',
      'Connected players and watchers',
      ({ party }) => party.members.filter(({ peer }) => peer).length,
    );
    this.refusals = new Counter({
      name: `${PREFIX}refusals_total`,
      help: 'Refusals',
      labelNames: ['reason'],
      registers,
    });
  }

  refused(reason: Refusal | BoardRefusal): void {
    this.refusals.inc({ reason });
  }

  /** Without `figures`, the database is down, and its gauges stay as they last were. */
  text(figures: DatabaseFigures | undefined, maxBytes: number): Promise<string> {
    const values = { ...figures, maxBytes, isUp: Number(figures !== undefined) };
    for (const key of namesOf(values)) this.databaseGauges[key].set(values[key] ?? 0);
    // Watching the event loop wakes the process a hundred times a second, so that starts only once someone wants it.
    if (!this.hasProcessMetrics) collectDefaultMetrics({ register: this.registry });
    this.hasProcessMetrics = true;
    return this.registry.metrics();
  }
}
