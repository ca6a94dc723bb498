import { readdirSync, readFileSync } from 'node:fs';
import CRC32 from 'crc-32';
import fc from 'fast-check';
import { deflateSync } from 'fflate';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { fileName } from '../../../src/features/saves/download';
import { MODE_IDS } from '../../../src/game/modes';
import { snapshot } from '../../../src/game/snapshot';
import { restore } from '../../../src/game/snapshot/restore';
import { startRun } from '../../../src/game/start';
import { Random } from '../../../src/math/random';
import { writeFile } from '../../../src/saves/formats';
import { fromDocument } from '../../../src/saves/model/document';
import { STEPS, versionAfter } from '../../../src/saves/model/migrations';
import { newProfile } from '../../../src/saves/model/profile';
import { nameSchema } from '../../../src/saves/model/schemas';
import { rank } from '../../../src/saves/model/score-tables';
import { defaultSettings, rowsOf } from '../../../src/saves/model/settings';
import { fly } from '../../support/game';
import { contentsOf } from '../../support/saves';

const FOLDER = 'tests/fixtures/saves/v1';
const fixture = (name) => readFileSync(`${FOLDER}/${name}`);
const read = (text) => contentsOf(Buffer.from(text));

const awkward = [
  '=1+1',
  "'=1+1",
  "'",
  "'a",
  '+1',
  '-x',
  '@a',
  '007',
  '1/2',
  'TRUE',
  'Mar 1',
  'a;=b',
  'a, "b"',
  '"',
  '#1',
  '; x',
  '[sound]',
];
const name = fc
  .oneof(fc.constantFrom(...awkward), fc.string({ unit: 'grapheme' }), fc.string())
  .filter((text) => v.is(nameSchema, text) && text === text.trim());
const score = fc
  .record({
    runId: fc.stringMatching(/^[a-z0-9-]{1,20}$/),
    mode: fc.constantFrom(...MODE_IDS),
    players: fc.integer({ min: 1, max: 2 }),
    name,
    score: fc.nat(),
    wave: fc.nat(999),
    ticks: fc.nat(),
    date: fc.nat().map((seconds) => new Date(seconds * 1000).toISOString().replace('.000', '')),
    slowed: fc.boolean(),
    variant: fc.constantFrom('', 'Daily', '2,000 rocks'),
  })
  .map((row) => (row.mode === 'trick' ? { ...row, score: row.score % 36_001 } : row));
const scores = fc.uniqueArray(score, { selector: (row) => row.runId });
const rowValue = (row) =>
  row.type === 'switch'
    ? fc.boolean()
    : row.type === 'choice'
      ? fc.constantFrom(...row.options)
      : fc.integer({ min: 0, max: 64 }).map((n) => Math.min(row.max, row.min + ((row.max - row.min) * n) / 64));
const section = (id) => fc.record(Object.fromEntries(rowsOf(id).map(([key, row]) => [key, rowValue(row)])));
const settings = fc
  .record({
    sound: section('sound'),
    graphics: section('graphics'),
    accessibility: section('accessibility'),
    controls: section('controls'),
  })
  .map((chosen) => ({ ...defaultSettings(), ...chosen }));
const save = fc.tuple(fc.constantFrom(...MODE_IDS), fc.integer(), fc.nat(200)).map(([mode, seed, ticks]) => ({
  runId: 'run-1',
  ranked: true,
  slowed: false,
  savedAt: '2026-01-02T03:04:05.678Z',
  thumbnail: null,
  run: snapshot(fly(startRun({ mode, seed, ...(mode === 'storm' && { rocks: 100 }) }), (run) => run.tick >= ticks)),
}));
const profileOrSlot = fc.oneof(
  fc.record({ kind: fc.constant('slot'), save }),
  fc.tuple(name, settings, scores.map(rank), save).map(([called, chosen, rows, saved]) => ({
    kind: 'profile',
    profile: { ...newProfile(called, chosen), scores: rows },
    slots: { 2: saved },
  })),
);

test.each([
  ['json', profileOrSlot, 30],
  ['sav', profileOrSlot, 30],
  ['lockedSav', profileOrSlot, 2],
  ['ini', fc.record({ kind: fc.constant('settings'), settings }), 100],
  ['csv', fc.record({ kind: fc.constant('scores'), scores }), 300],
])('%s gives back what it was given', async (format, arbitrary, numRuns) => {
  const roundTrip = async (contents) => {
    expect(await contentsOf(await writeFile(format, contents, 'pé'), { password: 'pe\u0301' })).toEqual(contents);
  };
  await fc.assert(fc.asyncProperty(arbitrary, roundTrip), { seed: 1, numRuns });
});

/** What version 2 changes in the fixture, written out by hand. All else must come through as it is. */
function asVersion2(document) {
  const variants = { '': '', Cadet: 'cadet', '500 rocks': '500-rocks' };
  for (const score of document.profile.scores) score.variant = variants[score.variant];
  for (const { run } of Object.values(document.slots)) {
    if (!run.expedition) continue;
    const { tally, report, held, ...rest } = run.expedition;
    run.expedition = {
      ...rest,
      held: { bomb: held, repair: held },
      goalCount: tally,
      report: report ? [{ id: 'text', text: report }] : [],
    };
  }
  return document;
}

