import type { Document } from '../model/document';
import type { Contents } from '../model/schemas';

export type DateOrder = 'day-first' | 'month-first';

/** What the player has said about a file, where the file itself does not say. */
export interface ReadChoices {
  password?: string;
  encoding?: string;
  dates?: DateOrder;
  /** The mark before a fraction. */
  decimal?: 'point' | 'comma';
}

/** A choice that the player must make for a file to be read, and what each answer would mean. */
export interface Question {
  choice: 'encoding' | 'dates' | 'decimal';
  text: string;
  answers: { value: string; meaning: string }[];
}

export class AmbiguityError extends Error {
  override name = 'AmbiguityError';

  constructor(readonly question: Question) {
    super(question.text);
  }
}

/** A file that is being read. `text` decodes it on first use, and throws if it is not text. */
export interface Source {
  bytes: Uint8Array;
  choices: ReadChoices;
  text(): string;
  /** Tells the player of something that is ignored, repaired or assumed. */
  note(text: string): void;
}

export interface Codec {
  extension: string;
  holds: readonly Contents['kind'][];
  recognises(source: Source): boolean;
  encode(document: Document, password?: string): Uint8Array | Promise<Uint8Array>;
  /** The document, or a promise of it, as yet neither migrated nor validated. */
  decode(source: Source): unknown;
}

/** The file is locked, and the password is missing or does not open it. */
export class PasswordError extends Error {
  override name = 'PasswordError';
}

export function startsWith(bytes: Uint8Array, prefix: ArrayLike<number>): boolean {
  return bytes.length >= prefix.length && Array.from(prefix).every((byte, at) => bytes[at] === byte);
}

export function concatBytes(head: Uint8Array, tail: Uint8Array): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(head.length + tail.length);
  bytes.set(head);
  bytes.set(tail, head.length);
  return bytes;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** The start of some text from a file, to be shown in a message. */
export function excerpt(text: string): string {
  const line = text.trim().replace(/\s+/g, ' ');
  return `"${line.length > 40 ? `${line.slice(0, 40)}…` : line}"`;
}
