import { describe, expect, test } from 'vitest';
import { blankLevel } from '../../../src/features/editor/actions';
import { LEVEL_LIMITS } from '../../../src/game/levels/level';
import { problemWithLevel, readLevel } from '../../../src/game/levels/problems';
import { ARENA_LEVELS, ARENA_NAMES } from '../../../src/game/modes/brawl/arenas';
import { Random } from '../../../src/math/random';
import { packLevel } from '../../../src/net/level-shelf';
import { ROOM_LIMITS } from '../../../src/net/limits';
import { checkLevel } from '../../../src/saves/levels/check';
import { levelText, readLevelFile } from '../../../src/saves/levels/file';
import { levelInLink, levelLinkTo } from '../../../src/saves/levels/link';
import { levelOf, slugsOnDisk } from '../../levels/tries';
import { seeds } from '../../support/game';
import { MANGLINGS } from '../../support/manglings';
import { crowdedLevel, randomLevel, randomPiece } from '../../support/random-levels';
import { FAR_TARGET, pieceLevel } from '../../support/trick';
import { brokenPromiseIn } from '../../support/wild-play';

const PAGE = 'https://games.example.com/asteroids/';
const SHIPPED = slugsOnDisk().map(levelOf);
const [level] = SHIPPED;
const bytesOf = (text) => new TextEncoder().encode(text);

describe('a link', () => {
  const link = levelLinkTo(PAGE, level);

  test('holds each of our levels with its proof, and nine in ten within 2,000 characters', () => {
    const links = SHIPPED.map((each) => levelLinkTo(PAGE, each));
    expect(links.map(levelInLink)).toEqual(SHIPPED);
    expect(links.filter(({ length }) => length <= 2000).length / links.length).toBeGreaterThanOrEqual(0.9);
  });

  test.each(Object.entries(MANGLINGS))('opens when it is %s', (_, mangle) => {
    expect(levelInLink(mangle(link))).toEqual(level);
  });

  test('that is cut short or altered says so', () => {
    const at = link.length - 30;
    expect(() => levelInLink(link.slice(0, at))).toThrow(/cut/);
    expect(() => levelInLink(link.slice(0, at) + (link[at] === 'A' ? 'B' : 'A') + link.slice(at + 1))).toThrow(
      /damaged/,
    );
  });

  test('is not made for a level that is too large for one', () => {
    const random = Random.seeded(1);
    const pieces = seeds(LEVEL_LIMITS.pieces).map(() => randomPiece(random, 'laser', level));
    expect(levelLinkTo(PAGE, { ...level, pieces })).toBeUndefined();
    // A room takes it all the same.
    expect(packLevel({ ...level, pieces }).length).toBeLessThan(ROOM_LIMITS.levelBytes);
  });
});

describe('a stranger’s file', () => {
  const JUNK = [null, '', 'x', -1, 1e308, -1e308, 0.5, [], {}, true, '__proto__', { length: 1e9 }, '<img src=x>'];
  const placesIn = (value) =>
    Object.entries(value).flatMap(([key, inner]) => [
      [value, key],
      ...(inner && typeof inner === 'object' ? placesIn(inner) : []),
    ]);

  test('is read or refused with a sentence, whatever is in it', () => {
    const random = Random.seeded(1);
    const outcomes = seeds(600).map(() => {
      const document = JSON.parse(levelText(random.pick([...SHIPPED.slice(0, 12), ARENA_LEVELS[ARENA_NAMES[0]]])));
      const [holder, key] = random.pick(placesIn(document));
      holder[key] = random.pick(JUNK);
      const bytes = bytesOf(JSON.stringify(document));
      if (random.chance(0.3)) bytes[Math.floor(random.range(0, bytes.length))] = random.range(0, 256);
      try {
        return readLevelFile(bytes).kind;
      } catch (error) {
        return error instanceof TypeError || error instanceof RangeError || /\[object|undefined/.test(error.message)
          ? error
          : 'refused';
      }
    });
    expect(new Set(outcomes)).toEqual(new Set(['trick', 'brawl', 'refused']));
  });

  test('that has a bad piece is told which', () => {
    const file = bytesOf(JSON.stringify(pieceLevel([FAR_TARGET, { type: 'bumper', x: 0, y: 0, radius: 1e9 }])));
    expect(() => readLevelFile(file)).toThrow(/pieces.*3.*radius must be at most/);
  });

  test('may have its words in any case', () => {
    const typed = levelText(level).replace('"trick"', '"Trick"').replaceAll('"target"', '" TARGET "');
    expect([typed.includes('TARGET'), readLevelFile(bytesOf(typed))]).toEqual([true, level]);
  });

  test('from a later release says so', () => {
    expect(() => readLevelFile(bytesOf(JSON.stringify({ ...level, version: 2 })))).toThrow(/newer/);
  });
});

test.each(['trick', 'brawl'])('random %s levels play without a fault', (kind) => {
  for (const seed of seeds(6)) expect(brokenPromiseIn(randomLevel(Random.seeded(seed), kind, 40), 400)).toBeUndefined();
});

describe('a level can be shared', () => {
  test('only if its proof clears it in the time that it states', () => {
    const flawOf = (changes) => checkLevel({ ...level, ...changes }).flaw?.code;
    const proofs = [
      level.proof,
      undefined,
      { ...level.proof, ticks: 5 },
      { ...level.proof, ticks: level.proof.ticks + 9 },
    ];
    expect(proofs.map((proof) => flawOf({ proof }))).toEqual([undefined, 'noProof', 'proofFails', 'proofMistimed']);
  });

  test('and an arena only if bots can fight in it', () => {
    const arena = blankLevel('brawl');
    const fences = [
      { x: 0, y: -27, x2: 0, y2: 27 },
      { x: -48, y: 0, x2: 48, y2: 0 },
    ].map((ends) => ({ type: 'wall', ...ends }));
    const starts = [-30, 30].flatMap((x) => [-14, 14].map((y) => ({ type: 'start', x, y })));
    const cells = readLevel({ ...arena, pieces: [...starts, ...fences] });
    expect([checkLevel(arena).flaw, checkLevel(cells).flaw]).toEqual([undefined, { code: 'botsCannotFight' }]);
  });
});

test('the heaviest levels are refused before a tick is played', () => {
  const ship = { type: 'ship', x: -40, y: 0 };
  const many = (piece) =>
    readLevelFile(bytesOf(JSON.stringify({ ...level, pieces: [ship, FAR_TARGET, ...Array(1998).fill(piece)] })));
  expect(() => many({ type: 'rock', x: 0, y: 0 })).toThrow(/in one place/);
  expect(() => many({ type: 'well', x: 0, y: 0 })).toThrow(/at most/i);
  const largest = { ...crowdedLevel(LEVEL_LIMITS.pieces), proof: { ticks: LEVEL_LIMITS.ticks, inputs: '' } };
  expect([problemWithLevel(largest), checkLevel(largest)]).toMatchObject([
    undefined,
    { ticks: 0, flaw: { code: 'proofTooLong' } },
  ]);
});