describe('the version 1 fixtures', () => {
  const { profile, slots } = asVersion2(JSON.parse(fixture('profile.json')));
  const { exportedAt: _, ...lasting } = profile;
  const expected = {
    'profile.json': { profile, slots },
    'profile.sav': { profile: lasting, slots },
    'profile-locked.sav': { profile: lasting, slots },
    'slot.json': { save: slots[3] },
    'slot.sav': { save: slots[3] },
    'settings.ini': { settings: profile.settings },
    'scores.csv': { scores: profile.scores },
  };

  test.each(readdirSync(FOLDER).filter((file) => file !== 'database.json'))('%s opens whole', async (file) => {
    expect(await contentsOf(fixture(file), { password: 'fixture' })).toMatchObject(expected[file]);
  });

  test('they cover every mode of version 1, and co-op', () => {
    const kinds = Object.values(slots).map(({ run }) => `${run.mode} ${run.ships.length}`);
    expect(new Set(kinds)).toEqual(
      new Set(['arcade 1', 'arcade 2', 'siege 1', 'expedition 1', 'expedition 2', 'storm 1']),
    );
  });

  test('every saved run plays on', async () => {
    for (const { run } of Object.values((await contentsOf(fixture('profile.json'))).slots)) {
      // A body that has come to turn since the run was saved has a field more.
      expect(snapshot(restore(run))).toMatchObject(run);
      expect(restore(snapshot(fly(restore(run), ({ tick }) => tick >= run.tick + 300))).tick).toBe(run.tick + 300);
    }
  });

  test.each([
    ['slot.json', 150],
    ['slot.sav', 150],
    ['profile-locked.sav', 5],
    ['settings.ini', 300],
    ['scores.csv', 300],
  ])('%s, cut short or with a byte changed, gives a message or valid contents', async (file, rounds) => {
    const random = Random.seeded(9);
    for (let round = 0; round < rounds; round++) {
      const whole = fixture(file);
      const at = Math.floor(random.next() * (round % 3 === 0 ? 48 : whole.length));
      whole[at] ^= 1 << Math.floor(random.range(0, 8));
      const outcome = await contentsOf(round % 2 ? whole.subarray(0, at) : whole, { password: 'fixture' }).catch(
        (error) => error,
      );
      if (outcome instanceof Error) expect(outcome.name).toMatch(/^(Password|NewerData|Ambiguity|)Error$/);
      else
        expect([
          file.endsWith('.sav'),
          fromDocument({ format: 'asteroids-3d', version: versionAfter(STEPS), ...outcome }),
        ]).toEqual([false, outcome]);
    }
  });

  test.each(['slot.json', 'settings.ini', 'scores.csv'])(
    '%s reads the same however an editor saves it',
    async (file) => {
      const text = fixture(file).toString().replace('\ufeff', '');
      const wide = Buffer.from(`\ufeff${text}`, 'utf16le');
      const ends = ['\r\n', '\r', '\n\n'].map((end) => Buffer.from(text.replace(/\r?\n/g, end)));
      for (const bytes of [Buffer.from(`\ufeff${text}`), wide, Buffer.from(wide).swap16(), ...ends]) {
        expect(await contentsOf(bytes)).toEqual(await contentsOf(fixture(file)));
      }
    },
  );
});

