import * as v from 'valibot';
import { REMEMBERED_TICKS } from './limits';
import type { ConfirmedChoice, InputTail } from './messages';
import { inputTailSchema } from './messages';
import { unpackJson } from './packed-json';
import type { InputBatch, InputChange } from './wire';
import { ProtocolError } from './wire';

const MAX_TAIL_BYTES = 2 * 1024 * 1024;

/** What the server has lately confirmed of a shared game, kept so that it can be given back after a restart. */
export class RecentInputs {
  private changes: InputChange[] = [];
  private choices: ConfirmedChoice[] = [];
  private upTo: number;

  /** `from` is the first tick that the page plays. */
  constructor(private from: number) {
    this.upTo = from;
  }

  takeChoice(choice: ConfirmedChoice): void {
    this.choices.push(choice);
  }

  takeInputs({ upTo, changes }: InputBatch): void {
    for (const change of changes) this.changes.push(change);
    this.upTo = upTo;
    if (upTo - this.from < 2 * REMEMBERED_TICKS) return;
    this.from = upTo - REMEMBERED_TICKS;
    Object.assign(this, this.between(this.from, Infinity));
  }

  /** The answer to `wantInputs`. */
  since(tick: number): Omit<InputTail, 'game'> {
    return tick < this.from ? NO_TAIL : { upTo: this.upTo, ...this.between(tick, this.upTo) };
  }

  private between(from: number, upTo: number): Pick<InputTail, 'changes' | 'choices'> {
    return ticksBetween({ changes: this.changes, choices: this.choices }, from, upTo);
  }
}

export const NO_TAIL: Omit<InputTail, 'game'> = { upTo: null, changes: [], choices: [] };

type Confirmed = Pick<InputTail, 'changes' | 'choices'>;

export function ticksBetween({ changes, choices }: Confirmed, from: number, upTo: number): Confirmed {
  const isWithin = ({ tick }: { tick: number }): boolean => tick >= from && tick < upTo;
  return { changes: changes.filter(isWithin), choices: choices.filter(isWithin) };
}

export function unpackTail(bytes: Uint8Array): InputTail {
  try {
    return v.parse(inputTailSchema, unpackJson(bytes, MAX_TAIL_BYTES), { abortEarly: true });
  } catch {
    throw new ProtocolError('inputs that cannot be read');
  }
}
