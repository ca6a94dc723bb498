import { t } from '../../text';

const MEGABYTE = 1024 * 1024;

/** Each limit is well above real use. A file that passes one is refused before any work is spent on it. */
export const LIMITS = {
  fileBytes: 64 * MEGABYTE,
  unpackedBytes: 64 * MEGABYTE,
  /** The size of an INI or CSV file. */
  tableBytes: MEGABYTE,
  replayBytes: 4 * MEGABYTE,
  unpackedReplayBytes: 16 * MEGABYTE,
  /** In a replay's starting snapshot. */
  replayRocks: 25_000,
  replays: 10_000,
  levels: 10_000,
  /** A race's save holds its ghost's replay, and is written every few seconds. */
  rivalBytes: MEGABYTE / 2,
  nesting: 32,
  scoreRows: 5000,
  /** How many of an import's remarks are listed. The rest are only counted. */
  notes: 200,
  minRounds: 100_000,
  maxRounds: 5_000_000,
  nameLength: 24,
  thumbnailLength: 200_000,
} as const;

export function refuseOver(bytes: number, limit: number, subject: string): void {
  if (bytes <= limit) return;
  const values = { subject, size: Math.ceil(bytes / MEGABYTE), limit: limit / MEGABYTE };
  throw new Error(t('{subject} is {size} MB, and the limit is {limit} MB.', values));
}
