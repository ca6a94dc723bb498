import { validate } from '../../schema/fields';
import { migrated, toDocument } from '../model/document';
import { LIMITS, refuseOver } from '../model/limits';
import { mendContents } from '../model/mend';
import type { Contents } from '../model/schemas';
import { contentsSchema } from '../model/schemas';
import { dropUnreadableReplays } from '../replays/drop-unreadable';
import { isReplayFile } from '../replays/file';
import type { Codec, ReadChoices, Source } from './codec';
import { csv } from './csv';
import { noteDifferences } from './differences';
import { ini } from './ini';
import { json, parseJson } from './json';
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

/** What a file holds, and all that reading it has ignored, mended or assumed. */
export interface Reading {
  contents: Contents;
  notes: string[];
  /** For a file that is not Unicode: the code page that it was read in, and its words that depend on that. */
  legacy?: { codePage: string; words: string[] };
}

/** Recognises the format by content, and returns validated contents or throws the reason. */
export async function readFile(bytes: Uint8Array, choices: ReadChoices = {}): Promise<Reading> {
  refuseOver(bytes.length, LIMITS.fileBytes, 'The file');
  if (bytes.length === 0) throw new Error('The file is empty.');
  if (isReplayFile(bytes)) throw new Error('This is a replay. `asteroids-3d verify` reads those.');
  let decoded: ReturnType<typeof decodeText> | undefined;
  const notes: string[] = [];
  let unlisted = 0;
  const source: Source = {
    bytes,
    choices,
    text(): string {
      decoded ??= decodeText(bytes, choices.encoding);
      return decoded.text;
    },
    note(text): void {
      if (notes.length < LIMITS.notes) notes.push(text);
      else unlisted++;
    },
  };
  const codec = Object.values(CODECS).find((candidate) => candidate.recognises(source));
  if (!codec)
    throw new Error(
      'This is not an Asteroids 3D file: it is not JSON or .sav, and has no INI [section] or CSV header row with Mode, Name, Score and Date.',
    );
  const given = migrated(await codec.decode(source));
  const contents = validate(contentsSchema, given, 'The data');
  noteDifferences(given, contents, source.note);
  mendContents(contents, source.note);
  dropUnreadableReplays(contents, source.note);
  if (unlisted > 0) notes.push(`And ${unlisted} more like these.`);
  if (!decoded?.codePage) return { contents, notes };
  const words = [...new Set(decoded.text.match(/[^\n,;|\t"=:]{0,24}[\u0080-\uffff][^\n,;|\t"=:]{0,24}/g))];
  return {
    contents,
    notes,
    legacy: { codePage: decoded.codePage, words: words.slice(0, 8).map((word) => word.trim()) },
  };
}

/** For a file that is not a save, such as a look. */
export function readJson(bytes: Uint8Array): unknown {
  return parseJson(decodeText(bytes).text);
}

export { replayFileIn } from '../replays/link';
export { AmbiguityError } from './codec';
