import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { levelIdOf } from '../../../../src/game/levels/level';
import { readLevel } from '../../../../src/game/levels/problems';
import { playProof } from '../../../../src/game/modes/trick/proof';
import { InputReader } from '../../../../src/game/replay/input-reader';
import { isLevelFile, readLevelFile } from '../../../../src/saves/levels/file';
import { writeReplay } from '../../../../src/saves/replays/file';
import { linkTo } from '../../../../src/saves/replays/link';
import { fromBase64 } from '../../../../src/schema/base64';
import { LEVEL_SETS, SHIPPED_LEVELS } from '../../../../src/text/levels';
import { levelJsonSchema, SCHEMA_FILE } from '../../../levels/json-schema';
import { PLANS } from '../../../levels/plans';
import { ENDINGS_FILE, levelOf, slugsOnDisk } from '../../../levels/tries';
import { replayOf } from '../../../support/replays';
import { FAR_TARGET, pieceLevel } from '../../../support/trick';

const ENDINGS = JSON.parse(readFileSync(ENDINGS_FILE, 'utf8'));
const bytesOf = (text) => new TextEncoder().encode(text);

describe('the shipped levels', () => {
  test('are forty or more, each listed and with a plan, in five sets with a sky each', () => {
    const slugs = SHIPPED_LEVELS.map(({ slug }) => slug).sort();
    expect(slugs.length).toBeGreaterThanOrEqual(40);
    expect([slugsOnDisk().sort(), Object.keys(PLANS).sort()]).toEqual([slugs, slugs]);
    const skies = LEVEL_SETS.map(({ levels }) => [...new Set(levels.map(({ slug }) => levelOf(slug).sky))]);
    expect([skies.flat().length, new Set(skies.flat()).size]).toEqual([5, 5]);
  });

  test.each(SHIPPED_LEVELS)(
    '$slug has its id and its title, and a proof by keys that ends as it always has',
    ({ slug, id, title }) => {
      const level = levelOf(slug);
      const { proof, medals } = level;
      const simulation = playProof(level);
      expect([levelIdOf(level), level.title]).toEqual([id, title()]);
      expect(simulation.run.mode.state).toMatchObject({ cleared: true, medal: 'author', endedAt: proof.ticks });
      expect(simulation.log().lastDigest, 'A released piece has changed; see docs/levels.md').toBe(ENDINGS[slug]);
      expect([medals.author < medals.gold, medals.gold < medals.silver]).toEqual([true, true]);
      const reader = new InputReader(fromBase64(proof.inputs), { from: 0, players: 1 });
      const axes = Array.from(
        { length: proof.ticks },
        (_, tick) => reader.advance(tick) ?? [reader.inputs[0].turn, reader.inputs[0].thrust],
      );
      expect(axes.flat().every(Number.isInteger)).toBe(true);
      expect(linkTo('https://example.com/asteroids/', writeReplay(replayOf(simulation))).length).toBeLessThan(2000);
    },
  );
});

test('an id follows what decides play, and nothing else', () => {
  const idOf = (pieces, fields) => levelIdOf(readLevel(pieceLevel(pieces, fields)));
  const id = idOf([FAR_TARGET]);
  const alike = [
    idOf([FAR_TARGET], {
      title: 'Another',
      author: 'Ana',
      sky: 3,
      lesson: 'hook',
      medals: { silver: 3, gold: 2, author: 1 },
    }),
    idOf([{ size: 1, vx: 0, y: FAR_TARGET.y, x: FAR_TARGET.x, type: 'target' }], { width: 96, gun: true }),
  ];
  const others = [{ throws: 1 }, { gun: false }, { edges: 'wrap' }, { width: 97 }, { rock: { x: -22.1 } }].map(
    (fields) => idOf([FAR_TARGET], fields),
  );
  expect(alike).toEqual([id, id]);
  expect(new Set([id, ...others]).size).toBe(6);
});

