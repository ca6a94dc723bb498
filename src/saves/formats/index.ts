import { fromDocument, toDocument } from '../model/document';
import { LIMITS, refuseOver } from '../model/limits';
import type { Contents } from '../model/schemas';
import type { Codec, Source } from './codec';
import { csv } from './csv';
import { ini } from './ini';
import { json } from './json';
import { lockedSav } from './locked-sav';
import { sav } from './sav';
import { decodeText } from './text';

/** In the order in which they are tried: the binary ones first, because the others refuse what is not text. */
export const CODECS = { sav, lockedSav, json, csv, ini } satisfies Record<string, Codec>;
export type FormatName = keyof typeof CODECS;

export async function writeFile(format: FormatName, contents: Contents, password?: string): Promise<Uint8Array> {
  if (!CODECS[format].holds.includes(contents.kind))
    throw new Error(`A ${format} file cannot hold a ${contents.kind}.`);
  return CODECS[format].encode(toDocument(contents), password);
}

/** Recognises the format by content, and returns validated contents or throws the reason. */
export async function readFile(bytes: Uint8Array, password?: string): Promise<Contents> {
  refuseOver(bytes.length, LIMITS.fileBytes, 'The file');
  if (bytes.length === 0) throw new Error('The file is empty.');
  let text: string | undefined;
  const source: Source = {
    bytes,
    text(): string {
      text ??= decodeText(bytes);
      return text;
    },
  };
  const codec = Object.values(CODECS).find((candidate) => candidate.recognises(source));
  if (!codec)
    throw new Error(
      'This is not an Asteroids 3D file: it is not JSON or .sav, and has no INI [section] or CSV header row with Mode, Name, Score and Date.',
    );
  return fromDocument(await codec.decode(source, password));
}

export { parseJson } from './json';
export { decodeText };
