import { Redis } from 'ioredis';
import { confirmedTicksPass, expectStatus } from '../browser/online';
import { expect } from '../browser/support';
import {
  agree,
  askForPlace,
  connect,
  framesFor,
  framesUntil,
  freePort,
  newPlayer,
  pairPlaying,
  startServer,
} from '../support/server';
import { test } from './programs';

const portOf = ({ url }) => new URL(url).port;
const healthOf = async ({ url }) => (await fetch(`${url}api/health`)).status;
const roomsOf = async (server) => (await server.metrics()).asteroids_rooms;

function flyOn(players) {
  const { tick } = players[0].run;
  return framesUntil(players, () => players[0].run.tick > tick + 70);
}

async function twoProcesses(serve, redis) {
  const start = async () => {
    const port = String(await freePort());
    return serve('--port', port, '--redis', redis.url, '--public-address', `http://127.0.0.1:${port}`);
  };
  return [await start(), await start()];
}

test('two processes share their rooms, and when one is killed the other takes its rooms over', async ({
  serve,
  programs,
}) => {
  const [one, two] = await twoProcesses(serve, await programs.redis());
  const doomed = await pairPlaying(one, 'expedition', { urls: [one.url, two.url] });
  const spared = await pairPlaying(two, 'arcade', { urls: [two.url, one.url] });
  expect([await roomsOf(one), await roomsOf(two)]).toEqual([1, 1]);

  const strangers = [
    await connect(newPlayer('Eve', one), one.url, 'quick'),
    await connect(newPlayer('Fay', two), two.url, 'quick'),
  ];
  expect(strangers[1].code).toBe(strangers[0].code);

  const [, ben] = doomed;
  const { game } = ben;
  ben.socket.close();
  await connect(ben, two.url, ben.code);
  await framesUntil([...doomed, ...spared], () => ben.game !== game);
  expect([ben.game.info.seat, await agree(doomed)]).toEqual([1, true]);

  await one.stop('SIGKILL');
  await framesUntil(spared, () => doomed.every(({ client }) => !client.isConnected));
  const { tick } = ben.run;
  // Both ask at once, and must end up in one room.
  const comeBack = (player) =>
    expect
      .poll(() =>
        connect(player, two.url, ben.code).then(
          () => 'back',
          ({ problem }) => problem,
        ),
      )
      .toBe('back');
  await Promise.all(doomed.map(comeBack));
  doomed[0].say('pause', { isPaused: false });
  await framesUntil([...doomed, ...spared], () => ben.run.tick > tick + 70);
  expect([ben.game.info.seat, doomed[0].client.isHost, await agree(doomed)]).toEqual([1, true, true]);
  await flyOn(spared);
  expect([await agree(spared), await healthOf(two)]).toEqual([true, 200]);
  await connect(newPlayer('Cleo', two), two.url, spared[0].code);
  await flyOn(await pairPlaying(two, 'arcade'));
});

test('nobody can take a room from a process that lives, and one that was frozen gives way', async ({
  serve,
  programs,
}) => {
  const [one, two] = await twoProcesses(serve, await programs.redis());
  const [ana] = await pairPlaying(one, 'arcade');
  const claim = () => askForPlace(two.url, { ...ana.hello, unreachable: one.url }, { code: ana.code });
  expect(await claim()).toMatchObject({ elsewhere: one.url });
  one.process.kill('SIGSTOP');
  await expect.poll(async () => (await claim()).server).toBe(two.url);
  one.process.kill('SIGCONT');
  await expect.poll(async () => [await roomsOf(one), await roomsOf(two)]).toEqual([0, 1]);
  expect(await askForPlace(one.url, ana.hello, { code: ana.code })).toMatchObject({ elsewhere: two.url });
});

