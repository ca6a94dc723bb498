import { describe, expect, test } from 'vitest';
import { snapshot } from '../../../src/game/snapshot';
import { restore } from '../../../src/game/snapshot/restore';
import { startRun } from '../../../src/game/start';
import { addStructure } from '../../../src/game/systems/spawn';
import { swingOf, throwStart, throwTarget } from '../../../src/game/tether/line';
import { Random } from '../../../src/math/random';
import { distance, offset } from '../../../src/math/wrap';
import { clear, enemy, headingOf, hold, ofType, quietArcade, rock, seeds, shot, speedOf } from '../../support/game';
import { letGo, stillStorm, swing } from '../../support/tether';

const apart = (run, entity) => distance(run.ships[0].body.position, entity.body.position, run.plane.size);

function quietExpedition(options = {}) {
  const run = startRun({ mode: 'expedition', seed: 1, ...options });
  run.mode.rules.endTick = () => {};
  clear(run, [...run.rocks, ...run.structures]);
  for (const ship of run.ships) Object.assign(ship, { angle: 0, protection: 0 });
  return run;
}

describe('the mark', () => {
  const marked = (...rocks) => {
    const run = stillStorm();
    const made = rocks.map((each) => rock(run, ...each));
    hold(run, 1);
    return made.findIndex(({ id }) => id === run.ships[0].mark);
  };

  test('is on what is ahead and within 21 units of its edge', () => {
    expect([
      marked([1, 22, 0]),
      marked([1, 24, 0]),
      marked([1, -10, 0]),
      marked([1, 0, 10]),
      marked([1, 8, 8]),
    ]).toEqual([0, -1, -1, -1, 0]);
  });

  test('prefers what is on the nose, nearer and larger, and a load to an anchor', () => {
    expect(marked([1, 10, 8], [1, 14, 0])).toBe(1);
    expect(marked([1, 18, 0], [1, 9, 0])).toBe(1);
    expect(marked([0, 9, 0], [2, 17, 0])).toBe(1);
    expect(marked([0, 14, 0, 0, 0, 'giant'], [1, 12, -9.5])).toBe(1);
  });

  test('is what a press hooks, across a seam too', () => {
    const run = stillStorm();
    run.ships[0].body.place(run.arena.width / 2 - 3, 0);
    const load = rock(run, 1, 9 - run.arena.width / 2, 0);
    expect(ofType(swing(run), 'hooked')).toHaveLength(1);
    expect(run.ships[0].grip.target).toBe(load.id);
    expect(apart(run, load)).toBeCloseTo(6.8, 1);
  });

  test.each([
    ['Arcade', quietArcade],
    ['release 1’s Storm', () => startRun({ mode: 'storm', seed: 1, rocks: 1, rules: 1 })],
  ])('is never made in %s', (_, start) => {
    const run = start();
    run.ships[0].angle = 0;
    rock(run, 1, 10, 0);
    swing(run, 5);
    expect(run.ships[0]).toMatchObject({ mark: 0, grip: null });
  });
});

describe('mass', () => {
  const swung = (size, kind, count = 150) => {
    const run = stillStorm();
    const load = rock(run, size, 14, 0, 0, 0, kind);
    swing(run, count);
    return { run, load, ship: run.ships[0] };
  };

  test('a small rock is up to speed in half a second, when a boulder is not', () => {
    expect(speedOf(swung(0, 'stone', 30).load)).toBeGreaterThan(24);
    expect(speedOf(swung(2, 'iron', 30).load)).toBeLessThan(12);
  });

  test('a heavy load pulls the ship about, strains the rope, and is thrown more slowly', () => {
    const [light, heavy] = [swung(0, 'stone'), swung(2, 'iron')];
    expect(speedOf(heavy.ship)).toBeGreaterThan(4 * speedOf(light.ship));
    expect(heavy.ship.grip.strain).toBeGreaterThan(light.ship.grip.strain + 0.2);
    for (const { run } of [light, heavy]) letGo(run);
    expect(speedOf(light.load)).toBeCloseTo(47, -0.5);
    expect(speedOf(heavy.load)).toBeLessThan(32);
  });

  test('a heavy load drags on the engine', () => {
    const flown = (size, kind) => {
      const { run, ship, load } = swung(size, kind);
      const momentum = () =>
        (ship.body.velocity.x * ship.body.mass + load.body.velocity.x * load.body.mass) /
        (ship.body.mass + load.body.mass);
      const before = momentum();
      hold(run, 30, { tether: true, thrust: 1 });
      return momentum() - before;
    };
    expect(flown(0, 'stone')).toBeCloseTo(11.8, 0);
    expect(flown(2, 'iron')).toBeCloseTo(7, 0);
  });

  test.each([
    ['giant', stillStorm, (run) => rock(run, 0, 20, 0, 0, 0, 'giant')],
    ['well', quietExpedition, (run) => addStructure(run, { kind: 'well', at: { x: 16, y: 0 }, radius: 1.5 })],
  ])('a %s stays where it is and slings the ship, which flies on when it lets go', (_, start, add) => {
    const run = start();
    const anchor = add(run);
    const { x } = anchor.body.position;
    swing(run, 120);
    const [ship] = run.ships;
    expect(speedOf(ship)).toBeGreaterThan(37);
    expect(Math.hypot(anchor.body.position.x - x, anchor.body.position.y)).toBeLessThan(0.3);
    const heading = headingOf(ship);
    expect(ofType(hold(run, 2), 'slung')).toHaveLength(1);
    expect([speedOf(ship) > 36, ship.health]).toEqual([true, ship.maxHealth]);
    expect(headingOf(ship)).toBeCloseTo(heading, 1);
  });
});

