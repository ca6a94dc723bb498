import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { WebSocket } from 'ws';
import { Connection } from '../../src/features/online/connection';
import { openSocket } from '../../src/features/online/socket';
import { FRAMES } from '../../src/net/wire';
import { OnlinePlayer } from './online-player';

// Node 20 has none of its own.
globalThis.WebSocket ??= WebSocket;

/** A loopback port that was free a moment ago, for a program that has to be told its own address. */
export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Sends the request for a place, as a program would, with any headers. Node's `fetch` does not let `Host` be set. */
export async function askForPlace(url, hello, { code, headers } = {}) {
  const asking = request(`${url}api/rooms${code ? `/${code}` : ''}`, { method: 'POST', headers });
  const [response] = await once(asking.end(typeof hello === 'string' ? hello : JSON.stringify(hello)), 'response');
  return { status: response.statusCode, headers: response.headers, ...(await json(response)) };
}

/** Takes a place with a bare socket, past Colyseus's handshake. `closed` gives the server's reason, or else the code. */
export async function bareSocket(url, { socket: path }, headers) {
  const address = `${url.replace('http', 'ws')}${path}`;
  const socket = new WebSocket(address, { headers });
  let reason = '';
  socket.on('message', (frame) => {
    reason ||= /"closing","reason":"(\w+)"/.exec(frame)?.[1] ?? '';
  });
  const closed = new Promise((resolve) => socket.on('close', (code) => resolve(reason || code)));
  const [handshake] = await Promise.race([once(socket, 'message'), closed.then(() => [])]);
  if (handshake) socket.on('error', () => {}).send(handshake.subarray(0, 1));
  return {
    socket,
    closed,
    send: (kind, bytes) => socket.send(Buffer.concat([Buffer.of(FRAMES.message, kind), bytes])),
  };
}

/** The built command, as a process of its own on loopback. Its clock can be run faster, or made to `skip` ahead. */
export async function startServer(
  words = [],
  { speed = 1, date = '', script = 'dist/cli.js', metrics: hasMetrics = true, env = {} } = {},
) {
  const port = words.includes('--port') ? [] : ['--port', '0'];
  const home = mkdtempSync(join(tmpdir(), 'asteroids-home-'));
  const probe = ['--expose-gc', '--import', './tests/support/server-probe.mjs'];
  const child = spawn(process.execPath, [...probe, script, ...port, ...(hasMetrics ? ['--metrics'] : []), ...words], {
    // A home of its own, so that no test can touch the real leaderboards of whoever runs it.
    env: { CLOCK_SPEED: String(speed), START_DATE: String(date), HOME: home, USERPROFILE: home, ...env },
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
  });
  const exited = once(child, 'exit');
  void exited.then(() => rmSync(home, { recursive: true }));
  const server = { process: child, home, errors: '', log: '' };
  child.stdout.on('data', (text) => {
    server.log += text;
  });
  child.stderr.on('data', (text) => {
    server.errors += text;
  });
  const failed = exited.then(() => Promise.reject(new Error(`The server did not start: ${server.errors}`)));
  server.greeting = String(await Promise.race([once(child.stdout, 'data'), failed]));
  const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(server.greeting);
  const { version } = words.includes('--no-online') ? {} : await (await fetch(`${url}api/health`)).json();
  const stop = async (signal = 'SIGKILL') => {
    child.kill(signal);
    return (await exited)[0];
  };
  const metrics = async () => {
    const lines = (await (await fetch(`${url}api/metrics`)).text()).split('\n').filter((line) => /^\w/.test(line));
    return Object.fromEntries(
      lines.map((line) => [line.slice(0, line.lastIndexOf(' ')), Number(line.split(' ').at(-1))]),
    );
  };
  const ask = async (question) => {
    child.send(question);
    return (await once(child, 'message'))[0];
  };
  const clock = { speed, skipped: 0 };
  const skip = async (milliseconds) => {
    await ask({ skip: milliseconds });
    clock.skipped += milliseconds;
  };
  const now = () => performance.now() * clock.speed + clock.skipped;
  return Object.assign(server, { url, version, stop, metrics, ask, skip, now });
}

/** Connects a player with no page to a real server, or connects one again. With no code it opens a room. */
export async function connect(player, url, code) {
  const { client } = player;
  const socket = await openSocket(url, code, player.hello, {
    receive(kind, bytes) {
      // With the WebSocket's header and Colyseus's.
      player.traffic.received += bytes.length + 4;
      client.receive(kind, bytes);
    },
    closed: () => client.disconnected(),
  });
  client.connected({
    send(kind, bytes) {
      // A client's frames also have a mask.
      player.traffic.sent += bytes.length + 8;
      socket.send(kind, bytes);
    },
  });
  return Object.assign(player, { socket, code: socket.code });
}

export function newPlayer(name, { version, now }, changes = {}) {
  const player = new OnlinePlayer(name, now, { version, ...changes });
  return Object.assign(player, { traffic: { sent: 0, received: 0 } });
}

/** Connects a player as the game does, and so again after each drop. `ended` is the reason if the player is out for good. */
export async function stayConnected(player, server, code) {
  const connection = new Connection(code, {
    server,
    client: player.client,
    clock: { now: player.now },
    hello: () => player.hello,
    dropped() {},
    ended: (problem) => Object.assign(player, { ended: problem }),
  });
  await connection.open();
  return Object.assign(player, { connection, code: connection.code });
}

export const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

const describe = ({ client, game, run }) =>
  JSON.stringify({
    ...client?.me,
    isConnected: client?.isConnected,
    closedFor: client?.closedFor,
    pause: game?.info.pause,
    tick: run?.tick,
    over: run?.over,
  });

/** Gives the players their frames, 60 a second, until something is so. */
export async function framesUntil(players, isDone, seconds = 20) {
  const start = performance.now();
  for (let frame = 1; !isDone(); frame++) {
    if (performance.now() - start > seconds * 1000)
      throw new Error(`It never came about that ${isDone}\n${players.map(describe).join('\n')}`);
    for (const player of players) player.frame();
    frame = Math.max(frame, Math.ceil((performance.now() - start) * 0.06));
    await sleep(start + frame / 0.06 - performance.now());
  }
}

export function framesFor(players, seconds) {
  const end = performance.now() + seconds * 1000;
  return framesUntil(players, () => performance.now() >= end, seconds + 5);
}

/** Two players in a new room, with a game begun. `urls` lets each come by another way. */
export async function pairPlaying(server, mode, { urls = [server.url, server.url], ...options } = {}) {
  const ana = await connect(newPlayer('Ana', server), urls[0]);
  const ben = await connect(newPlayer('Ben', server), urls[1], ana.code);
  const players = [ana, ben];
  await framesUntil(players, () => ana.client.room?.members.length === 2 && ben.client.time.sampleCount > 4);
  ana.begin(mode, options);
  await framesUntil(players, () => ben.run?.tick > 10);
  return players;
}

/** Pauses their game, and says whether they then have the same state. */
export async function agree(players) {
  players[0].say('pause', { isPaused: true });
  await framesUntil(players, () =>
    players.every(({ game, run }) => game.info.pause?.by && game.info.pause.tick <= run.tick),
  );
  return new Set(players.map(({ game }) => game.confirmed.checksum())).size === 1;
}

/** The host begins a game from a run, as if it were one of their saves. */
export function hostRun(host, run) {
  const save = { runId: 'run-1', ships: run.ships.length, wave: run.wave, slowed: false };
  host.client.plan({ mode: run.mode, options: {}, ranked: true, save }, { run });
  host.say('begin');
}
