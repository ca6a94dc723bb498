import { describe, expect, test } from 'vitest';
import { medalFor } from '../../../src/game/modes/storm/scoring';
import { dailySeed, STORM_SIZES } from '../../../src/game/modes/storm/state';
import { snapshot } from '../../../src/game/snapshot';
import { startRun } from '../../../src/game/start';
import { hurl } from '../../../src/game/systems/bodies';
import { openChain } from '../../../src/game/systems/chains';
import { hurt, hurtShip } from '../../../src/game/systems/damage';
import { clearance } from '../../../src/game/systems/places';
import { distance } from '../../../src/math/wrap';
import { clear, has, hold, ofType, rock, rounded, seeds, strike, ticksUntil } from '../../support/game';
import { letGo, stillStorm, swing } from '../../support/tether';

const storm = (options, tuning) => startRun({ mode: 'storm', seed: 1, ...options }, tuning);

/** From a tick on, with a ship that nothing can hurt. */
function stormAt(at, options) {
  const run = storm({ rocks: 500, ...options });
  Object.assign(run, { tick: at, wave: 1 + Math.floor(at / 3600) });
  run.ships[0].protection = 1e6;
  return run;
}

function chainOf(run, count, kind = 'stone', size = 0) {
  const { chain } = openChain(run, { player: 0, load: 1, life: 1 });
  for (let at = 0; at < count; at++)
    hurt(run, rock(run, size, 60, 60, 0, 0, kind), { damage: Infinity, player: 0, chain });
}

describe('the field', () => {
  test.each([500, 2000, 5000, 20_000])(
    'of %i rocks starts at the same density, apart, and clear of the ship',
    (rocks) => {
      const run = storm({ rocks });
      expect(run.rocks).toHaveLength(rocks);
      expect((run.arena.width * run.arena.height) / rocks / 95).toBeCloseTo(1, 1);
      expect(clearance(run, { x: 0, y: 0 }, run.rocks)).toBeGreaterThan(6);
      hold(run, 1);
      expect(run.plane.contacts.length).toBe(0);
    },
  );

  test('has exactly the count that is asked for, from 1, and more than 20,000 is refused', () => {
    for (const rocks of [1, 2, 9, 24, 60, 99, 100, 444, 489]) expect(storm({ rocks }).rocks).toHaveLength(rocks);
    expect(() => storm({ rocks: 20_001 })).toThrow('rocks must be at most 20000 (found 20001)');
  });

  test('is the same for a seed in any window, and the daily seed is the UTC date', () => {
    expect(snapshot(storm({ aspect: 0.5 }))).toEqual(snapshot(storm({ aspect: 2.2 })));
    expect(dailySeed(new Date('2026-12-31T23:30:00-05:00').toISOString())).toBe(20_270_101);
  });

  test('gathers into rivers, which run both ways and carry a ship that drifts', () => {
    const run = stormAt(3600, { rocks: 2000 });
    hold(run, 1200);
    const flowAt = (at) => run.mode.view.currentAt(run, at).x;
    const spots = seeds(436).map((y) => flowAt({ x: 7, y: y - 218 }));
    const [wet, carried] = [
      spots.filter((flow) => Math.abs(flow) > 11.9),
      run.rocks.filter(({ body }) => Math.abs(flowAt(body.position)) > 11.9),
    ];
    const density = (count, share) => count / share;
    const share = wet.length / spots.length;
    expect(density(carried.length, share) / density(run.rocks.length - carried.length, 1 - share)).toBeGreaterThan(2.5);
    expect(new Set(wet.map(Math.sign)).size).toBe(2);
    expect(
      carried.filter(({ body }) => body.velocity.x * flowAt(body.position) > 0).length / carried.length,
    ).toBeGreaterThan(0.95);

    clear(run);
    run.ships[0].body.place(0, 36);
    run.ships[0].body.velocity.setZero();
    hold(run, 120);
    expect(run.ships[0].body.velocity.x).toBeGreaterThan(3);
  });

  test.each(seeds(8))('opens so that a first try works: hold, turn to the glowing rocks, let go (seed %i)', (seed) => {
    const run = storm({ seed, rocks: 500 });
    swing(run, 60 + seed * 9);
    hold(run, 9, { tether: true, turn: -1 });
    letGo(run);
    hold(run, 150);
    expect(run.mode.state.bestChain).toBeGreaterThanOrEqual(10);
    expect(run.ships[0].health).toBe(100);
  });

  test('keeps giants and nests coming wherever the ship goes, out of sight', () => {
    const run = stormAt(0, { rocks: 2000 });
    const newReplays = [];
    for (let at = 0; at < 1500; at++) {
      hold(run, 1, { thrust: 1 });
      const born = run.rocks
        .slice(-20)
        .filter((made) => made.born === run.tick && (made.moored || made.kind === 'giant'));
      newReplays.push(
        ...born.map(({ kind, body }) => ({
          kind,
          away: distance(body.position, run.ships[0].body.position, run.arena),
        })),
      );
    }
    expect(newReplays.filter(({ kind }) => kind === 'giant').length).toBeGreaterThan(2);
    expect(newReplays.filter(({ kind }) => kind === 'volatile').length).toBeGreaterThanOrEqual(10);
    expect(Math.min(...newReplays.map(({ away }) => away))).toBeGreaterThan(42);
    expect(run.rocks.filter(({ kind }) => kind === 'giant').length).toBeLessThanOrEqual(4);
  });
});

