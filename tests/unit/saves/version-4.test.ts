import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { lookInLink } from '../../../src/features/settings/looks';
import { verify } from '../../../src/game/replay/verify';
import { Simulation } from '../../../src/game/simulation';
import { readFile } from '../../../src/saves/formats';
import { checkLevel } from '../../../src/saves/levels/check';
import { readLevelFile } from '../../../src/saves/levels/file';
import { levelInLink } from '../../../src/saves/levels/link';
import { readReplay } from '../../../src/saves/replays/file';
import { fromBase64 } from '../../../src/schema/base64';
import { contentsOfExports } from '../../support/exports';
import { flyOn } from '../../support/replays';

const FOLDER = 'tests/fixtures/saves/v4';
const fixture = (name) => new Uint8Array(readFileSync(`${FOLDER}/${name}`));
const written = JSON.parse(readFileSync(`${FOLDER}/profile.json`, 'utf8'));

test.each(Object.entries(contentsOfExports(written)))('%s opens whole', async (name, contents) => {
  expect(await readFile(fixture(name), { password: 'fixture' })).toMatchObject({ contents, notes: [] });
});

test('every saved run plays on, the trick shot too', async () => {
  const saves = (await readFile(fixture('profile.json'))).contents.slots;
  expect(Object.keys(saves)).toContain('auto-trick');
  for (const { run, log } of Object.values(saves))
    expect(flyOn(Simulation.restore(run, log), run.tick + 120).run.tick > run.tick).toBe(!run.over);
});

test('every replay is verified', () => {
  const files = [fixture('run.replay'), ...written.replays.map(({ file }) => fromBase64(file))];
  expect(files.map(readReplay).filter((replay) => verify(replay).flaw)).toEqual([]);
});

test('a look’s link gives the look that was sent', () => {
  const [{ name, values }] = written.profile.looks;
  expect(lookInLink(readFileSync(`${FOLDER}/look.link`, 'utf8'))).toMatchObject({ name, values });
});

test('no exported file has the key to the leaderboards', () => {
  const [{ token }] = JSON.parse(readFileSync(`${FOLDER}/outbox-database.json`, 'utf8'));
  const holders = readdirSync(FOLDER).filter((name) => readFileSync(`${FOLDER}/${name}`, 'latin1').includes(token));
  expect(holders).toEqual(['database.json', 'outbox-database.json']);
});

describe('version 1 of the level format', () => {
  const folder = 'tests/fixtures/levels/v1';
  const ids = readdirSync(folder).flatMap((name) => /^(.+)\.level$/.exec(name)?.[1] ?? []);

  test.each(ids)('%s opens from its file and its link, under that id, and can still be shared', (id) => {
    const level = readLevelFile(new Uint8Array(readFileSync(`${folder}/${id}.level`)));
    expect(levelInLink(readFileSync(`${folder}/${id}.link`, 'utf8'))).toEqual(level);
    const { id: found, flaw } = checkLevel(level);
    expect([found, flaw]).toEqual([id, undefined]);
  });
});
