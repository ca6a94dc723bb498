import { expect, test } from 'vitest';
import { startRun } from '../../../src/game/start';
import { docked, inSector, quiet } from '../../support/expedition';
import { clear, enemy, hold, quietArcade, seeds } from '../../support/game';

const moodOf = (run) => run.mode.view.mood(run);
const moodsAt = (run, ticks) => ticks.map((tick) => moodOf({ ...run, tick }));
const countDistinct = (moods, field) => new Set(moods.map((mood) => mood[field])).size;

function expectRisingTension(moods) {
  for (let at = 1; at < moods.length; at++) expect(moods[at].tension).toBeGreaterThan(moods[at - 1].tension);
  expect(moods[0].tension).toBeGreaterThanOrEqual(0);
  expect(moods.at(-1).tension).toBeLessThanOrEqual(1);
}

test('Arcade grows tense through a wave, and is calm once the field is clear', () => {
  const run = quietArcade();
  const start = moodOf(run);
  hold(run, 600);
  expectRisingTension([start, moodOf(run)]);
  clear(run);
  expect(moodOf(run).tension).toBe(0);
});

test.each(['arcade', 'siege'])('%s changes its sky as the waves go by', (mode) => {
  const run = startRun({ mode, seed: 1 });
  expect(moodOf({ ...run, wave: 9 }).sky).not.toBe(moodOf(run).sky);
});

test('Siege grows tense with time, up to a limit', () => {
  expectRisingTension(moodsAt(startRun({ mode: 'siege', seed: 1 }), [0, 1000, 1e6]));
});

test.each([1, 2])('a Storm under rules %i grows tense with the clock and with the multiplier', (rules) => {
  const run = startRun({ mode: 'storm', seed: 1, rocks: 1, rules });
  const moods = moodsAt(run, [0, 5400, 7200, 9000]);
  run.mode.state.heat = 4;
  expectRisingTension([...moods, ...moodsAt(run, [9000])]);
});

test('each act of a Storm has its own sky', () => {
  expect(countDistinct(moodsAt(startRun({ mode: 'storm', seed: 1, rocks: 1 }), [0, 5400, 9000]), 'sky')).toBe(3);
});

test('Expedition is calmest in dock, and grows tense with a peak, with enemies, and at a boss’s last phase', () => {
  const run = quiet();
  const moods = [moodOf(docked()), moodOf(run)];
  run.mode.state.scene.isPeak = true;
  moods.push(moodOf(run));
  for (const x of seeds(5)) enemy(run, 'fighter', x * 3, 20);
  const boss = inSector('gate');
  boss.enemies[0].phase = 3;
  expectRisingTension([...moods, moodOf(run), moodOf(boss)]);
});

test('each region has its own sky and music, and a boss and the dock have their own music', () => {
  const regions = ['shallows', 'floes', 'anvil'].map((sector) => moodOf(inSector(sector)));
  expect(countDistinct(regions, 'sky')).toBe(3);
  expect(countDistinct([...regions, moodOf(inSector('gate')), moodOf(docked())], 'music')).toBe(5);
});

test('the map after a boss shows the next region’s sky', () => {
  const run = inSector('gate');
  Object.assign(run.mode.state, { phase: 'map', completed: 5 });
  expect(moodOf(run).sky).toBe(moodOf(inSector('floes')).sky);
});
