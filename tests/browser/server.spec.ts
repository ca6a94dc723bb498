// The built command over real sockets, with no page.
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { request } from 'node:http';
import { connect } from 'node:net';
import { buffer, json } from 'node:stream/consumers';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { Random } from '../../src/math/random';
import { ROOM_LIMITS } from '../../src/net/limits';
import { newRoomCode } from '../../src/net/room-code';
import { encodeJson, encodeState, JSON_MESSAGE, STATE_MESSAGE } from '../../src/net/wire';
import { helloOf } from '../support/online-player';
import { fuzzedMessage } from '../support/protocol-fuzz';
import { agree, askForPlace, bareSocket, framesFor, framesUntil, pairPlaying, sleep } from '../support/server';
import { test } from './online';
import { expect } from './support';

const hello = ({ version }, name = 'Eve') => helloOf(name, { version });
const enter = async (server, name, options) =>
  bareSocket(server.url, await askForPlace(server.url, hello(server, name), options), options?.headers);

/** A game in another room must have gone on through whatever the test did. */
async function expectUnharmed(server, players) {
  const { tick } = players[0].run;
  await framesUntil(players, () => players[0].run.tick > tick + 20);
  expect([await agree(players), server.errors]).toEqual([true, '']);
}

test('refuses a foreign Origin or Host, on the route and on the socket, and admits those that it was given', async ({
  serve,
}) => {
  const server = await serve('--allow-origin', 'https://static.test', '--public-address', 'https://game.test/play');
  expect(server.greeting).toContain('and at https://game.test/play/');
  const own = new URL(server.url).origin;
  const ask = (headers) => askForPlace(server.url, hello(server), { headers });
  for (const headers of [
    { origin: 'https://other.test' },
    { origin: 'null' },
    { origin: 'https://static.test.other.test' },
    { origin: 'http://127.0.0.1:1' },
    { host: 'rebound.test', origin: 'http://rebound.test' },
    { host: 'rebound.test' },
  ]) {
    expect(await ask(headers), JSON.stringify(headers)).toMatchObject({ status: 403, reason: 'foreign' });
    await expect(bareSocket(server.url, await ask(), headers)).rejects.toThrow('403');
  }
  for (const headers of [
    { origin: own },
    { origin: 'https://static.test' },
    { host: 'game.test', origin: 'https://game.test' },
  ]) {
    const place = await ask(headers);
    expect(place.headers['access-control-allow-origin']).toBe(headers.origin);
    (await bareSocket(server.url, place, headers)).socket.close();
  }
  // Colyseus's own routes would list and join rooms.
  for (const path of ['matchmake/join/room', 'api/play/matchmake/join/room', 'api/matchmake/room'])
    expect([404, 405]).toContain((await fetch(server.url + path, { method: 'POST', body: '{}' })).status);
});

test('names what is wrong with a request for a place', async ({ serve }) => {
  const server = await serve();
  const reasonFor = async (body, code) => (await askForPlace(server.url, body, { code })).reason;
  expect(await reasonFor({ version: 'older', token: 'in another form' })).toBe('version');
  expect(await reasonFor(hello(server), newRoomCode())).toBe('gone');
  for (const body of ['', '{', '[]', { ...hello(server), name: '' }, { ...hello(server), more: 'x'.repeat(5000) }])
    expect(await reasonFor(body)).toBe('invalid');
  const first = await askForPlace(server.url, hello(server));
  const code = first.code;
  await bareSocket(server.url, first);
  for (let nth = 1; nth < ROOM_LIMITS.members; nth++) await enter(server, `Guest${nth}`, { code });
  expect(await reasonFor(hello(server, 'Late'), code)).toBe('full');
});

test('an address that guesses codes is slowed, and its right codes still work', async ({ serve }) => {
  const server = await serve('--trust-proxy', '--max-per-address', '40');
  // One subscriber has all of these addresses, and a proxy may add the port.
  const from = (nth) => ({ 'x-forwarded-for': `10.9.9.9, [2001:db8::${nth}]:5${nth}` });
  const place = await askForPlace(server.url, hello(server, 'Host'));
  await bareSocket(server.url, place);
  const guess = async (nth) =>
    (await askForPlace(server.url, hello(server), { code: newRoomCode(), headers: from(nth) })).reason;
  const answers = await Promise.all(Array.from({ length: 60 }, (_, nth) => guess(nth + 1)));
  // Twenty at once, and then four at a time.
  expect(answers.filter((reason) => reason === 'gone').length).toBeGreaterThanOrEqual(24);
  expect(answers.filter((reason) => reason === 'busy').length).toBeGreaterThan(25);
  await Promise.all([guess(1), enter(server, 'Ben', { code: place.code, headers: from(2) })]);
  await expect.poll(server.metrics).toMatchObject({ asteroids_connections: 2 });
});

