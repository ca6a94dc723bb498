import { describe, expect, test } from 'vitest';
import { arenaFor } from '../../../src/game/arena';
import { snapshot } from '../../../src/game/snapshot';
import { startRun } from '../../../src/game/start';
import { clearance } from '../../../src/game/systems/places';
import { distance } from '../../../src/math/wrap';
import { clear, enemy, hold, ofType, quietArcade, rock, seeds, shot, speedOf } from '../../support/game';

test('the arena keeps its area and takes the window’s shape, within limits', () => {
  for (const [asked, given] of [
    [1, 1],
    [16 / 9, 16 / 9],
    [9, 21 / 9],
    [0.1, 9 / 21],
  ]) {
    const { width, height } = arenaFor(asked);
    expect(width * height).toBeCloseTo(102.4 * 76.8);
    expect(width / height).toBeCloseTo(given);
  }
});

describe('the ship', () => {
  test('starts at rest in the middle, pointing up, with nothing pressed', () => {
    expect(snapshot(startRun({ mode: 'arcade', seed: 1 })).ships).toMatchObject([
      {
        x: 0,
        y: 0,
        vx: 0,
        vy: 0,
        angle: Math.PI / 2,
        lives: 3,
        turn: 0,
        thrust: 0,
        triggerHeld: false,
        shielding: false,
      },
    ]);
  });

  test('turns 264° in a second, thrusts at 24 and reverses at 12', () => {
    const [turning, forward, back] = [{ turn: 1 }, { thrust: 1 }, { thrust: -1 }].map((input) => {
      const run = quietArcade();
      hold(run, 60, input);
      return run.ships[0];
    });
    expect((turning.angle * 180) / Math.PI).toBeCloseTo(264 - 360);
    expect(forward.body.velocity.x).toBeCloseTo(24);
    expect(back.body.velocity.x).toBeCloseTo(-12);
  });

  test('tops out at 48, and coasts to half that in 2.8 s', () => {
    const run = quietArcade();
    hold(run, 300, { thrust: 1 });
    expect(speedOf(run.ships[0])).toBeCloseTo(48);
    hold(run, 168);
    expect(speedOf(run.ships[0])).toBeCloseTo(24);
  });

  test('fires on every tap until four shots are out, and each lives 1.15 s', () => {
    const run = quietArcade();
    const counts = seeds(5).map(() => {
      hold(run, 1, { fire: true });
      hold(run, 1);
      return run.shots.length;
    });
    expect(counts).toEqual([1, 2, 3, 4, 4]);
    hold(run, 58);
    expect(run.shots.length).toBe(4);
    hold(run, 1);
    expect(run.shots.length).toBe(3);
  });

  test('is away 0.8 s in hyperspace, arrives at rest, and must recharge', () => {
    const run = quietArcade();
    const [ship] = run.ships;
    hold(run, 30, { thrust: 1 });
    hold(run, 48, { hyperspace: true });
    expect(ship.status).toBe('jumping');
    hold(run, 200, { hyperspace: true });
    expect([ship.status, speedOf(ship), ship.lives]).toEqual(['flying', 0, 3]);
  });
});

describe('hits', () => {
  test.each([
    [2, 20, 2],
    [1, 50, 2],
    [0, 100, 0],
  ])('a rock of size %i scores %i and leaves %i faster pieces', (size, points, count) => {
    const run = quietArcade();
    rock(run, size, 20, 0, 0, 6);
    shot(run, 18.8, 0, 48);
    hold(run, 1);
    const pieces = run.rocks.filter((piece) => piece.fragment);
    expect([run.score, pieces.length]).toEqual([points, count]);
    for (const piece of pieces) expect([piece.size, speedOf(piece) > 6]).toEqual([size - 1, true]);
  });

  test('the half of a rock that shows across an edge can be hit', () => {
    const run = quietArcade();
    rock(run, 2, run.arena.width / 2 - 1, 10);
    shot(run, -run.arena.width / 2 + 2, 10, 0);
    hold(run, 1);
    expect(run.score).toBe(20);
  });

  test('a small rock grazed head-on at top speed is hit, wherever the ticks fall', () => {
    for (const step of seeds(40)) {
      const run = quietArcade();
      rock(run, 0, 30 + step / 20, 11.2, -24, 0);
      shot(run, 5, 10, 96);
      hold(run, 20);
      expect(run.score).toBe(100);
    }
  });

  test('two shots on one rock in one tick give one score and one split', () => {
    const run = quietArcade();
    rock(run, 2, 20, 0);
    shot(run, 17, 0, 48);
    shot(run, 23, 0, -48);
    expect(ofType(hold(run, 1), 'rockSplit')).toHaveLength(1);
    expect([run.score, run.rocks.length]).toEqual([20, 3]);
  });

  test('two rocks in one tick cost one life', () => {
    const run = quietArcade();
    rock(run, 0, 1.5, 0);
    rock(run, 0, -1.5, 0);
    hold(run, 1);
    expect(run.ships[0].lives).toBe(2);
  });

  test('a saucer’s shot breaks a rock for no score', () => {
    const run = quietArcade();
    rock(run, 2, 20, 0);
    shot(run, 17, 0, 30, null);
    expect(ofType(hold(run, 1), 'rockSplit')).toHaveLength(1);
    expect(run.score).toBe(0);
  });
});

