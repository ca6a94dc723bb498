import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { PATCHES } from '../../../../src/audio/cues';
import { PIECE_TYPES, PIECES } from '../../../../src/game/levels/pieces';
import { pathOf } from '../../../../src/game/modes/trick/flight';
import { playProof } from '../../../../src/game/modes/trick/proof';
import { courseOf } from '../../../../src/game/modes/trick/rules';
import { swingOf } from '../../../../src/game/tether/line';
import { levelOf, slugsOnDisk } from '../../../levels/tries';
import { FAR_TARGET, hold, pieceLevel, thrown, tryOf } from '../../../support/trick';

// The ship starts at (−30, 0) and faces east, with a rock in reach.

const across = (type, x, more) => ({ type, x, y: -26, x2: x, y2: 26, ...more });
const target = (x, y = 0) => ({ type: 'target', x, y });
const targetsLeft = ({ run }) => run.rocks.filter(({ kind }) => kind === 'target').length;
const shipOf = ({ run }) => run.ships[0].body;
const flown = (pieces, ticks = 200) => hold(tryOf([...pieces, FAR_TARGET]), { thrust: 1 }, ticks);

describe('what a throw and a ship do at', () => {
  test.each([
    ['nothing', [], true, 'passes'],
    ['a wall', [across('wall', 0)], false, 'stops'],
    ['glass', [across('glass', 0)], true, 'stops'],
    ['a fence', [across('fence', 0)], true, 'stops'],
    ['a gate', [across('gate', 0), { type: 'switch', x: -40, y: 20 }], false, 'stops'],
    ['a gate whose switch is on the way', [across('gate', 0), { type: 'switch', x: -12, y: 0 }], true, 'passes'],
    [
      'a gate with a second switch',
      [across('gate', 0), { type: 'switch', x: -12, y: 0 }, { type: 'switch', x: -40, y: 20 }],
      false,
      'stops',
    ],
    [
      'a gate that its switch shuts',
      [across('gate', 0, { startsOpen: true }), { type: 'switch', x: -16, y: 0 }],
      false,
      'stops',
    ],
    [
      'a gate whose switch soon goes off',
      [across('gate', 16), { type: 'switch', x: -20, y: 0, seconds: 0.2 }],
      false,
      'stops',
    ],
    ['spikes', [across('spikes', 0)], false, 'is wrecked'],
    ['a saw', [{ type: 'saw', x: 0, y: 0 }], false, 'is wrecked'],
    ['a saw that has moved off', [{ type: 'saw', x: 0, y: 0, dy: 24, period: 4 }], true, 'passes'],
    ['a sun', [{ type: 'sun', x: 0, y: 0 }], false, 'is wrecked'],
    ['a laser', [across('laser', 0)], true, 'is wrecked'],
    [
      'a laser that a switch puts out',
      [across('laser', 0, { channel: 2 }), { type: 'switch', x: -12, y: 0, channel: 2 }],
      true,
      'passes',
    ],
    ['a laser that is dark by then', [across('laser', 0, { on: 0.5, off: 9 })], true, 'passes'],
    ['a portal past a wall', [across('wall', 0), { type: 'portal', x: -10, y: 0, x2: 8, y2: 0 }], true, 'passes'],
  ])('%s', (_, pieces, isReached, ship) => {
    expect(thrown([...pieces, target(24)]).state.cleared).toBe(isReached);
    const attempt = flown(pieces);
    const outcome =
      attempt.state.failure === 'wrecked' ? 'is wrecked' : shipOf(attempt).position.x > 20 ? 'passes' : 'stops';
    expect(outcome).toBe(ship);
  });
});

test.each([
  ['a bank off a wall', [{ type: 'wall', x: -10, y: -14, x2: 18, y2: 14 }]],
  ['a bumper', [{ type: 'bumper', x: 0, y: -3, radius: 8 }]],
  ['a sun', [{ type: 'sun', x: 0, y: -14 }]],
  ['a well that pushes', [{ type: 'well', x: 0, y: -8, pull: -200 }]],
  ['a current', [{ type: 'current', x: 0, y: -26, x2: 0, y2: 26 }]],
  ['a portal', [{ type: 'portal', x: -10, y: 0, x2: 0, y2: 14 }]],
])('a throw is turned by %s, and goes where its line showed', (_, pieces) => {
  const attempt = hold(tryOf([...pieces, FAR_TARGET]), { tether: true }, 90);
  const { run } = attempt;
  const swing = swingOf(run, run.ships[0]);
  const shown = pathOf(run, courseOf(run), swing, 56).at(-1);
  while (attempt.state.throws === 0) hold(attempt, {}, 1);
  const { x, y } = hold(attempt, {}, 54) && swing.load.body.position;
  expect(Math.abs(shown.y)).toBeGreaterThan(5);
  expect(Math.hypot(x - shown.x, y - shown.y)).toBeLessThan(1.5);
});