describe('a comet', () => {
  function warned() {
    const run = stormAt(3770);
    ticksUntil(run, has('warned'));
    clear(run);
    run.mode.state.rocks = 100;
    run.mode.rules.beforeStep = undefined;
    run.ships[0].body.velocity.setZero();
    run.ships[0].protection = 0;
    return run;
  }

  test('comes in no act but the later two: one at a time, and then three', () => {
    const most = [0, 3600, 7200].map((at) => {
      const run = stormAt(at);
      return Math.max(...seeds(600).map(() => hold(run, 1) && run.mode.view.warnings().length));
    });
    expect(most).toEqual([0, 1, 3]);
  });

  test('is shown for 1.5 s before it starts, and costs a ship that stays on its path 45', () => {
    const run = warned();
    expect(ticksUntil(run, () => run.rocks.some(({ kind }) => kind === 'comet'))).toBe(90);
    ticksUntil(run, has('shipHurt'));
    expect(run.ships[0].health).toBe(55);
  });

  test('is a near miss for one that moves aside', () => {
    const run = warned();
    const [{ angle }] = run.mode.view.warnings();
    const { position } = run.ships[0].body;
    run.ships[0].body.place(position.x - Math.sin(angle) * 7, position.y + Math.cos(angle) * 7);
    hold(run, 200);
    expect([run.ships[0].health, run.mode.state.points.nearMisses]).toEqual([100, 150]);
  });

  test('keeps its speed for the whole length of its lane', () => {
    const run = warned();
    const [{ angle, length }] = run.mode.view.warnings();
    const { position } = run.ships[0].body;
    run.ships[0].body.place(position.x - Math.sin(angle) * 20, position.y + Math.cos(angle) * 20);
    const cometOf = () => run.rocks.find(({ kind }) => kind === 'comet');
    ticksUntil(run, cometOf);
    const speeds = [];
    for (let comet = cometOf(); comet; comet = hold(run, 1) && cometOf()) speeds.push(comet.body.velocity.length());
    expect(Math.min(...speeds)).toBeCloseTo(52);
    expect(Math.abs((speeds.length * 52) / 60 - length)).toBeLessThan(2);
  });

  test('can be caught, and is then harmless', () => {
    const run = warned();
    run.ships[0].angle = run.mode.view.warnings()[0].angle - Math.sign(run.mode.view.warnings()[0].angle) * Math.PI;
    hold(run, 300, { tether: true });
    const [ship] = run.ships;
    expect([run.rocks.find(({ id }) => id === ship.grip.target).kind, ship.health]).toEqual(['comet', 100]);
  });
});

test('the finale brings the Heart near the ship for the last 40 s, and the field wheels round it', () => {
  const run = stormAt(8390, { rocks: 2000 });
  const [{ news }] = ofType(hold(run, 10), 'announced');
  const heart = run.rocks.find(({ kind }) => kind === 'heart');
  expect([news.id, rounded(distance(heart.body.position, run.ships[0].body.position, run.arena), 0)]).toEqual([
    'heartComing',
    40,
  ]);
  hold(run, 600);
  const { x, y } = heart.body.position;
  const ring = run.rocks.filter(({ body }) => Math.abs(distance(body.position, { x, y }, run.arena) - 36) < 12);
  const wheeling = ring.filter(
    ({ body: { position, velocity } }) => (position.x - x) * velocity.y - (position.y - y) * velocity.x > 200,
  );
  expect(wheeling.length).toBeGreaterThan(80);
  expect(ring.length).toBeLessThan(200);
  expect(wheeling.length / ring.length).toBeGreaterThan(0.8);
  const before = run.mode.state.points.giants;
  hurt(run, heart, { damage: 260, ...openChain(run, { player: 0, load: 1, life: 60 }) });
  expect([run.mode.state.heartCracked, run.mode.state.points.giants - before]).toEqual([true, 8000]);
});

