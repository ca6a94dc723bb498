import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runIdIn } from '../../../src/boards/api';
import { boardIdOf, boardOf, boardWithId, currentBoards } from '../../../src/boards/board';
import { refusalOf } from '../../../src/boards/eligibility';
import { placeText } from '../../../src/boards/words';
import { IDLE } from '../../../src/game/input';
import { Simulation } from '../../../src/game/simulation';
import { snapshot } from '../../../src/game/snapshot';
import { readReplay } from '../../../src/saves/replays/file';
import { finished, mashing } from '../../support/boards/runs';
import { flyOn, replayOf } from '../../support/replays';

const ARCADE = { mode: 'arcade', seed: 1 };
const begun = (options, changes) => finished({ seed: 1, ...options }, { until: 30, ...changes });
const flown = (simulation) => replayOf(flyOn(simulation, simulation.run.tick + 30, mashing(1)));
const once = (input) => (run) => [{ ...IDLE, ...(run.tick === 20 && input) }];

test.each([
  [{ mode: 'arcade', aspect: 0.5 }, 'arcade-1-long'],
  [{ mode: 'arcade', players: 2 }, 'arcade-1-co-op-medium'],
  [{ mode: 'siege', aspect: 4 / 3 }, 'siege-1-square'],
  [{ mode: 'siege' }, 'siege-1-medium'],
  [{ mode: 'siege', aspect: 9 / 16 }, 'siege-1-medium'],
  [{ mode: 'siege', aspect: 390 / 844 }, 'siege-1-long'],
  [{ mode: 'storm', rocks: 500 }, 'storm-2-500-rocks'],
  [{ mode: 'storm', rules: 1 }, 'storm-1-2000-rocks'],
  [{ mode: 'storm', daily: true, seed: 20261231 }, 'storm-2-daily-2026-12-31'],
])('%o goes on %s', (options, id) => {
  const replay = begun(options);
  expect([refusalOf(replay), boardIdOf(boardOf(replay)), boardWithId(id)]).toEqual([undefined, id, boardOf(replay)]);
});

test('only the boards that there are have an id', () => {
  for (const board of currentBoards('2028-02-29', 1)) expect(boardWithId(boardIdOf(board))).toEqual(board);
  const others =
    'arcade-1 arcade-2-long arcade-01-long brawl-1 siege-1 storm-2 storm-2-600-rocks storm-2-daily-2027-02-29 storm-2-daily-2027-13-01';
  expect(others.split(' ').filter(boardWithId)).toEqual([]);
  expect(boardOf(begun({ mode: 'storm', daily: true, seed: 7 }))).toBeUndefined();
});

test.each([
  ['noBoard', () => readReplay(readFileSync('tests/golden/replays/brawl-1.replay'))],
  ['tuned', () => flown(Simulation.start({ mode: 'siege', seed: 1 }, { siegeCalm: 300 }))],
  ['resumed', () => flown(Simulation.restore(snapshot(flyOn(Simulation.start(ARCADE), 30).run)))],
  ['slowed', () => begun(ARCADE, { slowed: true })],
  ['unranked', () => begun(ARCADE, { ranked: false })],
  ['size', () => begun({ mode: 'storm', rocks: 501 })],
  ['size', () => begun({ mode: 'storm', rocks: 500, daily: true, seed: 20261231 })],
  ['options', () => ({ ...begun(ARCADE), options: { 'a message': 1 } })],
  ['inputs', () => begun(ARCADE, { pilot: once({ turn: 0.123 }) })],
  ['inputs', () => begun(ARCADE, { pilot: once({ thrust: 0.051 }) })],
  ['inputs', () => begun(ARCADE, { pilot: once({ choice: 'a message' }) })],
  [undefined, () => begun(ARCADE, { pilot: once({ turn: -0.35, thrust: 0.05 }) })],
])('the refusal is %s', (refusal, make) => {
  expect(refusalOf(make())).toBe(refusal);
});

test('a run may be continued from a save, and may not be tuned on the way', () => {
  const before = flyOn(Simulation.start({ mode: 'siege', seed: 1 }), 30, mashing(1));
  const saved = snapshot(before.run);
  expect(refusalOf(flown(Simulation.restore(saved, before.log())))).toBeUndefined();
  expect(refusalOf(flown(Simulation.restore({ ...saved, tuning: { siegeCalm: 300 } }, before.log())))).toBe('tuned');
});

test('a short link is found whatever has stuck to it', () => {
  const links = ['(https://a.test/r/abcdefgh1234).', 'https://a.test/r/ABCDEFGH1234/?utm=x', '/#run=abcdefgh1234'];
  expect(new Set(links.map(runIdIn))).toEqual(new Set(['abcdefgh1234']));
  expect(runIdIn('https://a.test/r/abcdefgh123')).toBeUndefined();
});

test('places have their endings', () => {
  const places = [1, 2, 3, 11, 22, 113, 1001].map((rank) => placeText({ rank, total: 2000 }).split(' ')[0]);
  expect(places).toEqual(['1st', '2nd', '3rd', '11th', '22nd', '113th', '1,001st']);
});
