import { deserialize } from 'node:v8';
import { describe, expect, test } from 'vitest';
import { autopilotFor } from '../../../src/game/pilots/autopilot';
import { snapshot } from '../../../src/game/snapshot';
import { packInput } from '../../../src/net/packed-input';
import { RaceRun } from '../../../src/net/race-run';
import { levelOf } from '../../levels/tries';
import { docked } from '../../support/expedition';
import { hostRun } from '../../support/server';
import { playing, SimulatedRoom } from '../../support/simulated-room';

const BAD_LINE = { roundTrip: 250, jitter: 80, stall: { every: 5000, lasts: 400 } };
const seats = ({ client }) => client.room.members.map(({ id, name, seat }) => [id, name, seat]);

/** The server is down for two seconds, and the pages find it again over the next. */
function kill(world, returning = world.players) {
  world.crash();
  world.pass(2);
  world.restart();
  for (const player of returning) {
    world.pass(world.random.range(0, 0.5));
    world.connect(player);
  }
}

function expectOneGame(world) {
  world.settle();
  world.pass(1);
  expect(new Set(world.players.map(({ game }) => game.confirmed.checksum())).size).toBe(1);
  expect(world.counts.desyncs).toBe(0);
}

describe('a shared game', () => {
  test.each([
    ['arcade', {}],
    ['expedition', {}],
    ['brawl', { teams: true, toWin: 9 }],
  ])('of %s goes on from its last confirmed tick, within five seconds, and stays ranked', (mode, options) => {
    const { world, ana, ben } = playing(mode, { ana: { roundTrip: 30 }, ben: BAD_LINE, ...options });
    for (const player of [ana, ben]) player.pilot = autopilotFor;
    for (const seconds of [3, 26, 37]) {
      world.pass(seconds);
      if (ana.run.over) break;
      const [{ tick }, checksum, before] = [ana.run, ana.game.confirmed.checksum(), seats(ana)];
      const { game } = ana;
      kill(world, [ben, ana]);
      world.until(() => ana.game !== game && ana.run.tick >= tick, 2);
      expect([ana.run.tick, ana.game.confirmed.checksum()]).toEqual([tick, checksum]);
      world.until(() => ben.run.tick > tick + 10 && !ben.game.isOnAutopilot(1), 2.5);
      expect([seats(ben), ana.client.isHost]).toEqual([before, true]);
      expect([ana, ben].map(({ game }) => [game.isVouchedFor, game.info.desyncs])).toEqual([
        [true, 0],
        [true, 0],
      ]);
    }
    expectOneGame(world);
  });

  test('goes on when one page reloaded meanwhile, and when one never comes back', () => {
    const { world, ana, ben } = playing('brawl', { bots: 3 });
    world.pass(10);
    const { tick } = ben.run;
    kill(world, [ben]);
    const reloaded = world.reload(ana);
    world.until(() => reloaded.run?.tick >= tick, 1);
    world.pass(5);
    const later = ben.run.tick;
    kill(world, [ben]);
    world.until(() => ben.run.tick > later + 10, 4);
    expect([ben.game.info.seat, ben.game.isOnAutopilot(0), world.counts.desyncs]).toEqual([1, true, 0]);
  });

  test('is at most half a minute old if every page reloaded, and outlasts a second crash as it recovers', () => {
    const { world, ana, ben } = playing('brawl');
    world.pass(50);
    const { tick } = ana.run;
    kill(world, [ana]);
    world.pass(0.5);
    kill(world);
    world.until(() => ben.run.tick > tick, 2);
    world.pass(20);
    const later = ana.run.tick;
    kill(world, []);
    const pages = [ana, ben].map((player) => world.reload(player));
    world.pass(0.5);
    expect(later - pages[0].run.tick).toBeLessThanOrEqual(30 * 60);
    expectOneGame(world);
  });

  test('stays paused, and keeps what was bought at the dock', () => {
    const world = new SimulatedRoom();
    const [ana, ben] = ['Ana', 'Ben'].map((name) => Object.assign(world.join(name), { chooses: false }));
    world.pass(1);
    hostRun(ana, snapshot(docked({ players: 2 })));
    world.pass(4);
    const bought = autopilotFor(ana.run, ana.run.ships[0]).choice;
    ana.game.choose(bought);
    world.settle();
    const checksum = ana.game.confirmed.checksum();
    kill(world);
    world.pass(3);
    expect([ben.game.info.pause.by, ben.game.confirmed.checksum()]).toEqual([1, checksum]);
  });

  test('is not rewritten by one player', () => {
    const { world, ana, ben } = playing('brawl');
    world.pass(10);
    const { tick } = ana.run;
    const since = ben.game.recent.since.bind(ben.game.recent);
    ben.game.recent.since = (from) => ({ ...since(from), upTo: tick + 9000 });
    kill(world);
    world.pass(0.3);
    expect(ana.run.tick - tick).toBeLessThanOrEqual(5 * 60 + 4);
    world.pass(5);
    const [later, checksum] = [ana.run.tick, ana.game.confirmed.checksum()];
    ben.game.recent.since = (from) => ({
      upTo: later,
      changes: [{ tick: from, seat: 0, input: packInput({ turn: 0.5, thrust: 0.5 }) }],
      choices: [],
    });
    kill(world);
    world.pass(0.3);
    expect([ana.game.confirmed.checksum(), ana.game.info.desyncs]).toEqual([checksum, 1]);
  });
});

