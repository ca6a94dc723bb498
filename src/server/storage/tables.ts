import type { Kysely } from 'kysely';
import type { RunRefusal } from '../../boards/refusals';

// Times are in milliseconds since 1970. SQLite has no booleans, so a flag is 0 or 1.

export interface RunRow {
  id: string;
  /** A hash of all of the replay but its name and date. Null for a run that was not uploaded. */
  identity: string | null;
  /** The hash of the player's first token. */
  player: string;
  /** Whose entry the run counts for: the player's own id, or one id for both partners of an online co-op run. */
  team: string;
  /** Rises with each run received. Of equal scores, the earlier is listed first. */
  serial: number;
  /** A row that is `relayed` or `removed` is on no board, and only says whose some fingerprints are. */
  status: 'waiting' | 'ranked' | 'refused' | 'hidden' | 'relayed' | 'removed';
  refusal: RunRefusal | null;
  reason: string | null;
  board: string;
  /** The run's mode, number of players and seed. */
  field: string | null;
  /** The week in which the run was received. */
  week: number;
  /** Only a claim until the run is ranked. */
  score: number;
  ticks: number;
  /** Empty if the filter has refused the name. */
  name: string;
  name_key: string;
  is_timed: number;
  received_at: number;
  /** Null while the run is its team's best on its board. */
  expires_at: number | null;
}

export interface LevelRow {
  /** The level's own id, which is a hash of what decides play. */
  id: string;
  serial: number;
  /** Empty once the author has taken down a level that is hidden. */
  player: string;
  status: 'listed' | 'hidden';
  kind: 'trick' | 'brawl';
  title: string;
  /** The author's name, as a run has it. */
  name: string;
  name_key: string;
  ticks: number | null;
  /** How many players are on the level's board. */
  clears: number;
  /** JSON: enough for a small picture. */
  sketch: string;
  received_at: number;
}

/** One ordering of players: a board's, for one week or for `ALL_TIME`. */
export interface List {
  week: number;
  board: string;
}

export interface Tables {
  /** One row. Every change first updates it, so that changes take turns. `moved_to` is set by the `move` command. */
  state: { serial: number; secret: string; stored_bytes: number; moved_to: string | null };
  runs: RunRow;
  replays: { run: string; file: Uint8Array };
  /** The runs that wait to be verified. `sender` is a keyed hash of the address that one came from. */
  jobs: { run: string; player: string; sender: string; field: string | null; due_at: number; leased_until: number };
  /** Each team's best run in each list. `tiebreak` is minus its serial, so that one index gives the whole order. */
  entries: List & { team: string; run: string; score: number; tiebreak: number };
  /** How many of a list's entries have a score in some range. See `boards/score-counts.ts`. */
  score_counts: List & { node: number; count: number };
  fingerprints: { fingerprint: number; run: string; seen_at: number };
  /** `name` is as the operator gave it, and null if that was before names were kept. */
  hidden_names: { name_key: string; name: string | null };
  /** Players who may not publish, by their handles. */
  barred: { handle: string; barred_at: number };
  /** What the operator's commands have done, for the servers' logs. */
  moderation: { serial: number; done_at: number; action: string };
  /** Names that the operator lets past the filter, as they are to be shown. */
  allowed_names: { name_key: string; name: string };
  /** Hashed ids of what players have removed, so that neither a restore nor an automatic upload brings it back. */
  removals: { key: string; removed_at: number };
  /** The hashes of tokens that have been replaced, which have no player, and of those that replaced them. */
  tokens: { token: string; player: string | null };
  levels: LevelRow;
  level_files: { level: string; file: Uint8Array };
  /** Every beginning of every word of a level's title and author, for the search. */
  level_words: { word: string; serial: number; level: string };
  /** `reporter` is a keyed hash of the address that a report came from. */
  level_reports: { level: string; reporter: string; reason: string; reported_at: number };
}

/** The database, or a transaction in it. */
export type Sql = Kysely<Tables>;

/** Each table's primary key. A table comes after those that it refers to. */
export const TABLE_KEYS = {
  state: ['secret'],
  runs: ['id'],
  replays: ['run'],
  jobs: ['run'],
  entries: ['week', 'board', 'team'],
  score_counts: ['week', 'board', 'node'],
  fingerprints: ['fingerprint', 'run'],
  hidden_names: ['name_key'],
  allowed_names: ['name_key'],
  barred: ['handle'],
  moderation: ['serial'],
  removals: ['key'],
  tokens: ['token'],
  levels: ['id'],
  level_files: ['level'],
  level_words: ['word', 'serial', 'level'],
  level_reports: ['level', 'reporter'],
} as const satisfies { [Name in keyof Tables]: readonly (keyof Tables[Name])[] };
