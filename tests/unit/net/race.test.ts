import { expect, test } from 'vitest';
import { IDLE } from '../../../src/game/input';
import { distance } from '../../../src/math/wrap';
import { InputTimeline } from '../../../src/net/input-timeline';
import { playTimeline } from '../../../src/net/race-run';
import { encodeInputs, INPUTS_MESSAGE } from '../../../src/net/wire';
import { seeds } from '../../support/game';
import { keysPilot } from '../../support/online-player';
import { SimulatedRoom } from '../../support/simulated-room';

const LINE = { roundTrip: 120, jitter: 30 };
const resultOf = ({ game }, seat) => {
  const { length, changes } = game.racers[seat].timeline;
  return playTimeline(game.options, { upTo: length, changes });
};

function racing(count) {
  const world = new SimulatedRoom();
  const players = seeds(count).map((nth) =>
    Object.assign(world.join(`Racer${nth}`, LINE), { pilot: keysPilot(5 + nth) }),
  );
  world.pass(1);
  players[0].begin('storm', { rocks: 60 });
  world.pass(4);
  return { world, players };
}

test('eight race and a ninth watches, and they all start within a few ticks of each other', () => {
  const { players } = racing(9);
  const ticks = players.slice(0, 8).map(({ run }) => run.tick);
  expect(players.map(({ game }) => game.info.seat)).toEqual([0, 1, 2, 3, 4, 5, 6, 7, null]);
  expect([Math.min(...ticks) > 40, Math.max(...ticks) - Math.min(...ticks) < 5]).toEqual([true, true]);
});

test('a ghost moves smoothly, a quarter of a second behind its racer', () => {
  const { world, players } = racing(2);
  const [ana, ben] = players;
  const { size } = ana.run.plane;
  ben.pilot = () => ({ ...IDLE, thrust: 1, shield: true });
  const steps = [];
  let last = ana.game.racers[1].moveGhost(1, size);
  for (const _ of seeds(180)) {
    world.pass(1 / 60);
    const ghost = ana.game.racers[1].moveGhost(1, size);
    steps.push(distance(last, ghost, size));
    last = ghost;
  }
  const speed = ben.run.ships[0].body.velocity.length();
  expect(distance(last, ben.run.ships[0].body.position, size) / speed).toBeCloseTo(0.3, 0);
  expect(Math.max(...steps.slice(-40)) / Math.min(...steps.slice(-40))).toBeLessThan(2);
});

test('through a drop and a reload, every timeline plays out to its racer’s score, and the room goes back to its lobby', () => {
  const { world, players } = racing(2);
  const [ana, first] = players;
  world.pass(20);
  world.drop(ana);
  world.pass(10);
  const ben = world.reload(first);
  world.connect(ana);
  world.pass(1);
  // Ana flew on with no server, and Ben is where he left off.
  expect([ana.run.tick > 1900, ana.begun.length, Math.abs(ben.run.tick - 1900) < 60]).toEqual([true, 1, true]);
  const watcher = world.join('Cy');
  world.until(() => !world.room.isPlaying, 200);
  world.pass(1);
  const scores = [ana, ben].map(({ run }) => ({ score: run.score, isOver: true }));
  expect([resultOf(watcher, 0), resultOf(ana, 1), watcher.run.score]).toMatchObject([...scores, ana.run.score]);
  expect([ana.run.score > 0, watcher.game.standings[0].score]).toEqual([true, Math.max(ana.run.score, ben.run.score)]);
});

test('a score that is only claimed is not what the timeline gives, and no timeline runs ahead of the clock', () => {
  const { world, players } = racing(2);
  const [ana, ben] = players;
  ben.isHidden = true;
  ben.up.send(INPUTS_MESSAGE, encodeInputs({ game: 1, seat: 1, upTo: 10_800, changes: [] }));
  ben.say('progress', { game: 1, score: 9e6, tick: 1, isOver: true, ship: null });
  world.pass(1);
  expect([ana.game.racers[1].score, resultOf(ana, 1)]).toMatchObject([9e6, { score: ben.run.score, isOver: false }]);
});

test('a race closes two minutes after its time, with whoever has not finished', () => {
  const { world, players } = racing(2);
  for (const player of players) player.isHidden = true;
  world.pass(297);
  expect(world.room.isPlaying).toBe(true);
  world.pass(3);
  expect([world.room.isPlaying, players[0].game.isClosed]).toEqual([false, true]);
});

test('a timeline takes each tick once, whatever it is sent again', () => {
  const timeline = new InputTimeline();
  const change = (tick, input) => ({ tick, input, seat: 0 });
  timeline.append({ upTo: 10, changes: [change(2, 1), change(5, 2)] });
  timeline.append({ upTo: 12, changes: [change(5, 3), change(11, 4), change(10, 5), change(12, 6)] });
  expect([0, 2, 4, 5, 10, 11].map((tick) => timeline.inputAt(tick))).toEqual([0, 1, 1, 2, 2, 4]);
  expect([timeline.length, timeline.since(5)]).toEqual([12, [change(5, 2), change(11, 4)]]);
});
