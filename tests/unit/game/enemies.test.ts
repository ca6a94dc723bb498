import { describe, expect, test } from 'vitest';
import { ENEMIES } from '../../../src/game/enemies';
import { bringIn } from '../../../src/game/systems/enemies';
import { firePlasma } from '../../../src/game/weapons/plasma';
import { hostileShots, quiet } from '../../support/expedition';
import {
  enemy,
  has,
  headingOf,
  hold,
  ofType,
  quietArcade,
  rock,
  rounded,
  seeds,
  shot,
  speedOf,
  strike,
  ticksUntil,
} from '../../support/game';

const lostHealth = (run) => 100 - run.ships[0].health;

test.each([
  ['mine', 2, 150],
  ['satellite', 6, 300],
  ['hunter', 2, 250],
])('a %s takes %i plain shots, and is worth %i', (name, shots, points) => {
  const run = quiet();
  const target = enemy(run, name, 30, 10);
  for (let left = shots; left > 1; left--) strike(run, target, 1);
  expect(target.body.removed).toBe(false);
  strike(run, target, 1);
  expect([target.body.removed, run.score, run.tally.enemies]).toEqual([true, points, 1]);
});

test('an enemy’s shot does 12 damage, and its hull 22', () => {
  const [shotAt, rammed] = [quiet(), quiet()];
  firePlasma(shotAt, enemy(shotAt, 'satellite', 10, 0), { angle: Math.PI, speed: 20, seconds: 2 });
  hold(shotAt, 30);
  enemy(rammed, 'satellite', 4, 0, -5, 0);
  hold(rammed, 30);
  expect([lostHealth(shotAt), lostHealth(rammed), hostileShots(shotAt)]).toEqual([12, 22, []]);
});

test('the shield stops an enemy’s shot', () => {
  const run = quiet();
  shot(run, 6, 0, -20, null);
  expect(ofType(hold(run, 30, { shield: true }), 'shieldStruck')).toHaveLength(1);
  expect([lostHealth(run), hostileShots(run)]).toEqual([0, []]);
});

describe('a saucer', () => {
  function crossing(name = 'largeSaucer') {
    const run = quietArcade();
    run.ships[0].protection = 1e6;
    run.rocks[0].body.collisionFilterMask = 0;
    bringIn(run, ENEMIES[name]);
    return [run, run.enemies[0]];
  }

  test('comes in at a side, crosses once at 12 units a second, zigzagging, and leaves', () => {
    const [run, saucer] = crossing();
    expect(Math.abs(saucer.body.position.x)).toBeCloseTo(run.arena.width / 2, 1);
    const climbs = new Set();
    const took = ticksUntil(run, () => climbs.add(rounded(Math.abs(saucer.body.velocity.y))) && saucer.body.removed);
    expect(took).toBe(Math.ceil((run.arena.width / 12) * 60));
    expect([...climbs]).toEqual([0, 8.4]);
  });

  test('keeps its speed across whatever shoves it', () => {
    const [run, saucer] = crossing();
    saucer.body.velocity.x = -3;
    hold(run, 1);
    expect(saucer.body.velocity.x).toBe(-12);
  });

  test('fires after a second and then each 0.67 s, at 30 units a second and for 44 units', () => {
    const [run] = crossing();
    expect(seeds(3).map(() => ticksUntil(run, has('shotFired')))).toEqual([60, 40, 40]);
    const fired = run.shots.at(-1);
    expect([rounded(speedOf(fired)), fired.life]).toEqual([30, 87]);
  });

  test('fires in every direction if it is a large one', () => {
    const [run] = crossing();
    const quadrants = ofType(hold(run, 590), 'shotFired').map(({ angle }) => Math.floor(angle / (Math.PI / 2)));
    expect(new Set(quadrants).size).toBe(4);
  });

  test('is wrecked by a rock, which breaks too, for no score', () => {
    const run = quietArcade();
    enemy(run, 'largeSaucer', 10, 10, 12);
    rock(run, 0, 15, 10);
    const events = hold(run, 20);
    expect([ofType(events, 'enemyDestroyed').length, ofType(events, 'rockSplit').length, run.score]).toEqual([1, 1, 0]);
  });
});

describe('a mine', () => {
  test('creeps towards the ship at up to 9 units a second', () => {
    const run = quiet();
    const mine = enemy(run, 'mine', 50, 0);
    hold(run, 300);
    expect(mine.body.velocity.x).toBeCloseTo(-8.84, 1);
    expect(mine.armed).toBe(false);
  });

  test('arms within 6.5 units, and blows up 0.7 s later, hurting the ship', () => {
    const run = quiet();
    const mine = enemy(run, 'mine', 25, 0);
    ticksUntil(run, () => mine.armed);
    expect(mine.body.position.x).toBeCloseTo(6.3, 0);
    expect(ticksUntil(run, has('blast'))).toBe(43);
    expect([ofType(run.events, 'blast')[0].radius, lostHealth(run), run.enemies]).toEqual([11, 20, []]);
  });

  test('blows up all the same once the ship has fled', () => {
    const run = quiet();
    const mine = enemy(run, 'mine', 6, 0);
    ticksUntil(run, () => mine.armed);
    run.ships[0].body.place(40, 0);
    expect([ticksUntil(run, has('blast')), lostHealth(run)]).toEqual([43, 0]);
  });
});

describe('a satellite', () => {
  test('splits into three hunters, which fly apart and attack in turn', () => {
    const run = quiet();
    strike(run, enemy(run, 'satellite', 25, 10));
    const hunters = run.enemies.filter(({ kind }) => kind === 'hunter');
    expect(hunters.map((hunter) => [rounded(headingOf(hunter)), rounded(speedOf(hunter)), hunter.cooldown])).toEqual([
      [0, 8, 75],
      [2.09, 8, 100],
      [-2.09, 8, 125],
    ]);
  });

  test('drifts at 5 units a second, and splits by itself after 16 s, for no score', () => {
    const run = quiet();
    const satellite = enemy(run, 'satellite', 0, 15, 1, 0);
    run.ships[0].body.place(70, 0);
    hold(run, 600);
    expect(speedOf(satellite)).toBeCloseTo(5);
    expect([600 + ticksUntil(run, has('enemyDestroyed')), run.enemies.length, run.score]).toEqual([961, 3, 0]);
  });
});

describe('a hunter', () => {
  test('turns to the ship and stalks it at up to 14 units a second', () => {
    const run = quiet();
    const hunter = enemy(run, 'hunter', -75, 0);
    hunter.cooldown = 1000;
    hold(run, 300);
    expect(hunter.body.velocity.x).toBeCloseTo(13.85, 1);
  });

  test('shows its line for 0.55 s, and dashes down it at 34, wherever the ship has gone', () => {
    const run = quiet();
    const hunter = enemy(run, 'hunter', -40, 0);
    ticksUntil(run, () => hunter.lines === 1);
    run.ships[0].body.place(0, 25);
    expect(ticksUntil(run, () => hunter.lines === 0)).toBe(33);
    expect([rounded(headingOf(hunter)), rounded(speedOf(hunter))]).toEqual([0, 34]);
  });

  test('rests for 1.8 to 3.2 s between dashes', () => {
    const run = quiet();
    run.ships[0].protection = 1e6;
    const hunter = enemy(run, 'hunter', -40, 0);
    const rests = seeds(60).map(() => {
      hunter.cooldown = 1;
      hold(run, 1);
      return (hunter.cooldown - 33) / 60;
    });
    expect([Math.min(...rests), Math.max(...rests)]).toEqual([expect.closeTo(1.8, 0.7), expect.closeTo(3.2, 0.7)]);
  });
});
