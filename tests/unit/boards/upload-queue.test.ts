import { afterEach, expect, test, vi } from 'vitest';
import { BoardsError } from '../../../src/features/leaderboards/client';
import { UploadQueue } from '../../../src/features/leaderboards/upload-queue';
import { OUTBOX_SIZE, Outbox } from '../../../src/saves/replays/outbox';

afterEach(() => vi.useRealTimers());

const unsent = (id, changes) => ({
  token: 'ana',
  id,
  board: 'arcade-1',
  score: 1,
  file: Uint8Array.of(id),
  ...changes,
});

async function setUp(publish) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const outbox = new Outbox({ status: 'unavailable' });
  for (const id of [1, 2]) await outbox.add(unsent(id));
  const world = { outbox, states: {}, sender: 'ana' };
  const uploads = new UploadQueue({
    outbox,
    client: { publish: ({ file: [id] }) => publish(id, world), status: async () => ({ status: 'ranked' }) },
    sender: () => world.sender,
    prepare: async () => {},
    progressed: ({ id }, { state }) => Object.assign(world.states, { [id]: state }),
  });
  await uploads.deliver();
  return world;
}

test('runs wait through failures, at longer and longer gaps, and go when the server is back', async () => {
  let tries = 0;
  const { outbox, states } = await setUp(async () => {
    if (++tries <= 3) throw new BoardsError('unreachable', 'Down.');
    return 'id';
  });
  await vi.advanceTimersByTimeAsync(34_000);
  expect([tries, states, (await outbox.of('ana')).length]).toEqual([3, { 1: 'unsent', 2: 'unsent' }, 2]);
  await vi.advanceTimersByTimeAsync(2000);
  expect([states, await outbox.of('ana')]).toEqual([{ 1: 'ranked', 2: 'ranked' }, []]);
});

test('a refused run is dropped, and does not hold up the next', async () => {
  const { outbox, states } = await setUp(async (id) =>
    id === 1 ? Promise.reject(new BoardsError('dayOver', 'Late.', true)) : 'id',
  );
  expect([states, await outbox.of('ana')]).toEqual([{ 1: 'refused', 2: 'verifying' }, []]);
});

test('a run that is newer than the server waits for it, and does not hold up the next', async () => {
  const { outbox, states } = await setUp(async (id) =>
    id === 1 ? Promise.reject(new BoardsError('newer', 'New.', true)) : 'id',
  );
  expect([states, await outbox.of('ana')]).toMatchObject([{ 1: 'unsent', 2: 'verifying' }, [{ id: 1 }]]);
});

test('a run never goes under another profile’s token', async () => {
  const { states } = await setUp(async (_, world) => Object.assign(world, { sender: 'ben' }) && 'id');
  expect(states).toEqual({ 1: 'verifying' });
});

test('a full outbox drops the worst run of its fullest board', async () => {
  const outbox = new Outbox({ status: 'unavailable' });
  await outbox.add(unsent(0, { board: 'siege-1-long', score: 0 }));
  const dropped = [];
  for (let id = 1; id <= OUTBOX_SIZE; id++) dropped.push(...(await outbox.add(unsent(id, { score: id }))));
  expect(dropped).toMatchObject([{ id: 1 }]);
  const ids = (await outbox.of('ana')).map(({ id }) => id);
  expect([ids.length, ids.includes(0), ids.includes(1)]).toEqual([OUTBOX_SIZE, true, false]);
});