describe('the score', () => {
  test('for a rock that is shot is 10, and never raises the multiplier', () => {
    const run = stillStorm();
    run.ships[0].body.velocity.x = 28;
    for (let at = 0; at < 40; at++) strike(run, rock(run, 0, 6, 0));
    expect([run.score, run.mode.state.heat, run.mode.state.points.guns]).toEqual([400, 1, 400]);
  });

  test('for a link grows with its chain, and from the tenth link so does the multiplier', () => {
    const after = (count) => {
      const run = stillStorm();
      chainOf(run, count);
      return [run.score, rounded(run.mode.state.heat)];
    };
    expect([3, 9, 20, 40].map(after)).toEqual([
      [30, 1],
      [180, 1],
      [770, 1.33],
      [2820, 1.93],
    ]);
  });

  test('for a giant is 1,000 to 2,000, and a whole step of the multiplier', () => {
    const run = stillStorm();
    chainOf(run, 1, 'giant', 0);
    chainOf(run, 1, 'giant', 2);
    expect([run.mode.state.points.giants, run.mode.state.heat]).toEqual([1000 + 2 * 2000, 3]);
    expect(ofType(run.events, 'multiplied').map(({ multiplier }) => multiplier)).toEqual([2, 3]);
  });

  test.each([
    ['close and fast', 3.5, 22, {}, 25],
    ['wide', 4.6, 22, {}, 0],
    ['slow', 3.5, 9, {}, 0],
    ['behind the shield', 4.2, 22, { shield: true }, 0],
  ])('for passing a rock %s', (_, y, speed, input, points) => {
    const run = stillStorm();
    run.ships[0].body.velocity.x = speed;
    rock(run, 1, 5, y);
    hold(run, 60, input);
    expect([run.score, run.mode.state.heat > 1]).toEqual([points, points > 0]);
  });

  test('has no near miss from a player’s own missile', () => {
    const run = stillStorm();
    run.ships[0].body.velocity.x = 22;
    hurl(rock(run, 1, 5, 3.5), { player: 0, chain: run.ships[0].id }, 60);
    hold(run, 40);
    expect(run.score).toBe(0);
  });

  test('is paid half again as the act ends, unless a wreck has come since', () => {
    const ends = [false, true].map((isWrecked) => {
      const run = stillStorm();
      run.tick = 3300;
      chainOf(run, 9);
      run.mode.state.heat = 5;
      if (isWrecked) hurtShip(run, run.ships[0], 100);
      hold(run, 300);
      const { heat, forfeited, stake, points } = run.mode.state;
      return [run.score, points.bonuses, forfeited, stake, rounded(heat, 1)];
    });
    expect(ends).toEqual([
      [270, 90, 0, 0, 4.1],
      [180, 0, 90, 0, 1],
    ]);
  });

  test('a hit takes 30% of the multiplier, and a wreck 3 s', () => {
    const run = stillStorm();
    run.mode.state.heat = 10;
    rock(run, 0, 1, 0);
    hold(run, 1);
    expect(rounded(run.mode.state.heat, 1)).toBe(7);
    run.ships[0].protection = 0;
    hurtShip(run, run.ships[0], 100);
    expect(ticksUntil(run, has('shipSpawned'))).toBe(180);
  });

  test('earns marks', () => {
    expect([149_999, 150_000, 500_000, 1_200_000].map(medalFor)).toEqual([undefined, 'bronze', 'silver', 'gold']);
  });
});

test.each([
  [0, []],
  [300, [300]],
])('a wreck with %i at stake announces the loss of %j', (stake, lost) => {
  const run = stillStorm();
  run.mode.state.stake = stake;
  Object.assign(run.ships[0], { health: 1, protection: 0 });
  rock(run, 2, 6, 0, -30);
  const news = ofType(hold(run, 30), 'announced').map((event) => event.news);
  expect([run.tally.deaths, news.flatMap(({ points }) => points ?? [])]).toEqual([1, lost]);
});

test('its sizes are those that its leaderboards are named for, and the usual field is the middle one', () => {
  expect(STORM_SIZES).toEqual([500, 2000, 5000]);
  expect(storm().mode.state.rocks).toBe(STORM_SIZES[1]);
});
