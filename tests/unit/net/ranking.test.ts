import { describe, expect, test } from 'vitest';
import { saveReplacedBy, standingOf } from '../../../src/features/online/online-saves';
import { IDLE } from '../../../src/game/input';
import { snapshot } from '../../../src/game/snapshot';
import { startRun } from '../../../src/game/start';
import { packState } from '../../../src/net/game-state';
import { unpackInput } from '../../../src/net/packed-input';
import { playTimeline } from '../../../src/net/race-run';
import { encodeState, STATE_MESSAGE } from '../../../src/net/wire';
import { tokenHash } from '../../../src/server/boards/secrets';
import { keysPilot } from '../../support/online-player';
import { playing, SimulatedRoom } from '../../support/simulated-room';

const savesWith = (own) => ({
  profile: { recent: [{ runId: 'known', ticks: 600, score: 50 }], scores: [] },
  slots: { newest: () => own && { summary: own, slot: 'online-expedition' } },
});
const standing = (game, run, own) => {
  const { ranked, mark } = standingOf(game, run, savesWith(own));
  return `${ranked} ${mark}`;
};
const standingFor = ({ game }) => standing(game, game.confirmed.run);
const OPENING = { state: { isOpening: true } };

test.each([
  ['a new game', {}, {}, {}, 'true undefined'],
  ['a watcher’s', { seat: null }, {}, {}, 'false undefined'],
  ['one that has had a desync', { desyncs: 1 }, {}, {}, 'false resynced'],
  ['one joined in the middle', { seatedAt: 300 }, {}, {}, 'false imported'],
  [
    'a save that this profile was in',
    { runId: 'known', ...OPENING },
    { save: {} },
    { tick: 700, score: 90 },
    'true undefined',
  ],
  [
    'that save with a better score',
    { runId: 'known', ...OPENING },
    { save: {} },
    { tick: 600, score: 90 },
    'false imported',
  ],
  [
    'that save played far on by another',
    { runId: 'known', ...OPENING },
    { save: {} },
    { tick: 9000 },
    'false imported',
  ],
  ['a stranger’s save', OPENING, { save: {} }, {}, 'false imported'],
  ['an unranked save', {}, { ranked: false, save: { mark: 'reloaded' } }, {}, 'false reloaded'],
])('the standing of %s', (_, info, setup, state, expected) => {
  const run = Object.assign(startRun({ mode: 'arcade', seed: 1 }), state);
  const whole = {
    seat: 0,
    seatedAt: null,
    desyncs: 0,
    runId: 'new',
    ...info,
    setup: { mode: 'arcade', ranked: true, ...setup },
  };
  expect(standing({ info: whole }, run)).toBe(expected);
});

test('a run that has lost its rank does not get it back by a reload', () => {
  const { ben } = playing('arcade');
  expect(standing(ben.game, ben.run, { runId: ben.game.info.runId, mark: 'resynced' })).toBe('false resynced');
});

test('a player is asked about their online save unless the game goes on from it', () => {
  const saves = savesWith({ mode: 'expedition', runId: 'ours', wave: 2, tick: 10, over: false });
  const isAsked = (from) => saveReplacedBy(saves, 'expedition', from) !== undefined;
  expect([undefined, { runId: 'theirs' }, { runId: 'ours', wave: 1 }].map(isAsked)).toEqual([true, true, true]);
  expect([{ runId: 'ours', wave: 2 }, { runId: 'ours' }].map(isAsked)).toEqual([false, false]);
});

describe('the autopilot', () => {
  test('may cover a brief drop, and after that the run is ranked for nobody, even one who reloads', () => {
    const { world, ana, ben } = playing('arcade');
    ben.hide();
    world.pass(15);
    expect([standingFor(ana), world.relayed.at(-1).hadAutopilot]).toEqual(['true undefined', false]);
    world.pass(6);
    const back = world.reload(ben);
    world.pass(0.5);
    expect([standingFor(ana), standingFor(back), world.relayed.at(-1).hadAutopilot]).toEqual([
      'false autopilot',
      'false autopilot',
      true,
    ]);
  });
});

