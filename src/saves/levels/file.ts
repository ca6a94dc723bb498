import * as v from 'valibot';
import {
  arenaLevelSchema,
  givenIn,
  LEVEL_FORMAT,
  LEVEL_LIMITS,
  LEVEL_VERSION,
  type Level,
  trickLevelSchema,
} from '../../game/levels/level';
import { PIECES } from '../../game/levels/pieces';
import { playable, readDraft } from '../../game/levels/problems';
import { t } from '../../text';
import type { ReadChoices } from '../formats/codec';
import { parseJson } from '../formats/json';
import { decodeText, refuseUndecoded } from '../formats/text';
import { NewerDataError } from '../model/document';
import { refuseOver } from '../model/limits';

const fromLaterRelease = v.object({ version: v.pipe(v.number(), v.minValue(LEVEL_VERSION + 1)) });

/** A level is known by its file's name or, since that may have been changed, by the format that it states. A save may hold one too. */
export function isLevelFile(name: string, bytes: Uint8Array): boolean {
  const text = new TextDecoder().decode(bytes).replaceAll('\0', '');
  const formats = [...text.matchAll(/format\W+(asteroids-3d[\w-]*)/g)].map(([, format]) => format);
  return /\.level$/i.test(name) || (formats.length > 0 && formats.every((format) => format === LEVEL_FORMAT));
}

/** A level from a file, a link or a server, which may be unfinished. */
export function levelIn(document: unknown): Level {
  if (v.is(fromLaterRelease, document)) throw new NewerDataError();
  return readDraft(document);
}

/** The fields whose value is one of a few words, which people type in any case. */
const WORD_FIELDS = ['type', 'kind', 'edges', 'bob', 'lesson'];

function withPlainWords(document: unknown): unknown {
  const { pieces } = Object(document);
  for (const holder of [document, ...(Array.isArray(pieces) ? pieces : [])])
    for (const name of WORD_FIELDS)
      if (typeof holder?.[name] === 'string') holder[name] = holder[name].normalize('NFKC').trim().toLowerCase();
  return document;
}

/** Reads a `.level` file, as leniently as any JSON that people type. `note` is told what was repaired. */
export function readDraftFile(bytes: Uint8Array, choices: ReadChoices = {}, note?: (text: string) => void): Level {
  refuseOver(bytes.length, LEVEL_LIMITS.fileBytes, t('The level'));
  const text = decodeText(bytes, choices.encoding);
  refuseUndecoded({ bytes, choices }, text);
  return levelIn(withPlainWords(parseJson(text, note)));
}

/** As `readDraftFile`, and also refuses a level that cannot be played. */
export const readLevelFile: typeof readDraftFile = (...file) => playable(readDraftFile(...file));

/** The same level, without the fields that have their defaults. */
export function withoutDefaults(level: Level): Record<string, unknown> & { pieces: object[] } {
  const { entries } = level.kind === 'trick' ? trickLevelSchema : arenaLevelSchema;
  const pieces = level.pieces.map((piece) => Object.fromEntries(givenIn(piece, PIECES[piece.type].fields)));
  return { ...Object.fromEntries(givenIn(level, entries)), pieces };
}

/** A level's file as people would write it: a line for each field, and for each piece. */
export function levelText(level: Level): string {
  const { format, version, kind, pieces, proof, ...fields } = withoutDefaults(level);
  const inline = (value: unknown): string => JSON.stringify(value, null, 1).replace(/\n */g, ' ');
  const lines = [
    ...Object.entries({ format, version, kind, ...fields }).map(([name, value]) => `"${name}": ${inline(value)}`),
    `"pieces": [\n${pieces.map((piece) => `    ${inline(piece)}`).join(',\n')}\n  ]`,
    ...(proof ? [`"proof": ${inline(proof)}`] : []),
  ];
  return `{\n${lines.map((line) => `  ${line}`).join(',\n')}\n}\n`;
}
