import { clamp } from '../../math/scalar';
import { IDLE, type Input } from '../input';
import type { TuningChanges } from '../modes/dials';
import { MAX_PLAYERS } from '../players';
import { AXIS_CODES, AXIS_STEPS, BUTTON_CODES, CHOICE, NEXT_PAIR, ODD_SEAT, quantised, REST, RETUNE } from './codes';

/** Seven bits to a byte, lowest first; the eighth says that more follow. */
function varint(value: number): number[] {
  return value < 128 ? [value] : [(value % 128) + 128, ...varint(Math.floor(value / 128))];
}

function seated(player: number, code: number): number[] {
  const own = code + (player % 2) * ODD_SEAT;
  return player < 2 ? [own] : [NEXT_PAIR, own];
}

export interface WriterCheckpoint {
  readonly bytes: Uint8Array;
  readonly changedAt: number;
  readonly held: readonly Input[];
}

/** Writes the changes in the players' inputs. A `tick` is how many had passed before the input was given. */
export class InputWriter {
  length: number;
  private bytes: Uint8Array;
  private held: Input[] = Array.from({ length: MAX_PLAYERS }, () => ({ ...IDLE }));

  constructor(
    private changedAt: number,
    earlier: Uint8Array = new Uint8Array(),
  ) {
    this.bytes = earlier;
    this.length = earlier.length;
  }

  write(tick: number, player: number, input: Readonly<Input>): void {
    const held = this.held[player];
    for (let code = 0; code < BUTTON_CODES.length; code++) {
      const button = BUTTON_CODES[code];
      if (held[button] === Boolean(input[button])) continue;
      held[button] = !held[button];
      this.change(tick, seated(player, code));
    }
    for (const { name, middle, exact } of AXIS_CODES) {
      const axis = clamp(input[name], -1, 1);
      if (held[name] === axis) continue;
      held[name] = axis;
      if (axis === quantised(axis)) this.change(tick, seated(player, middle + Math.round(axis * AXIS_STEPS)));
      else {
        const double = new DataView(new ArrayBuffer(8));
        double.setFloat64(0, axis, true);
        this.change(tick, seated(player, exact), new Uint8Array(double.buffer));
      }
    }
    if (held.choice === input.choice) return;
    held.choice = input.choice;
    this.changeTo(tick, seated(player, CHOICE), input.choice ?? null);
  }

  retune(tick: number, changes: TuningChanges): void {
    this.changeTo(tick, [RETUNE], changes);
  }

  /** A copy of the inputs so far, ended at `tick`. The writer is not changed. */
  endedAt(tick: number): Uint8Array {
    const end = [...varint(tick - this.changedAt), REST];
    const ended = this.copied(this.length + end.length);
    ended.set(end, this.length);
    return ended;
  }

  checkpoint(): WriterCheckpoint {
    const { changedAt, held } = this;
    return { bytes: this.bytes.subarray(0, this.length), changedAt, held: held.map((input) => ({ ...input })) };
  }

  /** The bytes have no room to spare, so the next change goes into a copy, and later checkpoints keep theirs. */
  rewind({ bytes, changedAt, held }: WriterCheckpoint): void {
    this.bytes = bytes;
    this.length = bytes.length;
    this.changedAt = changedAt;
    this.held = held.map((input) => ({ ...input }));
  }

  private changeTo(tick: number, codes: readonly number[], value: unknown): void {
    const json = new TextEncoder().encode(JSON.stringify(value));
    this.change(tick, codes, [...varint(json.length), ...json]);
  }

  private change(tick: number, codes: readonly number[], value: ArrayLike<number> = []): void {
    this.append([...varint(tick - this.changedAt), ...codes]);
    this.append(value);
    this.changedAt = tick;
  }

  private append(more: ArrayLike<number>): void {
    if (this.length + more.length > this.bytes.length) this.bytes = this.copied(2 * (this.length + more.length));
    this.bytes.set(more, this.length);
    this.length += more.length;
  }

  private copied(room: number): Uint8Array {
    const copy = new Uint8Array(room);
    copy.set(this.bytes.subarray(0, this.length));
    return copy;
  }
}
