import * as v from 'valibot';
import { fromBase64 } from '../../schema/base64';
import { CodedError } from '../../schema/coded-error';
import { must, validate } from '../../schema/fields';
import { IDLE, type Input } from '../input';
import { type TuningChanges, tuningSchema } from '../modes/dials';
import { AXIS_CODES, AXIS_STEPS, BUTTON_CODES, CHOICE, NEXT_PAIR, ODD_SEAT, REST, RETUNE } from './codes';
import type { Log } from './log';

const MAX_VARINT = 4;
const choiceSchema = v.nullable(v.string(must('choiceAsText')));

/** Reads a log's inputs forwards, and throws if they are not what a writer could have written. */
export class InputReader {
  /** Each player's current input, which is changed in place. */
  readonly inputs: Input[];
  private at = 0;
  private changesAt: number;

  constructor(
    private readonly bytes: Uint8Array,
    { from, players }: Pick<Log, 'from' | 'players'>,
  ) {
    this.inputs = Array.from({ length: players }, () => ({ ...IDLE }));
    this.changesAt = from + this.varint();
  }

  get isFinished(): boolean {
    return this.changesAt === Infinity;
  }

  /** Applies the changes that are due once `tick` ticks have passed. Returns the new tuning, if it changed. */
  advance(tick: number): TuningChanges | undefined {
    let tuning: TuningChanges | undefined;
    while (this.changesAt <= tick) {
      const code = this.byte();
      if (code === RETUNE) tuning = validate(tuningSchema, this.json(), { code: 'replayInputs' });
      else if (code === REST) for (const input of this.inputs) Object.assign(input, IDLE);
      else if (code === NEXT_PAIR) this.steer(this.byte(), 2);
      else this.steer(code, 0);
      const isEnd = code === REST && this.at === this.bytes.length;
      this.changesAt = isEnd ? Infinity : this.changesAt + this.varint();
    }
    return tuning;
  }

  private steer(seated: number, firstSeat: number): void {
    const input = this.inputs[firstSeat + Math.floor(seated / ODD_SEAT)];
    const code = seated % ODD_SEAT;
    const axis = AXIS_CODES.find(({ middle, exact }) => code === exact || Math.abs(code - middle) <= AXIS_STEPS);
    if (!input) throw new CodedError('tooManyPlayers');
    if (code < BUTTON_CODES.length) input[BUTTON_CODES[code]] = !input[BUTTON_CODES[code]];
    else if (code === CHOICE) input.choice = validate(choiceSchema, this.json(), { code: 'replayInputs' });
    else if (axis) input[axis.name] = code === axis.exact ? this.double() : (code - axis.middle) / AXIS_STEPS;
    else throw new CodedError('unknownCode', { code });
  }

  private skip(length: number): number {
    if (this.at + length > this.bytes.length) throw new CodedError('cutShort');
    this.at += length;
    return this.at - length;
  }

  private byte(): number {
    return this.bytes[this.skip(1)];
  }

  private varint(): number {
    for (let value = 0, place = 0; place < MAX_VARINT; place++) {
      const byte = this.byte();
      value += (byte % 128) << (7 * place);
      if (byte < 128) return value;
    }
    throw new CodedError('numberTooLarge');
  }

  private double(): number {
    const value = new DataView(this.bytes.buffer, this.bytes.byteOffset).getFloat64(this.skip(8), true);
    if (Math.abs(value) <= 1) return value;
    throw new CodedError('axisOutOfRange');
  }

  private json(): unknown {
    const from = this.skip(this.varint());
    try {
      return JSON.parse(new TextDecoder().decode(this.bytes.subarray(from, this.at)));
    } catch {
      throw new CodedError('notJson');
    }
  }
}

/** Reads all of a log's inputs without playing them, and throws if they are malformed. */
export function checkInputs(log: Log): void {
  const reader = new InputReader(fromBase64(log.inputs), log);
  reader.advance(log.ticks - 1);
  const endsEarly = reader.isFinished;
  reader.advance(log.ticks);
  if (endsEarly || !reader.isFinished) throw new CodedError('wrongLength');
}
