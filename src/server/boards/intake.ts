import { boardWithId } from '../../boards/board';
import { dayRefusalOf } from '../../boards/eligibility';
import type { RunRow, Sql } from '../storage/tables';
import { KEPT_MS, weekOf } from './calendar';
import { nameKey } from './names';
import { BoardRefusalError } from './refusal';
import type { Claim } from './replay-worker';
import { isTimedBy, runIdOf, signature } from './secrets';

/** How many runs may wait to be verified, over all the processes. */
export const MOST_WAITING = { ofPlayer: 20, ofSender: 200, inAll: 5000 };
/** Each run that a sender already has waiting puts its next this much later in the queue, so others go between. */
const TURN_MS = 3000;

/** A run that ran out of time may only have met a busy machine, and the run that one repeated may have been removed. */
const PASSING_REFUSALS: readonly RunRow['refusal'][] = ['tooHeavy', 'copy', 'repeat'];

export interface Upload {
  player: string;
  address: string;
  ticket?: string;
}

export async function secretIn(sql: Sql): Promise<string> {
  return (await sql.selectFrom('state').select('secret').executeTakeFirstOrThrow()).secret;
}

/** Says how many the sender has waiting. */
async function checkRoomInQueue(sql: Sql, player: string, sender: string): Promise<number> {
  const { ofPlayer, ofSender, inAll } = await sql
    .selectFrom('jobs')
    .select(({ fn }) => [
      fn.countAll<number>().filterWhere('player', '=', player).as('ofPlayer'),
      fn.countAll<number>().filterWhere('sender', '=', sender).as('ofSender'),
      fn.countAll<number>().as('inAll'),
    ])
    .executeTakeFirstOrThrow();
  if (ofPlayer >= MOST_WAITING.ofPlayer || ofSender >= MOST_WAITING.ofSender)
    throw new BoardRefusalError('tooManyWaiting');
  if (inAll >= MOST_WAITING.inAll) throw new BoardRefusalError('queueFull');
  return ofSender;
}

/** Stores a run, and queues it to be verified. Gives its id. */
export async function takeIn(sql: Sql, serial: number, claim: Claim, upload: Upload, now: number): Promise<string> {
  const { player, address, ticket } = upload;
  const { board, score, ticks, name, file } = claim;
  const id = runIdOf(player, claim);
  const earlier = await sql.selectFrom('runs').select('refusal').where('id', '=', id).executeTakeFirst();
  if (earlier && !PASSING_REFUSALS.includes(earlier.refusal)) return id;
  const dayRefusal = dayRefusalOf(boardWithId(board), now);
  if (dayRefusal) throw new BoardRefusalError(dayRefusal);
  const secret = await secretIn(sql);
  const sender = signature(secret, 'address', address);
  const waiting = await checkRoomInQueue(sql, player, sender);
  if (earlier) await sql.deleteFrom('runs').where('id', '=', id).execute();
  await sql
    .insertInto('runs')
    .values({
      id,
      player,
      serial,
      status: 'waiting',
      board,
      week: weekOf(now),
      score,
      ticks,
      name,
      name_key: nameKey(name),
      is_timed: Number(ticket !== undefined && isTimedBy(ticket, secret, player, claim, now)),
      received_at: now,
      expires_at: now + KEPT_MS.ranked,
    })
    .execute();
  await sql.insertInto('replays').values({ run: id, file }).execute();
  await sql
    .insertInto('jobs')
    .values({ run: id, player, sender, due_at: now + waiting * TURN_MS, leased_until: 0 })
    .execute();
  return id;
}