test('a room waits ten minutes for its link to be used, and gives way sooner to one that is wanted', async ({
  serve,
}) => {
  const server = await serve('--max-per-address', '6');
  const abandoned = [];
  for (let nth = 0; nth < 4; nth++) {
    const place = await askForPlace(server.url, hello(server, `Host${nth}`));
    const { socket, send, closed } = await bareSocket(server.url, place);
    if (nth % 2) send(JSON_MESSAGE, encodeJson({ type: 'leave' }));
    else socket.close();
    await closed;
    await server.skip(10_000);
    abandoned.push(place.code);
  }
  const reasonFor = async (code) => (await askForPlace(server.url, hello(server), { code })).reason;
  await server.skip(500_000);
  expect([await reasonFor(abandoned[0]), await reasonFor(abandoned[3])]).toEqual(['gone', undefined]);
  await server.skip(100_000);
  await expect.poll(server.metrics).toMatchObject({ asteroids_rooms: 1 });
});

test('answers a HEAD, ignores an offer of HTTP/2, and keeps its metrics to itself unless asked', async ({ serve }) => {
  const server = await serve({ metrics: false });
  const statusOf = async (path, method) => (await fetch(server.url + path, { method })).status;
  expect([await statusOf('api/health', 'HEAD'), await statusOf('api/boards/arcade-1-long', 'HEAD')]).toEqual([
    200, 200,
  ]);
  expect(await statusOf('api/metrics')).toBe(404);
  const headers = { Connection: 'Upgrade, HTTP2-Settings', Upgrade: 'h2c', 'HTTP2-Settings': 'AAMAAABk' };
  const [response] = await once(request(`${server.url}api/health`, { headers }).end(), 'response');
  expect(await json(response)).toMatchObject({ status: 'ok' });
  expect(await askForPlace(server.url, hello(server), { headers })).toMatchObject({ status: 200 });
});

