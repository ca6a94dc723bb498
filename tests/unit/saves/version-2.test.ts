import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { replayOfSave } from '../../../src/app/replays/of-session';
import { verify } from '../../../src/game/replay/verify';
import { Simulation } from '../../../src/game/simulation';
import { readFile } from '../../../src/saves/formats';
import { readReplay } from '../../../src/saves/replays/file';
import { fromBase64 } from '../../../src/schema/base64';
import { flyOn, replayOf } from '../../support/replays';

const FOLDER = 'tests/fixtures/saves/v2';
const fixture = (name) => new Uint8Array(readFileSync(`${FOLDER}/${name}`));
const { profile, slots, replays } = JSON.parse(readFileSync(`${FOLDER}/profile.json`, 'utf8'));
const { exportedAt: _, ...lasting } = profile;
const EXPECTED = {
  'profile.json': { profile, slots, replays },
  'profile.sav': { profile: lasting, slots, replays },
  'profile-locked.sav': { profile: lasting, slots, replays },
  'slot.json': { save: slots[3] },
  'slot.sav': { save: slots[3] },
  'settings.ini': { settings: profile.settings },
  'scores.csv': { scores: profile.scores },
};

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
