import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { inspect } from '../../../src/cli/inspect';
import { snapshot } from '../../../src/game/snapshot';
import { restore } from '../../../src/game/snapshot/restore';
import { drop } from '../../../src/game/systems/pickups';
import { Random } from '../../../src/math/random';
import { readFile } from '../../../src/saves/formats';
import { parseJson } from '../../../src/saves/formats/json';
import { fromDocument, toDocument } from '../../../src/saves/model/document';
import { mergeScores } from '../../../src/saves/model/score-tables';
import { quiet } from '../../support/expedition';
import { fly, hold, rock, ticksUntil } from '../../support/game';
import { saveOf } from '../../support/saves';

const FOLDER = 'tests/fixtures/edited';
const open = (name, choices) => readFile(readFileSync(`${FOLDER}/${name}`), choices);
const read = (text, choices) => readFile(Buffer.from(text), choices);
const scoresIn = ({ contents }) => contents.scores.map(({ name, score }) => `${name} ${score}`);
const HEADER = 'Mode,Name,Score,Date';

describe('CSV', () => {
  test.each([
    ['name-starts-with-hash.csv', ['Ann 500', '#1 Dad 900'], []],
    ['copied-row.csv', ['Ann 9000', 'Bob 500'], [/Bob’s 500 has the same Run as Ann’s 9000\. Both are kept/]],
    ['unnamed-index-column.csv', ['Ann 12340'], [/Column 1 has no heading/]],
    ['rank-column.csv', ['Ann 12340'], [/"#" is ignored/]],
    ['two-line-note.csv', ['Ann 12340'], [/"Notes" is ignored/]],
    ['short-row.csv', ['Ann 12340', 'Bob 500'], [/Line 3 ends early.*Slowed, Variant, Run and Version/]],
    ['thousands.csv', ['Ann 12340', 'Ann 1250500', 'Ann 12000'], []],
    ['dotted-time.csv', ['Ann 12'], []],
    ['total-row.csv', ['Ann 120', 'Bo 7'], [/Line 4 gives no score.*Total/]],
  ])('%s', async (file, scores, notes) => {
    const reading = await open(file);
    expect([scoresIn(reading), reading.notes]).toEqual([scores, notes.map((note) => expect.stringMatching(note))]);
    expect(mergeScores([], reading.contents.scores)).toHaveLength(scores.length);
  });

  test.each(['#1', '// me', '; x', '"#a, b"'])('a row whose first cell is the name %s is a score', async (name) => {
    expect((await read(`Name,Mode,Score,Date\n${name},siege,7,2026-01-01`)).contents.scores).toHaveLength(1);
    await expect(read(`Name,Mode,Score,Date\n${name},seige,7,2026-01-01`)).rejects.toThrow(
      'Line 2: mode must be one of',
    );
  });

  test.each([
    ['25.11.2026 18.30.05', '18:30:05'],
    ['25.11.2026 klo 18.30', '18:30:00'],
    ['2026-11-25 kl. 8.05', '08:05:00'],
    ['25/11/2026 à 18h30', '18:30:00'],
    ['25. 11. 2026. 18:30 Uhr', '18:30:00'],
    ['25 Nov 2026 6.30 pm', '18:30:00'],
    ['25. 11.26', '00:00:00'],
  ])('the date %s is read', async (date, time) => {
    expect((await read(`${HEADER}\nsiege,Ann,1,${date}`)).contents.scores[0].date).toBe(`2026-11-25T${time}Z`);
  });

  test.each(['Summe,,127,', ',Average,63.5,', ',,127,', 'Count,2,2,', 'Exported from my laptop'])(
    'the last row %s is listed, and costs no score',
    async (last) => {
      const reading = await read(`${HEADER}\nsiege,Ann,1,2026-01-01\n${last}`);
      expect([scoresIn(reading), reading.notes]).toEqual([
        ['Ann 1'],
        [expect.stringMatching(/^Line 3 gives no score/)],
      ]);
    },
  );

  test.each(['seige,,7,', 'Total,Ann,7,', ',Ann,7,2026-01-01'])(
    '%s is a faulty score, and not a total',
    async (row) => {
      await expect(read(`${HEADER}\n${row}`)).rejects.toThrow('Line 2');
    },
  );

  test('every line gives a score or is named, above the header too', async () => {
    const lines = [
      'My "best',
      'siege,Top,1,2026-01-01',
      HEADER,
      '# a remark',
      '#siege,Off,2,2026-01-01',
      HEADER,
      'siege,Low,3,2026-01-01',
    ];
    const reading = await read(lines.join('\n'));
    expect(scoresIn(reading)).toEqual(['Top 1', 'Low 3']);
    expect(reading.notes.map((note) => note.split(',')[0])).toEqual([
      'Line 1 is taken as a title',
      'Line 4 is a comment',
      'Line 5 is a comment',
      'Line 6 repeats the header',
    ]);
  });

  test('a fault is placed by its line after a cell of two lines, and an open quotation mark swallows nothing', async () => {
    await expect(read(`${HEADER},Notes\nsiege,A,1,2026-01-01,"a\nb"\nsiege,B,x,2026-01-01`)).rejects.toThrow(
      'Line 4: Score',
    );
    await expect(read(`${HEADER}\n# say,"this\nsiege,A,1,2026-01-01`)).rejects.toThrow('Line 2 has a quotation mark');
  });

  test('a misspelt heading is named, with what it may have meant', async () => {
    expect((await read(`${HEADER},Wav\nsiege,A,1,2026-01-01,4`)).notes).toEqual([
      'The column "Wav" is ignored. Did you mean Wave?',
    ]);
    await expect(read('Mode,Name,Scor,Date\nsiege,A,1,2026-01-01')).rejects.toThrow('Score is missing. Is it "Scor"?');
  });

  test('a date that could be either is a question, and the answer is used', async () => {
    const { question } = await open('either-order-date.csv').catch((error) => error);
    expect(question.answers.map(({ meaning }) => meaning)).toEqual(['12 March 2026', '3 December 2026']);
    for (const [dates, date] of Object.entries({ 'day-first': '2026-03-12', 'month-first': '2026-12-03' }))
      expect((await open('either-order-date.csv', { dates })).contents.scores[0].date).toBe(`${date}T03:46:00Z`);
  });

  test('so is a number, unless another column settles it', async () => {
    const file = (seconds) => `Mode;Name;Score;Date;Seconds\nsiege;A;12.000;2026-01-01;${seconds}`;
    await expect(read(file(60))).rejects.toMatchObject({ question: { choice: 'decimal' } });
    const readings = [read(file(60), { decimal: 'comma' }), read(file(60), { decimal: 'point' }), read(file('61,5'))];
    expect((await Promise.all(readings)).flatMap(scoresIn)).toEqual(['A 12000', 'A 12', 'A 12000']);
  });

  test.each([
    ['windows-1252', [0x80, 0x92, 0x9c], '€’œ'],
    ['windows-1251', [0xc0, 0xed, 0xff], 'Аня'],
    ['shift_jis', [0x90, 0xaf], '星'],
  ])('a name in the code page %s', async (encoding, bytes, name) => {
    const file = Buffer.concat([Buffer.from(`${HEADER}\nsiege,`), Buffer.from(bytes), Buffer.from(',1,2026-01-01')]);
    const reading = await readFile(file, { encoding });
    expect([scoresIn(reading), reading.legacy.words]).toEqual([[`${name} 1`], [name]]);
  });
});

