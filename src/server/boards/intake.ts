import { boardWithId } from '../../boards/board';
import { dayRefusalOf } from '../../boards/eligibility';
import type { RunRow, Sql } from '../storage/tables';
import { KEPT_MS, weekOf } from './calendar';
import { reserveBytes } from './capacity';
import { renamePlayer } from './names';
import { isSameOwner } from './ownership';
import { enqueue } from './queue';
import { BoardRefusalError } from './refusal';
import { wasRemoved } from './removal';
import type { Claim } from './replay-worker';
import { isTimedBy, runIdOf, secretIn } from './secrets';

/** A run that ran out of time may only have met a busy machine, and the run that one repeated may have been removed. */
const PASSING_REFUSALS: readonly RunRow['refusal'][] = ['tooHeavy', 'copy', 'repeat'];
/** For this long, one of those is also the answer to anyone else who sends the same run. */
const PASSING_MS = 3_600_000;

export interface Upload {
  player: string;
  address: string;
  ticket?: string;
  /** The game sent it by itself, so it must not bring back a run that its player has removed. */
  isAutomatic?: boolean;
}

/** Why a run is refused that another row already holds byte for byte, so that it need not be played again to find out. */
function refusalByTwin(
  twin: RunRow,
  owner: Pick<RunRow, 'player' | 'team'>,
  now: number,
): BoardRefusalError | undefined {
  if (twin.status === 'hidden') return new BoardRefusalError(isSameOwner(twin, owner) ? 'hidden' : 'copy');
  if (isSameOwner(twin, owner)) return undefined;
  if (twin.refusal === null) return new BoardRefusalError('copy');
  // The date decides whether a run is mislabelled, and is no part of its identity.
  const hasPassed = PASSING_REFUSALS.includes(twin.refusal) && now - twin.received_at > PASSING_MS;
  if (hasPassed || twin.refusal === 'mislabelled') return undefined;
  return new BoardRefusalError(twin.refusal === 'repeat' ? 'copy' : twin.refusal, twin.reason ?? undefined);
}

/** Stores a run, and queues it to be verified. Gives its id. */
export async function takeIn(
  sql: Sql,
  claim: Claim,
  upload: Upload,
  { serial, now, maxBytes }: { serial: number; now: number; maxBytes: number },
): Promise<string> {
  const { player, address, ticket } = upload;
  const { identity, board, field, score, ticks, name, file } = claim;
  const id = runIdOf(player, identity);
  const twins = await sql
    .selectFrom('runs')
    .selectAll()
    .where((the) => the.or({ id, identity }))
    .execute();
  const earlier = twins.find((twin) => twin.player === player);
  if (earlier?.refusal === null) await renamePlayer(sql, player, name);
  if (earlier && !PASSING_REFUSALS.includes(earlier.refusal)) return earlier.id;
  const dayRefusal = dayRefusalOf(boardWithId(board), now);
  if (dayRefusal) throw new BoardRefusalError(dayRefusal);
  if (upload.isAutomatic && (await wasRemoved(sql, id))) throw new BoardRefusalError('removed');

  const flown = await sql
    .selectFrom('runs')
    .select(['status', 'team', 'refusal'])
    .where((the) => the.and({ player, field }))
    .where('status', 'in', ['relayed', 'ranked'])
    .orderBy('serial', 'desc')
    .execute();
  const relayed = flown.find(({ status }) => status === 'relayed');
  if (relayed?.refusal) throw new BoardRefusalError(relayed.refusal);
  const team = relayed?.team ?? player;
  // Whoever is known to have flown this field may be the one whom the twin was taken from.
  for (const twin of flown.length > 0 ? [] : twins) {
    const refusal = refusalByTwin(twin, { player, team }, now);
    if (refusal) throw refusal;
  }

  await reserveBytes(sql, file.length, maxBytes);
  if (earlier) await sql.deleteFrom('runs').where('id', '=', earlier.id).execute();
  const isTimed = ticket !== undefined && isTimedBy(ticket, await secretIn(sql), player, claim, now);
  await sql
    .insertInto('runs')
    .values({
      id,
      identity,
      player,
      team,
      serial,
      status: 'waiting',
      board,
      field,
      week: weekOf(now),
      score,
      ticks,
      ...name,
      is_timed: Number(isTimed),
      received_at: now,
      expires_at: now + KEPT_MS.ranked,
    })
    .execute();
  await enqueue(sql, { run: id, file, player, address }, now);
  return id;
}
