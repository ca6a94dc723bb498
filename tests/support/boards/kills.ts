import { CompiledQuery } from 'kysely';
import { Random } from '../../../src/math/random';
import { sleep, startServer } from '../server';
import { caller } from './caller';
import { arcadeRun } from './runs';
import { openSql } from './sql';

const SENDERS = 3;
const FLAGS = ['--max-per-address', '100000'];

/**
 * Publishes runs without a pause, and kills the server at random moments. A run that gets no answer is sent again, as
 * the game would, and so is one in three that did. Each has a player of its own, and so should end with one entry.
 */
export async function publishThroughKills(storage, kills) {
  const random = Random.seeded(kills);
  const [unanswered, acknowledged] = [[], new Map()];
  let made = 0;
  const sendUntilKilled = async (server) => {
    for (;;) {
      const run = unanswered.pop() ?? {
        token: String(++made).padStart(32, '0'),
        replay: arcadeRun(made, { hand: made }),
      };
      const { id } = await caller(server, run)
        .upload(run.replay)
        .catch(() => ({}));
      if (id) acknowledged.set(id, run);
      if (!id || random.chance(1 / 3)) unanswered.push(run);
      if (!id) return;
    }
  };
  for (let kill = 0; kill < kills; kill++) {
    const server = await startServer([...storage, ...FLAGS]);
    const sending = Array.from({ length: SENDERS }, () => sendUntilKilled(server));
    // From the opening and recovery of the database, to well into the verifying.
    await sleep(random.range(50, 2200));
    await server.stop('SIGKILL');
    await Promise.all(sending);
  }

  const server = await startServer([...storage, ...FLAGS]);
  const reader = caller(server);
  while (unanswered.length > 0) {
    const { id, http } = await caller(server, unanswered[0]).upload(unanswered[0].replay);
    // The kills leave a long queue, and the server takes no more from this address until that is shorter.
    if (http === 429) await sleep(200);
    else acknowledged.set(id, unanswered.shift());
  }
  let lost = 0;
  for (const [id, { replay }] of acknowledged) if ((await reader.outcome(id)).score !== replay.score) lost++;
  const listed = [];
  let page = { next: '' };
  while (page.next !== null) {
    page = await reader.call(`boards/arcade-1-medium${page.next && `?after=${page.next}`}`);
    listed.push(...page.entries);
  }
  await server.stop('SIGTERM');
  const runs = new Set(listed.map(({ run }) => run));
  const misranked = listed.filter(({ rank, score }) => rank !== 1 + listed.findIndex((other) => other.score === score));
  const sql = storage[0] === '--data' ? await openSql(storage) : undefined;
  const check = await sql?.executeQuery(CompiledQuery.raw('pragma integrity_check'));
  await sql?.destroy();
  return {
    acknowledged: acknowledged.size,
    lost: lost + [...acknowledged.keys()].filter((id) => !runs.has(id)).length,
    rankedTwice: Math.abs(page.total - made) + (listed.length - runs.size) + misranked.length,
    isSound: (check?.rows[0].integrity_check ?? 'ok') === 'ok',
  };
}