describe('encodings', () => {
  const western = (text) => Buffer.from(text, 'latin1');
  const table = (name) => `${HEADER}\nsiege,${name},1,2026-01-01`;

  test.each([
    ['CSV', `${table('Ann')}\nsiege,José,2,2026-01-01`],
    ['INI', '[keys1]\n\nfire = é'],
    ['JSON', '{\n\n"name": "José" }'],
  ])('a value in %s that does not decode is refused by line, with a question', async (_, text) => {
    await expect(readFile(western(text))).rejects.toMatchObject({
      message: expect.stringMatching(/^Line 3 has bytes that are not UTF-8\. Name the file’s encoding/),
      question: {
        choice: 'encoding',
        answers: expect.arrayContaining([{ value: 'gbk', meaning: 'Simplified Chinese' }]),
      },
    });
  });

  test('such bytes in a title, a comment or an ignored column cost nothing', async () => {
    expect(scoresIn(await readFile(western(`Très bien\n${HEADER},Notes\nsiege,Ann,1,2026-01-01,é`)))).toEqual([
      'Ann 1',
    ]);
    const { contents } = await readFile(western('; é\n[sound]\nmaster = 0.5 ; é'));
    expect(contents.settings.sound.master).toBe(0.5);
  });

  test('a name may contain the replacement character itself', async () => {
    expect(scoresIn(await read(table('A\ufffd')))).toEqual(['A\ufffd 1']);
  });

  test('a byte-order mark outranks the named encoding, so a broken file with one is no question', async () => {
    expect(scoresIn(await read(`\ufeff${table('José')}`, { encoding: 'windows-1251' }))).toEqual(['José 1']);
    await expect(readFile(western(`\xef\xbb\xbf${table('José')}`))).rejects.toThrow('Line 2 is broken UTF-8');
  });

  test('UTF-16 with no mark is read only when it is named', async () => {
    const bytes = Buffer.from(table('José'), 'utf16le');
    await expect(readFile(bytes)).rejects.toThrow('UTF-16 with no byte-order mark');
    expect(scoresIn(await readFile(bytes, { encoding: 'utf-16le' }))).toEqual(['José 1']);
  });
});

