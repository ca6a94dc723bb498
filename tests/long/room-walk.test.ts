import { expect, test } from 'vitest';
import { seeds } from '../support/game';
import { walkRoom } from '../support/room-walk';

const WALKS = Number(process.env.WALKS ?? 3);

test.each(seeds(WALKS))('whatever five people do, each has one seat, keeps it, and can go on (seed %i)', (seed) => {
  const outcome = walkRoom(seed, 160);
  expect(outcome).toEqual({ kinds: expect.any(Number), games: expect.any(Number), desyncs: 0 });
  expect([outcome.kinds > 15, outcome.games > 0]).toEqual([true, true]);
});
