import { expect, test } from 'vitest';
import { newProfile, withProgress } from '../../../src/saves/model/scores';
import { defaultSettings } from '../../../src/saves/model/settings';
import { seeds } from '../../support/game';

const tally = { shots: 0, hits: 0, rocks: 0, enemies: 0, deaths: 0 };
const progress = (runId, mode, ticks) => ({
  runId,
  mode,
  ticks,
  tally,
  players: 1,
  score: 5,
  wave: 1,
  date: '2026-01-01T00:00:00Z',
  slowed: false,
  variant: '',
});

test('a campaign that is resumed after many other runs is counted once', () => {
  const runs = [
    progress('long', 'expedition', 1000),
    ...seeds(150).map((at) => progress(`r${at}`, 'siege', 1)),
    progress('long', 'expedition', 1200),
  ];
  const { lifetime, recent } = runs.reduce(withProgress, newProfile('A', defaultSettings()));
  expect([lifetime.runs, lifetime.ticks, recent.length]).toEqual([151, 1350, 100]);
});
