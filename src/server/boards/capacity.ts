import { sql as raw } from 'kysely';
import type { Sql } from '../storage/tables';
import { BoardRefusalError } from './refusal';

/** About what a run takes beside its replay: its row, its fingerprints, its entries, and their indexes. */
const ROW_BYTES = 4000;

/** Counts new runs, or a level, towards the operator's cap, or throws. Nothing that is deleted is taken off until `recountBytes`. */
export async function reserveBytes(sql: Sql, fileBytes: number, maxBytes: number, rows = 1): Promise<void> {
  const { stored_bytes } = await sql
    .updateTable('state')
    .set((eb) => ({ stored_bytes: eb('stored_bytes', '+', fileBytes + rows * ROW_BYTES) }))
    .returning('stored_bytes')
    .executeTakeFirstOrThrow();
  if (stored_bytes > maxBytes) throw new BoardRefusalError('databaseFull');
}

export async function recountBytes(sql: Sql): Promise<void> {
  await raw`
    update state set stored_bytes = ((select count(*) from runs) + (select count(*) from levels)) * ${raw.lit(ROW_BYTES)}
      + (select coalesce(sum(length(file)), 0) from replays) + (select coalesce(sum(length(file)), 0) from level_files)`.execute(
    sql,
  );
}
