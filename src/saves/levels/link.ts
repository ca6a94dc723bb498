import CRC32 from 'crc-32';
import { deflateSync } from 'fflate';
import { LEVEL_FORMAT, LEVEL_LIMITS, type Level } from '../../game/levels/level';
import { fromLinkData, toLinkData } from '../../schema/base64';
import { Link } from '../../schema/link';
import { t } from '../../text';
import { concatBytes, viewOf } from '../formats/codec';
import { inflateExactly } from '../formats/inflate';
import { parseJson } from '../formats/json';
import { refuseOver } from '../model/limits';
import { cutLinkError, MAX_LINK_LENGTH } from '../replays/link';
import { levelIn, withoutDefaults } from './file';

// length of it all (2) · CRC-32 of all that follows it (4) · unpacked length (4) · deflate of the level's JSON, without
// its format and its defaults. The level's own version covers this layout too.
const AT = { checksum: 2, unpacked: 6, body: 10 };

const checksumOf = (bytes: Uint8Array): number => CRC32.buf(bytes.subarray(AT.unpacked)) >>> 0;

export const hasLevelLink = (text: string): boolean => new Link(text).has('level');

/** The link that holds a level and its proof. Returns undefined if that would be too long to send. */
export function levelLinkTo(page: string, level: Level): string | undefined {
  const { format: _format, ...fields } = withoutDefaults(level);
  const json = new TextEncoder().encode(JSON.stringify(fields));
  const bytes = concatBytes(new Uint8Array(AT.body), deflateSync(json, { level: 9 }));
  if (bytes.length > MAX_LINK_LENGTH) return undefined;
  const header = viewOf(bytes);
  header.setUint16(0, bytes.length, true);
  header.setUint32(AT.unpacked, json.length, true);
  header.setUint32(AT.checksum, checksumOf(bytes), true);
  const link = `${page}#level=${toLinkData(bytes)}`;
  return link.length <= MAX_LINK_LENGTH ? link : undefined;
}

/** The link may have been wrapped, quoted, or put in the middle of a sentence. Throws the reason if it has no level. */
export function levelInLink(text: string): Level {
  const given = fromLinkData(new Link(text).data('level') ?? '');
  if (given.length < AT.body) throw cutLinkError();
  const length = viewOf(given).getUint16(0, true);
  const damaged = new Error(t('The link has been damaged or altered. Ask for it again, or for the file.'));
  if (length < AT.body || length > MAX_LINK_LENGTH) throw damaged;
  if (given.length < length) throw cutLinkError(Math.floor((given.length / length) * 100));
  const bytes = given.slice(0, length);
  const header = viewOf(bytes);
  if (header.getUint32(AT.checksum, true) !== checksumOf(bytes)) throw damaged;
  refuseOver(header.getUint32(AT.unpacked, true), LEVEL_LIMITS.fileBytes, t('The level'));
  const json = inflateExactly(bytes.subarray(AT.body), header.getUint32(AT.unpacked, true));
  if (!json) throw damaged;
  return levelIn({ format: LEVEL_FORMAT, ...(parseJson(new TextDecoder().decode(json)) as object) });
}
