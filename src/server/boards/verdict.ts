import type { RunRefusal } from '../../text/boards';
import type { RunRow, Sql } from '../storage/tables';
import { KEPT_MS } from './calendar';
import { updateEntries } from './entries';
import type { Fingerprints } from './fingerprints';
import { SHARED_IN_A_COPY } from './fingerprints';
import type { Refused } from './replay-worker';

/** A player's own runs may be steered alike. One may not be sent again in disguise, or brought back once it is hidden. */
async function copyRefusalOf(
  sql: Sql,
  player: string,
  { ending, phrases }: Fingerprints,
): Promise<RunRefusal | undefined> {
  const others = await sql
    .selectFrom('fingerprints')
    .innerJoin('runs', 'runs.id', 'fingerprints.run')
    .select(({ fn }) => [
      'player',
      'status',
      fn.countAll<number>().as('shared'),
      fn.countAll<number>().filterWhere('fingerprint', '=', ending).as('endings'),
    ])
    .where('fingerprint', 'in', [ending, ...phrases])
    .groupBy(['run', 'player', 'status'])
    .execute();
  const alike = others.filter(({ shared, endings }) => endings > 0 || shared >= SHARED_IN_A_COPY);
  if (alike.some((run) => run.player !== player || run.status === 'hidden')) return 'copy';
  return alike.some(({ endings }) => endings > 0) ? 'repeat' : undefined;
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
  if ('refusal' in outcome) return refuse(sql, id, outcome, now);
  const refusal = await copyRefusalOf(sql, job.player, outcome);
  return refusal ? refuse(sql, id, { refusal }, now) : rank(sql, id, outcome, now);
}
