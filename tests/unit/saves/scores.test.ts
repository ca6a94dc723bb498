import * as v from 'valibot';
import { expect, test } from 'vitest';
import { STORM_TEXT } from '../../../src/modes/storm/text';
import { newProfile, withProgress } from '../../../src/saves/model/profile';
import { creditSave, unranked } from '../../../src/saves/model/progress';
import { scoreSchema } from '../../../src/saves/model/schemas';
import { mergeScores, rank, tableOf } from '../../../src/saves/model/score-tables';
import { defaultSettings } from '../../../src/saves/model/settings';
import { seeds } from '../../support/game';
import { saveOf } from '../../support/saves';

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
  const { lifetime, recent } = runs.reduce(
    (each, run) => withProgress(each, run, 'here'),
    newProfile('A', defaultSettings()),
  );
  expect([lifetime.runs, lifetime.ticks, recent.length]).toEqual([151, 1350, 100]);
});

const credited = (saves, profile = newProfile('A', defaultSettings())) =>
  saves.reduce((each, save) => creditSave(each, save, 'here'), profile);
const row = (runId, score, changes) => ({ ...progress(runId, 'storm', 1), name: 'A', score, ...changes });

test('each Storm size has its own top ten', () => {
  const saves = [500, 2000].flatMap((rocks) =>
    seeds(12).map((at) => saveOf('storm', `r${rocks}-${at}`, { rocks: rocks / 100, score: rocks + at })),
  );
  const { scores } = credited(saves);
  expect(
    ['acts-5-rocks', 'acts-20-rocks'].map((variant) => tableOf(scores, { mode: 'storm', players: 1, variant }).length),
  ).toEqual([10, 10]);
});

test('the Daily keeps the best for each day, however many days there are', () => {
  const day = (date, score) => saveOf('storm', `r${date}-${score}`, { daily: true, seed: 20_260_100 + date, score });
  const { scores } = credited(seeds(14).flatMap((date) => [day(date, 10), day(date, 30), day(date, 20)]));
  expect(scores.map(({ score }) => score)).toEqual(Array(14).fill(30));
});

test('scores from release 1 all stay, ten Dailies of one day too', () => {
  const old = seeds(10).map((at) => row(`old-${at}`, at, { variant: 'daily' }));
  const profile = { ...newProfile('A', defaultSettings()), scores: old };
  expect(credited([saveOf('storm', 'new', { daily: true, seed: 20_260_101, score: 99 })], profile).scores).toHaveLength(
    11,
  );
});

test('scores under release 1’s Storm rules keep a table and a page of their own', () => {
  const old = seeds(10).map((at) => row(`old-${at}`, at, { variant: '5-rocks' }));
  const saves = [...seeds(12).map((at) => saveOf('storm', `new-${at}`, { rocks: 5, score: 1000 + at }))];
  const { scores } = credited(saves, { ...newProfile('A', defaultSettings()), scores: old });
  expect(tableOf(scores, { mode: 'storm', players: 1, variant: '5-rocks' })).toHaveLength(10);
  expect(
    ['5-rocks', 'acts-5-rocks', 'daily', 'daily-20260101', 'acts-daily-20260101'].map(STORM_TEXT.pageName),
  ).toEqual(['5 rocks, first rules', '5 rocks', 'Daily, first rules', 'Daily, first rules', 'Daily']);
});

test('however many tables there come to be, a profile can still be saved', () => {
  expect(rank(seeds(5200).map((at) => row(`r${at}`, at, { variant: `${at}-rocks` })))).toHaveLength(5000);
});

test('an imported row with a held run’s id never lowers it or takes its place under another name', () => {
  const held = [row('a', 9000)];
  const merged = (imported) => mergeScores(held, [imported]).map(({ name, score }) => `${name} ${score}`);
  expect(
    [row('a', 500), row('a', 9500), row('a', 9000, { name: 'B' }), row('a', 500, { name: 'B' })].map(merged),
  ).toEqual([['A 9000'], ['A 9500'], ['B 9000'], ['A 9000', 'B 500']]);
});

test('a reloaded or imported campaign enters no table but keeps its relics, and a tuned one keeps nothing', () => {
  const results = ['reloaded', 'imported', 'tuned'].map((mark) => {
    const save = unranked(saveOf('expedition', 'a'), mark);
    save.run.expedition.relics = ['sting'];
    const { scores, relics } = credited([save]);
    return [scores.length, relics.length];
  });
  expect(results).toEqual([
    [0, 1],
    [0, 1],
    [0, 0],
  ]);
});

test('that a run has ended is remembered for as long as a copy of it is stored', () => {
  const ended = saveOf('siege', 'kept', { over: true });
  const saves = [ended, ...seeds(600).map((at) => ({ ...ended, runId: `r${at}` }))];
  const profile = saves.reduce(
    (each, save) => creditSave(each, save, 'here', new Set(['kept'])),
    newProfile('A', defaultSettings()),
  );
  expect([profile.ended.length, profile.ended[0]]).toEqual([500, 'kept']);
});

test('where only the best is kept, a slowed best leaves the best at full speed beside it', () => {
  const level = { mode: 'trick', variant: 'a' };
  const rows = [row('a', 9, { ...level, slowed: true }), row('b', 8, level), row('c', 7, level)];
  expect(rank(rows).map(({ runId }) => runId)).toEqual(['a', 'b']);
  expect(rank([...rows, row('d', 10, level)]).map(({ runId }) => runId)).toEqual(['d']);
});

test('a trick shot’s score that no time could give is refused', () => {
  const isValid = (score) => v.is(scoreSchema, row('a', score, { mode: 'trick' }));
  expect([36_000, 36_001].map(isValid)).toEqual([true, false]);
});

test('a run in a table is still known to have ended after hundreds of others', () => {
  const over = (runId, score) => ({ ...save, runId, run: { ...save.run, score, over: true } });
  const save = saveOf('arcade', 'best');
  const { ended } = credited([over('best', 900), ...seeds(520).map((at) => over(`r${at}`, 1))]);
  expect([ended.length, ended.includes('best'), ended.at(-1)]).toEqual([500, true, `r${seeds(520).at(-1)}`]);
});
