import { expect, test } from 'vitest';
import { install } from '../../../src/game/modes/expedition/outfit';
import { addStructure } from '../../../src/game/systems/spawn';
import { ticks } from '../../../src/game/time';
import { WEAPON_NAMES } from '../../../src/game/weapons';
import { quiet } from '../../support/expedition';
import { enemy, hold, ofType, quietArcade, rock, rounded } from '../../support/game';

/** Which of some pebbles, at the given spots, one second of fire breaks. */
function broken(weapon, spots, upgrade) {
  const run = quiet({ weapon });
  if (upgrade) install(run, run.mode.state, upgrade);
  const pebbles = spots.map(([x, y]) => rock(run, 0, x, y, 0, 0, 'meteor'));
  hold(run, weapon === 'beam' ? 12 : 1, { fire: true });
  hold(run, 80);
  return pebbles.map(({ body }) => Number(body.removed)).join('');
}

const SPOTS = {
  near: [[12, 0]],
  far: [[33, 0]],
  aside: [[15, 3]],
  inLine: [
    [10, 0],
    [20, 0],
    [30, 0],
  ],
};

test.each([
  ['cannon', { near: '1', far: '1', aside: '0', inLine: '100' }],
  ['scatter', { near: '1', far: '0', aside: '1' }],
  ['beam', { near: '1', far: '0', aside: '0', inLine: '100' }],
  ['missiles', { near: '1', far: '1', aside: '1' }],
  ['rail', { near: '1', far: '1', aside: '1', inLine: '111' }],
])('what the %s reaches: %j', (weapon, reached) => {
  expect(Object.fromEntries(Object.keys(reached).map((name) => [name, broken(weapon, SPOTS[name])]))).toEqual(reached);
});

test.each(WEAPON_NAMES)('upgrades work on the %s: a tail gun fires it backwards, and coils reach further', (weapon) => {
  expect([undefined, 'tailGun'].map((upgrade) => broken(weapon, [[-12, 0]], upgrade))).toEqual([
    weapon === 'missiles' ? expect.any(String) : '0',
    '1',
  ]);
  const ranges = [0, 1].map((level) => {
    const run = quiet({ weapon });
    run.mode.state.inventory.upgrades.coils = level;
    const { shotSpeed, shotLife } = run.mode.rules.shipSpec(run);
    return shotSpeed * shotLife;
  });
  expect(ranges[1] / ranges[0]).toBeCloseTo(1.25);
});

test('a ray lands at once, bends with seekers, and stops at a plate or at terrain', () => {
  const run = quiet({ weapon: 'rail' });
  const bearer = Object.assign(enemy(run, 'bearer', 16, 0), { angle: Math.PI });
  hold(run, 2);
  const [ray] = ofType(hold(run, 1, { fire: true }), 'rayFired');
  expect([bearer.health, ray.length < 14]).toEqual([4, true]);
  const kills = [[], ['homing'], ['homing', 'terrain']].map((extras) => {
    const next = quiet({ weapon: 'rail' });
    if (extras.includes('homing')) install(next, next.mode.state, 'homing');
    if (extras.includes('terrain')) addStructure(next, { kind: 'spires', at: { x: 15, y: 0 } });
    enemy(next, 'mine', 32, 6.5);
    hold(next, 1, { fire: true });
    return next.tally.enemies;
  });
  expect(kills).toEqual([0, 1, 0]);
});

test('the rail kicks the ship back', () => {
  const run = quiet({ weapon: 'rail' });
  hold(run, 1, { fire: true });
  expect(run.ships[0].body.velocity.x).toBeCloseTo(-0.7, 1);
});

test('barrels share the charge, but each shot still breaks a pebble', () => {
  const damages = [0, 4].map((damage) => {
    const run = quiet();
    run.mode.state.inventory.upgrades = { damage, spread: 2 };
    return rounded(run.mode.rules.shipSpec(run).damage);
  });
  expect(damages).toEqual([1, 1.8]);
});

test('every level of Heavy rounds shows, however many barrels share it', () => {
  const damages = [0, 1, 2, 3, 4].map((damage) => {
    const run = quiet();
    Object.assign(run.mode.state, { modules: ['blunderbuss'] }).inventory.upgrades = { damage, spread: 2 };
    return run.mode.rules.shipSpec(run).damage;
  });
  expect(damages.slice(1).filter((damage, at) => damage <= damages[at])).toEqual([]);
});

test('the beam gains from any faster rate, though its gap is whole ticks', () => {
  const rates = [1, 0.97].map((share) => {
    const run = quiet({ weapon: 'beam' });
    run.tuning = { ...run.tuning, expeditionHoldGapShare: share };
    const { damage, holdGap } = run.mode.rules.shipSpec(run);
    return damage / ticks(holdGap);
  });
  expect(rates[0] / rates[1]).toBeCloseTo(0.97, 4);
});

test('the cannon’s shots bend a little in Expedition, and not at all in Arcade', () => {
  const drifts = [quiet(), quietArcade()].map((run) => {
    run.ships[0].angle = 0;
    rock(run, 0, 22, 6);
    hold(run, 1, { fire: true });
    hold(run, 12);
    return run.shots[0].body.velocity.y;
  });
  expect([drifts[0] > 1 && drifts[0] < 5, drifts[1]]).toEqual([true, 0]);
});
