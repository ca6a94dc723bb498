import { expect, test } from 'vitest';
import { dailySeed } from '../../../src/game/modes/storm/rules';
import { snapshot } from '../../../src/game/snapshot';
import { startRun } from '../../../src/game/start';
import { hurt } from '../../../src/game/systems/damage';
import { clearance } from '../../../src/game/systems/places';
import { fly, hold, rock } from '../support';

const storm = (options) => startRun({ mode: 'storm', seed: 1, ...options });

test.each([500, 2000, 5000, 20_000])('%i rocks start at the same density, apart, and clear of the ship', (rocks) => {
  const run = storm({ rocks });
  expect(run.rocks).toHaveLength(rocks);
  expect((run.arena.width * run.arena.height) / rocks / 95).toBeCloseTo(1, 1);
  expect(clearance(run, { x: 0, y: 0 }, run.rocks)).toBeGreaterThan(6);
  hold(run, 1);
  expect(run.plane.contacts).toHaveLength(0);
});

test('every count from 1 is given exactly, and more than 20,000 is refused', () => {
  for (const rocks of [1, 2, 9, 24, 60, 100, 444, 489]) expect(storm({ rocks }).rocks).toHaveLength(rocks);
  expect(() => storm({ rocks: 20_001 })).toThrow('rocks must be at most 20000 (found 20001)');
});

test('a seed is the same field in any window, and the daily seed is the UTC date', () => {
  expect(snapshot(storm({ aspect: 0.5 }))).toEqual(snapshot(storm({ aspect: 2.2 })));
  expect(dailySeed(new Date('2026-12-31T23:30:00-05:00').toISOString())).toBe(20_270_101);
});

test('rocks collide far off screen, and the field keeps its energy', () => {
  const run = storm();
  run.ships[0].status = 'docked';
  const energy = () => run.rocks.reduce((sum, { body }) => sum + body.mass * body.velocity.lengthSquared(), 0);
  const before = energy();
  hold(run, 3600);
  expect(run.plane.contacts.filter(({ bi }) => bi.position.length() > 150).length).toBeGreaterThan(5);
  expect(Math.abs(energy() / before - 1)).toBeLessThan(0.01);
});

test('the twin gun hits a small rock that is dead ahead, at the end of its range', () => {
  const run = storm({ rocks: 1 });
  const target = rock(run, 0, 0, 36);
  hold(run, 1, { fire: true });
  hold(run, 40);
  expect(run.rocks).not.toContain(target);
});

test('the multiplier rewards kills that are close and fast', () => {
  const scores = [
    [30, 0],
    [6, 0],
    [6, 28],
  ].map(([x, speed]) => {
    const run = storm({ rocks: 10 });
    run.ships[0].body.velocity.x = speed;
    for (let at = 0; at < 40; at++) hurt(run, rock(run, 0, x, 0), 1, true);
    return run.score;
  });
  expect(scores).toEqual([400, 460, 2560]);
});

test('it lasts three minutes however many wrecks there are, and stays stocked', () => {
  const run = storm({ rocks: 500 });
  hold(run, 10_799, { thrust: 1 });
  expect([run.over, run.tally.deaths > 1]).toEqual([false, true]);
  expect(fly(run, ({ over }) => over).tick).toBe(10_800);
  expect(run.rocks.length).toBeGreaterThan(480);
});
