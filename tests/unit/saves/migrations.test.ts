import { readFileSync } from 'node:fs';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { GOALS } from '../../../src/game/modes/expedition/goals';
import { SECTOR_SIZE } from '../../../src/game/modes/expedition/sectors';
import { snapshot } from '../../../src/game/snapshot';
import { restore } from '../../../src/game/snapshot/restore';
import { fromDocument } from '../../../src/saves/model/document';
import { migrateSnapshot, STEPS, versionAfter } from '../../../src/saves/model/migrations';
import { highScoreOf, tableKeyOf, tableOf } from '../../../src/saves/model/score-tables';
import { settingsSchema } from '../../../src/saves/model/settings';
import { validate } from '../../../src/schema/fields';

import { quiet } from '../../support/expedition';
import { fly } from '../../support/game';
import { contentsOf } from '../../support/saves';

const released = () => JSON.parse(readFileSync('tests/fixtures/saves/v1/profile.json', 'utf8'));

test('the steps lead to the version that snapshots say', () => {
  expect(versionAfter(STEPS)).toBe(4);
});

test('a step leaves what it is given as it was', () => {
  const document = released();
  fromDocument(document);
  expect(document).toEqual(released());
});

test('a bare snapshot from release 1 restores, and one from this release is left as it is', () => {
  for (const { run } of Object.values(released().slots)) {
    const restored = snapshot(restore(migrateSnapshot(run)));
    expect(restored).toMatchObject({ tick: run.tick, ships: run.ships, rocks: run.rocks, shots: run.shots });
    expect(migrateSnapshot(restored)).toEqual(restored);
  }
});

test('shots get their kinds, and a mine that was counting down is still armed', () => {
  const { run } = released().slots[3];
  const mine = { ...run.enemies[0], kind: 'mine', parent: 0 };
  const [fired] = Object.values(released().slots).flatMap((save) => save.run.shots);
  const { enemies, shots } = migrateSnapshot({
    ...run,
    enemies: [0, 1].map((attacks) => ({ ...mine, attacks })),
    shots: [0, null].map((player) => ({ ...fired, player })),
  });
  expect(enemies.map(({ armed }) => armed)).toEqual([false, true]);
  expect(shots.map(({ kind }) => kind)).toEqual(['cannon', 'plasma']);
});

test.each([null, 7, [], { ships: 'x', shots: [null], enemies: 3, expedition: [] }])(
  'what is no snapshot gets as far as validation: %j',
  (run) => expect(() => restore(migrateSnapshot(run))).toThrow(/^The run/),
);

test('scores pasted together from both versions all get ids, and a player’s own remark stays', async () => {
  const rows = ['Daily,1', '2000 rocks,', 'daily,2', 'with one hand,1'].map(
    (end, at) => `storm,A,${at},2026-01-01,${end}`,
  );
  const { scores } = await contentsOf(Buffer.from(['Mode,Name,Score,Date,Variant,Version', ...rows].join('\n')));
  expect(scores.map(({ variant }) => variant)).toEqual(['daily', '2000-rocks', 'daily', 'with one hand']);
});

test('a Storm that release 1 saved is finished under its own rules, and goes to their table', () => {
  const { run: saved } = Object.values(released().slots).find(({ run }) => run.mode === 'storm');
  const run = restore(migrateSnapshot({ ...saved, tick: 10_500 }));
  expect(run.mode.view.buttons).not.toContain('tether');
  expect(fly(run, ({ over }) => over).score).toBeGreaterThan(saved.score);
  expect(tableKeyOf(run).variant).toMatch(/^(\d+-rocks|daily-\d+)$/);
});

test.each([
  [{}, ['KeyX', 'KeyK', 'RB']],
  [{ keys1: { fire: 'KeyX' } }, ['KeyZ', 'KeyK', 'RB']],
  [{ keys1: { fire: 'KeyK', bomb: 'KeyZ' }, keys2: { fire: 'KeyX' }, pad: { fire: 'RB' } }, ['Comma', 'KeyG', 'RS']],
])('the tether takes no key or button from settings that are older than it: %j', (stored, tether) => {
  const settings = v.parse(settingsSchema, stored);
  expect(settings).toMatchObject(stored);
  expect([settings.keys1.tether, settings.keys2.tether, settings.pad.tether]).toEqual(tether);
});

test('a tether that is itself bound to a key in use is still refused', () => {
  expect(() => validate(settingsSchema, { keys1: { tether: 'Space' } }, 'Settings')).toThrow(
    'must not bind Space to both',
  );
});

describe('a campaign that release 1 saved', () => {
  const campaigns = Object.values(released().slots).filter(({ run }) => run.mode === 'expedition');

  test.each(campaigns.map(({ run }) => [run.expedition.phase, run]))(
    'opens whole in its %s, finishes its sector in its own arena, and goes on into a large one',
    (_, saved) => {
      const run = restore(migrateSnapshot(saved));
      const { state } = run.mode;
      const { coins, inventory, relics, route, completed, clock, phase } = saved.expedition;
      expect([state, run.arena]).toMatchObject([{ coins, inventory, relics, route, completed, clock }, saved.arena]);
      for (const ship of run.ships) ship.protection = 1e6;
      fly(run, () => state.phase === 'flight' && state.completed === completed + Number(phase === 'flight'));
      expect([run.arena, run.plane.size, state.modules.length]).toEqual([
        SECTOR_SIZE,
        SECTOR_SIZE,
        Number(phase === 'flight'),
      ]);
      expect(tableKeyOf(run).variant).toBe(saved.expedition.difficulty);
    },
  );

  test.each([
    ['tollway', 'clear', { count: { done: 3, of: 6 } }],
    ['glitter', 'gather', { count: { done: 3, of: 34 }, ticksLeft: 3600 }],
    ['eddy', 'survive', { ticksLeft: 900 }],
    ['relay', 'protect', { ticksLeft: 1800 }],
  ])('in %s keeps its goal, to %s, with its count and its time', (sector, goal, status) => {
    const saved = structuredClone(campaigns.find(({ run }) => run.expedition.phase === 'flight').run);
    const { map, route } = saved.expedition;
    Object.assign(map[route.length - 1][route.at(-1)], { sector, threat: 3 });
    Object.assign(saved.expedition, { clock: 7200, tally: 3 });
    const run = restore(migrateSnapshot({ ...saved, enemies: [] }));
    expect([run.mode.state.scene.goal, GOALS[goal].status(run, run.mode.state)]).toMatchObject([goal, status]);
  });

  test('has its scores in a table of their own, which is not today’s high score', () => {
    const row = { mode: 'expedition', players: 1 };
    const rows = [
      ['cadet', 900],
      ['ace', 800],
      ['voyage-cadet', 70],
      ['voyage-ace', 60],
    ].map(([variant, score]) => ({ ...row, variant, score }));
    const scores = (variant) => tableOf(rows, { ...row, variant }).map(({ score }) => score);
    expect([scores('veteran'), scores(tableKeyOf(quiet()).variant), highScoreOf(rows, 'expedition')]).toEqual([
      [900, 800],
      [70, 60],
      70,
    ]);
  });
});
