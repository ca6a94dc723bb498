import { describe, expect, test } from 'vitest';
import { IDLE } from '../../../src/game/input';
import { verify } from '../../../src/game/replay/verify';
import { snapshot } from '../../../src/game/snapshot';
import { percentile } from '../../../src/math/scalar';
import { docked } from '../../support/expedition';
import { ofType, seeds } from '../../support/game';
import { replayOf } from '../../support/replays';
import { playing, SimulatedRoom } from '../../support/simulated-room';

const FAIR = { roundTrip: 100, jitter: 10 };
const BAD = { roundTrip: 150, jitter: 30, stall: { every: 10_000, lasts: 300 } };
const checksums = (...players) => new Set(players.map(({ game }) => game.confirmed.checksum())).size;

describe('two players', () => {
  test.each([
    ['arcade', {}],
    ['arcade', BAD],
    ['expedition', FAIR],
    ['expedition', BAD],
  ])('of %s on a line of %o stay in one game, and neither waits', (mode, line) => {
    const { world, ana, ben } = playing(mode, { ana: line });
    world.pass(21);
    world.settle();
    expect([checksums(ana, ben), world.counts.desyncs, ana.waited, ben.waited]).toEqual([1, 0, 0, 0]);
    expect(Math.min(ana.run.score, ana.game.stats.rollbacks, ben.game.stats.rollbacks)).toBeGreaterThan(10);
  });

  test('each have a replay of it that is verified', () => {
    const { world, ana, ben } = playing('arcade', { ana: BAD });
    world.pass(12);
    world.settle();
    expect(ben.game.confirmed.log()).toEqual(ana.game.confirmed.log());
    expect(verify(replayOf(ben.game.confirmed)).flaw).toBeUndefined();
  });

  test.each([0, 30, 100, 200])('see their own ship answer within two ticks, at a round trip of %i ms', (roundTrip) => {
    const { world, ana } = playing('arcade', { ana: { roundTrip, jitter: roundTrip / 10 } });
    const delays = seeds(10).map(() => {
      ana.pilot = () => IDLE;
      world.pass(0.31);
      const { run } = ana.game.prediction.viewpoint;
      world.until(() => run.ships[0].status === 'flying');
      const pressedAt = run.tick;
      ana.pilot = () => ({ ...IDLE, turn: 1 });
      world.until(() => run.ships[0].turn === 1);
      // Offline it would be the very next tick.
      return run.tick - pressedAt - 1;
    });
    expect([...new Set(delays)]).toEqual([roundTrip < 40 ? 1 : 2]);
  });

  test('on a steady line have no input come late', () => {
    const { world } = playing('arcade', { ana: FAIR });
    world.counts.lateInputs = 0;
    world.pass(20);
    expect(world.counts.lateInputs).toBe(0);
  });

  test('see the partner corrected by little, and eased there', () => {
    const { world, ana } = playing('expedition', { ana: FAIR });
    const { offsets } = ana.game.prediction.viewpoint;
    let largest = 0;
    while (ana.run.tick < 1500) {
      world.pass(0.02);
      largest = Math.max(largest, Math.hypot(offsets[1].x, offsets[1].y));
    }
    expect([percentile(ana.corrections, 0.99) < 1.15 / 2, largest > 0.02]).toEqual([true, true]);
    for (const player of world.players) player.pilot = () => IDLE;
    world.pass(1.5);
    expect(Math.hypot(offsets[1].x, offsets[1].y, offsets[1].angle)).toBeLessThan(0.001);
  });

  test('see each shot and each broken rock once, however often its tick is played', () => {
    const { world, ana } = playing('arcade', { ana: FAIR });
    const { step } = ana.game;
    const confirmed = [];
    const from = ana.game.prediction.tick;
    ana.game.step = (inputs) => step(inputs) ?? confirmed.push(...ana.run.events);
    world.pass(40);
    world.settle();
    const within = (events, type) =>
      ofType(events, type).filter(({ tick }) => tick > from + 20 && tick < ana.run.tick - 20).length;
    expect(ana.game.stats.replayedTicks).toBeGreaterThan(500);
    const counts = (events) => ['shotFired', 'rockSplit', 'scored', 'waveCleared'].map((type) => within(events, type));
    expect(counts(ana.shown)).toEqual(counts(confirmed));
    expect(within(confirmed, 'rockSplit')).toBeGreaterThan(20);
  });

  test('lose no tap in a stall', () => {
    const { world, ana } = playing('arcade', { ana: { roundTrip: 50, stall: { every: 8000, lasts: 400 } }, ben: {} });
    for (const player of world.players) player.pilot = () => IDLE;
    world.pass((8050 - world.time) / 1000);
    const [{ shots }, tapAt] = [ana.run.tally, ana.game.prediction.tick + 1];
    ana.pilot = ({ tick }) => ({ ...IDLE, fire: tick === tapAt });
    world.pass(1);
    expect([world.counts.lateInputs > 0, ana.run.tally.shots - shots]).toEqual([true, 1]);
  });

  test('go back to the lobby once the run is over, and their fields drift on', () => {
    const { world, ana, ben } = playing('arcade', { ana: FAIR });
    for (const player of world.players) player.pilot = () => ({ ...IDLE, thrust: 1, turn: 0.1 });
    world.until(() => !world.room.isPlaying, 300);
    const { tick } = ana.run;
    world.pass(2);
    expect([ana.run.over, ben.run.over, ana.run.score, ana.client.room.isPlaying]).toEqual([
      true,
      true,
      ben.run.score,
      false,
    ]);
    expect([ana.run.tick - tick > 100, ofType(ana.shown, 'gameOver').length]).toEqual([true, 1]);
  });
});

