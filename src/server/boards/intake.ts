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

/** Refusals worth a retry: a timeout may have met a busy machine, and the original of a copy may have been removed. */
const TEMPORARY_REFUSALS: readonly RunRow['refusal'][] = ['tooHeavy', 'copy', 'repeat'];
/** For this long, a temporary refusal also answers anyone else who sends the same run. */
const TEMPORARY_MS = 3_600_000;

export interface Upload {
  player: string;
  address: string;
  ticket?: string;
  /** The game sent the run unasked, so the upload must not bring back a run that its player has removed. */
  isAutomatic?: boolean;
}

/** The refusal for a run that is already stored byte for byte, which saves playing it through again. */
function refusalByDuplicate(
  duplicate: RunRow,
  owner: Pick<RunRow, 'player' | 'team'>,
  now: number,
): BoardRefusalError | undefined {
  if (duplicate.status === 'hidden') return new BoardRefusalError(isSameOwner(duplicate, owner) ? 'hidden' : 'copy');
  if (isSameOwner(duplicate, owner)) return undefined;
  if (duplicate.refusal === null) return new BoardRefusalError('copy');
  // The date decides whether a run is mislabelled, and is no part of its identity.
  const hasPassed = TEMPORARY_REFUSALS.includes(duplicate.refusal) && now - duplicate.received_at > TEMPORARY_MS;
  if (hasPassed || duplicate.refusal === 'mislabelled') return undefined;
  return new BoardRefusalError(
    duplicate.refusal === 'repeat' ? 'copy' : duplicate.refusal,
    duplicate.reason ?? undefined,
  );
}

/** Stores a run, queues it to be verified, and returns its id. */
export async function storeUpload(
  sql: Sql,
  claim: Claim,
  upload: Upload,
  { serial, now, maxBytes }: { serial: number; now: number; maxBytes: number },
): Promise<string> {
  const { player, address, ticket } = upload;
  const { identity, board, field, score, ticks, name, file } = claim;
  const id = runIdOf(player, identity);
  const duplicates = await sql
    .selectFrom('runs')
    .selectAll()
    .where((eb) => eb.or({ id, identity }))
    .execute();
  const earlier = duplicates.find((duplicate) => duplicate.player === player);
  if (earlier?.refusal === null) await renamePlayer(sql, player, name);
  if (earlier && !TEMPORARY_REFUSALS.includes(earlier.refusal)) return earlier.id;
  const dayRefusal = dayRefusalOf(boardWithId(board), now);
  if (dayRefusal) throw new BoardRefusalError(dayRefusal);
  if (upload.isAutomatic && (await wasRemoved(sql, id))) throw new BoardRefusalError('removed');

  const flown = await sql
    .selectFrom('runs')
    .select(['status', 'team', 'refusal'])
    .where((eb) => eb.and({ player, field }))
    .where('status', 'in', ['relayed', 'ranked'])
    .orderBy('serial', 'desc')
    .execute();
  const relayed = flown.find(({ status }) => status === 'relayed');
  if (relayed?.refusal) throw new BoardRefusalError(relayed.refusal);
  const team = relayed?.team ?? player;
  // Two players can fly a short trick shot exactly alike, so only a hidden one counts against it here.
  const rivals = boardWithId(board)?.level ? duplicates.filter(({ status }) => status === 'hidden') : duplicates;
  // A player who is known to have flown this field may be the original's author, so their run is played through.
  for (const duplicate of flown.length > 0 ? [] : rivals) {
    const refusal = refusalByDuplicate(duplicate, { player, team }, now);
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