describe('a throw', () => {
  test.each(seeds(30))('goes down the line that was shown, soon, whenever the player lets go (seed %i)', (seed) => {
    const random = Random.seeded(seed);
    const run = stillStorm();
    const [ship] = run.ships;
    const load = rock(run, seed % 3, random.range(8, 18), random.spread(5), random.spread(8), random.spread(8));
    swing(run, seed <= 6 ? 1 : Math.round(random.range(20, 200)));
    ship.angle = random.spread(3);
    hold(run, 1, { tether: true });
    const shown = swingOf(run, ship);
    const target = throwTarget(run, shown);
    const start = throwStart(shown, target);
    expect(letGo(run)).toBeLessThan(seed <= 6 || load.size === 2 ? 90 : 50);
    const from = offset(ship.body.position, load.body.position, run.plane.size);
    expect(Math.abs(Math.sin(headingOf(load) - Math.atan2(target.y - from.y, target.x - from.x)))).toBeLessThan(0.02);
    expect(Math.cos(headingOf(load) - Math.atan2(target.y - start.y, target.x - start.x))).toBeGreaterThan(
      Math.cos(0.2),
    );
  });

  test('keeps the aim that the player let go on', () => {
    const run = stillStorm();
    const load = rock(run, 2, 12, 0);
    swing(run, 5);
    while (run.ships[0].grip) hold(run, 1, { turn: 1 });
    expect(Math.cos(headingOf(load))).toBeGreaterThan(0.9);
  });

  test.each([
    [0.2, true],
    [0.35, false],
  ])('at a moving target that is %d radians off the nose is helped to hit: %s', (aside, hits) => {
    const run = stillStorm();
    rock(run, 0, 12, 0);
    swing(run);
    const { x, y } = run.ships[0].body.position;
    const target = rock(run, 1, x + 34 * Math.cos(aside), y + 34 * Math.sin(aside), 0, 3, 'volatile');
    hold(run, 1, { tether: true });
    letGo(run);
    hold(run, 70);
    expect(target.body.removed).toBe(hits);
  });

  test('that hits nothing slows, and is an ordinary rock again', () => {
    const run = stillStorm();
    const load = rock(run, 0, 12, 0);
    swing(run);
    letGo(run);
    expect(ofType(hold(run, 85), 'chainEnded')).toMatchObject([{ count: 0 }]);
    expect([load.hurled, load.chain, speedOf(load) < 20]).toEqual([0, 0, true]);
  });
});

describe('a load', () => {
  test('stops enemy shots, and lets its holder’s through', () => {
    const run = quietExpedition();
    const load = rock(run, 2, 12, 0);
    swing(run);
    const [theirs, ours] = [null, 0].map((player) => shot(run, load.body.position.x, load.body.position.y, 1, player));
    hold(run, 1, { tether: true });
    expect([run.shots.includes(theirs), run.shots.includes(ours), load.body.removed]).toEqual([false, true, false]);
  });

  test('never hurts its holder: not as it is reeled in, nor by what it sets off', () => {
    const run = stillStorm();
    const [ship] = run.ships;
    const load = rock(run, 2, 9, 0, -30, 0, 'volatile');
    swing(run, 100);
    const mine = rock(run, 2, ship.body.position.x, ship.body.position.y + 8.3, 0, 0, 'volatile');
    hold(run, 200, { tether: true });
    expect([mine.body.removed, load.body.removed, ship.health]).toEqual([true, false, ship.maxHealth]);
  });

  test('is dropped by a wreck or a jump', () => {
    const run = quietExpedition();
    const load = rock(run, 1, 12, 0);
    swing(run);
    hold(run, 40, { tether: true, hyperspace: true });
    expect([run.ships[0].grip, load.hurled, run.chains]).toEqual([null, 0, []]);
  });

  test('that is an enemy does not attack, and a thrown mine is a bomb', () => {
    const run = quietExpedition();
    const mine = enemy(run, 'mine', 10, 0);
    expect(ofType(swing(run, 300), 'blast')).toEqual([]);
    const { x, y } = run.ships[0].body.position;
    const [struck, beside] = [enemy(run, 'satellite', x + 26, y), rock(run, 0, x + 24, y - 7)];
    hold(run, 1, { tether: true });
    letGo(run);
    hold(run, 40);
    expect([mine, struck, beside].map(({ body }) => body.removed)).toEqual([true, true, true]);
  });

  test('cannot be taken by the other player', () => {
    const run = quietExpedition({ players: 2 });
    rock(run, 1, 14, 0);
    swing(run, 30);
    expect(run.ships.map(({ grip }) => grip !== null)).toEqual([true, false]);
  });
});

test.each([
  ['Storm', () => startRun({ mode: 'storm', seed: 2, rocks: 500 })],
  [
    'Expedition',
    () => {
      const run = startRun({ mode: 'expedition', seed: 2 });
      rock(run, 2, 0, 12, 0, 0, 'iron');
      return run;
    },
  ],
])('in %s, a run restored on every tick of a swing, a throw and its chain stays bit-identical', (_, start) => {
  const run = start();
  let twin = restore(snapshot(run));
  const events = [];
  for (let at = 0; at < 260; at++) {
    const input = { tether: at < 110, turn: at > 60 && at < 70 ? -1 : 0, thrust: 0.3 };
    events.push(...hold(run, 1, input));
    hold(twin, 1, input);
    twin = restore(JSON.parse(JSON.stringify(snapshot(twin))));
  }
  expect(ofType(events, 'thrown')).toHaveLength(1);
  expect(JSON.stringify(snapshot(twin))).toBe(JSON.stringify(snapshot(run)));
});