describe('edited files', () => {
  const one = async (cells, header = 'Mode,Name,Score,Date') => (await read(`${header}\n${cells}`)).scores[0];

  test('INI takes a title, comments, any case, decimal commas and percentages, and fills in the rest', async () => {
    const { settings: got } = await read(
      'My settings\n# note\n[ SOUND ]\nMaster=0,25 ; quiet\nmusic: 40%\nMUTE = Yes\n[Keys1]\nfire = "keyx"',
    );
    const usual = defaultSettings();
    expect(got).toEqual({
      ...usual,
      controls: { ...usual.controls, padStick: 'turn' },
      sound: { ...usual.sound, master: 0.25, music: 0.4, mute: true },
      keys1: { ...usual.keys1, fire: 'KeyX', tether: 'KeyZ' },
    });
  });

  test('CSV takes a title, comments, semicolons, any case and order, and local numbers', async () => {
    const { scores: rows } = await read(
      'sep=;\nMy scores;;;\n\nSCORE;name;mode;date;seconds\n# best\n12.340;Zoë;ARCADE;03.04.2026 18:30;61,5\n;;;;',
    );
    expect(rows).toMatchObject([
      { score: 12_340, name: 'Zoë', mode: 'arcade', date: '2026-04-03T18:30:00Z', ticks: 3690 },
    ]);
  });

  test.each([
    '2026-12-25 18:30',
    '2026/12/25 18:30:00',
    '25/12/2026 18:30',
    '12/25/26 6:30 PM',
    '25-Dec-2026 18:30',
    '"December 25, 2026 18:30"',
    '2026-12-25T19:30:00+01:00',
    '46381.7708333',
  ])('CSV reads the date %s', async (date) =>
    expect((await one(`siege,A,1,${date}`)).date).toBe('2026-12-25T18:30:00Z'),
  );

  test('JSON takes a date in any time zone', async () => {
    const slot = JSON.parse(fixture('slot.json'));
    slot.save.savedAt = '2026-12-20 07:03:32.006+05:30';
    expect((await read(JSON.stringify(slot))).save.savedAt).toBe('2026-12-20T01:33:32.006Z');
  });

  test('one unambiguous date settles the order of the others', async () => {
    expect((await one('siege,A,1,03/04/2026\nsiege,A,2,25/04/2026')).date).toBe('2026-04-03T00:00:00Z');
  });

  test('no name reaches a spreadsheet as a formula or a number, nor a file system as a path', async () => {
    const row = await one('siege,A,1,2026-01-01');
    const text = Buffer.from(
      await writeFile('csv', {
        kind: 'scores',
        scores: ['=1+1', '007', 'a;=b'].map((called) => ({ ...row, name: called })),
      }),
    ).toString();
    for (const cell of [",'=1+1,", ",'007,", ',"a;=b",']) expect(text).toContain(cell);
    expect(fileName('../C:\\星 "x".exe', '🚀')).toBe('asteroids-C-星-x-exe');
  });

  test('a table keeps its ten best, and one place for each run', async () => {
    const row = await one('siege,A,1,2026-01-01');
    const rows = Array.from({ length: 30 }, (_, at) => ({ ...row, runId: `r${at % 15}`, score: at }));
    expect(rank([...rows, { ...row, mode: 'arcade' }]).map((kept) => kept.score)).toEqual([
      29, 28, 27, 26, 25, 24, 23, 22, 21, 20, 1,
    ]);
  });

  test.each(
    [
      ['', 'The file is empty'],
      ['hello', 'not an Asteroids 3D file'],
      ['{\n"a": 1,\n"b" 2}', 'Line 3, column 5 is not valid JSON: colon expected'],
      ['{"format":"asteroids-3d","version":99}', 'newer version'],
      [`{"a":${'['.repeat(1e5)}`, 'nested more than 32'],
      ['[sound]\nmaster = 3', 'Line 2: master must be at most 1'],
      ['[sound]\nmastr = 1', 'Line 2: "mastr" is not a setting'],
      ['[sound]\nmaster = 1\nmaster = 0', 'Line 3: master is given twice'],
      ['[__proto__]\nx = 1', 'Line 1: [__proto__] is not a section'],
      ['[keys1]\nfire = KeyW', 'must not bind KeyW to both keys1.forward and keys1.fire'],
      ['[asteroids-3d]\nversion = 99\n[new]', 'newer version'],
      ['Mode,Name,Score,Date\nsiege,A,1,03/04/2026', 'Line 2: Date could have its day or its month first'],
      ['Mode,Name,Score,Date\nsiege,A,1,2026-02-30', 'Line 2: Date must be a date'],
      ['Mode;Name;Score;Date\n\nsiege;A;12.000;2026-01-01', 'Line 3: Score could mean 12000 or 12'],
      ['Mode,Name,Score,Date\nsiege,A,1,200,2026-01-01', 'Line 2 has 5 cells'],
      ['Mode,Name,Score,Date\ngolf,A,1,2026-01-01', 'Line 2: mode must be one of'],
      ['Mode,Name,Score\nsiege,A,1', 'the column Date is missing'],
      [`Mode,Name,Score,Date\n${'siege,A,1,2026-01-01\n'.repeat(5001)}`, 'more than 5000 scores'],
    ].map(([text, message]) => ({ text, message })),
  )('is refused with: $message', ({ text, message }) => expect(read(text)).rejects.toThrow(message));
});

describe('limits', () => {
  function claiming(length, body) {
    const bytes = Buffer.concat([fixture('slot.sav').subarray(0, 20), body]);
    bytes.writeUInt32LE(length, 16);
    bytes.writeInt32LE(CRC32.buf(bytes.subarray(12)), 8);
    return contentsOf(bytes);
  }

  test('on size, unpacked size, entity counts and rounds', async () => {
    await expect(contentsOf(new Uint8Array(65 * 2 ** 20))).rejects.toThrow('the limit is 64 MB');
    await expect(claiming(2 ** 30, Buffer.alloc(0))).rejects.toThrow('Unpacked, the file is 1024 MB');
    await expect(claiming(100, deflateSync(new Uint8Array(2 ** 23)))).rejects.toThrow('does not unpack to the length');
    const slot = JSON.parse(fixture('slot.json'));
    slot.save.run.rocks = Array(50_001).fill(0);
    await expect(read(JSON.stringify(slot))).rejects.toThrow('save.run.rocks must hold at most 50000');
    const locked = fixture('profile-locked.sav');
    expect(locked.readUInt32LE(12)).toBe(600_000);
    locked.writeUInt32LE(4e9, 12);
    await expect(contentsOf(locked, { password: 'fixture' })).rejects.toThrow('key-derivation rounds');
  });
});
