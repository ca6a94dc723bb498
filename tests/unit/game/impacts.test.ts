import { expect, test } from 'vitest';
import { snapshot } from '../../../src/game/snapshot';
import { restore } from '../../../src/game/snapshot/restore';
import { startRun } from '../../../src/game/start';
import { hurl } from '../../../src/game/systems/bodies';
import { openChain } from '../../../src/game/systems/chains';
import { enemy, hold, ofType, rock, shot, speedOf, strike } from '../../support/game';
import { stillStorm, swing } from '../../support/tether';

/** As the tether would have thrown it, along +x from well clear of the ship. */
function thrown(run, size, kind, speed = 40) {
  const load = rock(run, size, 0, 40, speed, 0, kind);
  hurl(load, openChain(run, { player: 0, load: load.id, life: 81 }), 81);
  return load;
}

const row = (run, count, size, kind) =>
  Array.from({ length: count }, (_, at) => rock(run, size, 8 + at * 4, 40, 0, 0, kind));
const gone = (rocks) => rocks.filter(({ body }) => body.removed).length;

test('damage goes by momentum', () => {
  const harm = (size, kind, speed) => {
    const run = stillStorm();
    const heart = rock(run, 2, 22, 40, 0, 0, 'heart');
    thrown(run, size, kind, speed);
    hold(run, 40);
    return 260 - heart.health;
  };
  const [usual, slower, heavier] = [harm(1, 'iron', 40), harm(1, 'iron', 20), harm(2, 'iron', 40)];
  expect(usual).toBeGreaterThan(25);
  expect(slower / usual).toBeCloseTo(0.5, 1);
  expect(heavier / usual).toBeCloseTo((3.3 / 1.8) ** 2, 0);
});

test('stone ploughs on and slows, iron is not slowed, and a pebble breaks on a boulder', () => {
  const left = ['stone', 'iron'].map((kind) => {
    const run = stillStorm();
    const [targets, load] = [row(run, 5, 0), thrown(run, 1, kind)];
    hold(run, 50);
    expect([gone(targets), load.body.removed]).toEqual([5, false]);
    expect(Math.abs(load.body.velocity.y)).toBeLessThan(1);
    return speedOf(load);
  });
  expect(left[0]).toBeLessThan(25);
  expect(left[1]).toBeGreaterThan(39.9);

  const run = stillStorm();
  const both = [...row(run, 1, 2), thrown(run, 0, 'stone')];
  hold(run, 10);
  expect(gone(both)).toBe(2);
});

test('ice shatters into a fan of shrapnel, which is no part of the gun’s accuracy', () => {
  const run = stillStorm();
  row(run, 1, 0);
  const behind = [-6, -3, 3, 6].map((y) => rock(run, 0, 15, 40 + y));
  const load = thrown(run, 2, 'ice');
  hold(run, 8);
  expect([load.body.removed, run.shots.length, run.shots[0].kind]).toEqual([true, 16, 'shard']);
  hold(run, 25);
  expect([gone(behind), run.rocks.length, run.tally.hits]).toEqual([4, 0, 0]);
});

test('a thrown volatile rock goes off wider than one that is shot', () => {
  const radii = [true, false].map((isThrown) => {
    const run = stillStorm();
    row(run, 1, 0);
    if (isThrown) thrown(run, 1, 'volatile');
    else strike(run, rock(run, 1, 0, 40, 0, 0, 'volatile'));
    return ofType([...run.events, ...hold(run, 20)], 'blast')[0].radius;
  });
  expect(radii[0] / radii[1]).toBeCloseTo(1.35);
});

test('credit follows what is knocked on, what is broken off and what is lit, and the count grows', () => {
  const run = stillStorm();
  const struck = rock(run, 2, 7, 40, 0, 0, 'iron');
  const knockedInto = rock(run, 0, 12.2, 40);
  thrown(run, 1, 'iron', 11).body.velocity.x = 7;
  expect(ofType(hold(run, 80), 'chained')).toEqual([]);
  expect([struck.health, knockedInto.body.removed]).toEqual([6, false]);

  const next = stillStorm({ throwDamage: 0.01 });
  const ball = rock(next, 1, 7, 40, 0, 0, 'iron');
  ball.health = 3;
  const fuse = [16, 22, 28].map((x) => rock(next, 1, x, 40, 0, 0, 'volatile'));
  thrown(next, 1, 'iron', 22);
  const events = hold(next, 200);
  expect([ball.body.removed, gone(fuse)]).toEqual([false, 3]);
  expect(ofType(events, 'chained').map(({ count }) => count)).toEqual([1, 2, 3]);
  expect(ofType(events, 'chainEnded')).toMatchObject([{ count: 3, player: 0 }]);
});

