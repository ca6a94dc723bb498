import { once } from 'node:events';
import { WebSocket } from 'ws';
import { Random } from '../../../src/math/random';
import { PACKED_IDLE } from '../../../src/net/packed-input';
import { encodeInputs, encodeJson, INPUTS_MESSAGE, JSON_MESSAGE } from '../../../src/net/wire';
import { LEAD_IN_MS } from '../../../src/server/rooms/relay';
import { helloOf } from '../../support/online-player';
import { askForPlace, bareSocket, framesFor, sleep, startServer } from '../../support/server';
import { atMost, reported } from '../measure';

const WARM_SECONDS = 5;
const SECONDS = 10;
const ROOMS = { few: 30, many: 300 };

/** Sends what a game sends, as often, and simulates nothing: one machine cannot play 600 games. */
class Talker {
  messages = 0;
  #frame = 0;
  #input = 0;

  constructor({ socket, send }, seat, epoch, random) {
    Object.assign(this, { send, seat, epoch, random });
    this.#frame = Math.floor(random.range(0, 60));
    socket.on('message', () => this.messages++);
  }

  frame() {
    const { seat } = this;
    const now = performance.now();
    const tick = Math.max(0, Math.floor((now - this.epoch) * 0.06));
    const frame = this.#frame++;
    if (frame % 15 === 0)
      this.#say(JSON_MESSAGE, encodeJson({ type: 'time', sent: now, latency: 40 + (frame % 7), isLooking: true }));
    if (frame % 60 === 0)
      this.#say(
        JSON_MESSAGE,
        encodeJson({ type: 'checksum', game: 1, tick: tick - (tick % 60), checksum: 7, wave: 1, isChoosing: false }),
      );
    // Six changes of keys a second.
    if (!this.random.chance(0.1)) return;
    this.#input ^= 1;
    const changes = [{ tick: tick + 3, seat, input: PACKED_IDLE ^ this.#input }];
    this.#say(INPUTS_MESSAGE, encodeInputs({ game: 1, seat, upTo: 0, changes }));
  }

  #say(kind, bytes) {
    this.messages++;
    this.send(kind, bytes);
  }
}

export async function realRoom({ url, version }) {
  const place = await askForPlace(url, helloOf('Ana', { version }));
  const host = await bareSocket(url, place);
  const guest = await bareSocket(url, await askForPlace(url, helloOf('Ben', { version }), { code: place.code }));
  const say = (message) => host.send(JSON_MESSAGE, encodeJson(message));
  say({ type: 'plan', plan: { mode: 'arcade', options: { seed: 1 }, ranked: true } });
  return { ends: [host, guest], begin: () => say({ type: 'begin' }) };
}

async function bareRoom({ url }, nth) {
  const sockets = [0, 1].map(() => new WebSocket(`${url.replace('http', 'ws')}${nth}`));
  await Promise.all(sockets.map((socket) => once(socket, 'open')));
  const send = (socket) => (kind, bytes) => socket.send(Buffer.concat([Buffer.of(0, kind), bytes]));
  return { ends: sockets.map((socket) => ({ socket, send: send(socket) })), begin() {} };
}

async function measure(server, openRoom, count) {
  try {
    const idle = await server.ask({ collect: true });
    const random = Random.seeded(count);
    const rooms = [];
    while (rooms.length < count) rooms.push(await openRoom(server, rooms.length));
    const talkers = [];
    for (const { ends, begin } of rooms) {
      begin();
      talkers.push(...ends.map((end, seat) => new Talker(end, seat, performance.now() + LEAD_IN_MS, random)));
      // So that the rooms' ticks do not all fall due together.
      await sleep(1);
    }
    await framesFor(talkers, WARM_SECONDS);
    const countMessages = () => talkers.reduce((sum, { messages }) => sum + messages, 0);
    const [before, messagesBefore] = [await server.ask({}), countMessages()];
    await framesFor(talkers, SECONDS);
    const messages = countMessages() - messagesBefore;
    const after = await server.ask({ collect: true });
    if (rooms.some(({ ends }) => ends.some(({ socket }) => socket.readyState !== WebSocket.OPEN)))
      throw new Error('The server closed a connection.');
    const microseconds = after.microseconds - before.microseconds;
    return {
      'messages a second': Math.round(messages / SECONDS),
      'µs a message': microseconds / messages,
      'share of a core': microseconds / SECONDS / 1e6,
      'MB over idle': (after.bytes - idle.bytes) / 1e6,
      'resident MB': after.rss / 1e6,
    };
  } finally {
    await server.stop();
  }
}

export async function load() {
  const real = async (count) => measure(await startServer(['--max-per-address', '2000']), realRoom, count);
  const relay = () => startServer(['--no-online'], { script: 'tests/bench/online/bare-relay.mjs' });
  const [few, many] = [await real(ROOMS.few), await real(ROOMS.many)];
  const bare = await measure(await relay(), bareRoom, ROOMS.many);
  console.table({ '30 rooms': few, '300 rooms': many, '300 on a bare relay': bare });
  const ratio = (name, over, under) => over[name] / under[name];
  return [
    atMost('processor time for a message ÷ a bare relay’s', ratio('µs a message', many, bare), 2),
    atMost('processor time, 300 rooms ÷ 30', ratio('share of a core', many, few), 11),
    atMost('heap and buffers over idle, 300 rooms ÷ 30', ratio('MB over idle', many, few), 11),
    reported('resident memory, 300 rooms ÷ 30', ratio('resident MB', many, few)),
  ];
}