test.each([
  ['storm', { rocks: 200, rules: 1 }, undefined],
  ['trick', {}, levelOf('grand-finale')],
])('a race of %s is flown on through a restart, and every run reaches a newcomer whole', (mode, options, level) => {
  const world = new SimulatedRoom();
  const [ana, ben] = [world.join('Ana'), world.join('Ben', BAD_LINE)];
  world.pass(1.5);
  ana.begin(mode, options, level);
  world.pass(15);
  const { race } = ben;
  kill(world);
  const watcher = world.join('Cy');
  world.until(() => !ana.client.room.isPlaying, 300);
  world.pass(1);
  expect(ben.race).toBe(race);
  for (const [seat, { timeline }] of watcher.game.racers.entries()) {
    const again = new RaceRun(watcher.game.options);
    while (again.tick < timeline.length) again.step(timeline.inputAt(again.tick));
    expect([again.isOver, again.score]).toEqual([true, [ana, ben][seat].race.score]);
  }
  expect(ana.client.room.evening.table).toHaveLength(2);
});

describe('a room', () => {
  test('keeps its table, playlist, levels, last results and stopped game', () => {
    const { world, ana, ben } = playing('brawl', { toWin: 1 });
    world.until(() => !ana.client.room.isPlaying, 100);
    ana.say('playlist', { games: [ana.client.planOf({ mode: 'trick', level: levelOf('grand-finale') })] });
    world.pass(0.5);
    const { evening, plan } = ana.client.room;
    kill(world, [ana]);
    const page = world.reload(ben);
    world.pass(1);
    expect([page.client.room.evening, page.client.room.plan, page.run.over]).toEqual([evening, plan, true]);
    expect(page.client.levels.get(plan.level)).toBeDefined();

    ana.begin('arcade');
    world.pass(8);
    ana.say('stop');
    world.pass(0.5);
    const { tick } = ana.run;
    kill(world);
    ana.say('begin');
    world.pass(1);
    expect([ana.client.room.isPlaying, page.run.tick]).toEqual([true, tick]);
  });

  test('gives whoever is back first neither the host’s place nor a seat, and keeps out who was removed', () => {
    const { world, ana, ben } = playing('arcade');
    const eve = world.join('Eve');
    world.pass(0.5);
    ana.say('remove', { member: 3 });
    world.pass(0.1);
    kill(world, [eve]);
    const stranger = world.join('Ana', {}, { token: 'another-browser-than-anas' });
    world.pass(2);
    expect([eve.client.closedFor, stranger.client.isHost, stranger.client.me]).toMatchObject([
      'removed',
      false,
      { name: 'Ana 2', seat: null },
    ]);
    for (const player of [ben, ana]) world.connect(player);
    world.pass(1);
    expect([ana.client.isHost, ana.game.info.seat, ben.game.info.seat]).toEqual([true, 0, 1]);
  });

  test('is stored with no secret, and seldom', () => {
    const world = new SimulatedRoom();
    const key = 'k'.repeat(40);
    const [ana] = [world.join('Ana', { roundTrip: 80, jitter: 40 }, { key }), world.join('Ben')];
    world.pass(1);
    ana.begin('brawl');
    world.pass(5);
    const before = world.writes;
    world.pass(60);
    expect(world.writes - before).toBeLessThanOrEqual(3);
    expect([key, ana.hello.token].filter((secret) => world.stored.includes(secret))).toEqual([]);
    for (let nth = 0; nth < 3000; nth++) {
      ana.say('watch', { wantsToWatch: false });
      world.pass(0.01);
    }
    expect([world.writes < 220, deserialize(world.stored).isPlaying]).toEqual([true, true]);
  });
});