test('sends the game compressed, as the browser accepts it', async ({ serve }) => {
  const { url } = await serve();
  const [, script] = /src="\.\/(assets\/.*?\.js)"/.exec(await (await fetch(url)).text());
  for (const [accepted, encoding, decode] of [
    ['gzip, deflate, br, zstd', 'br', brotliDecompressSync],
    ['gzip, deflate', 'gzip', gunzipSync],
    ['br;q=0', undefined, (bytes) => bytes],
  ]) {
    const [response] = await once(
      request(url + script, { headers: { 'Accept-Encoding': accepted } }).end(),
      'response',
    );
    expect(response.headers['content-encoding']).toBe(encoding);
    expect(response.headers).toMatchObject({
      vary: 'Accept-Encoding',
      'cache-control': 'max-age=31536000, immutable',
      'content-type': 'text/javascript; charset=utf-8',
    });
    expect(decode(await buffer(response)).equals(readFileSync(`dist/${script}`))).toBe(true);
  }
  const copies = readdirSync('dist', { recursive: true }).filter((name) => /\.(br|gz)$/.test(name));
  expect(copies.filter((name) => /^cli|\.(map|html)\./.test(name))).toEqual([]);
  expect(readFileSync('dist/sw.js', 'utf8')).not.toMatch(/\.(br|gz)"/);
});

test('limits a body that comes in chunks or stalls, and logs nothing for one that is cut off', async ({ serve }) => {
  const server = await serve();
  const chunked = { headers: { 'Transfer-Encoding': 'chunked' } };
  expect(await askForPlace(server.url, hello(server), chunked)).toMatchObject({ status: 200 });
  const padded = JSON.stringify(hello(server)) + ' '.repeat(5000);
  expect(await askForPlace(server.url, padded, chunked)).toMatchObject({ status: 400, reason: 'invalid' });
  const begin = (path) => {
    const headers = { Authorization: `Bearer ${'x'.repeat(32)}`, 'Content-Length': 100 };
    const sending = request(server.url + path, { method: 'POST', headers }).on('error', () => {});
    sending.write('{');
    return sending;
  };
  const [cutOff, stalled] = [begin('api/runs'), begin('api/rooms')];
  await sleep(200);
  cutOff.destroy();
  const [response] = await once(stalled, 'response');
  expect([await json(response), server.errors]).toEqual([{ reason: 'invalid' }, '']);
  await once(stalled, 'close');
});

test('answers a preflight from any page, and a health check with no Host', async ({ serve }) => {
  const { url } = await serve();
  const preflight = await fetch(`${url}api/runs`, { method: 'OPTIONS', headers: { Origin: 'https://other.test' } });
  expect([preflight.status, Object.fromEntries(preflight.headers)]).toMatchObject([
    204,
    {
      'access-control-allow-origin': 'https://other.test',
      'access-control-allow-headers': expect.stringContaining('Authorization'),
    },
  ]);
  expect(Object.fromEntries((await fetch(`${url}api/player`)).headers)).toMatchObject({
    'www-authenticate': 'Bearer',
    'cache-control': 'no-store',
    'x-content-type-options': 'nosniff',
    vary: 'Origin',
  });
  const socket = connect(Number(new URL(url).port), '127.0.0.1');
  socket.write('GET /api/health HTTP/1.0\r\n\r\n');
  expect(String(await buffer(socket))).toContain('"status":"ok"');
});

test('tells its players when its terminal is closed', async ({ serve }) => {
  const server = await serve();
  const { closed } = await enter(server, 'Ana');
  expect([await server.stop('SIGHUP'), await closed]).toEqual([0, 'stopping']);
});

test('Quick match takes a player back to their own seat, even in a full room', async ({ serve }) => {
  const server = await serve();
  const members = [];
  for (const name of 'ABCD') members.push(await enter(server, name, { code: 'quick' }));
  members[0].socket.close();
  await enter(server, 'A', { code: 'quick' });
  await expect.poll(server.metrics).toMatchObject({ asteroids_rooms: 1, asteroids_connections: 4 });
});

test('keeps to its limits on rooms, connections and requests, for each address and in all', async ({ serve }) => {
  const server = await serve('--trust-proxy', '--max-rooms', '4', '--max-per-address', '4');
  const players = await pairPlaying(server, 'arcade');
  const from = (last, code) => ({ code, headers: { 'x-forwarded-for': `192.0.2.${last}` } });
  const reasonFor = async (options) => (await askForPlace(server.url, hello(server, 'Next'), options)).reason;
  const code = (await askForPlace(server.url, hello(server), from(1))).code;
  expect([await reasonFor(from(1)), await reasonFor(from(1))]).toEqual([undefined, 'crowded']);
  expect([await reasonFor(from(2)), await reasonFor(from(3))]).toEqual([undefined, 'crowded']);

  const places = [];
  for (const name of 'ABCDE') places.push(await askForPlace(server.url, hello(server, name), from(4, code)));
  for (const place of places.slice(0, 4)) await bareSocket(server.url, place, from(5).headers);
  await expect(bareSocket(server.url, places[4], from(5).headers)).rejects.toThrow('503');
  expect(await reasonFor(from(5, code))).toBe('crowded');

  const burst = await Promise.all(Array.from({ length: 12 }, () => reasonFor(from(6, code))));
  expect(burst).toContain('busy');
  await expectUnharmed(server, players);
});

test('a classroom behind one router all gets in at once', async ({ serve }) => {
  const server = await serve();
  await Promise.all(
    Array.from({ length: 30 }, async (_, nth) => {
      const place = await askForPlace(server.url, hello(server, `Host${nth}`));
      await bareSocket(server.url, place);
      await enter(server, `Guest${nth}`, { code: place.code });
    }),
  );
  await expect.poll(server.metrics).toMatchObject({ asteroids_rooms: 30, asteroids_connections: 60 });
});

test('closes a connection that floods, or sends too much or nonsense, and no other', async ({ serve }) => {
  const server = await serve();
  const players = await pairPlaying(server, 'arcade');
  const endOf = async (act) => {
    const connection = await enter(server, 'Eve', { code: players[0].code });
    act(connection);
    return connection.closed;
  };
  const repeat = (times, kind, bytes) => (connection) => {
    for (let sent = 0; sent < times; sent++) connection.send(kind, bytes);
  };
  const TOO_BIG = 1009;
  expect(await endOf(repeat(3000, JSON_MESSAGE, encodeJson({ type: 'signal', signal: 'help' })))).toBe('flooding');
  expect(
    await endOf(
      repeat(8, STATE_MESSAGE, encodeState({ game: 9, tick: 0, run: Buffer.alloc(400_000), log: Buffer.alloc(0) })),
    ),
  ).toBe('flooding');
  expect(await endOf(repeat(1, STATE_MESSAGE, Buffer.alloc(ROOM_LIMITS.messageBytes)))).toBe(TOO_BIG);
  expect(await endOf(repeat(1, JSON_MESSAGE, encodeJson({ type: 'win' })))).toBe('invalid');
  const unreserved = { socket: `api/play/p/${players[0].code}?sessionId=none` };
  expect(await (await bareSocket(server.url, unreserved)).closed).toBe(4002);
  expect(await endOf(({ socket }) => socket.send('text'))).toBe('invalid');
  expect(await endOf(({ socket }) => socket.send(Buffer.alloc(0)))).toBe('invalid');
  await expectUnharmed(server, players);
});

test('a connection that comes after its game has given up does not replace the next one', async ({ serve }) => {
  const server = await serve();
  const players = await pairPlaying(server, 'arcade');
  const stale = await askForPlace(server.url, hello(server, 'Ben'), { code: players[0].code });
  await framesFor(players, ROOM_LIMITS.joiningMs / 1000 + 0.5);
  expect(await (await bareSocket(server.url, stale)).closed).toBe(4002);
  await expectUnharmed(server, players);
});

test('outlives seeded nonsense, in its own messages and in Colyseus’s', { tag: '@slow' }, async ({ serve }) => {
  const server = await serve();
  const players = await pairPlaying(server, 'arcade');
  const random = Random.seeded(21);
  const begin = { type: 'begin' };
  for (let round = 0; round < 120; round++) {
    const { socket, send, closed } = await enter(server, 'Eve');
    if (round % 2) send(JSON_MESSAGE, encodeJson(begin));
    for (let sent = 0; sent < 6; sent++) {
      const [kind, bytes] = fuzzedMessage(random, 0);
      if (random.chance(0.2)) socket.send(Buffer.concat([Buffer.of(9 + Math.floor(random.next() * 10)), bytes]));
      else send(kind, bytes);
    }
    send(JSON_MESSAGE, encodeJson({ type: 'leave' }));
    await closed;
    for (const player of players) player.frame();
  }
  expect((await server.metrics())['asteroids_refusals_total{reason="invalid"}']).toBeGreaterThan(50);
  await expectUnharmed(server, players);
});

test('reports its health, gives metrics only to its own machine, and tells its players when it stops', async ({
  serve,
}) => {
  const server = await serve();
  const players = await pairPlaying(server, 'expedition');
  expect(await (await fetch(`${server.url}api/health`)).json()).toEqual({ status: 'ok', version: server.version });
  expect(await server.metrics()).toMatchObject({ asteroids_games: 1, asteroids_connections: 2 });
  const text = await (await fetch(`${server.url}api/metrics`)).text();
  expect(text).not.toMatch(new RegExp(`Ana|${players[0].code}|127\\.0`));
  expect((await fetch(`${server.url}api/metrics`, { headers: { 'x-forwarded-for': '192.0.2.1' } })).status).toBe(404);
  expect(await server.stop('SIGTERM')).toBe(0);
  await sleep(100);
  expect(players.map(({ client }) => client.closedFor)).toEqual(['stopping', 'stopping']);
});

test('serves only files with --no-online, and names a flag that is wrong', async ({ serve }) => {
  const { url } = await serve('--no-online');
  const statusOf = async (path, method) => (await fetch(url + path, { method })).status;
  expect([await statusOf(''), await statusOf('api/health'), await statusOf('api/rooms', 'POST')]).toEqual([
    200, 404, 405,
  ]);
  for (const [words, reason] of [
    [['--redis', 'redis://127.0.0.1:1'], '--redis needs --public-address'],
    [['--allow-origin', 'example.org'], '--allow-origin must be an address'],
    [['--max-rooms', '0'], '--max-rooms must be a whole number'],
  ]) {
    const result = spawnSync(process.execPath, ['dist/cli.js', ...words], { encoding: 'utf8', timeout: 20_000 });
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining(reason) });
  }
});

test('Quick match fills one public room before it opens another, and never leads into a room of friends', async ({
  serve,
}) => {
  const server = await serve();
  const friends = await askForPlace(server.url, hello(server, 'Host'));
  await bareSocket(server.url, friends);
  const places = await Promise.all(
    [...'ABCDEF'].map((name) => askForPlace(server.url, hello(server, name), { code: 'quick' })),
  );
  const codes = places.map(({ code }) => code);
  expect([...new Set(codes)].map((code) => codes.filter((other) => other === code).length).sort()).toEqual([2, 4]);
  expect(codes).not.toContain(friends.code);
});

test('Quick match counts both a seat that is held and one that is only promised', async ({ serve }) => {
  const server = await serve();
  const members = [];
  for (const name of 'ABC') members.push(await enter(server, name, { code: 'quick' }));
  members[2].socket.close();
  await members[2].closed;
  await sleep(200);
  const places = await Promise.all(
    [...'DE'].map((name) => askForPlace(server.url, hello(server, name), { code: 'quick' })),
  );
  expect(places[0].code).not.toBe(places[1].code);
});