test('the pieces of a rock in a chain carry it on', () => {
  const run = stillStorm();
  const whole = rock(run, 2, 8, 40);
  thrown(run, 0, 'stone');
  hold(run, 8);
  expect(whole.body.removed).toBe(true);
  const [piece] = run.rocks;
  const { position, velocity } = piece.body;
  const beyond = rock(run, 0, position.x + velocity.x * 0.4, position.y + velocity.y * 0.4);
  hold(run, 30);
  expect([beyond.body.removed, run.mode.state.bestChain]).toEqual([true, 3]);
});

test('a rock that a chain has lit is still the chain’s, and harmless, if a shot gets to it first', () => {
  const run = stillStorm();
  const { chain } = openChain(run, { player: 0, load: 1, life: 60 });
  const lit = Object.assign(rock(run, 1, 5, 0, 0, 0, 'volatile'), { fuse: 9, chain });
  strike(run, lit);
  expect([run.ships[0].health, run.chains[0].count]).toEqual([100, 1]);
});

test('a load that is swung into what is not solid strikes it once, and bounces', () => {
  const run = stillStorm();
  rock(run, 2, 9, 0);
  swing(run, 100);
  const { x, y } = run.ships[0].body.position;
  const saucer = Object.assign(enemy(run, 'largeSaucer', x, y - 10), { health: 1000, cooldown: 999 });
  const hits = [];
  for (let at = 0; at < 200; at++) {
    saucer.body.place(x, y - 10);
    saucer.age = 1;
    if (ofType(hold(run, 1, { tether: true }), 'dented').length > 0) hits.push(at);
  }
  expect(hits.length).toBeGreaterThan(0);
  expect(hits.filter((at) => hits.includes(at - 1))).toEqual([]);
});

test('a save may not have a missile that flies for ever', () => {
  const saved = snapshot(startRun({ mode: 'arcade', seed: 1 }));
  saved.rocks[0].hurled = 1e9;
  expect(() => restore(saved)).toThrow('rocks.0.hurled must be at most 600');
});

test.each(['iron', 'ice', 'volatile'])(
  'a throw of %s, with all that follows from it, takes 8 percent of a boss’s health at most',
  (kind) => {
    const run = stillStorm();
    const boss = enemy(run, 'warden', 14, 46);
    run.tuning = { ...run.tuning, throwDamage: 0.3 };
    // So frail that the least of these throws would take more.
    Object.assign(boss, { phase: 1, cooldown: 999, age: 999, health: 100, maxHealth: 100 });
    thrown(run, 2, kind);
    hold(run, 40);
    expect(boss.health).toBeCloseTo(92);
  },
);

test('only a throw cracks a giant: shots spin it and a swing bounces off', () => {
  const run = stillStorm();
  rock(run, 2, 9, 0);
  swing(run, 60);
  const { x, y } = run.ships[0].body.position;
  const giant = rock(run, 0, x - 16, y, 0, 0, 'giant');
  shot(run, x - 30, y + 3, 60);
  hold(run, 14, { tether: true });
  expect(ofType(hold(run, 300, { tether: true }), 'dented').length).toBeGreaterThan(0);
  expect([giant.health, giant.body.angularVelocity.z !== 0]).toEqual([12, true]);

  const next = stillStorm();
  const cracked = rock(next, 0, 15, 40, 0, 0, 'giant');
  thrown(next, 2, 'stone');
  hold(next, 12);
  expect(cracked.body.removed).toBe(true);
  expect(next.rocks.filter(({ fragment, hurled }) => fragment && hurled > 0).length).toBeGreaterThanOrEqual(7);
});

test('a thrown craft that is stopped takes as much harm as it does', () => {
  const run = stillStorm();
  const heart = rock(run, 2, 22, 40, 0, 0, 'heart');
  const craft = Object.assign(enemy(run, 'tug', 0, 40, 40), { health: 500, maxHealth: 500 });
  hurl(craft, openChain(run, { player: 0, load: craft.id, life: 81 }), 81);
  hold(run, 20);
  expect(heart.health).toBeLessThan(260);
  expect(500 - craft.health).toBeCloseTo(260 - heart.health);
});
