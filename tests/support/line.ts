import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { Random } from '../../src/math/random';

/** Passes one direction on, late and in order. On TCP a lost packet holds up all behind it, which is what a stall does. */
function relay(from, to, dueAt) {
  const waiting = [];
  const flow = () => {
    while (waiting[0]?.at <= performance.now()) waiting.shift().act();
    if (waiting.length > 0) setTimeout(flow, waiting[0].at - performance.now());
  };
  const later = (act) => waiting.push({ at: dueAt(), act }) === 1 && flow();
  from.setNoDelay(true);
  from.on('data', (bytes) => later(() => to.write(bytes)));
  from.on('close', () => later(() => to.end()));
  from.on('error', () => {});
}

/** A worse line to a server on loopback. Round trips vary by up to `jitter` either way. Times are in milliseconds. */
export async function lineTo({ url }, { roundTrip = 0, jitter = 0, stall }, seed = 1) {
  const random = Random.seeded(seed);
  const sockets = new Set();
  const dueAt = () => {
    const at = performance.now() + (roundTrip + random.spread(1) * jitter) / 2;
    return stall && at % stall.every < stall.lasts ? at + stall.lasts - (at % stall.every) : at;
  };
  const proxy = createServer((near) => {
    const far = connect(Number(new URL(url).port), '127.0.0.1');
    for (const socket of [near, far]) sockets.add(socket.on('close', () => sockets.delete(socket)));
    relay(near, far, dueAt);
    relay(far, near, dueAt);
  }).listen(0, '127.0.0.1');
  await once(proxy.unref(), 'listening');
  return {
    url: `http://127.0.0.1:${proxy.address().port}/`,
    /** Breaks every connection, with whatever was on its way. */
    cut() {
      for (const socket of sockets) socket.destroy();
    },
  };
}

export const BAD_LINE = { roundTrip: 150, jitter: 30, stall: { every: 10_000, lasts: 300 } };
