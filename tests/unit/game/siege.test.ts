import { expect, test } from 'vitest';
import { startRun } from '../../../src/game/start';
import { clear, fly, hold, ofType, rock, seeds, speedOf } from '../../support/game';

const siege = (seed = 1, aspect = 16 / 9) => startRun({ mode: 'siege', seed, aspect });

test.each([9 / 21, 16 / 9])(
  'each 2 s a rock starts off screen, at least 50 out, aimed at the ship (aspect %f)',
  (aspect) => {
    const run = siege(1, aspect);
    run.ships[0].body.place(10, -7);
    for (let spawned = 0; spawned < 29; spawned++) {
      hold(run, 119);
      expect(run.rocks).toHaveLength(0);
      hold(run, 1);
      const { position, velocity, radius } = run.rocks[0].body;
      expect(position.length()).toBeGreaterThan(49.999);
      expect(
        Math.max(Math.abs(position.x) - run.arena.width / 2, Math.abs(position.y) - run.arena.height / 2),
      ).toBeGreaterThan(radius);
      expect(speedOf(run.rocks[0])).toBeCloseTo(15);
      expect(Math.atan2(velocity.y, velocity.x)).toBeCloseTo(Math.atan2(-7 - position.y, 10 - position.x));
      clear(run);
    }
  },
);

test('a shot rock scores 1 and leaves no pieces; rocks that meet score nothing', () => {
  const run = siege();
  rock(run, 2, 0, 15, 0, 0, 'meteor');
  rock(run, 2, -30, -10, 15, 0, 'meteor');
  rock(run, 2, -10, -10, -15, 0, 'meteor');
  hold(run, 40, { fire: true });
  expect([run.score, run.rocks.length]).toEqual([1, 0]);
});

test('the gun fires each 0.75 s however fast it is tapped, and shots end at the edge', () => {
  const run = siege();
  const events = seeds(45).flatMap(() => [...hold(run, 1, { fire: true }), ...hold(run, 1)]);
  expect(ofType(events, 'shotFired')).toHaveLength(2);
  expect(run.shots).toHaveLength(0);
});

test('the ship stays inside, and rocks that have passed are removed', () => {
  const run = siege();
  run.ships[0].protection = 1e6;
  hold(run, 3000, { thrust: 1 });
  expect(run.ships[0].body.position.y).toBeCloseTo(run.arena.height / 2 - 1.15);
  expect(run.rocks.length).toBeLessThan(6);
});

test('a crash ends the run and scores nothing', () => {
  const run = siege();
  hold(run, 600);
  expect([run.over, run.score]).toEqual([true, 0]);
});

test.each(seeds(8))('the pressure ends even the autopilot’s run, but not in the first minute (seed %i)', (seed) => {
  const run = fly(siege(seed), ({ over, tick }) => over || tick > 36_000);
  expect(run.over).toBe(true);
  expect(run.tick).toBeGreaterThan(3600);
});
