import { isDeepStrictEqual } from 'node:util';
import { ticks } from '../../game/time';
import { REMEMBERED_TICKS } from '../../net/limits';
import type { InputTail } from '../../net/messages';
import { AUTOPILOT, isDeviceInput } from '../../net/packed-input';
import { ticksBetween } from '../../net/recent-inputs';
import { ProtocolError } from '../../net/wire';
import type { Member } from './member';

/** How long the rest are waited for once one of the awaited players is back, or else anyone at all. */
const WAIT_MS = { player: 2500, anyone: 10_000 };
/** Players who were all present cannot be further apart than this, so nobody can make up much that the others lack. */
const FURTHEST_AHEAD = ticks(5);

type Tail = Omit<InputTail, 'game' | 'upTo'> & { upTo: number };

/**
 * After a restart a shared game's record is a little out of date. This gathers from the players' pages what the server had
 * confirmed since, so that the game goes on from the last tick that any of them saw.
 */
export class Recovery {
  /** By token. Undefined for a page that does not have those ticks, as after a reload. */
  private readonly tails = new Map<string, Tail | undefined>();
  private dueAt = Infinity;

  /** `awaited` has the tokens of the players who were present, in the order in which they came to the room. */
  constructor(
    readonly from: number,
    readonly awaited: readonly string[],
    private readonly seats: number,
  ) {}

  /** Throws a `ProtocolError` for inputs that no server confirms. */
  take({ token }: Member, { upTo, ...confirmed }: InputTail, now: number): void {
    const isAwaited = this.awaited.includes(token);
    this.dueAt = Math.min(this.dueAt, now + WAIT_MS[isAwaited ? 'player' : 'anyone']);
    if (!isAwaited) return;
    const { changes, choices } = confirmed;
    const isInOrder = (list: readonly { tick: number; seat: number }[]): boolean =>
      list.every(({ tick, seat }, at) => seat < this.seats && tick >= (list[at - 1]?.tick ?? this.from));
    if (
      !isInOrder(changes) ||
      !isInOrder(choices) ||
      !changes.every(({ input }) => input === AUTOPILOT || isDeviceInput(input))
    )
      throw new ProtocolError('inputs that no server confirms');
    const isUsable = upTo !== null && upTo <= this.from + REMEMBERED_TICKS;
    this.tails.set(token, isUsable ? { upTo: Math.max(upTo, this.from), ...confirmed } : this.tails.get(token));
  }

  isDone(now: number): boolean {
    return now >= this.dueAt || this.tails.size === this.awaited.length;
  }

  /** The longest of the tails that most agree with. As with checksums, the first player's breaks a tie. */
  result(): Tail & { isDisputed: boolean } {
    const tails = this.awaited.flatMap((token) => this.tails.get(token) ?? []);
    const agreeing = tails.map((tail) => tails.filter((other) => this.agree(tail, other)));
    const [most = []] = agreeing.sort((a, b) => b.length - a.length);
    const [longest = { upTo: this.from, changes: [], choices: [] }, second] = most.sort((a, b) => b.upTo - a.upTo);
    const upTo = Math.min(longest.upTo, (second?.upTo ?? Infinity) + FURTHEST_AHEAD);
    return { upTo, ...ticksBetween(longest, this.from, upTo), isDisputed: most.length < tails.length };
  }

  private agree(one: Tail, other: Tail): boolean {
    const upTo = Math.min(one.upTo, other.upTo);
    return isDeepStrictEqual(ticksBetween(one, this.from, upTo), ticksBetween(other, this.from, upTo));
  }
}