describe('waves and lives', () => {
  test('waves have 4, 6, 8, 10, then 11 rocks, 2 s apart', () => {
    const run = startRun({ mode: 'arcade', seed: 1 });
    const counts = seeds(6).map(() => {
      const count = run.rocks.length;
      clear(run);
      hold(run, 119);
      expect(run.rocks).toHaveLength(0);
      hold(run, 1);
      return count;
    });
    expect(counts).toEqual([4, 6, 8, 10, 11, 11]);
  });

  test.each([9 / 21, 1, 21 / 9])('a wave starts clear of a ship that sits on the edge (aspect %f)', (aspect) => {
    for (const seed of seeds(40)) {
      const run = quietArcade({ seed, aspect });
      run.wave = 8;
      run.ships[0].body.place(run.arena.width / 2, (run.arena.height * seed) / 40);
      clear(run);
      hold(run, 120);
      expect(run.rocks).toHaveLength(11);
      for (const { body } of run.rocks)
        expect(distance(body.position, run.ships[0].body.position, run.arena)).toBeGreaterThan(22);
    }
  });

  test('with the centre blocked, the ship comes back after 3 s somewhere clear, and protected', () => {
    const run = quietArcade();
    const [ship] = run.ships;
    rock(run, 0, 0, 0);
    rock(run, 2, 6, 0);
    hold(run, 180);
    expect(ship.status).toBe('wrecked');
    hold(run, 1);
    expect([ship.status, ship.protection]).toEqual(['flying', 120]);
    expect(clearance(run, ship.body.position, run.rocks)).toBeGreaterThan(15);
    rock(run, 2, ship.body.position.x, ship.body.position.y);
    hold(run, 110);
    expect(ship.lives).toBe(2);
  });

  test.each([
    [3, false, 2],
    [1, true, 1],
  ])('dying on the last rock with %i lives: over is %s, in wave %i', (lives, over, wave) => {
    const run = quietArcade();
    clear(run);
    run.ships[0].lives = lives;
    rock(run, 0, 0, 0);
    expect(ofType(hold(run, 200), 'gameOver')).toHaveLength(Number(over));
    expect([run.over, run.wave]).toEqual([over, wave]);
  });

  test('a shot that lands after game over changes neither the score nor the tally', () => {
    const run = quietArcade();
    run.ships[0].lives = 1;
    rock(run, 0, 0, 0);
    rock(run, 2, 30, 10);
    shot(run, 10, 10, 48);
    hold(run, 1);
    const result = [run.over, run.score, { ...run.tally }];
    expect(ofType(hold(run, 40), 'rockSplit')).toHaveLength(1);
    expect([true, run.score, run.tally]).toEqual(result);
  });

  test('each 10,000 points give a life', () => {
    const run = quietArcade();
    const lives = [9999, 10_000, 19_999, 20_000].map((score) => {
      run.score = score;
      hold(run, 2);
      return run.ships[0].lives;
    });
    expect(lives).toEqual([3, 4, 4, 5]);
  });
});

describe('saucers', () => {
  function newReplays(run, count) {
    run.ships[0].protection = 1e6;
    return seeds(count).map(() => {
      run.mode.state.saucerWait = 1;
      hold(run, 1);
      const { kind } = run.enemies[0];
      clear(run, run.enemies);
      return kind;
    });
  }

  test('the first comes 8 s into a wave', () => {
    const run = startRun({ mode: 'arcade', seed: 2 });
    run.ships[0].protection = 1e6;
    while (run.enemies.length === 0) hold(run, 1);
    expect(run.tick).toBe(480);
  });

  test('the first three are large, and from 30,000 all are small', () => {
    const run = quietArcade();
    run.score = 29_000;
    expect(newReplays(run, 3)).toEqual(Array(3).fill('largeSaucer'));
    run.score = 30_000;
    expect(newReplays(run, 20)).toEqual(Array(20).fill('smallSaucer'));
  });

  test.each([
    [0, 22],
    [35_000, 11],
  ])('at %i points the small one aims within %i°', (score, degrees) => {
    const errors = seeds(60).map((seed) => {
      const run = quietArcade({ seed });
      run.score = score;
      enemy(run, 'smallSaucer', -20, 0, 12).cooldown = 1;
      return Math.abs((ofType(hold(run, 1), 'shotFired')[0].angle * 180) / Math.PI);
    });
    expect(Math.max(...errors)).toBeLessThanOrEqual(degrees);
    expect(Math.max(...errors)).toBeGreaterThan(degrees * 0.8);
  });

  test.each([
    ['largeSaucer', 200],
    ['smallSaucer', 1000],
  ])('%s is worth %i', (kind, points) => {
    const run = quietArcade();
    enemy(run, kind, 20, 0, -12);
    hold(run, 30, { fire: true });
    expect(run.score).toBe(points);
  });
});

test('in co-op an extra life brings back a partner who is out', () => {
  const run = quietArcade({ players: 2 });
  Object.assign(run.ships[1], { lives: 0, status: 'out' });
  run.score = 10_000;
  hold(run, 200);
  expect(run.ships.map(({ lives, status }) => `${lives} ${status}`)).toEqual(['3 flying', '1 flying']);
});
