import { readFileSync } from 'node:fs';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { snapshot } from '../../../src/game/snapshot';
import { restore } from '../../../src/game/snapshot/restore';
import { fromDocument } from '../../../src/saves/model/document';
import { migrateSnapshot, STEPS, versionAfter } from '../../../src/saves/model/migrations';
import { tableKeyOf } from '../../../src/saves/model/score-tables';
import { settingsSchema } from '../../../src/saves/model/settings';
import { FORMAT_VERSION } from '../../../src/schema/version';
import { fly } from '../../support/game';
import { contentsOf } from '../../support/saves';

const released = () => JSON.parse(readFileSync('tests/fixtures/saves/v1/profile.json', 'utf8'));

test('the steps lead to the version that snapshots say', () => {
  expect(versionAfter(STEPS)).toBe(FORMAT_VERSION);
});

test('a step leaves what it is given as it was', () => {
  const document = released();
  fromDocument(document);
  expect(document).toEqual(released());
});

test('a bare snapshot from the first release restores, and one from this release is left as it is', () => {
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

test('a Storm that the first release saved is finished under its own rules, and goes to their table', () => {
  const { run: saved } = Object.values(released().slots).find(({ run }) => run.mode === 'storm');
  const run = restore(migrateSnapshot({ ...saved, tick: 10_500 }));
  expect(run.mode.buttons).not.toContain('tether');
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
  expect(() => v.parse(settingsSchema, { keys1: { tether: 'Space' } })).toThrow('must not bind Space to both');
});
