import * as v from 'valibot';
import { LEVEL_FORMAT, LEVEL_LIMITS, LEVEL_VERSION, type Level, readLevel } from '../../game/levels/level';
import { t } from '../../text';
import { NewerDataError } from '../model/document';
import { refuseOver } from '../model/limits';
import type { ReadChoices } from './codec';
import { parseJson } from './json';
import { decodeText, refuseUndecoded } from './text';

const fromLaterRelease = v.object({ version: v.pipe(v.number(), v.minValue(LEVEL_VERSION + 1)) });

/** A level is known by its file's name or, since that may have been changed, by the format that it states. A save may hold one too. */
export function isLevelFile(name: string, bytes: Uint8Array): boolean {
  const text = new TextDecoder().decode(bytes).replaceAll('\0', '');
  const formats = [...text.matchAll(/format\W+(asteroids-3d[\w-]*)/g)].map(([, format]) => format);
  return /\.level$/i.test(name) || (formats.length > 0 && formats.every((format) => format === LEVEL_FORMAT));
}

/** Reads a `.level` file, as leniently as any JSON that people type. `note` is told what was repaired. */
export function readLevelFile(bytes: Uint8Array, choices: ReadChoices = {}, note?: (text: string) => void): Level {
  refuseOver(bytes.length, LEVEL_LIMITS.fileBytes, t('The level'));
  const text = decodeText(bytes, choices.encoding);
  refuseUndecoded({ bytes, choices }, text);
  const document = parseJson(text, note);
  if (v.is(fromLaterRelease, document)) throw new NewerDataError();
  return readLevel(document);
}
