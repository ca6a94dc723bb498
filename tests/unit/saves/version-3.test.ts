import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { verify } from '../../../src/game/replay/verify';
import { Simulation } from '../../../src/game/simulation';
import { readFile } from '../../../src/saves/formats';
import { readReplay } from '../../../src/saves/replays/file';
import { fromBase64 } from '../../../src/schema/base64';
import { contentsOfExports } from '../../support/exports';
import { flyOn } from '../../support/replays';

const FOLDER = 'tests/fixtures/saves/v3';
const fixture = (name) => new Uint8Array(readFileSync(`${FOLDER}/${name}`));
const { profile, slots, replays } = JSON.parse(readFileSync(`${FOLDER}/profile.json`, 'utf8'));
// Its one token stays that of the server which it was last used with.
const { publishing, ...rest } = profile;
const EXPECTED = contentsOfExports({
  profile: { ...rest, accounts: [{ ...publishing, listedAs: '' }] },
  slots,
  replays,
});

test.each(readdirSync(FOLDER).filter((name) => !/database|\.replay$/.test(name)))('%s opens whole', async (name) => {
  expect(await readFile(fixture(name), { password: 'fixture' })).toMatchObject({ contents: EXPECTED[name], notes: [] });
});

test('every saved run plays on, Brawl and the online one too', async () => {
  const saves = (await readFile(fixture('profile.json'))).contents.slots;
  expect(Object.keys(saves)).toEqual(expect.arrayContaining(['auto-brawl', 'online-arcade']));
  for (const { run, log } of Object.values(saves))
    expect(flyOn(Simulation.restore(run, log), run.tick + 120).run.tick > run.tick).toBe(!run.over);
});

test('every replay is verified, and so is the ghost in a race’s save', () => {
  const files = [
    fixture('run.replay'),
    ...[slots['auto-arcade'].rival, ...replays.map(({ file }) => file)].map(fromBase64),
  ];
  expect(files.map(readReplay).filter((replay) => verify(replay).flaw)).toEqual([]);
});

test('only the profile’s own file has its token', () => {
  const holders = readdirSync(FOLDER).filter((name) =>
    readFileSync(`${FOLDER}/${name}`, 'latin1').includes(profile.publishing.token),
  );
  expect(holders).toEqual(['database.json', 'outbox-database.json', 'profile.json']);
});
