import { BACKLOG_DUE_AT } from '../storage/migrations';
import type { Sql } from '../storage/tables';
import { BoardRefusalError } from './refusal';
import { secretIn, signature } from './secrets';

/** How many runs may wait to be played through, over all the processes. */
export const MAX_WAITING = { ofPlayer: 20, ofSender: 200, inAll: 5000 };
/** Each run that a sender already has waiting delays its next by this much, so that other senders get a turn. */
const TURN_MS = 3000;

export interface NewJob {
  run: string;
  file: Uint8Array;
  player: string;
  address: string;
  /** Set for a relayed run. Uploads of the same field wait for it, since they may be copies of it. */
  field?: string;
}

/** Queues a run's file to be played through, replacing any earlier file. Throws if the queue is full. */
export async function enqueue(sql: Sql, { run, file, player, address, field }: NewJob, now: number): Promise<void> {
  const sender = signature(await secretIn(sql), 'address', address);
  const { ofPlayer, ofSender, inAll } = await sql
    .selectFrom('jobs')
    .select(({ fn }) => [
      fn.countAll<number>().filterWhere('player', '=', player).as('ofPlayer'),
      fn.countAll<number>().filterWhere('sender', '=', sender).as('ofSender'),
      fn.countAll<number>().as('inAll'),
    ])
    .where('due_at', '<', BACKLOG_DUE_AT)
    .executeTakeFirstOrThrow();
  if (ofPlayer >= MAX_WAITING.ofPlayer || ofSender >= MAX_WAITING.ofSender)
    throw new BoardRefusalError('tooManyWaiting');
  if (inAll >= MAX_WAITING.inAll) throw new BoardRefusalError('queueFull');
  const job = { run, player, sender, field, due_at: now + (field ? 0 : ofSender * TURN_MS), leased_until: 0 };
  await sql
    .insertInto('replays')
    .values({ run, file })
    .onConflict((conflict) => conflict.column('run').doUpdateSet({ file }))
    .execute();
  await sql
    .insertInto('jobs')
    .values(job)
    .onConflict((conflict) => conflict.column('run').doUpdateSet(job))
    .execute();
}
