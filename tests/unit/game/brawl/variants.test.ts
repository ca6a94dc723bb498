import { describe, expect, test } from 'vitest';
import { MODES } from '../../../../src/game/modes';
import { sideOf } from '../../../../src/game/modes/brawl/state';
import { winsNeeded } from '../../../../src/game/modes/brawl/tuning';
import { VARIANT_NAMES } from '../../../../src/game/modes/brawl/variants';
import { snapshot } from '../../../../src/game/snapshot';
import { restore } from '../../../../src/game/snapshot/restore';
import { startRun } from '../../../../src/game/start';
import { arm, bot, duel, fight, fightUntil, killsIn, playRounds, thrownBy } from '../../../support/brawl';

const start = (options) => startRun({ mode: 'brawl', seed: 1, ...options });
const speedOf = ({ body }) => body.velocity.length();

describe('a variant', () => {
  test.each(VARIANT_NAMES)('%s is brought to an end by bots, and seldom by the fire alone', (variant) => {
    const rounds = playRounds([bot('veteran'), bot('veteran')], 8, { variant });
    const stalemates = rounds.filter(({ lastKill }) => lastKill.cause === 'ring' && lastKill.killer === null);
    expect(Math.max(...rounds.map(({ ticks }) => ticks))).toBeLessThan(75 * 60);
    expect(stalemates.length).toBeLessThan(4);
  });

  test('in Dodgeball a catch wrecks the thrower, and no shield rises', () => {
    const run = duel({ variant: 'dodgeball' });
    thrownBy(run, 1, [-6, 0], [-25, 0]);
    fight(run, 2, { tether: true, shield: true });
    expect([killsIn(run), run.ships[0].shielding]).toEqual([[[1, 0, 'catch']], false]);
  });

  test('in Sumo a hit knocks a ship back, and the fire’s kill is the thrower’s', () => {
    const run = duel({ variant: 'sumo' });
    run.mode.state.clock = 5 * 60;
    thrownBy(run, 0, [5, 0], [30, 0]);
    fight(run, 15);
    expect([killsIn(run), speedOf(run.ships[1]) > 20]).toEqual([[], true]);
    fight(run, 60);
    expect(killsIn(run)).toEqual([[1, 0, 'ring']]);
  });

  test.each([
    ['classic', false],
    ['ricochet', true],
  ])('in %s, that a throw is deadly after four seconds is %s', (variant, isDeadly) => {
    const run = duel({ variant });
    run.ships[1].body.place(-40, 22);
    const rock = arm(run, 0);
    fight(run, 4 * 60);
    expect(rock.hurled > 0).toBe(isDeadly);
  });

  test('One Ball has one ball, which outlasts a kill; Wrestling has nothing to throw', () => {
    expect(['oneBall', 'wrestling'].map((variant) => start({ variant }).rocks.map(({ kind }) => kind))).toEqual([
      ['ball'],
      [],
    ]);
    const run = duel({ variant: 'oneBall' });
    const ball = thrownBy(run, 0, [5, 0], [30, 0], { kind: 'ball' });
    fight(run, 20);
    expect([killsIn(run), ball.body.removed]).toEqual([[[1, 0, 'throw']], false]);
  });

  test.each([
    ['classic', []],
    ['blackIce', [[0, null, 'slam']]],
  ])('in %s, flying flat out into a wall gives the kills %j', (variant, kills) => {
    const run = duel({ variant });
    run.ships[0].angle = Math.PI;
    fight(run, 150, { thrust: 1 });
    expect(killsIn(run)).toEqual(kills);
  });
});

test('a match takes five rounds between two sides, four among more, or as many as are chosen', () => {
  const needed = (options) => winsNeeded(start(options), start(options).mode.state);
  expect([{}, { teams: true }, { bots: 3 }, { bots: 3, rules: 1 }, { toWin: 2 }].map(needed)).toEqual([5, 5, 4, 5, 2]);
  const run = duel({ toWin: 1 });
  thrownBy(run, 0, [5, 0], [30, 0]);
  expect(fightUntil(run, () => run.over).mode.state.wins).toEqual([1, 0]);
});

test('a helped ship has a spare hull, and a hindered one throws more slowly', () => {
  const thrown = (handicaps) => {
    const run = duel({ handicaps });
    const rock = arm(run, 0);
    fightUntil(run, (events) => events.some(({ type }) => type === 'thrown'));
    return speedOf(rock);
  };
  expect(thrown(['hindered']) / thrown([])).toBeCloseTo(0.78, 1);
  expect(start({ handicaps: ['even', 'helped'] }).mode.state.seats.map(({ hasSpareHull }) => hasSpareHull)).toEqual([
    false,
    true,
  ]);
});

test.each([1, 2, 3])('seat %i can be the first seat’s ally, and allies start at one end', (ally) => {
  const { mode, ships } = start({ teams: true, ally });
  const isWithFirst = ships.map(({ player }) => player === 0 || player === ally);
  expect(ships.map(({ player }) => sideOf(mode.state, player) === 0)).toEqual(isWithFirst);
  expect(ships.map(({ body }) => body.position.x === ships[0].body.position.x)).toEqual(isWithFirst);
  expect(new Set(ships.map(({ body: { position } }) => `${position.x} ${position.y}`)).size).toBe(4);
});

test('the chosen rules last through a save and a rematch', () => {
  const rules = { variant: 'sumo', toWin: 3, handicaps: ['helped'], teams: true, ally: 3 };
  const { state } = restore(snapshot(start(rules))).mode;
  expect(MODES.brawl.again(state)).toMatchObject(rules);
});

test('a finished match is recorded once, from the player’s own seat', () => {
  const run = duel({ players: 1, toWin: 1, level: 'cadet' });
  thrownBy(run, 0, [8, 0], [40, 0]);
  fightUntil(run, () => run.over);
  const note = (profile) =>
    MODES.brawl.noteFinished(profile, run.mode.state, { runId: 'a', date: '2027-01-01T00:00:00Z', player: 0 });
  expect(note(note({})).brawls).toMatchObject([
    { against: 'cadet', wins: 1, rivalWins: 0, kills: 1, variant: 'classic' },
  ]);
});
