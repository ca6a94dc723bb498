import { readdirSync, readFileSync } from 'node:fs';
import { deflateSync, inflateSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { IDLE } from '../../../src/game/input';
import { MODE_IDS, MODES } from '../../../src/game/modes';
import { verify } from '../../../src/game/replay/verify';
import { Simulation } from '../../../src/game/simulation';
import { snapshot } from '../../../src/game/snapshot';
import { startRun } from '../../../src/game/start';
import { Random } from '../../../src/math/random';
import { readFile, writeFile } from '../../../src/saves/formats';
import { viewOf } from '../../../src/saves/formats/codec';
import { newProfile } from '../../../src/saves/model/profile';
import { defaultSettings } from '../../../src/saves/model/settings';
import { checksumOf, readReplay, writeReplay } from '../../../src/saves/replays/file';
import { chatsTooSmallFor, fileInLink, linkTo, reachOfHost, replayFileIn } from '../../../src/saves/replays/link';
import { REPLAY_BUDGET, retained } from '../../../src/saves/replays/retention';
import { toBase64 } from '../../../src/schema/base64';
import { SNAPSHOT_VERSION } from '../../../src/schema/version';
import { REPLAY_FOLDER } from '../../golden/replay-plans';
import { seeds } from '../../support/game';
import { byKeys, flyOn, recorded, replayOf } from '../../support/replays';
import { saveOf } from '../../support/saves';

const golden = (name) => new Uint8Array(readFileSync(`${REPLAY_FOLDER}/${name}.replay`));
const replay = recorded({ mode: 'arcade', seed: 2 }, 700, byKeys());
const file = writeReplay(replay);
const PAGE = 'https://example.org/asteroids/';

/** As someone would who knows the format, and puts the checksum right. */
function sealed(bytes) {
  viewOf(bytes).setUint32(8, bytes.length, true);
  viewOf(bytes).setUint32(12, checksumOf(bytes), true);
  return bytes;
}

describe('golden replays', () => {
  const RESULTS = {
    'arcade-1': [7030, 4646],
    'arcade-1-co-op': [16_960, 7645],
    'arcade-1-resumed': [5150, 2000, 'resumed'],
    'brawl-1': [0, 12_808],
    'brawl-2-blackIce': [0, 2650],
    'brawl-2-dodgeball': [0, 1685],
    'brawl-2-oneBall': [0, 3008],
    'brawl-2-ricochet': [0, 3891],
    'brawl-2-sumo': [0, 1682],
    'brawl-2-wrestling': [0, 3264],
    'brawl-2': [0, 9541],
    'siege-1': [16, 2192],
    'storm-1': [38_750, 10_800],
    'storm-2': [970_305, 10_800],
    'trick-1': [35_436, 565],
  };

  test.each(Object.entries(RESULTS))('%s still plays out to its score', (name, [score, ticks, flaw]) => {
    const read = readReplay(golden(name));
    expect([read.score, read.ticks, verify(read).flaw]).toEqual([score, ticks, flaw]);
  });

  test('there is one for every version of every recorded mode’s rules', () => {
    const wanted = MODE_IDS.flatMap((mode) =>
      seeds(MODES[mode].replays?.newestRules ?? 0).map((rules) => `${mode}-${rules}`),
    );
    expect(Object.keys(RESULTS)).toEqual(expect.arrayContaining(wanted));
    expect(readdirSync(REPLAY_FOLDER).sort()).toEqual(
      Object.keys(RESULTS)
        .map((name) => `${name}.replay`)
        .sort(),
    );
  });
});

describe('a file', () => {
  test('holds the replay whole, with a name in any script as text', () => {
    const named = { ...replay, name: '<b>=Zoë "星" 🚀' };
    expect(readReplay(writeReplay(named))).toEqual(named);
  });

  const start = snapshot(startRun({ mode: 'arcade', seed: 1 }));
  test.each([
    [{ rules: 2 }, 'newer version'],
    [{ mode: 'expedition' }, 'newer version'],
    [{ mode: 'storm', rules: 3 }, 'newer version'],
    [{ snapshot: JSON.stringify({ ...start, version: SNAPSHOT_VERSION + 1 }) }, 'newer version'],
    [{ ticks: 648_001 }, 'ticks must be at most 648000'],
    [{ ticks: 5000 }, 'not as long as it says'],
    [{ ticks: 699 }, 'not as long as it says'],
    [{ mode: 'storm', options: { rocks: 20_001 } }, 'rocks must be at most 20000'],
    [{ snapshot: JSON.stringify({ ...start, rocks: Array(25_001).fill(0) }) }, 'rocks must hold at most 25000'],
    [{ snapshot: JSON.stringify({ ...start, rocks: Array(40).fill(start.rocks[0]) }) }, 'more rocks in one place'],
    [{ tuning: { shotSpeed: 1e9 } }, 'tuning.shotSpeed must be at most 120'],
    [{ name: 'a\u001b[2Jb' }, 'name must be one line'],
    [{ inputs: toBase64(new Uint8Array([0, 120, 0, 102])) }, 'a code, 120, that means nothing'],
    [{ inputs: toBase64(new Uint8Array([0, 128, 0, 102])) }, 'more players than it has'],
    [{ inputs: toBase64(new Uint8Array([0, 98, 0, 0, 0, 0, 0, 0, 0, 64, 0, 102])) }, 'past its end'],
    [{ inputs: toBase64(new Uint8Array(3 * 2 ** 20)) }, 'inputs is 3 MB, and the limit is 2 MB'],
  ])('is refused before it is played: %#', (changes, message) => {
    expect(() => readReplay(writeReplay({ ...replay, ...changes }))).toThrow(message);
  });

  test.each([
    [16, 2, 'newer version'],
    [20, 2 ** 30, 'Unpacked, the replay is 1024 MB, and the limit is 16 MB'],
    [20, 50, 'does not unpack to the length that it states'],
  ])('with the field at %i set to %i says: %s', (at, value, message) => {
    const changed = file.slice();
    viewOf(changed).setUint32(at, value, true);
    expect(() => readReplay(sealed(changed))).toThrow(message);
  });

  test('may begin in the thickest of a Storm', () => {
    const { run } = flyOn(Simulation.start({ mode: 'storm', seed: 1, rocks: 500 }), 10_000, () => [IDLE]);
    expect(readReplay(writeReplay(replayOf(Simulation.restore(snapshot(run))))).from).toBe(10_000);
  });

  test('cut short or with one bit changed, anywhere, says so', () => {
    const random = Random.seeded(1);
    for (let at = 1; at < file.length; at++) {
      expect(() => readReplay(file.slice(0, at))).toThrow('cut short');
      const flipped = file.slice();
      flipped[at] ^= 1 << Math.floor(random.next() * 8);
      expect(() => readReplay(flipped)).toThrow(at < 12 ? /not an Asteroids|damaged|cut short|limit/ : 'checksum');
    }
  });

  test('changed inside and sealed again, it plays out to the true score or is refused in words', () => {
    const random = Random.seeded(2);
    const pick = (count) => Math.floor(random.next() * count);
    const unpacked = inflateSync(file.subarray(24));
    const outcomes = seeds(400).map(() => {
      const changed = unpacked.slice();
      changed[pick(changed.length)] ^= 1 << pick(8);
      try {
        const read = readReplay(sealed(new Uint8Array([...file.subarray(0, 24), ...deflateSync(changed)])));
        verify(read);
        return read.score;
      } catch (error) {
        return error instanceof TypeError || error instanceof RangeError ? error.stack : 'refused';
      }
    });
    expect(new Set(outcomes)).toEqual(new Set([replay.score, 'refused']));
  });
});

describe('a link', () => {
  const link = linkTo(PAGE, file);

  test.each([
    ['as it is', link],
    ['in a sentence', `Beat this: <${link}>. Good luck!`],
    ['wrapped and quoted by mail', link.replace(/(#replay=.{20}|[\w-]{60})/g, '$1\r\n> ')],
    ['escaped', link.replace('#replay=', '%23replay%3D').replace(/[\w-]{70}/g, '$&%20')],
    ['with its dashes and underscores escaped', link.replaceAll('-', '%2D').replaceAll('_', '%5F')],
    ['after a query, escaped twice', link.replace('#replay=', '?fbclid=x%2523replay%253D')],
    ['inside a redirector’s', `https://example.com/out?url=${encodeURIComponent(link)}&data=05`],
    ['from a web page’s source', `<a href="${link.replace('#', '&#35;').replaceAll('-', '&#x2d;')}">Beat this</a>`],
    ['with Markdown’s backslashes', link.replaceAll('_', '\\_')],
  ])('opens %s', (_, text) => {
    expect([fileInLink(text), replayFileIn(Buffer.from(text))]).toEqual([file, file]);
  });

  test('cut short at any point says so, and it ends in a letter', () => {
    for (let end = link.indexOf('=') + 1; end < link.length - 2; end++)
      expect(() => fileInLink(`${link.slice(0, end)}…`)).toThrow('The link is cut short');
    expect(() => fileInLink(PAGE)).toThrow('has no replay in it');
    expect(seeds(3).map((extra) => linkTo(PAGE, new Uint8Array(extra).fill(255)).at(-1))).toEqual(['A', 'A', 'A']);
  });

  test('names the chat programs that it is too long for', () => {
    expect([2000, 2001, 4097].map((length) => chatsTooSmallFor('x'.repeat(length)))).toEqual([
      [],
      ['Discord'],
      ['Discord', 'Telegram'],
    ]);
  });

  test('is found in a text file, and a table of scores is not taken for one', () => {
    expect(replayFileIn(new Uint8Array(Buffer.from(`\ufeff${link}\r\n`, 'utf16le')))).toEqual(file);
    expect(replayFileIn(Buffer.from('Mode,Name\narcade,#replay=iUFTVDNS'))).toBeUndefined();
  });

  test.each([
    ['machine', 'localhost game.localhost 127.0.0.1 127.8.0.1 [::1] 0.0.0.0'],
    ['network', '192.168.1.20 10.0.0.5 172.20.1.1 den.local den [fd00::1]'],
    [undefined, 'example.org 172.32.0.1 127.example.org 10.example.org [2001:db8::1]'],
  ])('an address that only this %s can open: %s', (reach, hosts) => {
    expect(new Set(hosts.split(' ').map(reachOfHost))).toEqual(new Set([reach]));
  });
});

describe('what is kept', () => {
  const held = (serial, length = 1000, isFriend = false) => ({
    id: `run-${serial}`,
    serial,
    isFriend,
    file: { length },
  });
  const rows = (...serials) =>
    serials.map((serial) => ({ runId: `run-${serial}`, mode: 'arcade', players: 1, variant: '' }));
  const serialsOf = (list) => list.map(({ serial }) => serial).sort((a, b) => a - b);

  test('is the last ten, those of the tables’ scores, and friends’', () => {
    const all = [held(0, 1000, true), ...seeds(15).map((serial) => held(serial))];
    expect(serialsOf(retained(all, rows(2)))).toEqual([0, 2, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]);
  });

  test('when room is short, is the last run and then the best placed', () => {
    const all = seeds(6).map((serial) => held(serial, REPLAY_BUDGET / 3 - 1));
    expect(serialsOf(retained(all, rows(3, 1, 2)))).toEqual([1, 3, 6]);
  });

  test('a profile’s file carries replays, and one that is damaged costs only itself', async () => {
    const replays = [file, file.slice(0, 100)].map((each, at) => ({
      id: `run-${at}`,
      isFriend: false,
      file: toBase64(each),
    }));
    replays.push({ ...replays[0], file: replays[0].file.slice(1) }, null);
    const profile = newProfile('Pilot', defaultSettings());
    const { contents, notes } = await readFile(
      await writeFile('sav', { kind: 'profile', profile, slots: {}, replays }),
    );
    expect([contents.replays, notes]).toEqual([
      [replays[0]],
      [/^replays.1 is left out.*cut short/, /^replays.2 .*base64/, /^replays.3 /].map((text) =>
        expect.stringMatching(text),
      ),
    ]);
  });

  test('a save whose log is not valid opens without it', async () => {
    const simulation = flyOn(Simulation.start({ mode: 'arcade', seed: 1 }), 50);
    const save = { ...saveOf('arcade', 'run-1'), log: simulation.log() };
    const text = Buffer.from(await writeFile('json', { kind: 'slot', save })).toString();
    expect((await readFile(Buffer.from(text))).contents.save).toEqual(save);
    const { contents, notes } = await readFile(Buffer.from(text.replace('"inputs": "', '"inputs": "?')));
    expect([contents.save, notes]).toEqual([{ ...save, log: undefined }, ['save.log is not valid, and is ignored.']]);
    const cut = await readFile(Buffer.from(text.replace(/("inputs": "....)[^"]*/, '$1')));
    expect([cut.contents.save.log, cut.notes]).toEqual([undefined, [expect.stringMatching(/^save.log is left out/)]]);
  });
});
