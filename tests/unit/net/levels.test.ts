import { expect, test } from 'vitest';
import { blankLevel } from '../../../src/features/editor/actions';
import { IDLE } from '../../../src/game/input';
import { timeOf } from '../../../src/game/modes/trick/state';
import { Random } from '../../../src/math/random';
import { packLevel } from '../../../src/net/level-shelf';
import { packInput } from '../../../src/net/packed-input';
import { playTimeline, RaceRun } from '../../../src/net/race-run';
import { LEVEL_MESSAGE, ProtocolError } from '../../../src/net/wire';
import { randomLevel } from '../../support/random-levels';
import { SimulatedRoom } from '../../support/simulated-room';

const LINE = { roundTrip: 120, jitter: 30 };
const LEVEL = blankLevel('trick');
/** Hooks the rock, and throws it after so many ticks. */
const throwingAt = (tick) => (run) => ({ ...IDLE, tether: run.tick < tick });

function roomOf(...names) {
  const world = new SimulatedRoom();
  const players = names.map((name) => world.join(name, LINE));
  world.pass(1);
  return { world, players };
}

test('a room plays a player’s arena in step, through a reload and with a latecomer', () => {
  const { world, players } = roomOf('Ana', 'Ben');
  const arena = randomLevel(Random.seeded(3), 'brawl', 25);
  players[0].begin('brawl', { bots: 3 }, arena);
  world.pass(10);
  const all = [players[0], world.reload(players[1]), world.join('Cy', LINE)];
  world.pass(10);
  world.settle();
  expect(all.map(({ run }) => run.mode.state.made)).toEqual([arena, arena, arena]);
  expect([new Set(all.map(({ game }) => game.confirmed.checksum())).size, world.counts.desyncs]).toEqual([1, 0]);
});

test('a level is sent once to each page, is taken only from the host, and must be playable', () => {
  const { world, players } = roomOf('Ana', 'Ben');
  const [ana, ben] = players;
  const [kinds, { send }] = [[], ben.peer];
  ben.peer.send = (kind, bytes) => kinds.push(kind) && send(kind, bytes);
  const plan = (by, level) => by.client.plan({ mode: 'trick', options: {}, ranked: true, level });
  const bens = ben.client.offer({ ...LEVEL, title: 'Ben’s' });
  world.pass(0.5);
  plan(ana, bens);
  world.pass(0.5);
  expect(ben.client.room.plan.mode).not.toBe('trick');
  plan(ana, ana.client.offer(LEVEL));
  for (const wantsToWatch of [true, false, true]) {
    ben.say('watch', { wantsToWatch });
    world.pass(0.5);
  }
  expect(ben.client.levels.get(ben.client.room.plan.level).level).toEqual(LEVEL);
  expect(kinds.filter((kind) => kind === LEVEL_MESSAGE)).toHaveLength(1);
  for (const bytes of [packLevel({ ...LEVEL, pieces: [] }), Uint8Array.of(1)])
    expect(() => world.room.receive(ana.member, ana.peer, LEVEL_MESSAGE, bytes)).toThrow(ProtocolError);
});

test('in a time trial a try waits for a press, and starts again when asked or when it has ended', () => {
  const race = new RaceRun({ mode: 'trick', seed: 0, level: LEVEL });
  const hold = (input, ticks) => {
    for (let left = ticks; left > 0; left--) race.step(packInput({ ...IDLE, ...input }));
    return [race.tries, race.simulation.run.tick];
  };
  expect([hold({}, 50), hold({ thrust: 1 }, 20), hold({ bomb: true }, 3)]).toEqual([
    [1, 0],
    [1, 20],
    [2, 0],
  ]);
  hold({ tether: true }, 40);
  expect([hold({}, 400), timeOf(race.score) < 200]).toEqual([[3, 0], true]);
});

test('a time trial goes to the best time, through a reload, and the server reports none of it', () => {
  const { world, players } = roomOf('Ana', 'Ben', 'Cy');
  const [ana, first, cy] = players;
  ana.pilot = throwingAt(70);
  first.pilot = throwingAt(40);
  cy.pilot = () => IDLE;
  ana.begin('trick', {}, LEVEL);
  world.pass(20);
  const ben = Object.assign(world.reload(first), { pilot: throwingAt(100) });
  world.until(() => !world.room.isPlaying, 160);
  world.pass(1);
  const { racers, standings, options } = cy.game;
  const played = racers.map(({ timeline: { length, changes } }) => playTimeline(options, { upTo: length, changes }));
  expect(played).toMatchObject([ana, ben, cy].map(({ race }) => ({ score: race.score, isOver: true })));
  expect([standings.map(({ name }) => name), ana.race.tries > 20, cy.race.score]).toEqual([
    ['Ben', 'Ana', 'Cy'],
    true,
    0,
  ]);
  expect(world.relayed).toEqual([]);
});
