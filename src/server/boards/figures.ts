import { BACKLOG_DUE_AT } from '../storage/migrations';
import type { Sql } from '../storage/tables';

export interface DatabaseFigures {
  storedBytes: number;
  /** Runs that wait to be verified, and for how long the oldest has been due. */
  waiting: number;
  waitedSeconds: number;
  reports: number;
}

export const NO_FIGURES: DatabaseFigures = { storedBytes: 0, waiting: 0, waitedSeconds: 0, reports: 0 };

/** For the metrics. None of these reads a table that grows with the boards. */
export async function readFigures(sql: Sql, now: number): Promise<DatabaseFigures> {
  const { stored_bytes } = await sql.selectFrom('state').select('stored_bytes').executeTakeFirstOrThrow();
  const { waiting, oldest } = await sql
    .selectFrom('jobs')
    .select(({ fn }) => [fn.countAll<number>().as('waiting'), fn.min<number | null>('due_at').as('oldest')])
    .where('due_at', '<', BACKLOG_DUE_AT)
    .executeTakeFirstOrThrow();
  const { reports } = await sql
    .selectFrom('level_reports')
    .select(({ fn }) => fn.countAll<number>().as('reports'))
    .executeTakeFirstOrThrow();
  return { storedBytes: stored_bytes, waiting, waitedSeconds: Math.max(0, now - (oldest ?? now)) / 1000, reports };
}