describe('INI', () => {
  test('a key above the first section is read, and that is said; one that could be in two is refused', async () => {
    const { contents, notes } = await open('key-above-first-section.ini');
    expect([contents.settings.sound, notes]).toMatchObject([
      { master: 0.5, music: 0.2 },
      [expect.stringContaining('[sound]')],
    ]);
    await expect(read('fire = KeyX\n[sound]')).rejects.toThrow('could be in keys1, keys2 or pad');
  });

  test('curly quotation marks are read', async () => {
    expect((await open('curly-quotes.ini')).contents.settings.keys1.fire).toBe('Space');
  });
});

describe('JSON', () => {
  test('curly quotation marks and a trailing comma are read, and that is said', async () => {
    const [curly, comma] = [await open('curly-quotes.json'), await open('trailing-comma.json')];
    expect([curly.contents.profile.name, comma.contents.kind]).toEqual(['José Müller', 'slot']);
    expect([...curly.notes, ...comma.notes]).toEqual(Array(2).fill(expect.stringContaining('not strict JSON')));
  });

  test.each([
    ['// mine\n{ "a": 1, /* “b”: 2 */ "c": [1,], }', { a: 1, c: [1] }],
    ['{ a: \'it\\\'s "so"\', “b”: "half”, "c": True }', { a: 'it\'s "so"', b: 'half', c: true }],
    ['{ "a": "“kept” // and \'this\'", "b": 1e3, }', { a: "“kept” // and 'this'", b: 1000 }],
  ])('%s', (text, value) => expect(parseJson(text)).toEqual(value));

  test('a file that is cut short is not guessed at, and a field that is given twice is named', async () => {
    const text = readFileSync('tests/fixtures/saves/v1/slot.json', 'utf8');
    await expect(read(text.slice(0, -10))).rejects.toThrow('not valid JSON');
    expect((await read(text.replace('"ranked"', '"slowed": true, "ranked"'))).notes).toEqual([
      expect.stringContaining('"slowed" is given twice'),
    ]);
  });

  test.each([
    ['health-above-maximum.json', 'save.run.ships.0.health is above maxHealth, and is set to 100.'],
    ['misspelt-field.json', 'save.run.expedition.coin is not a field, and is ignored. Did you mean coins?'],
    ['boss-without-weak-point.json', 'save.run.enemies.0 is a lancer with no weak point, and will grow one.'],
    [
      'docked-in-arcade.json',
      'save.run.ships.0.status is docked where there is no dock to leave, and is set to flying.',
    ],
  ])('%s: the field is named', async (file, note) => expect((await open(file)).notes).toEqual([note]));

  test('a tuned run is unranked, whatever the file says', async () => {
    const save = saveOf('arcade', 'a');
    save.run.tuning.shipThrust = 60;
    const { contents, notes } = await read(JSON.stringify({ format: 'asteroids-3d', version: 2, kind: 'slot', save }));
    expect([contents.save, notes]).toMatchObject([
      { ranked: false, mark: 'tuned' },
      [expect.stringContaining('run.tuning')],
    ]);
  });

  test('the game’s own files need no remark', async () => {
    for (const file of ['profile.json', 'slot.sav', 'settings.ini', 'scores.csv'])
      expect((await open(`../saves/v1/${file}`)).notes).toEqual([]);
  });
});

