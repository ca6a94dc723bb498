import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { Random } from '../../../src/math/random';
import { leanLaunchOptions } from '../../browser/find-browser';
import { limitScene, ready } from '../../browser/site';
import { levelOf } from '../../levels/tries';
import { BAD_LINE, lineTo } from '../../support/line';
import { framesUntil, freePort, newPlayer, sleep, startServer, stayConnected } from '../../support/server';
import { atMost, exactly, reported } from '../measure';

const KILLS = Number(process.env.KILLS ?? 51);
const GAMES = {
  expedition: [{ difficulty: 'cadet' }],
  arcade: [{}],
  brawl: [{ bots: 3 }],
  storm: [{ rocks: 200, rules: 1 }],
  trick: [{}, levelOf('grand-finale')],
};

/** Each kind of pair says how far its game has got as the other player sees it, and whether both are flying. */
async function nodePair(server, line, mode) {
  const enter = (name, url, code) =>
    stayConnected(Object.assign(newPlayer(name, server), { keepsEvents: false }), url, code);
  const ana = await enter('Ana', server.url);
  const players = [ana, await enter('Ben', line.url, ana.code)];
  const tickOf = ({ game }) =>
    game?.kind === 'race' ? game.racers[1 - game.info.seat].timeline.length : game?.confirmed.run.tick;
  return {
    mode,
    players,
    begin: () => ana.begin(mode, ...GAMES[mode]),
    look: () => ({
      isPlaying: ana.client.room.isPlaying,
      isEnding: players.some(({ race, run }) => (race ? race.isOver : run?.over)),
      isFlown: players.every(({ client, game }) => client.isConnected && !game?.isOnAutopilot?.(game.info.seat)),
      tick: Math.min(...players.map(tickOf)),
      desyncs: ana.game?.info.desyncs ?? 0,
      seats: String(players.map(({ client, game }) => [client.isHost, game?.info.seat])),
    }),
  };
}

async function pagePair(browser, line) {
  const open = async (hash) => {
    const context = await browser.newContext({ deviceScaleFactor: 0.3, serviceWorkers: 'block' });
    await limitScene(context, 'none');
    const page = await context.newPage();
    await page.goto(`${line.url}?debug${hash}`);
    await ready(page);
    return page;
  };
  const ana = await open('');
  const link = await ana.evaluate(() => asteroids.online.host({ mode: 'brawl', seed: 1, bots: 3, toWin: 9 }));
  const pages = [ana, await open(new URL(link).hash)];
  await ana.waitForFunction(() => asteroids.online.status().players === 2);
  return {
    mode: 'brawl, in pages',
    players: [],
    begin: () => ana.evaluate(() => asteroids.online.begin()),
    async look() {
      const all = await Promise.all(pages.map((page) => page.evaluate(() => asteroids.online.status())));
      return {
        isPlaying: all[0].isPlaying,
        isFlown: all.every(({ isConnected }) => isConnected),
        tick: Math.min(...all.map(({ confirmedTick }) => confirmedTick)),
        desyncs: all[0].desyncs,
        seats: String(all.map(({ seat }) => seat)),
      };
    },
  };
}

/** Resolves to a pair's look once `isSo`. */
async function until(pair, isSo, seconds = 30) {
  for (const end = performance.now() + seconds * 1000; performance.now() < end; await sleep(40)) {
    const look = await pair.look();
    if (isSo(look)) return look;
  }
  throw new Error(`In ${pair.mode} it never came about that ${isSo}: ${JSON.stringify(await pair.look())}`);
}

async function keepPlaying(pair) {
  if ((await pair.look()).isEnding) await until(pair, ({ isPlaying }) => !isPlaying, 200);
  if ((await pair.look()).isPlaying) return;
  await pair.begin();
  await until(pair, ({ isPlaying, isEnding, tick }) => isPlaying && !isEnding && tick > 10 && tick < 600);
}

/** One server has a room of every kind of game, and is killed again and again. One time in five it is stopped instead. */
export async function restarts() {
  const folder = mkdtempSync(join(tmpdir(), 'asteroids-restarts-'));
  const flags = ['--port', String(await freePort()), '--data', folder];
  const [random, browser] = [Random.seeded(1), await chromium.launch(leanLaunchOptions())];
  let server = await startServer(flags);
  const line = await lineTo(server, BAD_LINE);
  const pairs = [
    await pagePair(browser, line),
    ...(await Promise.all(Object.keys(GAMES).map((mode) => nodePair(server, line, mode)))),
  ];
  const [spans, faults] = [new Map(pairs.map((pair) => [pair, []])), { desyncs: 0, lost: 0 }];
  let isDone = false;
  const frames = framesUntil(
    pairs.flatMap(({ players }) => players),
    () => isDone,
    3600,
  );
  try {
    await sleep(1000);
    for (let kill = 0; kill < KILLS; kill++) {
      await Promise.all(pairs.map(keepPlaying));
      await sleep(random.range(1200, 3000));
      faults.desyncs += (await server.metrics()).asteroids_desyncs_total;
      await server.stop(kill % 5 === 4 ? 'SIGTERM' : 'SIGKILL');
      await sleep(500);
      const before = await Promise.all(pairs.map((pair) => pair.look()));
      server = await startServer(flags);
      const returnedAt = performance.now();
      const recover = async (pair, at) => {
        const { tick, seats, isPlaying, isEnding } = before[at];
        const after = await until(
          pair,
          (look) => look.isFlown && (look.tick > tick + 30 || !look.isPlaying || look.isEnding),
        );
        if (!isPlaying || isEnding || after.isEnding) return;
        spans.get(pair).push((performance.now() - returnedAt) / 1000);
        faults.desyncs += after.desyncs;
        faults.lost += Number(!after.isPlaying || after.seats !== seats);
      };
      await Promise.all(pairs.map(recover));
    }
    return [
      ...pairs.flatMap((pair) => [
        atMost(
          `${pair.mode}: most seconds from the server’s return until half a second is played`,
          Math.max(...spans.get(pair)),
          5,
        ),
        reported(`${pair.mode}: restarts in mid-game`, spans.get(pair).length),
      ]),
      exactly('desyncs after a restart', faults.desyncs, 0),
      exactly('games, seats or hosts lost to one', faults.lost, 0),
    ];
  } finally {
    isDone = true;
    await frames;
    for (const { connection } of pairs.flatMap(({ players }) => players)) connection.leave();
    await Promise.all([browser.close(), server.stop()]);
    rmSync(folder, { recursive: true });
  }
}
