import CRC32 from 'crc-32';
import { deflateSync } from 'fflate';
import { t } from '../../text';
import { type Document, NewerDataError } from '../model/document';
import { LIMITS, refuseOver } from '../model/limits';
import { type Codec, concatBytes, startsWith, viewOf } from './codec';
import { inflateExactly } from './inflate';
import { parseJson } from './json';
import { encodeText } from './text';

// magic (8) · CRC-32 of all that follows it (4) · container version (4) · unpacked length (4) · deflated JSON
const MAGIC = [0x89, ...encodeText('AST3D\r\n')];
const CONTAINER = 1;
const CHECKED_FROM = 12;
const HEADER = 20;

const checksum = (bytes: Uint8Array): number => CRC32.buf(bytes.subarray(CHECKED_FROM)) >>> 0;

export function pack(document: Document): Uint8Array<ArrayBuffer> {
  const text = encodeText(JSON.stringify(document));
  const bytes = concatBytes(new Uint8Array(HEADER), deflateSync(text));
  bytes.set(MAGIC);
  viewOf(bytes).setUint32(12, CONTAINER, true);
  viewOf(bytes).setUint32(16, text.length, true);
  viewOf(bytes).setUint32(8, checksum(bytes), true);
  return bytes;
}

export function unpack(bytes: Uint8Array): unknown {
  if (bytes.length < HEADER || viewOf(bytes).getUint32(8, true) !== checksum(bytes))
    throw new Error(t('The .sav file is damaged or cut short: its checksum does not match.'));
  if (viewOf(bytes).getUint32(12, true) > CONTAINER) throw new NewerDataError();
  const length = viewOf(bytes).getUint32(16, true);
  refuseOver(length, LIMITS.unpackedBytes, t('Unpacked, the file'));
  const text = inflateExactly(bytes.subarray(HEADER), length);
  if (!text)
    throw new Error(t('The .sav file is damaged or cut short: it does not unpack to the length that it states.'));
  return parseJson(new TextDecoder().decode(text));
}

export const sav: Codec = {
  extension: 'sav',
  holds: ['profile', 'slot'],
  recognises: ({ bytes }) => startsWith(bytes, MAGIC.slice(0, 6)),
  encode: pack,
  decode({ bytes }) {
    if (!startsWith(bytes, MAGIC))
      throw new Error(t('The .sav file is damaged or cut short: it seems to have been copied or saved as text.'));
    return unpack(bytes);
  },
};
