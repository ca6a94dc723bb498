import { namesOf } from '../../schema/tables';
import type { RunRow, Sql } from '../storage/tables';
import type { Fingerprint, FingerprintKind, Fingerprints } from './fingerprints';
import { FINGERPRINT_KINDS } from './fingerprints';
import { anonymous } from './secrets';

// A run belongs to whoever the server first saw it from: live in a room, or else as an upload.

const KINDS = namesOf(FINGERPRINT_KINDS);

/** When the server first saw the part of a run that a fingerprint comes from. */
export type SeenAt = (fingerprint: Fingerprint) => number;
type Owner = Pick<RunRow, 'player' | 'team'>;

export interface Match extends Owner, Pick<RunRow, 'id' | 'status' | 'board'> {
  hasSameEnding: boolean;
  wasSeenFirst: boolean;
}

export function isSameOwner(other: Owner, { player, team }: Owner): boolean {
  return other.player === player || other.team === team || other.team === anonymous(team);
}

/** The stored runs that have a substantial stretch in common with these fingerprints. */
export async function matchesOf(sql: Sql, fingerprints: Fingerprints, seenAt: SeenAt): Promise<Match[]> {
  const own = new Map(
    KINDS.flatMap((kind) => fingerprints[kind].map((each) => [each.hash, { ...each, kind }] as const)),
  );
  if (own.size === 0) return [];
  const rows = await sql
    .selectFrom('fingerprints')
    .innerJoin('runs', 'runs.id', 'fingerprints.run')
    .select(['id', 'player', 'team', 'status', 'board', 'fingerprint', 'seen_at'])
    .where('fingerprint', 'in', [...own.keys()])
    .execute();
  const others = new Map<string, { run: (typeof rows)[number]; kinds: FingerprintKind[]; lead: number }>();
  for (const row of rows) {
    const other = others.get(row.id) ?? { run: row, kinds: [], lead: 0 };
    const mine = own.get(row.fingerprint);
    if (!mine) continue;
    other.kinds.push(mine.kind);
    other.lead += Math.sign(seenAt(mine) - row.seen_at);
    others.set(row.id, other);
  }
  return [...others.values()]
    .filter(({ kinds }) =>
      KINDS.some((kind) => kinds.filter((each) => each === kind).length >= FINGERPRINT_KINDS[kind].inACopy),
    )
    .map(({ run, kinds, lead }) => ({ ...run, hasSameEnding: kinds.includes('ending'), wasSeenFirst: lead >= 0 }));
}

export async function forgetFingerprints(sql: Sql, run: string): Promise<void> {
  await sql.deleteFrom('fingerprints').where('run', '=', run).execute();
}

export async function storeFingerprints(
  sql: Sql,
  run: string,
  fingerprints: Fingerprints,
  seenAt: SeenAt,
): Promise<void> {
  const rows = KINDS.flatMap((kind) => fingerprints[kind].slice(0, FINGERPRINT_KINDS[kind].stored)).map((each) => ({
    fingerprint: each.hash,
    run,
    seen_at: seenAt(each),
  }));
  if (rows.length > 0)
    await sql
      .insertInto('fingerprints')
      .values(rows)
      .onConflict((conflict) => conflict.doNothing())
      .execute();
}
