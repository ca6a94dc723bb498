import * as v from 'valibot';
import { must, type Schema } from './fields';

/** Keeps a spread within the engine's limit on arguments. */
const SLICE = 8192;

export function toBase64(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += SLICE) text += String.fromCharCode(...bytes.subarray(at, at + SLICE));
  return btoa(text);
}

export function fromBase64(text: string): Uint8Array {
  const characters = atob(text);
  return new Uint8Array(characters.length).map((_, at) => characters.charCodeAt(at));
}

/** For a link. The spare zero makes it end in a letter, because chat programs leave a last dash or underscore out of one. */
export const toLinkData = (bytes: Uint8Array): string =>
  toBase64(new Uint8Array([...bytes, 0]))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');

/** The data may have been cut anywhere, and the result may end in bytes that were not given. */
export function fromLinkData(text: string): Uint8Array {
  const letters = text.replaceAll('-', '+').replaceAll('_', '/');
  return fromBase64(letters.length % 4 === 1 ? letters.slice(0, -1) : letters);
}

export function base64Field(maxBytes: number): Schema<string> {
  return v.pipe(
    v.string(),
    v.maxLength(Math.ceil(maxBytes / 3) * 4, must('maxBytes', { limit: maxBytes })),
    v.check((text) => text.length % 4 === 0 && /^[A-Za-z0-9+/]*={0,2}$/.test(text), must('base64')),
  );
}
