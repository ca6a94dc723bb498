import { describe, expect, test } from 'vitest';
import { addStructure } from '../../../src/game/systems/spawn';
import { quiet, shoot } from '../../support/expedition';
import { enemy, has, hold, ofType, rock, rounded, speedOf, strike, ticksUntil } from '../../support/game';

describe('the physics', () => {
  test('the shield bounces the ship off a rock, unharmed, with momentum kept', () => {
    const run = quiet();
    const { body } = rock(run, 2, 5.5, 0, -10, 0);
    hold(run, 2, { shield: true });
    const [ship] = run.ships;
    expect(ship.health).toBe(100);
    expect(ship.body.velocity.x).toBeLessThan(-15);
    expect(ship.body.velocity.x * ship.body.mass + body.velocity.x * body.mass).toBeCloseTo(-10 * body.mass);
    expect(ship.shield).toBeLessThan(1);
  });

  test('ice shatters into six', () => {
    const run = quiet();
    rock(run, 2, 15, 0, 0, 0, 'ice');
    shoot(run, 20);
    expect(run.rocks.filter(({ kind, size }) => kind === 'ice' && size === 0)).toHaveLength(6);
  });

  test('a shot shoves iron, and the iron wrecks the enemy that it meets', () => {
    const run = quiet();
    const iron = rock(run, 1, 10, 0, 0, 0, 'iron');
    const mine = enemy(run, 'mine', 18, 0);
    shoot(run, 70);
    expect([iron.health, mine.health, run.tally.enemies]).toEqual([2, 0, 1]);
  });

  test('volatile rocks chain, and push what they do not break', () => {
    const run = quiet();
    for (const x of [20, 26, 32]) rock(run, 1, x, 0, 0, 0, 'volatile');
    const bystander = rock(run, 1, 20, -10);
    expect(ofType(shoot(run), 'blast')).toHaveLength(3);
    expect(bystander.body.velocity.y).toBeLessThan(-1);
  });

  test('ore drops coins', () => {
    const run = quiet();
    strike(run, rock(run, 2, 30, 0, 0, 0, 'ore'), 3);
    expect(run.pickups.map(({ kind }) => kind)).toEqual(['coin']);
  });

  test('a well bends ships, rocks and shots', () => {
    const run = quiet();
    addStructure(run, { kind: 'well', at: { x: 10, y: 12 } });
    const stone = rock(run, 1, 20, -6);
    shoot(run, 20);
    for (const entity of [run.ships[0], stone, run.shots[0]]) expect(entity.body.velocity.y).toBeGreaterThan(0.5);
  });
});

describe('rocks', () => {
  test.each([
    ['stone', [1, 1, 1], [0, 2, 2]],
    ['meteor', [1, 1, 1], [0, 0, 0]],
    ['ice', [1, 1, 1], [0, 3, 6]],
    ['iron', [1, 3, 6], [0, 2, 2]],
    ['volatile', [1, 1, 1], [0, 0, 0]],
    ['ore', [1, 2, 3], [0, 2, 2]],
  ])('%s takes %j shots by size, and leaves %j pieces', (kind, shots, pieces) => {
    const results = [0, 1, 2].map((size) => {
      const run = quiet();
      const target = rock(run, size, 30, 0, 0, 0, kind);
      let taken = 0;
      for (; !target.body.removed; taken++) strike(run, target, 1);
      return [taken, run.rocks.filter(({ fragment }) => fragment).length];
    });
    expect(results).toEqual(shots.map((taken, size) => [taken, pieces[size]]));
  });

  test.each([
    [0, 10],
    [1, 16],
    [2, 24],
  ])('a crash into one of size %i costs %i health, and then the ship is safe for 0.8 s', (size, cost) => {
    const run = quiet();
    rock(run, size, 1, 0, 0, 0, 'meteor');
    hold(run, 1);
    expect([100 - run.ships[0].health, run.ships[0].protection]).toEqual([cost, 48]);
  });
});

describe('a volatile rock', () => {
  const blownUp = (run, x) => strike(run, rock(run, 1, x, 0, 0, 0, 'volatile'));

  test('hurts a ship in the inner half of its blast, and only pushes one further out', () => {
    const results = [6, 7, 12].map((x) => {
      const run = quiet();
      blownUp(run, x);
      return [run.ships[0].health, speedOf(run.ships[0]) > 0];
    });
    expect(results).toEqual([
      [80, true],
      [100, true],
      [100, false],
    ]);
  });

  test('does 4 damage at medium size, out to two thirds of its blast', () => {
    const run = quiet();
    const irons = [9.5, -10].map((y) => rock(run, 2, 30, y, 0, 0, 'iron'));
    blownUp(run, 30);
    expect(irons.map(({ health }) => health)).toEqual([2, 6]);
  });

  test('sets off its neighbour a sixth of a second later', () => {
    const run = quiet();
    rock(run, 1, 36, 0, 0, 0, 'volatile');
    blownUp(run, 30);
    expect(ticksUntil(run, has('blast'))).toBe(10);
  });
});

test('a well pulls hardest near its core, and not at all from 28 units', () => {
  const pulls = [7, 21, 28].map((away) => {
    const run = quiet();
    addStructure(run, { kind: 'well', at: { x: 0, y: -20 } });
    const stone = rock(run, 0, -away, -20);
    hold(run, 1);
    return rounded(stone.body.velocity.x * 60);
  });
  expect(pulls).toEqual([11.25, 3.75, 0]);
});

test('the shield lasts 3 s, must recover before it rises again, and refills in 9 s', () => {
  const run = quiet();
  const [ship] = run.ships;
  const up = { shield: true };
  expect(ticksUntil(run, () => ship.shield === 0, up)).toBeCloseTo(180, -0.5);
  expect(ticksUntil(run, () => ship.shield > 0.1 && ship.shielding, up)).toBeCloseTo(82, -0.5);
  ship.shield = 0;
  expect(ticksUntil(run, () => ship.shield === 1)).toBeCloseTo(540, -0.5);
});

test('in Expedition a slow crash costs less, down to three tenths', () => {
  const costs = [1, 9, 25].map((speed) => {
    const run = quiet();
    run.tuning = { ...run.tuning, expeditionCrashSpeed: 18 };
    rock(run, 2, 4.4, 0, -speed, 0, 'meteor');
    hold(run, 2);
    return 100 - run.ships[0].health;
  });
  expect(costs).toEqual([8, 12, 24]);
});
