import { MARK_TICKS, MARKS_IN_A_COPY } from '../../game/replay/progress-marks';
import type { RelayedRun } from '../rooms/relayed-run';
import { encodeRelayed } from '../rooms/relayed-run';
import type { Sql } from '../storage/tables';
import { KEPT_MS, weekOf } from './calendar';
import { reserveBytes } from './capacity';
import { enqueue } from './queue';
import { anonymous, fieldOf, runIdOf } from './secrets';
import { playerWith } from './tokens';

/** With this many fingerprints stored, more of a run would add nothing. */
const ENOUGH_FINGERPRINTS = 32;

/**
 * Notes who flew a run that a room has relayed, so that nobody else can publish it. Each of its players gets a row, which is
 * on no board. The inputs are kept only until the first row has its fingerprints.
 */
export async function noteRelayed(
  sql: Sql,
  run: RelayedRun,
  address: string,
  { serial, now, maxBytes }: { serial: number; now: number; maxBytes: number },
): Promise<void> {
  const players: string[] = [];
  for (const token of run.tokens) players.push((await playerWith(sql, token)) ?? token);
  const owners = [...new Set(players)].sort();
  const team = owners.length === 1 ? owners[0] : anonymous(owners.join());
  const field = fieldOf(run.options);
  const changes = { ticks: run.inputs.upTo, refusal: run.hadAutopilot ? ('autopilot' as const) : null };
  const ids = owners.map((player) => runIdOf(player, run.id));
  for (const [at, id] of ids.entries()) {
    const isKnown = await sql.updateTable('runs').set(changes).where('id', '=', id).returning('id').executeTakeFirst();
    if (isKnown) continue;
    await reserveBytes(sql, 0, maxBytes);
    await sql
      .insertInto('runs')
      .values({
        ...changes,
        id,
        player: owners[at],
        team,
        serial,
        status: 'relayed',
        board: '',
        field,
        week: weekOf(now),
        score: 0,
        name: '',
        name_key: '',
        is_timed: 0,
        received_at: now,
        expires_at: now + KEPT_MS.ranked,
      })
      .execute();
  }
  const stored = await sql.selectFrom('fingerprints').select('fingerprint').where('run', '=', ids[0]).execute();
  if (changes.ticks >= MARKS_IN_A_COPY * MARK_TICKS && stored.length < ENOUGH_FINGERPRINTS)
    await enqueue(sql, { run: ids[0], file: encodeRelayed(run), player: ids[0], address, field }, now);
}
