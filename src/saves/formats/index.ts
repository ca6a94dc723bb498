import { validate } from '../../schema/fields';
import { t } from '../../text';
import { type Document, migrated, toDocument } from '../model/document';
import { LIMITS, refuseOver } from '../model/limits';
import { repairContents } from '../model/mend';
import { type Contents, contentsSchema } from '../model/schemas';
import { isReplayFile } from '../replays/file';
import type { Codec, ReadChoices, Source } from './codec';
import { csv } from './csv';
import { noteDifferences } from './differences';
import { dropUnreadable } from './drop-unreadable';
import { ini } from './ini';
import { json, parseJson } from './json';
import { lockedSav } from './locked-sav';
import { sav } from './sav';
import { decodeText, refuseUndecoded } from './text';

/** In the order in which they are tried: the binary ones first, because the others refuse what is not text. */
export const CODECS = { sav, lockedSav, json, csv, ini } satisfies Record<string, Codec>;
export type FormatName = keyof typeof CODECS;

export async function writeFile(format: FormatName, contents: Contents, password?: string): Promise<Uint8Array> {
  if (!CODECS[format].holds.includes(contents.kind))
    throw new Error(`A ${format} file cannot hold a ${contents.kind}.`);
  return CODECS[format].encode(toDocument(contents), password);
}

/** What a file holds, and all that reading it has ignored, repaired or assumed. */
export interface Reading {
  contents: Contents;
  notes: string[];
  /** The encoding that the player named, and some words that depend on it, so that they can check their choice. */
  legacy?: { codePage: string; words: string[] };
}

/** Recognises the format by content, and returns validated contents or throws the reason. */
export async function readFile(bytes: Uint8Array, choices: ReadChoices = {}): Promise<Reading> {
  refuseOver(bytes.length, LIMITS.fileBytes, t('The file'));
  if (bytes.length === 0) throw new Error(t('The file is empty.'));
  if (isReplayFile(bytes)) throw new Error(t('This is a replay. `asteroids-3d verify` reads those.'));
  let decoded: string | undefined;
  const notes: string[] = [];
  let unlisted = 0;
  const source: Source = {
    bytes,
    choices,
    text(): string {
      decoded ??= decodeText(bytes, choices.encoding);
      return decoded;
    },
    note(text): void {
      if (notes.length < LIMITS.notes) notes.push(text);
      else unlisted++;
    },
  };
  const codec = Object.values(CODECS).find((candidate) => candidate.recognises(source));
  if (!codec)
    throw new Error(
      t(
        'This is not an Asteroids 3D file: it is not JSON or .sav, and has no INI [section] or CSV header row with Mode, Name, Score and Date.',
      ),
    );
  const document = await codec.decode(source);
  if ((document as Partial<Document> | null)?.format === undefined)
    throw new Error(t('This is not an Asteroids 3D file: it has no “format” field.'));
  const given = migrated(document);
  const contents = validate(contentsSchema, given, { code: 'data' });
  noteDifferences(given, contents, source.note);
  repairContents(contents, source.note);
  dropUnreadable(contents, source.note);
  if (unlisted > 0) notes.push(t('And {unlisted, plural, other {# more}} like these.', { unlisted }));
  if (!decoded || !choices.encoding) return { contents, notes };
  const matches = new Set(decoded.match(/[^\n,;|\t"=:]{0,24}[\u0080-\uffff][^\n,;|\t"=:]{0,24}/g));
  const words = [...matches].slice(0, 8).map((word) => word.trim());
  return { contents, notes, legacy: { codePage: choices.encoding, words } };
}

/** Reads a JSON file that is not a save, such as a look. */
export function readJson(bytes: Uint8Array): unknown {
  const text = decodeText(bytes);
  refuseUndecoded({ bytes, choices: {} }, text);
  return parseJson(text);
}

export { isLevelFile, readDraftFile } from '../levels/file';
export { replayFileIn } from '../replays/link';
export { AmbiguityError } from './codec';
