import { describe, expect, test } from 'vitest';
import { IDLE } from '../../../src/game/input';
import { Random } from '../../../src/math/random';
import { AUTOPILOT, packInput } from '../../../src/net/packed-input';
import {
  encodeInputs,
  encodeJson,
  encodeState,
  INPUTS_MESSAGE,
  JSON_MESSAGE,
  ProtocolError,
  STATE_MESSAGE,
} from '../../../src/net/wire';
import { seeds } from '../../support/game';
import { fuzzedMessage } from '../../support/protocol-fuzz';
import { playing, SimulatedRoom } from '../../support/simulated-room';

function lobby(...names) {
  const world = new SimulatedRoom();
  const players = names.map((name) => world.join(name, { roundTrip: 80 }));
  const after = (player, type, fields) => {
    player.say(type, fields);
    world.pass(0.3);
    return players[0].client.room;
  };
  world.pass(3);
  return { world, players, after };
}
const seatsIn = ({ members }) => members.map(({ name, seat }) => `${name} ${seat}`).join(', ');

describe('the lobby', () => {
  test('shows who is there, their seats and their latency, and starts with the campaign', () => {
    const { room } = lobby('Ana', 'Ben', 'Cy').players[2].client;
    expect([seatsIn(room), room.host, room.plan.mode]).toEqual(['Ana 0, Ben 1, Cy null', 1, 'expedition']);
    expect(room.members.map(({ latency }) => Math.round(latency / 10))).toEqual([8, 8, 8]);
  });

  test('seats more for a race, and gives a seat to the next when a player would rather watch', () => {
    const { players, after } = lobby('Ana', 'Ben', 'Cy');
    expect(seatsIn(after(players[1], 'watch', { wantsToWatch: true }))).toBe('Ana 0, Ben null, Cy 1');
    after(players[1], 'watch', { wantsToWatch: false });
    expect(seatsIn(after(players[0], 'plan', { plan: { mode: 'storm', options: {}, ranked: true } }))).toBe(
      'Ana 0, Ben 1, Cy 2',
    );
  });

  test('forgets who was ready when the host changes the game or an option, and only then', () => {
    const { world, players, after } = lobby('Ana', 'Ben');
    const [ana, ben] = players;
    const staysReady = (mode, options) => {
      ben.client.setReady(true);
      world.pass(0.3);
      return after(ana, 'plan', { plan: { mode, options, ranked: true } }).members[1].isReady;
    };
    expect(staysReady('expedition', {})).toBe(true);
    expect([staysReady('expedition', { difficulty: 'ace' }), staysReady('arcade', {})]).toEqual([false, false]);
    // A Ready that crosses a new plan on its way was for the old one.
    ana.client.plan({ mode: 'storm', options: {}, ranked: true });
    world.pass(0.02);
    ben.client.setReady(true);
    world.pass(0.3);
    expect(ben.client.me.isReady).toBe(false);
  });

  test('lets only the host pick, begin, stop or remove', () => {
    const { world, players, after } = lobby('Ana', 'Ben');
    const [ana, ben] = players;
    after(ben, 'plan', { plan: { mode: 'storm', options: {}, ranked: true } });
    ben.begin('arcade');
    expect(after(ben, 'remove', { member: 1 })).toMatchObject({
      plan: { mode: 'expedition' },
      isPlaying: false,
      members: [{}, {}],
    });
    ana.begin('arcade');
    world.pass(1);
    expect([after(ben, 'stop').isPlaying, after(ana, 'stop').isPlaying]).toEqual([true, false]);
  });

  test('keeps out someone who was removed, and tells them why', () => {
    const { world, players, after } = lobby('Ana', 'Ben');
    expect(seatsIn(after(players[0], 'remove', { member: 2 }))).toBe('Ana 0');
    const again = world.join('Ben');
    world.pass(0.3);
    expect([players[1].client.closedFor, again.client.closedFor]).toEqual(['removed', 'removed']);
  });

  test('holds sixteen, and a member can still come back when it is full', () => {
    const { world, players } = lobby(...seeds(17).map((nth) => `P${nth}`));
    const back = world.reload(players[3]);
    world.pass(0.3);
    expect([players[16].client.closedFor, back.client.me.name]).toEqual(['full', 'P4']);
  });

  test('passes pings on, and drops a flood of them', () => {
    const { world, players } = lobby('Ana', 'Ben');
    for (const _ of seeds(100)) players[0].say('signal', { signal: 'help' });
    world.pass(0.3);
    expect(players[1].signals).toEqual(Array(20).fill('Ana help'));
  });
});

