import { describe, expect, test } from 'vitest';
import { partsOf } from '../../../src/game/systems/armour';
import { bearingToShip } from '../../../src/game/systems/places';
import { wrapAngle } from '../../../src/math/trig';
import { distance } from '../../../src/math/wrap';
import { inSector, quiet } from '../../support/expedition';
import {
  clear,
  enemy,
  headingOf,
  hold,
  ofType,
  rock,
  rounded,
  seeds,
  shot,
  speedOf,
  strike,
  ticksUntil,
} from '../../support/game';

/** A boss at the start of a phase, on Cadet, with no rocks coming. Its parts hold their fire unless asked. */
function fight(sector, phase = 1, { partsFire = false } = {}) {
  const run = inSector(sector);
  run.tuning = { ...run.tuning, crowdBase: 1e-6, crowdPerThreat: 0, crowdPerRegion: 0 };
  const [boss] = run.enemies;
  if (sector === 'glacier') hold(run, 1);
  boss.health = (boss.maxHealth * (3.5 - phase)) / 3;
  hold(run, 1);
  const parts = partsOf(run, boss);
  if (!partsFire) for (const part of parts) part.cooldown = 1e6;
  run.ships[0].status = partsFire ? 'flying' : 'docked';
  return { run, boss, parts };
}

/** Waits for an enemy's next attack, and returns how long that took and the shots that it made. */
function nextAttack(run, attacker) {
  const { attacks } = attacker;
  clear(run, run.shots);
  let firstId = 0;
  const waited = ticksUntil(run, () => {
    if (attacker.attacks === attacks) firstId = run.nextId;
    return attacker.attacks > attacks;
  });
  return { waited, shots: run.shots.filter(({ id }) => id >= firstId) };
}

const speeds = (shots) => [...new Set(shots.map((each) => rounded(speedOf(each))))];
const count = (run, name) => run.enemies.filter(({ kind }) => kind === name).length;
const apart = (run, a, b) => distance(a.body.position, b.body.position, run.arena);

test.each([
  ['gate', 120, 5000],
  ['glacier', 240, 8000],
  ['horizon', 1120, 15_000],
])(
  'the boss of %s has %i health, is hurt only through its weak points, has three phases and is worth %i',
  (sector, health, points) => {
    const run = inSector(sector);
    const [boss] = run.enemies;
    hold(run, 1);
    strike(run, boss, 10);
    expect(boss.health).toBeCloseTo(health);
    const events = [];
    while (run.mode.state.phase === 'flight') {
      strike(run, partsOf(run, boss)[0] ?? boss, 10);
      events.push(...run.events, ...hold(run, 1));
    }
    expect([...new Set(ofType(events, 'bossPhase').map(({ phase }) => phase))]).toEqual([2, 3]);
    expect(ofType(events, 'scored').map((event) => event.points)).toContain(points);
    expect([partsOf(run, boss), run.pickups.length >= 25]).toEqual([[], true]);
  },
);

test('a boss and its parts are tougher on a harder difficulty, and for two players', () => {
  const run = inSector('gate', {}, { difficulty: 'ace', players: 2 });
  hold(run, 1);
  expect(run.enemies.slice(0, 2).map(({ health }) => rounded(health))).toEqual([336, 33.6]);
});

describe('the Warden', () => {
  test.each([
    [1, 3, 11, 4.6],
    [2, 4, 14, 4],
    [3, 5, 17, 3.4],
  ])('in phase %i builds %i turrets, and fires a ring of %i each %f s', (phase, turrets, ring, seconds) => {
    const { run, boss, parts } = fight('gate', phase);
    const { shots } = nextAttack(run, boss);
    expect([parts.length, shots.length, speeds(shots)]).toEqual([turrets, ring, [15]]);
    expect(wrapAngle(headingOf(shots[1]) - headingOf(shots[0]))).toBeCloseTo((2 * Math.PI) / ring);
    expect(nextAttack(run, boss).waited / 60).toBeCloseTo(seconds);
  });

  test.each([
    [1, [0, 0, 0]],
    [2, [1, 1, 2]],
  ])('in phase %i has laid %j mines after each of three rings', (phase, laid) => {
    const { run, boss } = fight('gate', phase);
    expect(seeds(3).map(() => nextAttack(run, boss) && count(run, 'mine'))).toEqual(laid);
  });

  test('advances on the ship at 2.2 units a second, with its turrets around it', () => {
    const { run, boss, parts } = fight('gate');
    Object.assign(run.ships[0], { status: 'flying' });
    hold(run, 480);
    expect(boss.body.velocity.y).toBeCloseTo(-2.2, 1);
    for (const turret of parts) expect(apart(run, turret, boss)).toBeCloseTo(7.6, 1);
  });

  test('a turret shows a line for 0.7 s, fires two shots down it, and reloads for 3.2 s', () => {
    const { run, boss, parts } = fight('gate', 1, { partsFire: true });
    const [turret, ...others] = parts;
    for (const other of [boss, ...others]) other.cooldown = 1e6;
    ticksUntil(run, () => turret.lines === 1);
    const { aim } = turret;
    expect(aim).toBeCloseTo(bearingToShip(run, turret), 1);
    run.ships[0].body.place(40, 20);
    const { waited, shots } = nextAttack(run, turret);
    expect([waited, speeds(shots), shots.map(headingOf)]).toEqual([
      42,
      [24, 27.12],
      [expect.closeTo(aim), expect.closeTo(aim)],
    ]);
    expect(nextAttack(run, turret).waited).toBe(234);
  });
});