const redisCommand = async ({ url }, ...words) => {
  const client = new Redis(url);
  await client.call(...words).finally(() => client.disconnect());
};
const OUTAGES = {
  'is down': [(redis) => redis.stop(), (redis, programs) => programs.redis(redis.port)],
  'is frozen': [(redis) => redis.process.kill('SIGSTOP'), (redis) => redis.process.kill('SIGCONT')],
  'is out of memory': ['1', '0'].map((bytes) => (redis) => redisCommand(redis, 'config', 'set', 'maxmemory', bytes)),
  'takes no writes': ['1', '0'].map(
    (count) => (redis) => redisCommand(redis, 'config', 'set', 'min-replicas-to-write', count),
  ),
};

for (const [outage, [begin, end]] of Object.entries(OUTAGES))
  test(`games go on while Redis ${outage}, and can be joined across once it is back`, async ({ serve, programs }) => {
    const redis = await programs.redis();
    const [one, two] = await twoProcesses(serve, redis);
    const players = await pairPlaying(one, 'arcade', { urls: [one.url, two.url] });
    await begin(redis);
    const [newcomer] = await Promise.all([connect(newPlayer('Dev', one), one.url), framesFor(players, 5)]);
    expect(await (await fetch(`${one.url}api/health`)).json()).toMatchObject({
      status: 'unavailable',
      failing: ['redis'],
    });
    await flyOn(players);
    const join = () =>
      connect(newPlayer('Cleo', two), two.url, newcomer.code).then(
        () => 'joined',
        ({ problem }) => problem,
      );
    expect(await join()).toBe('unavailable');

    await end(redis, programs);
    await expect.poll(join).toBe('joined');
    await flyOn(players);
    expect(await agree(players)).toBe(true);
    expect(one.errors).toMatch(/^\S+ Redis at [^\n]*\n\S+ Redis at [^\n]*It works again.\n$/);
  });

test('a process does not start without its Redis', async () => {
  const flags = ['--redis', `redis://127.0.0.1:${await freePort()}`, '--public-address', 'http://127.0.0.1:1'];
  await expect(startServer(flags)).rejects.toThrow('Redis at 127.0.0.1');
});

async function playThrough(visit, url, guestUrl, server) {
  const ana = await visit(url);
  const link = await ana.evaluate(() => asteroids.online.host({ mode: 'arcade', seed: 1 }));
  expect(link).toMatch(new RegExp(`^${url}#room=\\w{9}$`));
  const ben = await connect(newPlayer('Ben', server), guestUrl, link.split('=').at(-1));
  await expectStatus(ana, { players: 2 });
  await ana.evaluate(() => asteroids.online.begin());
  await Promise.all([confirmedTicksPass(ana, 130), framesUntil([ben], () => ben.run?.tick > 130, 60)]);
  await expectStatus(ana, { desyncs: 0, isConnected: true });
}

test('the manual’s nginx serves one process under a sub-path', async ({ serve, programs, visit }) => {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}/asteroids/`;
  const server = await serve('--trust-proxy', '--public-address', url);
  await programs.nginx(0, port, { 4979: portOf(server) });
  await playThrough(visit, url, url, server);
  expect([await healthOf({ url }), (await fetch(`${url}api/metrics`)).status]).toEqual([200, 404]);
  expect((await fetch(url.slice(0, -1))).url).toBe(url);
});

test('the manual’s nginx spreads players over two processes', async ({ serve, programs, visit }) => {
  const [port, redis] = [await freePort(), await programs.redis()];
  const url = `http://127.0.0.1:${port}/asteroids/`;
  const start = (name) => serve('--trust-proxy', '--redis', redis.url, '--public-address', url + name);
  const [one, two] = [await start('1'), await start('2')];
  await programs.nginx(1, port, { ':4981': `:${portOf(one)}`, ':4982': `:${portOf(two)}` });
  await playThrough(visit, url, url, one);
  for (let room = 0; room < 3; room++) await connect(newPlayer('Cleo', one), url);
  expect(Math.min(await roomsOf(one), await roomsOf(two))).toBeGreaterThan(0);
  await one.stop('SIGKILL');
  await flyOn(await pairPlaying(two, 'arcade', { urls: [url, url] }));
});
