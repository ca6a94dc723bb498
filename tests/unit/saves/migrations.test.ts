import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { snapshot } from '../../../src/game/snapshot';
import { restore } from '../../../src/game/snapshot/restore';
import { fromDocument } from '../../../src/saves/model/document';
import { migrateSnapshot, STEPS, versionAfter } from '../../../src/saves/model/migrations';
import { FORMAT_VERSION } from '../../../src/schema/version';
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
