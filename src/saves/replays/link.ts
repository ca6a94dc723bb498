import { fromBase64, toBase64 } from '../../schema/base64';
import { CutShortError, isReplayFile, trimmedFile } from './file';
/** Chat programs and browsers start to cut links somewhere past this. */
export const LONGEST_LINK = 8000;
/** A text file with a link in it is no larger than this. */
const LARGEST_NOTE = 64_000;
const OPENING = /(?:#|%23)replay(?:=|%3D)/i;

/** Without what mail and chat programs put into a long line. */
const unwrapped = (text: string): string => text.replace(/\n(?:[ \t]*>)+|\s|[\u00ad\u200b\\]|%(?:20|0A|0D|5C)/gi, '');

export const hasReplayLink = (text: string): boolean => OPENING.test(text);

/** The replay is in the fragment, which a browser never sends to the host. */
export function linkTo(page: string, file: Uint8Array): string {
  // The spare zero makes the link end in a letter, because chat programs leave a last dash or underscore out of one.
  const text = toBase64(new Uint8Array([...file, 0]));
  return `${page}#replay=${text.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

/** The link may have been wrapped, quoted, or put in the middle of a sentence. */
export function fileInLink(text: string): Uint8Array {
  const rest = unwrapped(text).split(OPENING)[1];
  if (rest === undefined) throw new Error('This link has no replay in it: the part from "#replay=" on is missing.');
  const letters = (/^[\w-]*/.exec(rest)?.[0] ?? '').replaceAll('-', '+').replaceAll('_', '/');
  try {
    return trimmedFile(fromBase64(letters.length % 4 === 1 ? letters.slice(0, -1) : letters));
  } catch (error) {
    if (!(error instanceof CutShortError)) throw error;
    throw new Error(
      `${error.message.replace('The replay', 'The link')} Chat programs often do that: ask for it again, or for the file.`,
    );
  }
}

/** For a replay's file, or a text file with a link in it. Nothing for any other. */
export function replayFileIn(bytes: Uint8Array): Uint8Array | undefined {
  if (isReplayFile(bytes)) return trimmedFile(bytes);
  if (bytes.length > LARGEST_NOTE) return undefined;
  // A link is all ASCII, so leaving out the zeros reads UTF-16 too.
  const text = new TextDecoder().decode(bytes.filter((byte) => byte !== 0));
  // Longer than any name, so that a table of scores cannot be taken for a link.
  return /^[\w-]{25}/.test(unwrapped(text).split(OPENING)[1] ?? '') ? fileInLink(text) : undefined;
}

/** Who can open an address, if not everyone. */
export function reachOfHost(host: string): 'machine' | 'network' | undefined {
  if (/^(|(.+\.)?localhost|127\.[\d.]+|0\.0\.0\.0|\[::1?\])$/.test(host)) return 'machine';
  const isPrivate = /^(10|192\.168|172\.(1[6-9]|2\d|3[01])|169\.254)\.[\d.]+$|^\[f[cde]/.test(host);
  return isPrivate || /^[^.[]+$|\.(local|lan|internal|home\.arpa)$/.test(host) ? 'network' : undefined;
}
