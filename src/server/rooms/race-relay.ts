import { ticks } from '../../game/time';
import { ROOM_LIMITS, TICKS_PER_MS } from '../../net/limits';
import type { RaceProgress } from '../../net/messages';
import { Tape } from '../../net/tape';
import type { InputBatch } from '../../net/wire';
import { encodeInputs, INPUTS_MESSAGE } from '../../net/wire';
import { type Member, tellAll } from './member';
import type { GameHeader, GameMessage, Relay, RelayHost } from './relay';

/** A race starts with a count of three. */
const COUNTDOWN_MS = 3000;
/** A racer's own clock may be a little ahead of the server's. No run can be further on than that. */
const LEEWAY = ticks(2);

/** A race. It keeps each racer's inputs and latest report, and passes them on. */
export class RaceRelay implements Relay {
  hasExpired = false;
  private readonly epoch: number;
  private readonly tapes: Tape[];
  private readonly reports: (RaceProgress | undefined)[] = [];

  constructor(
    readonly header: GameHeader,
    private readonly host: RelayHost,
    private readonly seconds: number,
  ) {
    this.epoch = host.now() + COUNTDOWN_MS;
    this.tapes = header.names.map(() => new Tape());
  }

  isFinished(players: readonly Member[]): boolean {
    return players.every(({ hasFinished }) => hasFinished);
  }

  /** A run is its racer's own, so nobody takes one over. */
  freeSeat(): null {
    return null;
  }

  welcome(member: Member): void {
    const { header, epoch } = this;
    member.tell({
      type: 'game',
      game: { ...header, epoch, pause: null, desyncs: 0, seat: member.seat, hasState: false },
    });
    for (const [seat, { length, changes }] of this.tapes.entries()) {
      const report = this.reports[seat];
      member.peer?.send(INPUTS_MESSAGE, encodeInputs({ game: header.number, seat, upTo: length, changes }));
      if (report && seat !== member.seat) member.tell({ type: 'progress', seat, ...report });
    }
    member.isFollowing = true;
  }

  takeInputs(member: Member, batch: InputBatch): void {
    const { seat } = member;
    const possible = Math.min(ticks(this.seconds), (this.host.now() - this.epoch) * TICKS_PER_MS + LEEWAY);
    if (seat === null || batch.upTo > possible) return;
    const tape = this.tapes[seat];
    const from = tape.length;
    tape.append(batch);
    if (tape.length === from) return;
    const bytes = encodeInputs({ game: this.header.number, seat, upTo: tape.length, changes: tape.since(from) });
    for (const { peer } of this.othersThan(member)) peer?.send(INPUTS_MESSAGE, bytes);
  }

  take(member: Member, message: GameMessage): void {
    if (message.type !== 'progress' || member.seat === null) return;
    const { score, ship, tick, isOver } = message;
    this.reports[member.seat] = { score, ship, tick, isOver };
    member.hasFinished = isOver;
    tellAll(this.othersThan(member), { type: 'progress', seat: member.seat, score, ship, tick, isOver });
  }

  /** A racer who dropped, paused or has a slow machine gets as long to finish as a seat is held. */
  advance(now: number): void {
    this.hasExpired = now > this.epoch + this.seconds * 1000 + ROOM_LIMITS.heldMs;
  }

  private othersThan(member: Member): Member[] {
    return this.host.party.members.filter((other) => other !== member && other.isFollowing);
  }
}
