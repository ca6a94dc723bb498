import { expect, test } from 'vitest';
import { MODE_IDS, MODES } from '../../../src/game/modes';
import { Simulation } from '../../../src/game/simulation';
import { startRun } from '../../../src/game/start';

// What the menus, the tables and the saves ask of a mode, outside any tick.

const stateOf = (options) => startRun({ seed: 7, rocks: 10, ...options }).mode.state;
const NOW = '2026-12-24T10:00:00.000Z';

test.each(MODE_IDS)('%s starts with a ship for each of as many players as it seats, and refuses one more', (mode) => {
  const players = MODES[mode].maxPlayers;
  expect(startRun({ mode, seed: 7, players }).ships).toHaveLength(players);
  expect(() => startRun({ mode, seed: 7, players: players + 1 })).toThrow();
});

test.each(MODE_IDS)('a run of %s has a log just when the mode has replays', (mode) => {
  expect(Simulation.start({ mode, seed: 7 }).log() !== undefined).toBe(MODES[mode].replays !== undefined);
});

test('playing a Storm again keeps its field, and playing a Daily again takes today’s', () => {
  const again = (options) => MODES.storm.again(stateOf({ mode: 'storm', ...options }), 7, NOW);
  expect([again({}), again({ daily: true })]).toEqual([
    { rocks: 10, daily: false, seed: 7 },
    { rocks: 10, daily: true, seed: 20_261_224 },
  ]);
});

test('playing an Expedition again keeps its set-up, and knows the relics that were found', () => {
  const options = { difficulty: 'ace', hull: 'wasp', weapon: 'rail' };
  const state = { ...stateOf({ mode: 'expedition', ...options, knownRelics: ['sting'] }), relics: ['lamp'] };
  expect(MODES.expedition.again(state)).toEqual({ ...options, knownRelics: ['sting', 'lamp'] });
  expect(MODES.expedition.reach({ ...state, completed: 6 })).toBe(6);
});

test('scores made under earlier rules are not current', () => {
  expect(['acts-500-rocks', '500-rocks'].map(MODES.storm.isCurrent)).toEqual([true, false]);
  expect(['voyage-ace', 'ace'].map(MODES.expedition.isCurrent)).toEqual([true, false]);
});