describe('a player who is not there', () => {
  test('in a hidden tab is flown by the autopilot, holds nobody up, and is in step on returning', () => {
    const { world, ana, ben } = playing('expedition', { ana: FAIR });
    ben.isHidden = true;
    world.pass(10);
    expect([ana.game.isOnAutopilot(1), ana.waited, ana.run.tick - ben.run.tick < 10]).toEqual([true, 0, true]);
    ben.isHidden = false;
    world.pass(1);
    expect([ana.game.isOnAutopilot(1), Math.abs(ben.game.prediction.tick - ana.game.prediction.tick) < 4]).toEqual([
      false,
      true,
    ]);
    world.settle();
    expect([checksums(ana, ben), world.counts.desyncs]).toEqual([1, 0]);
  });

  test.each(['ana', 'ben'])('%s reloads in mid-fight, and is back in the same seat with the whole log', (who) => {
    const game = playing('arcade', { ana: FAIR });
    const { world } = game;
    const other = who === 'ana' ? game.ben : game.ana;
    world.pass(10);
    const back = world.reload(game[who]);
    world.until(() => back.run);
    world.pass(0.1);
    expect([back.game.info.seat, other.run.tick - back.run.tick < 30]).toEqual([who === 'ana' ? 0 : 1, true]);
    world.pass(5);
    world.settle();
    expect([checksums(back, other), world.counts.desyncs, other.waited]).toEqual([1, 0, 0]);
    expect(verify(replayOf(back.game.confirmed)).flaw).toBeUndefined();
  });

  test('keeps the seat for two minutes, and then the first who is waiting takes it', () => {
    const { world, ana, ben } = playing('expedition');
    world.drop(ben);
    world.settle(ana);
    world.pass(117);
    const early = world.join('Cy');
    world.pass(0.5);
    expect(early.game.info.seat).toBeNull();
    world.pass(3.5);
    const late = world.join('Di');
    ana.say('pause', { isPaused: false });
    world.pass(2);
    expect([early.game.info.seat, late.game.info.seat, ana.game.isOnAutopilot(1)]).toEqual([1, null, false]);
  });

  test('as the host leaves the game going, and the other becomes the host', () => {
    const { world, ana, ben } = playing('arcade');
    ana.say('leave');
    world.pass(3);
    expect([ben.run.tick > 200, ben.client.isHost, ben.game.isOnAutopilot(0), ana.client.isConnected]).toEqual([
      true,
      true,
      true,
      false,
    ]);
  });

  test('when both drop, the game waits, and both come back to the same moment', () => {
    const { world, ana, ben } = playing('arcade', { ana: FAIR });
    world.pass(65);
    const { tick } = ana.run;
    for (const player of [ana, ben]) world.drop(player);
    world.pass(30);
    const back = [ana, ben].map((player) => world.reload(player));
    world.pass(0.5);
    // From the state that the server asked for after a minute, and not from the start.
    expect(back.map(({ begun, run }) => [begun[0].tick > 3500, run.tick - tick < 20])).toEqual([
      [true, true],
      [true, true],
    ]);
    world.pass(3);
    world.settle();
    expect([checksums(...back), world.counts.desyncs]).toEqual([1, 0]);
  });

  test('a newcomer is not kept waiting by a player who never sends the state', () => {
    const { world, ana, ben } = playing('arcade');
    for (const player of [ana, ben]) player.game.sendState = () => {};
    world.pass(5);
    const watcher = world.join('Cy');
    world.pass(3);
    world.settle();
    expect(checksums(ana, watcher)).toBe(1);
  });
});

