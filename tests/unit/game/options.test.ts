import { expect, test } from 'vitest';
import { IDLE } from '../../../src/game/input';
import { MODES } from '../../../src/game/modes';
import { Simulation } from '../../../src/game/simulation';
import { snapshot } from '../../../src/game/snapshot';
import { startRun } from '../../../src/game/start';

test.each([
  [{ mode: 'siege', players: 2 }, 'siege is for one player'],
  [{ mode: 'storm', players: 2 }, 'storm is for one player'],
  [{ mode: 'arcade', players: 3 }, 'arcade is for at most 2 players'],
  [{ mode: 'expedition', hull: 'barge' }, 'hull must be one of kestrel, wasp or bulwark'],
  [{ mode: 'storm', rocks: 0 }, 'rocks must be at least 1'],
])('%j is refused: %s', (options, message) => {
  expect(() => startRun({ seed: 1, ...options })).toThrow(message);
});

test('a mode fills in its own defaults, and passes over another’s options', () => {
  const stateOf = (mode, options) => startRun({ mode, seed: 1, ...options }).mode.state;
  expect(stateOf('storm', { hull: 'wasp' })).toEqual(stateOf('storm', { rocks: 2000, daily: false, rules: 2 }));
  expect(stateOf('expedition', { rocks: 5 })).toMatchObject({ difficulty: 'cadet', hull: 'kestrel', lessons: [] });
});

test('playing again keeps a campaign’s choices and relics, and a Storm’s field', () => {
  const again = (options, changes) => {
    const run = startRun({ seed: 7, ...options });
    return MODES[options.mode].again({ ...run.mode.state, ...changes }, run.seed);
  };
  expect(
    again({ mode: 'expedition', difficulty: 'ace', hull: 'wasp', knownRelics: ['sting'] }, { relics: ['lamp'] }),
  ).toEqual({
    difficulty: 'ace',
    hull: 'wasp',
    weapon: 'cannon',
    knownRelics: ['sting', 'lamp'],
  });
  expect(again({ mode: 'storm', rocks: 9 })).toEqual({ rocks: 9, daily: false, seed: 7 });
});

test('tuning takes effect in mid-run, and is saved with the run', () => {
  const simulation = Simulation.start({ mode: 'storm', seed: 1, rocks: 1 });
  simulation.retune({ stormSeconds: 30 });
  const restored = Simulation.restore(snapshot(simulation.run));
  while (!restored.run.over) restored.tick([IDLE]);
  expect([restored.run.tick, snapshot(restored.run).tuning]).toEqual([1800, { stormSeconds: 30 }]);
});
