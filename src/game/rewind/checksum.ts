import type { ReadonlyRun } from '../readonly-run';
import { snapshot } from '../snapshot';

/** Each kind of value starts from its own number, so that `0`, `''`, `[]` and `{}` all differ. */
const [NUMBER, TEXT, LIST, RECORD] = [1, 2, 3, 4];

function mixed(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return Math.imul(product ^ (product >>> 15), 0x85ebca6b) ^ (product >>> 13);
}

function hashOfText(text: string): number {
  let hash = mixed(TEXT, text.length);
  for (let at = 0; at < text.length; at++) hash = mixed(hash, text.charCodeAt(at));
  return hash;
}

function hashOf(value: unknown, bits: DataView): number {
  if (typeof value === 'number') {
    // JSON turns -0 into 0.
    bits.setFloat64(0, value + 0);
    return mixed(mixed(mixed(0, NUMBER), bits.getInt32(0)), bits.getInt32(4));
  }
  if (typeof value !== 'object' || value === null) return hashOfText(JSON.stringify(value));
  if (Array.isArray(value)) return value.reduce((hash, item) => mixed(hash, hashOf(item, bits)), mixed(0, LIST));
  // Fields are summed, because a restored entity has them in another order than a new one.
  let sum = 0;
  for (const [key, field] of Object.entries(value))
    if (field !== undefined) sum = (sum + mixed(hashOfText(key), hashOf(field, bits))) | 0;
  return mixed(mixed(0, RECORD), sum);
}

export function jsonChecksum(value: unknown): number {
  return hashOf(value, new DataView(new ArrayBuffer(8))) >>> 0;
}

/**
 * 32 bits that stand for everything that a save of the run would hold. Two copies of one game compare it to find out
 * whether they still agree. Unlike a replay's digest it is never stored, so it may change from one release to the next.
 */
export function stateChecksum(run: ReadonlyRun): number {
  return jsonChecksum(snapshot(run));
}