describe('a player who comes back', () => {
  function afterAMinute(tamper) {
    const game = playing('expedition');
    const { world, ana, ben } = game;
    tamper?.(ana);
    world.pass(63);
    const back = world.reload(ben);
    world.until(() => back.begun.length > 0);
    return back.begun[0];
  }

  test('is given a state that they had confirmed, and stays ranked', () => {
    const { game, tick } = afterAMinute();
    expect([tick > 3500, standingFor({ game })]).toEqual([true, 'true undefined']);
  });

  test('is not ranked on a state that their partner has made up', () => {
    const { game } = afterAMinute((ana) => {
      ana.game.sendState = () => {
        const run = { ...snapshot(ana.run), score: 1e6 };
        ana.up.send(STATE_MESSAGE, encodeState({ game: 1, tick: run.tick, ...packState(run) }));
      };
    });
    expect([game.confirmed.run.score >= 1e6, standingFor({ game })]).toEqual([true, 'false resynced']);
  });
});

test('a watcher is not given the log', () => {
  const { world } = playing('arcade');
  world.pass(3);
  const watcher = world.join('Cy');
  world.pass(1);
  expect(watcher.game.confirmed.log().snapshot).not.toBeNull();
});

describe('in a race', () => {
  function race(secondPilot, delaySeconds) {
    const world = new SimulatedRoom();
    const [first, second] = ['Eve', 'Ana'].map((name) => world.join(name, { roundTrip: 60 }, { key: name.repeat(12) }));
    world.pass(1);
    first.begin('storm', { rocks: 200 });
    first.pilot = secondPilot(first);
    first.isHidden = true;
    world.pass(3 + delaySeconds);
    first.isHidden = false;
    world.until(() => !world.room.isPlaying, 200);
    world.pass(0.5);
    const { game } = second;
    for (const racer of game.racers)
      racer.confirmed = playTimeline(game.options, { upTo: racer.timeline.length, changes: racer.timeline.changes });
    game.findCopies();
    return { world, game };
  }

  test('one who hands in another’s inputs, in disguise and with a new ending, scores nothing', () => {
    const copying = (eve) => (run) =>
      run.tick > 9000
        ? IDLE
        : { ...unpackInput(eve.game.racers[1].timeline.inputAt(run.tick)), repair: run.tick % 7 === 0 };
    const { world, game } = race(copying, 1);
    expect(game.standings.map(({ name, copied, score }) => [name, copied?.name, score > 0])).toEqual([
      ['Ana', undefined, true],
      ['Eve', 'Ana', false],
    ]);
    const [eve, ana] = ['Eve', 'Ana'].map((name) =>
      world.relayed.findLast(({ tokens }) => tokens[0] === tokenHash(name.repeat(12))),
    );
    expect([ana.inputs.upTo, ana.arrivals.every((time, window) => time < eve.arrivals[window])]).toEqual([
      10_800,
      true,
    ]);
  });

  test('one who only starts late is not taken for a copy', () => {
    expect(race(() => keysPilot(7), 1).game.racers.map(({ copied }) => copied)).toEqual([undefined, undefined]);
  });
});

test('a latecomer to a Brawl is told what the bot had done in the seat, even after a reload', () => {
  const world = new SimulatedRoom(1, { isPublic: true });
  const ana = world.join('Ana');
  world.until(() => ana.run?.mode.state.round === 2, 200);
  world.pass(5);
  const ben = world.join('Ben');
  world.until(() => ben.run?.mode.state.seats[1].isBot === false, 200);
  const { round, wins, seats } = structuredClone(ben.run.mode.state);
  const { kills, throws, catches } = seats[1];
  world.pass(65);
  const back = world.reload(ben);
  world.pass(1);
  expect([round, throws > 0]).toEqual([3, true]);
  expect(back.game.seats.takeovers).toEqual([null, { round, wins: wins[1], kills, throws, catches }, null, null]);
});