describe('the Lancer', () => {
  test('shows its line for 1.4 s, standing still, and charges down it at 46 wherever the ship has gone', () => {
    const { run, boss } = fight('glacier', 1, { partsFire: true });
    ticksUntil(run, () => boss.lines === 1);
    const { aim } = boss;
    run.ships[0].body.place(40, 10);
    hold(run, 83);
    expect(speedOf(boss)).toBeLessThan(0.1);
    hold(run, 1);
    expect([headingOf(boss), speedOf(boss)]).toEqual([expect.closeTo(aim), expect.closeTo(46)]);
  });

  test.each([
    [1, [5.9, 5.9, 5.9]],
    [2, [2.3, 5.9, 2.3]],
    [3, [2.3, 2.3, 5.9]],
  ])('in phase %i stalls after each set of charges: %j s between them', (phase, gaps) => {
    const { run, boss } = fight('glacier', phase);
    nextAttack(run, boss);
    expect(gaps.map(() => rounded(nextAttack(run, boss).waited / 60))).toEqual(gaps);
  });

  test.each([
    [1, 0, 0],
    [2, 1, 0],
    [3, 1, 6],
  ])('in phase %i a charge leaves %i of ice and fires %i shots', (phase, ice, fired) => {
    const { run, boss } = fight('glacier', phase);
    const { shots } = nextAttack(run, boss);
    expect(run.rocks.map((left) => [left.kind, left.size, rounded(speedOf(left))])).toEqual(
      Array(ice).fill(['ice', 1, 6]),
    );
    expect(shots.map((each) => [rounded(wrapAngle(headingOf(each) - boss.aim)), rounded(speedOf(each))])).toEqual(
      [-1.3, -0.9, -0.5, 0.5, 0.9, 1.3].slice(0, fired).map((side) => [side, 22]),
    );
  });

  test('carries its reactor on its tail, and takes the damage done to that', () => {
    const { run, boss, parts } = fight('glacier');
    const [reactor] = parts;
    hold(run, 60);
    const before = boss.health;
    strike(run, reactor, 7);
    expect([before - boss.health, reactor.body.removed]).toEqual([7, false]);
    expect(reactor.body.position.y - boss.body.position.y).toBeCloseTo(5.2);
  });
});

describe('the Maw', () => {
  test.each([
    [1, 4, 0, 4],
    [2, 6, 1, 3.4],
    [3, 8, 1, 2.8],
  ])(
    'in phase %i fires lances of four down %i spokes and lets out %i hunters, each %f s',
    (phase, spokes, hunters, seconds) => {
      const { run, boss } = fight('horizon', phase);
      ticksUntil(run, () => boss.lines > 0);
      expect(boss.lines).toBe(spokes);
      const { waited, shots } = nextAttack(run, boss);
      expect([waited, shots.length, count(run, 'hunter')]).toEqual([72, 4 * spokes, hunters]);
      expect(speeds(shots)).toEqual([27, 30.51, 34.02, 37.53]);
      expect(nextAttack(run, boss).waited / 60).toBeCloseTo(seconds);
    },
  );

  test.each([
    [1, 0.55, 0.36],
    [2, 0.75, -0.42],
    [3, 0.95, 0.48],
  ])('in phase %i pulls with %f of a well’s strength, and turns %f radians a second', (phase, share, turning) => {
    const { run, boss } = fight('horizon', phase);
    const { angle } = boss;
    const stone = rock(run, 0, 10, boss.body.position.y);
    hold(run, 1);
    expect(stone.body.velocity.x * 60).toBeCloseTo(-15 * (1 - 10 / 28) * share);
    expect((boss.angle - angle) * 60).toBeCloseTo(turning);
  });

  test('has three pylons far out, each of which fires a ring of six every 5 s', () => {
    const { run, boss, parts } = fight('horizon');
    boss.cooldown = 1e6;
    hold(run, 60);
    expect(parts.map((pylon) => rounded(apart(run, pylon, boss), 1))).toEqual([15, 15, 15]);
    parts[0].cooldown = 2;
    const { shots } = nextAttack(run, parts[0]);
    expect([shots.length, speeds(shots), nextAttack(run, parts[0]).waited]).toEqual([6, [13], 300]);
  });
});

test('a shot passes between the Lancer’s tusks, and one that is off its middle spins a hunter', () => {
  const run = quiet();
  const lancer = enemy(run, 'lancer', 20, 20);
  const [through, stopped] = [shot(run, 24.9, 21.8, 0), shot(run, 25.2, 20, 0)];
  hold(run, 1);
  expect([run.shots.includes(through), run.shots.includes(stopped), lancer.angle]).toEqual([true, false, 0]);

  const turned = [0.8, -0.8].map((y) => {
    const next = quiet();
    const hunter = enemy(next, 'hunter', 20, 20);
    shot(next, 18.5, 20 + y, 48);
    hold(next, 1);
    return Math.sign(hunter.body.angularVelocity.z);
  });
  expect(turned).toEqual([-1, 1]);
});
