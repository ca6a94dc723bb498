import type { RunRow, Sql } from '../storage/tables';
import { KEPT_MS } from './calendar';
import { updateEntries } from './entries';
import type { Fingerprints } from './fingerprints';
import { SHARED_IN_A_COPY } from './fingerprints';
import type { Refused } from './replay-worker';

async function isCopy(sql: Sql, player: string, { ending, phrases }: Fingerprints): Promise<boolean> {
  const original = await sql
    .selectFrom('fingerprints')
    .innerJoin('runs', 'runs.id', 'fingerprints.run')
    .select('run')
    .where('fingerprint', 'in', [ending, ...phrases])
    .where('player', '!=', player)
    .groupBy('run')
    .having(({ or, eb, fn }) =>
      or([
        eb(fn.countAll(), '>=', SHARED_IN_A_COPY),
        eb(fn.countAll().filterWhere('fingerprint', '=', ending), '>', 0),
      ]),
    )
    .limit(1)
    .executeTakeFirst();
  return original !== undefined;
}

async function refuse(sql: Sql, id: string, { refusal, reason }: Refused, now: number): Promise<void> {
  const changes = { status: 'refused', refusal, reason, expires_at: now + KEPT_MS.refused } as const;
  await sql.updateTable('runs').set(changes).where('id', '=', id).execute();
  await sql.deleteFrom('replays').where('run', '=', id).execute();
}

async function rank(sql: Sql, id: string, { ending, phrases }: Fingerprints, now: number): Promise<void> {
  const run: Pick<RunRow, 'player' | 'board'> = await sql
    .updateTable('runs')
    .set({ status: 'ranked' })
    .where('id', '=', id)
    .returning(['player', 'board'])
    .executeTakeFirstOrThrow();
  const rows = [...new Set([ending, ...phrases])].map((fingerprint) => ({ fingerprint, run: id }));
  await sql.insertInto('fingerprints').values(rows).execute();
  await updateEntries(sql, run, now);
}

/** Ranks or refuses a run that has been played through. It does nothing if the run has been settled or removed since. */
export async function settle(sql: Sql, id: string, outcome: Fingerprints | Refused, now: number): Promise<void> {
  const job = await sql.deleteFrom('jobs').where('run', '=', id).returning('player').executeTakeFirst();
  if (!job) return;
  if ('refusal' in outcome) await refuse(sql, id, outcome, now);
  else if (await isCopy(sql, job.player, outcome)) await refuse(sql, id, { refusal: 'copy' }, now);
  else await rank(sql, id, outcome, now);
}
