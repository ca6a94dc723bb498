import * as v from 'valibot';
import type { PackedInput } from './packed-input';

// The kinds of message. Inputs are most of the traffic, and states and levels are large, so those are binary.
// Everything else is JSON, and is in messages.ts. Integers are little-endian.

export const JSON_MESSAGE = 0;
export const INPUTS_MESSAGE = 1;
export const STATE_MESSAGE = 2;
/** Packed by level-shelf.ts. */
export const LEVEL_MESSAGE = 3;
/** Packed by recent-inputs.ts. */
export const TAIL_MESSAGE = 4;

/** Colyseus's codes, in the first byte of a frame: its handshake, which is sent back, and a message of ours after its kind. */
export const FRAMES = { handshake: 10, message: 17 };

/** One end of a connection. Messages arrive whole and in order, or the connection ends. */
export interface Line {
  send(kind: number, bytes: Uint8Array): void;
}

/** A message that no game of this version would send. */
export class ProtocolError extends Error {}

/** A seat's controls from `tick` on. Ticks count from 0. */
export interface InputChange {
  tick: number;
  seat: number;
  input: PackedInput;
}

export interface InputBatch {
  /** The number of the room's game, so that a message from the last one cannot act in this. */
  game: number;
  /** In a race, whose run it is. */
  seat: number;
  /** No further change will come for a tick before this. */
  upTo: number;
  changes: readonly InputChange[];
}

export interface StateMessage {
  game: number;
  tick: number;
  /** Packed by game-state.ts, and passed on unread by the server. The log may be empty. */
  run: Uint8Array;
  log: Uint8Array;
}

const HEADER_BYTES = 6;
const CHANGE_BYTES = 8;
const ENCODER = new TextEncoder();
const DECODER = new TextDecoder();

function withHeader(game: number, seat: number, tick: number, bodyBytes: number): Uint8Array {
  const bytes = new Uint8Array(HEADER_BYTES + bodyBytes);
  bytes[0] = game;
  bytes[1] = seat;
  writeWord(bytes, 2, tick);
  return bytes;
}

// By hand, because a `DataView` of a small array makes the engine move it off the heap, which costs more than the message.
function writeWord(bytes: Uint8Array, at: number, word: number): void {
  for (let place = 0; place < 4; place++) bytes[at + place] = word >>> (8 * place);
}

const readWord = (bytes: Uint8Array, at: number): number =>
  (bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24)) >>> 0;

export function encodeInputs({ game, seat, upTo, changes }: InputBatch): Uint8Array {
  const bytes = withHeader(game, seat, upTo, changes.length * CHANGE_BYTES);
  for (let nth = 0, at = HEADER_BYTES; nth < changes.length; nth++, at += CHANGE_BYTES) {
    writeWord(bytes, at, changes[nth].tick);
    writeWord(bytes, at + 4, (changes[nth].seat << 24) | changes[nth].input);
  }
  return bytes;
}

export function decodeInputs(bytes: Uint8Array): InputBatch {
  if (bytes.length < HEADER_BYTES || (bytes.length - HEADER_BYTES) % CHANGE_BYTES !== 0)
    throw new ProtocolError('inputs of the wrong length');
  const changes: InputChange[] = [];
  for (let at = HEADER_BYTES; at < bytes.length; at += CHANGE_BYTES)
    changes.push({ tick: readWord(bytes, at), seat: bytes[at + 7], input: readWord(bytes, at + 4) & 0xff_ffff });
  return { game: bytes[0], seat: bytes[1], upTo: readWord(bytes, 2), changes };
}

/** The body is the run's length, the run, and then the log. */
export function encodeState({ game, tick, run, log }: StateMessage, withLog = true): Uint8Array {
  const runAt = HEADER_BYTES + 4;
  const bytes = withHeader(game, 0, tick, 4 + run.length + (withLog ? log.length : 0));
  writeWord(bytes, HEADER_BYTES, run.length);
  bytes.set(run, runAt);
  if (withLog) bytes.set(log, runAt + run.length);
  return bytes;
}

/** The result is a copy, so it can be kept. */
export function decodeState(bytes: Uint8Array): StateMessage {
  const [runAt, length] = [HEADER_BYTES + 4, readWord(bytes, HEADER_BYTES)];
  if (length === 0 || runAt + length > bytes.length) throw new ProtocolError('a state of the wrong length');
  const body = new Uint8Array(bytes.subarray(runAt));
  return { game: bytes[0], tick: readWord(bytes, 2), run: body.subarray(0, length), log: body.subarray(length) };
}

export function encodeJson(message: unknown): Uint8Array {
  return ENCODER.encode(JSON.stringify(message));
}

export function decodeJson<Schema extends v.GenericSchema>(schema: Schema, bytes: Uint8Array): v.InferOutput<Schema> {
  try {
    return v.parse(schema, JSON.parse(DECODER.decode(bytes)), { abortEarly: true });
  } catch {
    throw new ProtocolError('a message that is not valid');
  }
}