test('a bumper sends a ship off faster than it can fly', () => {
  const attempt = tryOf([{ type: 'bumper', x: 0, y: 0 }, FAR_TARGET]);
  while (shipOf(attempt).velocity.x >= 0) hold(attempt, { thrust: 1 }, 1);
  expect(shipOf(attempt).velocity.x).toBeLessThan(-28);
});

test('a swing round an anchor leaves a ship twice as fast as its engine can', () => {
  const level = pieceLevel([{ type: 'anchor', x: -16, y: 0 }, FAR_TARGET], { rock: false });
  const attempt = hold(hold(tryOf(level), { tether: true }, 150), {}, 1);
  expect(shipOf(attempt).velocity.length()).toBeGreaterThan(2 * shipOf(flown([])).velocity.length());
  expect(attempt.state.throws).toBe(0);
});

test('a pendulum takes a throw on round its pivot, on a rod that keeps its length', () => {
  const attempt = thrown([{ type: 'pendulum', x: 0, y: 14, length: 14 }, target(14, 14), FAR_TARGET]);
  const { x, y } = attempt.run.rocks.find(({ kind }) => kind === 'bob').body.position;
  expect(targetsLeft(attempt)).toBe(1);
  expect(Math.hypot(x, y - 14)).toBeCloseTo(14, 1);
});

test('a ball passes a throw on to another', () => {
  const attempt = thrown([{ type: 'rock', kind: 'ball', x: 0, y: 0 }, target(40)]);
  expect(attempt.state.cleared).toBe(true);
  expect(attempt.run.rocks.filter(({ fragment }) => !fragment).map(({ kind }) => kind)).toEqual(['ball']);
});

test('an arm stops a throw while it is across the way, and bats a ship along', () => {
  const arm = (angle, spin) => ({ type: 'arm', x: 0, y: -6, length: 12, angle, spin, isDouble: false });
  expect([thrown([arm(90, 0), target(24)]), thrown([arm(90, 60), target(24)])].map(targetsLeft)).toEqual([1, 0]);
  const batted = hold(tryOf([{ ...arm(-30, 90), x: -38, y: 0 }, FAR_TARGET]), { shield: true }, 50);
  expect(shipOf(batted).position.y).toBeGreaterThan(4);
});

test('a turret wrecks a ship that stays in its sight, but not through a wall, and a throw breaks it', () => {
  const turret = { type: 'turret', x: 4, y: 0 };
  const failureBy = (attempt) => hold(attempt, { shield: true }, 400).state.failure;
  expect(failureBy(tryOf([turret, FAR_TARGET]))).toBe('wrecked');
  expect(failureBy(tryOf([turret, across('wall', -10), FAR_TARGET]))).toBe(null);
  expect(failureBy(thrown([turret, FAR_TARGET], { gun: true }, 10))).toBe(null);
});

test('a volatile rock that is thrown at a wall breaks what is behind it', () => {
  const pieces = [across('wall', 0), target(4)];
  expect([thrown(pieces), thrown(pieces, { rock: { kind: 'volatile', size: 2 } })].map(targetsLeft)).toEqual([1, 0]);
});

test('the tether reaches neither to hook nor to strike through a wall', () => {
  const wall = (x) => across('wall', x);
  expect(
    hold(tryOf(pieceLevel([wall(-27), FAR_TARGET], { rock: { x: -20, y: 0 } })), { tether: true }, 30).run.ships[0]
      .grip,
  ).toBe(null);
  const swung = (pieces) => targetsLeft(hold(tryOf([...pieces, target(-37)]), { tether: true }, 240));
  expect([swung([]), swung([wall(-33)])]).toEqual([0, 1]);
});

test('every type of piece is in a shipped level, has a sound of the game’s, and draws only models that exist', () => {
  const [types, models] = [new Set(), new Set()];
  const note = (model) => models.add(model);
  const paint = { time: 0, prop: note, row: note, glow() {}, lamp() {}, placeOf: ({ body }) => body.position };
  for (const slug of slugsOnDisk()) {
    const { run } = playProof({ ...levelOf(slug), proof: undefined });
    for (const placed of courseOf(run).pieces) {
      types.add(placed.piece.type);
      placed.kind.draw(paint, placed, run);
    }
  }
  expect([...types].sort()).toEqual([...PIECE_TYPES.trick].sort());
  expect(Object.keys(PIECES).filter((type) => !(PIECES[type].sound in PATCHES))).toEqual([]);
  expect(models.size).toBeGreaterThan(18);
  expect([...models].filter((model) => !existsSync(`assets/models/${model}.json`))).toEqual([]);
});