describe('a save that is accepted', () => {
  const runIn = async (file) => restore((await open(file)).contents.save.run);

  test('can be finished', async () => {
    const boss = fly(
      await runIn('boss-without-weak-point.json'),
      ({ tick, mode }) => tick > 75_000 || mode.state.completed === 10,
    );
    const arcade = await runIn('docked-in-arcade.json');
    ticksUntil(arcade, () => arcade.over, { thrust: 1, turn: 0.1 });
    expect([boss.mode.state.completed, arcade.over]).toEqual([10, true]);
  });

  test('with lives at the cap gains no more, and still saves', async () => {
    const run = await runIn('lives-at-the-cap.json');
    hold(run, 10);
    expect(restore(snapshot(run)).ships[0].lives).toBe(1_000_000);
  });

  test('can be saved again after play, whichever of its numbers is at an extreme', async () => {
    const random = Random.seeded(3);
    const { slots } = (await open('../saves/v1/profile.json')).contents;
    const numbersIn = (holder) =>
      Object.entries(holder).flatMap(([key, value]) => {
        if (typeof value === 'number') return [[holder, key]];
        return value && typeof value === 'object' ? numbersIn(Array.isArray(value) ? value.slice(0, 2) : value) : [];
      });
    let accepted = 0;
    for (let round = 0; round < 500; round++) {
      const save = structuredClone(
        random.pick(Object.values(slots).filter(({ run }) => !run.storm || round % 10 === 0)),
      );
      const [holder, key] = random.pick(numbersIn(save.run));
      holder[key] = random.pick([
        0,
        1,
        12,
        40,
        2000,
        5000,
        1e6,
        1e9,
        Number.MAX_SAFE_INTEGER,
        save.run.enemies[0]?.id ?? 2,
      ]);
      const reading = await read(JSON.stringify({ format: 'asteroids-3d', version: 2, kind: 'slot', save })).catch(
        () => undefined,
      );
      if (!reading) continue;
      accepted++;
      const run = restore(reading.contents.save.run);
      hold(run, 60, { fire: true, thrust: 1 });
      expect(
        () => fromDocument(toDocument({ kind: 'slot', save: { ...save, run: snapshot(run) } })),
        `${key} = ${holder[key]}`,
      ).not.toThrow();
    }
    expect(accepted).toBeGreaterThan(200);
  });

  test('and so can more of anything than the format holds', () => {
    const run = quiet();
    drop(run, { kind: 'coin', at: { x: 40, y: 0 }, count: 2100 });
    rock(run, 0, 20, 20, 1e5);
    const { save } = toDocument({ kind: 'slot', save: { ...saveOf('arcade', 'a'), run: snapshot(run) } });
    expect([save.run.pickups.length, save.run.rocks[0].vx]).toEqual([2000, 2000]);
  });
});

test('the command names the cause and the option', async () => {
  await expect(inspect(`${FOLDER}/either-order-date.csv`, {})).rejects.toThrow(
    /Line 2: Date.*--dates day-first for 12 March 2026/,
  );
  await expect(inspect(`${FOLDER}/windows-1252.csv`, {})).rejects.toThrow(
    /Line 2 .* not UTF-8.*--encoding takes windows-1252/,
  );
  expect(await inspect(`${FOLDER}/windows-1252.csv`, { encoding: 'windows-1252' })).toMatchObject({
    document: { scores: [{ name: 'José Müller' }] },
    notes: [],
  });
});
