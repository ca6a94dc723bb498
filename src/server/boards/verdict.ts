import type { RunRow, Sql } from '../storage/tables';
import { KEPT_MS } from './calendar';
import { updateEntries } from './entries';
import type { Fingerprints } from './fingerprints';
import { renamePlayer } from './names';
import type { Match, SeenAt } from './ownership';
import { forgetFingerprints, isSameOwner, matchesOf, storeFingerprints } from './ownership';
import type { Played, Refused } from './replay-worker';

async function dropReplay(sql: Sql, id: string): Promise<void> {
  await sql.deleteFrom('replays').where('run', '=', id).execute();
}

async function refuse(sql: Sql, id: string, { refusal, reason }: Refused, now: number): Promise<void> {
  const changes = { status: 'refused', refusal, reason, expires_at: now + KEPT_MS.refused } as const;
  await sql.updateTable('runs').set(changes).where('id', '=', id).execute();
  await dropReplay(sql, id);
}

/** A copy can be verified before its original is. It then loses its place when the original comes. */
async function takeDownCopy(sql: Sql, copy: Match, now: number): Promise<void> {
  await forgetFingerprints(sql, copy.id);
  if (copy.status !== 'ranked') return;
  await refuse(sql, copy.id, { refusal: 'copy' }, now);
  await updateEntries(sql, copy, now);
}

/** Stores the run's fingerprints if it is the original, and otherwise says why it is not. */
async function claim(
  sql: Sql,
  run: RunRow,
  fingerprints: Fingerprints,
  seenAt: SeenAt,
  now: number,
): Promise<Refused | undefined> {
  const matches = await matchesOf(sql, fingerprints, seenAt);
  const foreign = matches.filter((other) => !isSameOwner(other, run));
  // A player's own runs may share any stretch, but not bring a hidden one back.
  if (foreign.some(({ wasSeenFirst }) => wasSeenFirst) || matches.some(({ status }) => status === 'hidden'))
    return { refusal: 'copy' };
  if (
    matches.some(({ player, status, hasSameEnding }) => player === run.player && status === 'ranked' && hasSameEnding)
  )
    return { refusal: 'repeat' };
  for (const copy of foreign) await takeDownCopy(sql, copy, now);
  await storeFingerprints(sql, run.id, fingerprints, seenAt);
  return undefined;
}

async function settleUpload(sql: Sql, run: RunRow, outcome: Played | Refused, now: number): Promise<void> {
  const refused =
    'refusal' in outcome ? outcome : await claim(sql, run, outcome.fingerprints, () => run.received_at, now);
  if (refused) return refuse(sql, run.id, refused, now);
  await sql.updateTable('runs').set({ status: 'ranked' }).where('id', '=', run.id).execute();
  await renamePlayer(sql, run.player, run, run.serial);
  await updateEntries(sql, run, now);
}

async function settleRelayed(sql: Sql, run: RunRow, outcome: Played | Refused, now: number): Promise<void> {
  await dropReplay(sql, run.id);
  if ('refusal' in outcome) return;
  const { fingerprints, arrivals = [] } = outcome;
  await forgetFingerprints(sql, run.id);
  await claim(sql, run, fingerprints, ({ window }) => arrivals[window] ?? arrivals.at(-1) ?? run.received_at, now);
}

/**
 * Records the outcome of playing a run through to `ticks`. Does nothing if the run has since been settled or removed,
 * or if more of it has been relayed.
 */
export async function settle(
  sql: Sql,
  id: string,
  ticks: number,
  outcome: Played | Refused,
  now: number,
): Promise<void> {
  const run = await sql.selectFrom('runs').selectAll().where('id', '=', id).executeTakeFirst();
  const job =
    run?.ticks === ticks && (await sql.deleteFrom('jobs').where('run', '=', id).returning('run').executeTakeFirst());
  if (!run || !job) return;
  const identity = 'identity' in outcome && outcome.identity;
  if (identity && !run.identity) await sql.updateTable('runs').set({ identity }).where('id', '=', id).execute();
  if (run.status === 'waiting') await settleUpload(sql, run, outcome, now);
  else if (run.status === 'relayed') await settleRelayed(sql, run, outcome, now);
  // The run was ranked by release 3, which stored no marks. It keeps its place.
  else if (!('refusal' in outcome)) await storeFingerprints(sql, id, outcome.fingerprints, () => run.received_at);
}
