import type { List, Sql } from '../storage/tables';

// A rank is one more than the number of higher scores. SQL would count those row by row, which is slow on a large board.
// So each list keeps a tree of counts: one for each score, one for each 16 scores, one for each 256, and so on up to one
// for all. A change touches one count on each level, and a rank adds up at most 15 on each.

const BRANCHES = 16;
const LEVELS = 8;
/** Every score is below this. */
export const SCORE_RANGE = BRANCHES ** LEVELS;

const nodeAt = (level: number, score: number): number => level * SCORE_RANGE + Math.floor(score / BRANCHES ** level);
const ROOT = nodeAt(LEVELS, 0);

/** The nodes that count a score, from its own up to the root. */
export function nodesOf(score: number): number[] {
  return Array.from({ length: LEVELS + 1 }, (_, level) => nodeAt(level, score));
}

function nodesAbove(score: number): number[] {
  return nodesOf(score)
    .slice(0, LEVELS)
    .flatMap((node) => Array.from({ length: BRANCHES - 1 - (node % BRANCHES) }, (_, step) => node + step + 1));
}

/** Moves one entry's count between scores. `from` is undefined for a new entry, and `to` for a deleted one. */
export async function recount(sql: Sql, list: List, from: number | undefined, to: number | undefined): Promise<void> {
  const [left, entered] = [from, to].map((score) => (score === undefined ? [] : nodesOf(score)));
  const changes = [
    ...left.filter((node) => !entered.includes(node)).map((node) => ({ ...list, node, count: -1 })),
    ...entered.filter((node) => !left.includes(node)).map((node) => ({ ...list, node, count: 1 })),
  ];
  if (changes.length === 0) return;
  await sql
    .insertInto('score_counts')
    .values(changes)
    .onConflict((conflict) =>
      conflict
        .columns(['week', 'board', 'node'])
        .doUpdateSet((eb) => ({ count: eb('score_counts.count', '+', eb.ref('excluded.count')) })),
    )
    .execute();
}

export interface Standing {
  /** Equal scores share a rank. */
  rank: number;
  /** How many entries have exactly this score. */
  equal: number;
  total: number;
}

export async function standingOf(sql: Sql, list: List, score: number): Promise<Standing> {
  const own = nodeAt(0, score);
  const rows = await sql
    .selectFrom('score_counts')
    .select(['node', 'count'])
    .where((eb) => eb.and(list))
    .where('node', 'in', [own, ROOT, ...nodesAbove(score)])
    .execute();
  const standing = { rank: 1, equal: 0, total: 0 };
  for (const { node, count } of rows) standing[node === ROOT ? 'total' : node === own ? 'equal' : 'rank'] += count;
  return standing;
}
