import { legacyHookDecode } from '@exodus/bytes/encoding-browser.js';
import { fromLinkData, toLinkData } from '../../schema/base64';
import { Link } from '../../schema/link';
import { t } from '../../text';
import { CutShortError, isReplayFile, trimReplayFile } from './file';

/** Chat programs and browsers start to cut links somewhere past this. */
export const MAX_LINK_LENGTH = 8000;
/** The longest message that each takes, shortest first. */
const CHAT_LIMITS = { Discord: 2000, Telegram: 4096 };
const MAX_LINK_FILE_BYTES = 64_000;

const replayTextIn = (text: string): string | undefined => new Link(text).data('replay');

export const hasReplayLink = (text: string): boolean => replayTextIn(text) !== undefined;

/** The chat programs that would refuse a link, or split it. */
export function chatsTooSmallFor(link: string): string[] {
  return Object.entries(CHAT_LIMITS).flatMap(([name, limit]) => (link.length > limit ? name : []));
}

/** The replay is in the fragment, which a browser never sends to the host. */
export const linkTo = (page: string, file: Uint8Array): string => `${page}#replay=${toLinkData(file)}`;

/** `percent` is how much of the link is there, if that is known. */
export function cutLinkError(percent?: number): Error {
  const sentence =
    percent === undefined
      ? t('The link is cut short.')
      : t('The link is cut short: only {percent}% of it is here.', { percent });
  return new Error(t('{sentence} Chat programs often do that: ask for it again, or for the file.', { sentence }));
}

/** The link may have been wrapped, quoted, or put in the middle of a sentence. */
export function fileInLink(text: string): Uint8Array {
  const rest = replayTextIn(text);
  if (rest === undefined) throw new Error(t('This link has no replay in it: the part from "#replay=" on is missing.'));
  try {
    return trimReplayFile(fromLinkData(rest));
  } catch (error) {
    throw error instanceof CutShortError ? cutLinkError(error.percent) : error;
  }
}

/** The replay in a replay file, or in a text file that has a link. Undefined for any other file. */
export function replayFileIn(bytes: Uint8Array): Uint8Array | undefined {
  if (isReplayFile(bytes)) return trimReplayFile(bytes);
  if (bytes.length > MAX_LINK_FILE_BYTES) return undefined;
  const text = legacyHookDecode(bytes);
  // Longer than any name, so that a table of scores cannot be taken for a link.
  return (replayTextIn(text)?.length ?? 0) >= 25 ? fileInLink(text) : undefined;
}

/** Who can open an address, if not everyone. */
export function reachOfHost(host: string): 'machine' | 'network' | undefined {
  if (/^(|(.+\.)?localhost|127\.[\d.]+|0\.0\.0\.0|\[::1?\])$/.test(host)) return 'machine';
  const isPrivate = /^(10|192\.168|172\.(1[6-9]|2\d|3[01])|169\.254)\.[\d.]+$|^\[f[cde]/.test(host);
  return isPrivate || /^[^.[]+$|\.(local|lan|internal|home\.arpa)$/.test(host) ? 'network' : undefined;
}
