import type { Document } from '../model/document';
import type { Contents } from '../model/schemas';

/** A file that is being read. `text` decodes it on first use, and throws if it is not text. */
export interface Source {
  bytes: Uint8Array;
  text(): string;
}

export interface Codec {
  extension: string;
  holds: readonly Contents['kind'][];
  recognises(source: Source): boolean;
  encode(document: Document, password?: string): Uint8Array | Promise<Uint8Array>;
  /** The document, or a promise of it, as yet neither migrated nor validated. */
  decode(source: Source, password?: string): unknown;
}

/** The file is locked, and the password is missing or does not open it. */
export class PasswordError extends Error {
  override name = 'PasswordError';
}

export function startsWith(bytes: Uint8Array, prefix: ArrayLike<number>): boolean {
  return bytes.length >= prefix.length && Array.from(prefix).every((byte, at) => bytes[at] === byte);
}

export function fieldsOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
