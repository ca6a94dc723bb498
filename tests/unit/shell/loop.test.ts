import { expect, test } from 'vitest';
import { rock, seeds } from '../../support/game';
import { headlessGame, headlessPlay } from '../../support/shell';

test.each([30, 60, 144])('at %i frames a second, a second has 60 ticks, each shown, heard and felt once', (rate) => {
  const { clock, run, noted } = headlessPlay();
  clock.frames(rate, rate);
  expect([run.tick, noted.observed, noted.heard, noted.felt]).toEqual([60, seeds(60), seeds(60), seeds(60)]);
});

test('a frame between two ticks is drawn between them', () => {
  const { clock, noted } = headlessPlay();
  clock.frames(3, 240);
  expect(noted.pictures.slice(-3).map(({ alpha }) => alpha)).toEqual([0.25, 0.5, 0.75].map((at) => expect.closeTo(at)));
});

test('a long frame plays six ticks and drops the rest', () => {
  const { clock, run } = headlessPlay();
  clock.frames(1, 0.1);
  clock.frames(1);
  expect(run.tick).toBe(7);
});

test('a run waits until the scene is ready', () => {
  const { clock, run, view } = headlessPlay();
  view.isReady = false;
  clock.frames(30);
  view.isReady = true;
  clock.frames(5);
  expect(run.tick).toBe(5);
});

test('a pause stops the ticks and the engine, and is drawn once', () => {
  const { runner, clock, run, noted } = headlessPlay();
  clock.frames(10);
  runner.pause(true);
  const [drawn, timed] = [noted.pictures.length, noted.frameTimes.length];
  clock.frames(30);
  expect([run.tick, noted.pictures.length - drawn, noted.frameTimes.length - timed]).toEqual([10, 1, 0]);
  expect(noted.hearings.at(-1).isFlying).toBe(false);
  runner.resume();
  clock.frames(5);
  expect([run.tick, noted.hearings.at(-1).isFlying]).toEqual([15, true]);
});

test('a wreck freezes the run for the look’s hit-stop, and loses no tick', () => {
  const { clock, run, noted } = headlessPlay();
  run.ships[0].protection = 0;
  rock(run, 2, 0, 0);
  // Long enough for three ticks, of which only the wreck's is played.
  clock.frames(1, 20);
  expect([run.tick, run.ships[0].status]).toEqual([1, 'wrecked']);
  clock.frames(12);
  expect(run.tick).toBe(1);
  clock.frames(3);
  expect(noted.observed).toEqual([1, 2, 3, 4]);
});

test('each new run clears the last one’s effects, once', () => {
  const { runner, sessions, clock, noted } = headlessGame();
  const before = noted.resets;
  runner.begin(sessions.fresh({ mode: 'siege' }));
  clock.frames(5);
  runner.quit();
  clock.frames(5);
  expect(noted.resets - before).toBe(2);
});

test('when Siege restarts by itself in the middle of a frame, the new run starts from its first tick', () => {
  const { runner, clock, run } = headlessPlay({ mode: 'siege' });
  while (runner.session.run === run) clock.frames(1, 12);
  expect([run.over, runner.session.run.tick, runner.driver.viewpoint.run]).toEqual([true, 0, runner.session.run]);
});
