import { expect, test } from 'vitest';
import { startRun } from '../../../src/game/start';
import { docked, inSector, quiet } from '../../support/expedition';
import { clear, enemy, hold, quietArcade, seeds } from '../../support/game';

const moodOf = (run) => run.mode.view.mood(run);

test('Arcade grows tense over 50 s of a wave, is calm between waves, and changes its sky every second wave', () => {
  const run = quietArcade();
  hold(run, 1500);
  expect(moodOf(run)).toEqual({ tension: 0.5, sky: 0 });
  clear(run);
  expect([2, 3, 5].map((wave) => moodOf({ ...run, wave }))).toEqual([0, 1, 2].map((sky) => ({ tension: 0, sky })));
});

test('Siege grows tense over 150 s', () => {
  const run = startRun({ mode: 'siege', seed: 1 });
  expect(moodOf(run)).toEqual({ tension: 0, sky: 2 });
  expect(moodOf({ ...run, tick: 4500, wave: 3 })).toEqual({ tension: 0.5, sky: 3 });
  expect(moodOf({ ...run, tick: 1e5 }).tension).toBe(1);
});

test('Storm has a sky for each act, and grows tense with the acts, the finale and the multiplier', () => {
  const run = startRun({ mode: 'storm', seed: 1, rocks: 1 });
  run.mode.state.heat = 4;
  expect([0, 5400, 7200, 9000].map((tick) => moodOf({ ...run, tick }))).toEqual(
    [
      [0.34, 9],
      [0.51, 10],
      [0.68, 11],
      [0.88, 11],
    ].map(([tension, sky]) => ({ tension: expect.closeTo(tension), sky, music: 'storm' })),
  );
});

test('release 1’s Storm grows tense with the clock and the multiplier', () => {
  const run = startRun({ mode: 'storm', seed: 1, rocks: 1, rules: 1 });
  run.mode.state.heat = 4;
  expect(moodOf({ ...run, tick: 5400 })).toEqual({ tension: expect.closeTo(0.59), sky: 4, music: 'storm' });
});

test('Expedition grows tense with a peak and with what is about, most at a boss, and not at all in dock', () => {
  const run = quiet();
  const tensions = [moodOf(run).tension];
  run.mode.state.scene.isPeak = true;
  tensions.push(moodOf(run).tension);
  for (const x of seeds(11)) enemy(run, 'fighter', x * 3, 20);
  expect([...tensions, moodOf(run).tension]).toEqual([0.15, 0.3, 0.8]);
  const boss = inSector('gate');
  boss.enemies[0].phase = 3;
  expect([boss, docked()].map(moodOf)).toMatchObject([
    { tension: expect.closeTo(0.99), music: 'boss' },
    { tension: 0, music: 'dock' },
  ]);
  expect(['shallows', 'floes', 'anvil'].map((sector) => moodOf(inSector(sector)).music)).toEqual([
    'belt',
    'reach',
    'deep',
  ]);
});

test('each region has its sky, and the map shows the next region’s', () => {
  expect(['shallows', 'floes', 'anvil'].map((sector) => moodOf(inSector(sector)).sky)).toEqual([0, 2, 3]);
  const run = inSector('gate');
  Object.assign(run.mode.state, { phase: 'map', completed: 5 });
  expect(moodOf(run).sky).toBe(2);
});