test.each([
  ['no ship', { ...pieceLevel([]), pieces: [FAR_TARGET] }, 'it must have one ship to start from (found 0)'],
  ['no goal', pieceLevel([]), 'it has no goal'],
  ['a pod and no dock', pieceLevel([{ type: 'pod', x: 0, y: 0 }]), 'a dock for each pod'],
  [
    'a ship in a wall',
    pieceLevel([FAR_TARGET, { type: 'wall', x: -31, y: -9, x2: -31, y2: 9 }]),
    'the ship starts inside pieces.3 (wall)',
  ],
  ['a target beyond the edge', pieceLevel([{ ...FAR_TARGET, x: 60 }]), 'pieces.2 (target) is outside the level'],
  [
    'a portal that leads out',
    pieceLevel([FAR_TARGET, { type: 'portal', x: 0, y: 0, x2: 70, y2: 0 }]),
    'pieces.3 (portal) is outside',
  ],
  ['a pile of rocks', pieceLevel(Array(40).fill(FAR_TARGET)), 'more pieces in one place'],
  [
    'too many turrets',
    pieceLevel([FAR_TARGET, ...Array(101).fill({ type: 'turret', x: 0, y: 0 })]),
    'at most 100 suns',
  ],
  ['an unknown piece', pieceLevel([{ ...FAR_TARGET, type: 'dragon' }]), 'pieces.2.type must be one of ship, rock'],
  ['a misspelt field', pieceLevel([{ ...FAR_TARGET, sise: 2 }]), 'pieces.2.sise is not a field'],
  ['a wall with one end', pieceLevel([FAR_TARGET, { type: 'wall', x: 0, y: 0 }]), 'pieces.3.x2 is missing'],
  ['too many pieces', pieceLevel(Array(1999).fill(FAR_TARGET)), 'pieces must hold at most 2000 entries'],
  [
    'too long a proof',
    pieceLevel([FAR_TARGET], { proof: { ticks: 36_001, inputs: '' } }),
    'proof.ticks must be at most 36000',
  ],
  ['a later version', pieceLevel([FAR_TARGET], { version: 2 }), 'newer version'],
  ['over a megabyte', pieceLevel([FAR_TARGET], { title: 'a'.repeat(1_100_000) }), 'the limit is 1 MB'],
])('a level with %s is refused, and the message names that', (_, level, message) => {
  expect(() => readLevelFile(bytesOf(JSON.stringify(level)))).toThrow(message);
});

test('a level may have 200 pairs of a switch and a gate, and no more', () => {
  const withGates = (count) =>
    pieceLevel([
      FAR_TARGET,
      ...Array.from({ length: 10 }, (_, at) => ({ type: 'switch', x: at * 5 - 10, y: 22, channel: 1 })),
      ...Array.from({ length: count }, (_, at) => ({ type: 'gate', x: at * 2, y: -9, x2: at * 2, y2: 9, channel: 1 })),
    ]);
  expect(readLevel(withGates(20)).pieces).toHaveLength(33);
  expect(() => readLevel(withGates(21))).toThrow('at most 200');
});

test('a level may be typed with comments, bare names and trailing commas', () => {
  const typed = `\ufeff// Mine\r\n{ format: 'asteroids-3d-level', version: 1, kind: "trick", title: "A test", pieces: [
    { type: "ship", x: -30, y: 0 }, { type: "target", x: -44, y: -23 }, ] }`;
  expect(readLevelFile(bytesOf(typed))).toEqual(readLevel(pieceLevel([FAR_TARGET], { rock: false })));
});

test('the JSON Schema is what `npm run levels` makes of the game’s own', () => {
  const schema = JSON.parse(readFileSync(SCHEMA_FILE, 'utf8'));
  expect(schema).toEqual(levelJsonSchema());
  expect(
    schema.oneOf[0].properties.pieces.items.oneOf.find(({ properties }) => properties.type.const === 'wall').required,
  ).toEqual(['type', 'x', 'y', 'x2', 'y2']);
});

test('a level is known by its format in any order of fields, and a save that holds one is not taken for it', () => {
  const { format, ...rest } = pieceLevel([FAR_TARGET]);
  const documents = [
    { ...rest, format },
    { save: { level: { format } }, format: 'asteroids-3d' },
  ];
  expect(documents.map((each) => isLevelFile('mine.json', bytesOf(JSON.stringify(each))))).toEqual([true, false]);
});