test('a room stays together for the next game, which no message of the last can touch', () => {
  const { world, ana, ben } = playing('arcade');
  ana.say('stop');
  ana.begin('expedition');
  world.pass(0.2);
  for (const player of [ana, ben]) player.say('finished', { game: 1 });
  world.pass(3);
  expect([ben.run.mode.id, ben.run.tick > 60, world.room.isPlaying]).toEqual(['expedition', true, true]);
});

test('a player cannot steer another’s ship', () => {
  const { world, ana, ben } = playing('arcade');
  for (const player of [ana, ben]) player.pilot = () => IDLE;
  world.pass(0.5);
  const changes = [{ tick: 0, seat: 0, input: packInput({ ...IDLE, thrust: 1 }) }];
  ben.up.send(INPUTS_MESSAGE, encodeInputs({ game: 1, seat: 0, upTo: 0, changes }));
  world.pass(0.5);
  expect(ana.run.ships.map(({ thrust }) => thrust)).toEqual([0, 0]);
});

test('a state that nobody asked for is not passed on', () => {
  const { world, ana, ben } = playing('arcade');
  ben.up.send(STATE_MESSAGE, encodeState({ game: 1, tick: 30, run: new Uint8Array(50), log: new Uint8Array() }));
  const watcher = world.join('Cy');
  world.pass(1);
  world.settle();
  expect(watcher.game.confirmed.checksum()).toBe(ana.game.confirmed.checksum());
});

test.each([
  ['a kind that is not known', 9, new Uint8Array(8)],
  ['inputs that are cut short', INPUTS_MESSAGE, new Uint8Array(9)],
  [
    'a claim to be the autopilot',
    INPUTS_MESSAGE,
    encodeInputs({ game: 1, seat: 0, upTo: 0, changes: [{ tick: 0, seat: 0, input: AUTOPILOT }] }),
  ],
  [
    'a turn past its end',
    INPUTS_MESSAGE,
    encodeInputs({ game: 1, seat: 0, upTo: 0, changes: [{ tick: 0, seat: 0, input: 21 << 10 }] }),
  ],
  ['a name of two lines', JSON_MESSAGE, encodeJson({ type: 'profile', name: 'a\nb', aspect: 1, unlocks: [] })],
  ['typed chat', JSON_MESSAGE, encodeJson({ type: 'signal', signal: 'hello' })],
  ['JSON that is too long', JSON_MESSAGE, encodeJson({ type: 'stop', more: 'x'.repeat(5000) })],
  [
    'options that start no run',
    JSON_MESSAGE,
    encodeJson({ type: 'plan', plan: { mode: 'storm', ranked: true, options: { seed: 1, rocks: 1e9 } } }),
  ],
])('%s is a protocol error', (_, kind, bytes) => {
  const { world, players } = lobby('Ana');
  expect(() => world.room.receive(players[0].member, players[0].peer, kind, bytes)).toThrow(ProtocolError);
});

test.each(['arcade', 'storm'])(
  'no message from a watcher or a player breaks a game of %s for the other (fuzzed)',
  (mode) => {
    const { world, ana, ben } = playing(mode, { rocks: 20 });
    const watcher = world.join('Cy');
    const random = Random.seeded(7);
    const outcomes = { taken: 0, refused: 0 };
    // Their own games are not run, since the server's answers no longer match what they think that they said.
    for (const fuzzer of [ben, watcher]) Object.assign(fuzzer, { isHidden: true }).down.isOpen = false;
    for (const nth of seeds(6000)) {
      try {
        const { member, peer } = random.pick([ben, watcher]);
        world.room.receive(member, peer, ...fuzzedMessage(random, ana.run.tick));
        outcomes.taken++;
      } catch (error) {
        if (!(error instanceof ProtocolError)) throw error;
        outcomes.refused++;
      }
      if (nth % 10 === 0) world.pass(0.02);
    }
    ana.say('pause', { isPaused: false });
    const { tick } = ana.run;
    world.pass(2);
    expect([ana.run.tick > tick + 60, ana.client.isHost, ana.begun.length]).toEqual([true, true, 1]);
    expect(Math.min(outcomes.taken, outcomes.refused)).toBeGreaterThan(1000);
  },
);
