import { expect, test } from 'vitest';
import { startRun } from '../../../src/game/start';
import { hurtShip } from '../../../src/game/systems/damage';
import { STORM_TEXT } from '../../../src/modes/storm/text';
import { fly, has, hold, ofType, rock, rounded, strike, ticksUntil } from '../../support/game';

// The rules that a Storm saved by release 1 is finished under.

const storm = (options) => startRun({ mode: 'storm', seed: 1, rules: 1, ...options });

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
    for (let at = 0; at < 40; at++) strike(run, rock(run, 0, x, 0));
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

test('the multiplier fades by 14% a second, a hit takes 30% of it, and a wreck all', () => {
  const heatAfter = (harm) => {
    const run = storm({ rocks: 1 });
    run.mode.state.heat = 10;
    Object.assign(run.ships[0], { protection: 0, health: harm === 'wreck' ? 1 : 100 });
    if (harm) rock(run, 0, 1, 0, 0, 0, 'iron').health = 9;
    hold(run, 1);
    return rounded(run.mode.state.heat);
  };
  expect([undefined, 'hit', 'wreck'].map(heatAfter)).toEqual([9.98, 6.98, 1]);
});

test('the hull mends two points a second', () => {
  const run = storm({ rocks: 1 });
  run.ships[0].health = 50;
  hold(run, 120);
  expect(run.ships[0].health).toBe(54);
});

test('a wreck costs no life, and 1.4 s later the ship blasts its way back in where it fell', () => {
  const run = storm({ rocks: 1 });
  const [ship] = run.ships;
  ship.body.place(9, 9);
  Object.assign(ship, { protection: 0, shield: 0 });
  hurtShip(run, ship, 100);
  const beside = rock(run, 0, 20, 9);
  expect(ticksUntil(run, has('shipSpawned'))).toBe(84);
  expect(ship).toMatchObject({ lives: 2, health: 100, shield: 1, body: { position: { x: 9, y: 9 } } });
  expect([run.rocks.includes(beside), run.score]).toEqual([false, 0]);
});

test('the shield lasts 4 s and refills in 6', () => {
  const run = storm({ rocks: 1 });
  hold(run, 120, { shield: true });
  expect(run.ships[0].shield).toBeCloseTo(0.5);
  hold(run, 90);
  expect(run.ships[0].shield).toBeCloseTo(0.75);
});

test('the shield smashes what it hits', () => {
  const run = storm({ rocks: 1 });
  rock(run, 0, 4, 0, -10, 0);
  hold(run, 10, { shield: true });
  expect(run.score).toBe(10);
});

test('it announces its start and each minute that is left', () => {
  const run = storm({ rocks: 1 });
  const news = ofType([...run.events, ...hold(run, 10_800)], 'announced').map(
    (event) => STORM_TEXT.banner(event.news).title,
  );
  expect(news).toEqual(['Dive in', 'Two minutes', 'Last minute']);
});
