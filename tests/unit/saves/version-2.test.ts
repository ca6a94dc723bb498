import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { replayOfSave } from '../../../src/features/replays/of-session';
import { verify } from '../../../src/game/replay/verify';
import { Simulation } from '../../../src/game/simulation';
import { restore } from '../../../src/game/snapshot/restore';
import { readFile } from '../../../src/saves/formats';
import { migrateSnapshot } from '../../../src/saves/model/migrations';
import { tableKeyOf } from '../../../src/saves/model/score-tables';
import { readReplay } from '../../../src/saves/replays/file';
import { fromBase64 } from '../../../src/schema/base64';
import { contentsOfExports } from '../../support/exports';
import { flyOn, replayOf } from '../../support/replays';

const FOLDER = 'tests/fixtures/saves/v2';
const fixture = (name) => new Uint8Array(readFileSync(`${FOLDER}/${name}`));
const released = JSON.parse(readFileSync(`${FOLDER}/profile.json`, 'utf8'));
const { profile, replays } = released;

/** Without the fields that version 3 has replaced. The last tests here say what becomes of those. */
const slots = JSON.parse(JSON.stringify(released.slots), (key, value) =>
  ['version', 'byPlayer', 'link', 'isFirstRules', 'isInFirstArena'].includes(key) ? undefined : value,
);
const EXPECTED = contentsOfExports({ profile, slots, replays });

test.each(readdirSync(FOLDER).filter((name) => !/database|\.replay$/.test(name)))('%s opens whole', async (name) => {
  expect(await readFile(fixture(name), { password: 'fixture' })).toMatchObject({ contents: EXPECTED[name], notes: [] });
});

test('every saved run plays on, and one that is recorded goes on into a replay that is verified', async () => {
  const saves = Object.values((await readFile(fixture('profile.json'))).contents.slots);
  const outcomes = saves.map((save) => {
    const { run, log } = save;
    const simulation = flyOn(Simulation.restore(run, log), run.tick + 300);
    expect(simulation.run.tick > run.tick).toBe(!run.over);
    const replay = log && (run.over ? replayOfSave(save, 'Pilot') : replayOf(simulation));
    return `${run.mode} ${run.ships.length} ${replay ? (verify(replay).flaw ?? 'verified') : 'has no log'}`;
  });
  expect([...new Set(outcomes)].sort()).toEqual([
    'arcade 1 verified',
    'arcade 2 verified',
    'expedition 1 has no log',
    'expedition 2 has no log',
    'siege 1 verified',
    'storm 1 verified',
  ]);
});

test('every replay that was kept or exported is verified', () => {
  const read = [fixture('run.replay'), ...replays.map(({ file }) => fromBase64(file))].map(readReplay);
  expect(read.filter((replay) => verify(replay).flaw)).toEqual([]);
  expect(new Set(read.map(({ mode }) => mode))).toEqual(new Set(['arcade', 'siege', 'storm']));
});

test('a rock that a player had the credit for is now that of its thrower or swinger, or else of the first player', () => {
  const { run } = Object.values(released.slots).find(({ run }) => run.mode === 'arcade' && run.ships.length === 2);
  const [chain, swing] = [9001, run.ships[1].id];
  const { rocks } = migrateSnapshot({
    ...run,
    chains: [{ id: chain, player: 1 }],
    rocks: [
      { byPlayer: false },
      { byPlayer: true, chain: 0 },
      { byPlayer: true, chain },
      { byPlayer: true, chain: swing },
    ],
  });
  expect(rocks.map(({ creditedTo }) => creditedTo)).toEqual([null, 0, 1, 1]);
});

test.each([
  [false, 'voyage-'],
  [true, ''],
])('a campaign with isFirstRules %s keeps its table, and has no overrides', (isFirstRules, prefix) => {
  const { run } = Object.values(released.slots).find(({ run }) => run.mode === 'expedition');
  const restored = restore(migrateSnapshot({ ...run, expedition: { ...run.expedition, isFirstRules } }));
  expect(tableKeyOf(restored).variant).toBe(prefix + run.expedition.difficulty);
  expect(restored.mode.state.scene.overrides).toBeUndefined();
});

test('an enemy stays attached to what it was linked to', () => {
  const { run } = released.slots[3];
  const enemies = run.enemies.map((enemy, at) => ({ ...enemy, link: at }));
  expect(migrateSnapshot({ ...run, enemies }).enemies.map(({ attachedTo }) => attachedTo)).toEqual([...enemies.keys()]);
});
