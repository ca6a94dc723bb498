import { MARK_TICKS, MARKS_IN_A_COPY } from '../../game/replay/progress-marks';
import type { RelayedRun } from '../rooms/relayed-run';
import { encodeRelayed } from '../rooms/relayed-run';
import type { Sql } from '../storage/tables';
import { KEPT_MS, weekOf } from './calendar';
import { reserveBytes } from './capacity';
import { enqueue } from './queue';
import { BoardRefusalError } from './refusal';
import { anonymous, fieldOf, runIdOf } from './secrets';

/** With this many fingerprints stored, more of a run would add nothing. */
const ENOUGH_FINGERPRINTS = 32;

/** A run, and the address that opened its room. */
export type RelayReport = RelayedRun & { address: string };

/** Has a run played through, unless it is too short to have fingerprints or has enough. A full queue costs only this run. */
async function takeFingerprints(sql: Sql, report: RelayReport, id: string, now: number): Promise<void> {
  if (report.inputs.upTo < MARKS_IN_A_COPY * MARK_TICKS) return;
  const stored = await sql.selectFrom('fingerprints').select('fingerprint').where('run', '=', id).execute();
  if (stored.length >= ENOUGH_FINGERPRINTS) return;
  const { address, options } = report;
  const job = { run: id, file: encodeRelayed(report), player: id, address, field: fieldOf(options) };
  await enqueue(sql, job, now).catch((error: unknown) => error instanceof BoardRefusalError || Promise.reject(error));
}

/**
 * Notes who flew the runs that rooms have relayed, so that nobody else can publish them. Each player of a run gets a row, which
 * is on no board. The inputs are kept only until the first row has its fingerprints. No two reports may be of one run.
 */
export async function noteRelayed(
  sql: Sql,
  reports: readonly RelayReport[],
  { serial, now, maxBytes }: { serial: number; now: number; maxBytes: number },
): Promise<void> {
  const tokens = reports.flatMap((report) => report.tokens);
  const replacements = await sql.selectFrom('tokens').selectAll().where('token', 'in', tokens).execute();
  const playerWith = (token: string): string => replacements.find((row) => row.token === token)?.player ?? token;
  const blank = { status: 'relayed', board: '', score: 0, name: '', name_key: '', is_timed: 0 } as const;
  const dates = { serial, week: weekOf(now), received_at: now, expires_at: now + KEPT_MS.ranked };
  const crews = reports.map((run) => {
    const owners = [...new Set(run.tokens.map(playerWith))].sort();
    const team = owners.length === 1 ? owners[0] : anonymous(owners.join());
    const refusal = run.hadAutopilot ? ('autopilot' as const) : null;
    const shared = { ...blank, ...dates, team, refusal, field: fieldOf(run.options), ticks: run.inputs.upTo };
    return owners.map((player) => ({ ...shared, id: runIdOf(player, run.id), player }));
  });
  const written = await sql
    .insertInto('runs')
    .values(crews.flat())
    .onConflict((conflict) =>
      conflict
        .column('id')
        .doUpdateSet(({ ref }) => ({ ticks: ref('excluded.ticks'), refusal: ref('excluded.refusal') })),
    )
    .returning('serial')
    .execute();
  const added = written.filter((row) => row.serial === serial).length;
  if (added > 0) await reserveBytes(sql, 0, maxBytes, added);
  for (const [at, report] of reports.entries()) await takeFingerprints(sql, report, crews[at][0].id, now);
}
