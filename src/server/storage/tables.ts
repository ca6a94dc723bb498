import type { Kysely } from 'kysely';
import type { RunRefusal } from '../../text/boards';

// Times are in milliseconds since 1970. SQLite has no booleans, so a flag is 0 or 1.

export interface RunRow {
  id: string;
  /** The hash of the player's token. */
  player: string;
  /** Rises with each run received. Of equal scores, the earlier is listed first. */
  serial: number;
  status: 'waiting' | 'ranked' | 'refused' | 'hidden';
  refusal: RunRefusal | null;
  reason: string | null;
  board: string;
  /** The week in which it was received. */
  week: number;
  /** Only a claim until the run is ranked. */
  score: number;
  ticks: number;
  name: string;
  name_key: string;
  is_timed: number;
  received_at: number;
  /** Null while it is its player's best on its board. */
  expires_at: number | null;
}

/** One ordering of players: a board's, for one week or for `ALL_TIME`. */
export interface List {
  week: number;
  board: string;
}

export interface Tables {
  /** One row. Every change first updates it, so that changes take turns. */
  state: { serial: number; secret: string };
  runs: RunRow;
  replays: { run: string; file: Uint8Array };
  /** The runs that wait to be verified. `sender` is a keyed hash of the address that one came from. */
  jobs: { run: string; player: string; sender: string; due_at: number; leased_until: number };
  /** Each player's best run in each list. `tiebreak` is minus its serial, so that one index gives the whole order. */
  entries: List & { player: string; run: string; score: number; tiebreak: number };
  /** How many of a list's entries have a score in some range. See `boards/score-counts.ts`. */
  score_counts: List & { node: number; count: number };
  fingerprints: { fingerprint: number; run: string };
  hidden_names: { name_key: string };
}

/** The database, or a transaction in it. */
export type Sql = Kysely<Tables>;

/** Each table's primary key. A table comes after those that it refers to. */
export const TABLE_KEYS = {
  state: ['secret'],
  runs: ['id'],
  replays: ['run'],
  jobs: ['run'],
  entries: ['week', 'board', 'player'],
  score_counts: ['week', 'board', 'node'],
  fingerprints: ['fingerprint', 'run'],
  hidden_names: ['name_key'],
} as const satisfies { [Name in keyof Tables]: readonly (keyof Tables[Name])[] };