test('either player pauses, and either resumes', () => {
  const { world, ana, ben } = playing('arcade', { ana: FAIR });
  world.settle(ben);
  const paused = [ana.run.tick, ana.game.prediction.tick];
  world.pass(5);
  expect([ana.run.tick, ana.game.prediction.tick, ana.game.info.pause.by]).toEqual([...paused, ben.client.me.id]);
  ana.say('pause', { isPaused: false });
  world.pass(2);
  expect([ben.game.info.pause, ben.run.tick - paused[0] > 50, ben.run.tick - paused[0] < 90]).toEqual([
    null,
    true,
    true,
  ]);
});

describe('a watcher', () => {
  test('joins at any time, sees the same game with hardly a guess, and cannot act in it', () => {
    const { world, ana } = playing('expedition', { ana: FAIR });
    world.pass(5);
    const watcher = world.join('Cy', FAIR);
    world.pass(1);
    watcher.say('pause', { isPaused: true });
    watcher.say('choose', { game: 1, choice: 'skip-lessons', tick: 0 });
    world.pass(5);
    expect([watcher.game.info.seat, ana.game.info.pause, watcher.game.stats.rollbacks]).toEqual([null, null, 0]);
    world.settle();
    expect(checksums(ana, watcher)).toBe(1);
  });

  test('who goes astray is put right without the players being told', () => {
    const { world, ana } = playing('arcade');
    const watcher = world.join('Cy');
    world.pass(2);
    watcher.game.confirmed.retune({ shipThrust: 5 });
    world.pass(3);
    world.settle();
    expect([checksums(ana, watcher), ana.client.desyncs, watcher.begun.length]).toEqual([1, 0, 2]);
  });
});

test.each(['ana', 'ben'])('when %s’s game goes astray, both are told, and it is mended within two seconds', (who) => {
  const game = playing('expedition', { ana: FAIR });
  const { world, ana, ben } = game;
  game[who].run.mode.state.coins += 100;
  world.pass(2);
  expect([ana.client.desyncs, ben.client.desyncs, ben.game.info.desyncs]).toEqual([1, 1, 1]);
  world.pass(5);
  world.settle();
  expect([checksums(ana, ben), world.counts.desyncs]).toEqual([1, 1]);
});

describe('at the dock of a campaign that goes on from a save', () => {
  function atDock() {
    const world = new SimulatedRoom();
    const [ana, ben] = ['Ana', 'Ben'].map((name) => Object.assign(world.join(name, FAIR), { chooses: false }));
    const run = docked({ players: 2 });
    run.mode.state.coins = 1000;
    world.pass(1);
    const save = { runId: 'run-1', ships: 2, wave: 1, slowed: false };
    ana.client.plan({ mode: 'expedition', options: {}, ranked: true, save }, { run: snapshot(run) });
    ana.say('begin');
    world.pass(2);
    const after = (player, choice) => {
      player.game.choose(choice);
      world.pass(0.4);
      return [...new Set(world.players.map((each) => each.game.prediction.viewpoint.run.mode.state.phase))].join();
    };
    return { world, ana, ben, after };
  }

  test('either buys for both, and nothing is bought on a guess', () => {
    const { world, ana, ben } = atDock();
    const bombs = ({ game }) => game.prediction.viewpoint.run.mode.state.inventory.bombs;
    ben.game.choose('buy:bombs');
    world.pass(0.06);
    expect([ana.game.info.runId, bombs(ben)]).toEqual(['run-1', 2]);
    world.pass(0.3);
    expect([ana, ben].map(bombs)).toEqual([3, 3]);
  });

  test('launching takes both, and so does the way on', () => {
    const { ana, ben, after } = atDock();
    expect([after(ana, 'launch'), ben.client.room.members[0].vote, after(ben, 'launch')]).toEqual([
      'dock',
      'launch',
      'map',
    ]);
    const [one, other] = ana.run.mode.state.map[0][0].exits.map((lane) => `lane:${lane}`);
    expect([after(ana, one), after(ben, other), after(ben, one)]).toEqual(['map', 'map', 'flight']);
  });

  test('a partner who has dropped is not waited for, and the autopilot buys nothing', () => {
    const { world, ana, ben } = atDock();
    world.drop(ben);
    world.pass(3);
    ana.game.choose('launch');
    world.pass(0.4);
    expect(ana.run.mode.state).toMatchObject({ phase: 'map', coins: 1000, modules: [] });
  });
});
