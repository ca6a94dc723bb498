import { readdirSync, readFileSync } from 'node:fs';
import { sql as raw } from 'kysely';
import { verify } from '../../src/game/replay/verify';
import { percentile } from '../../src/math/scalar';
import { readReplay, writeReplay } from '../../src/saves/replays/file';
import { nodesOf } from '../../src/server/boards/score-counts';
import { tokenHash } from '../../src/server/boards/secrets';
import { caller } from '../support/boards/caller';
import { publishThroughKills } from '../support/boards/kills';
import { arcadeRun, finished } from '../support/boards/runs';
import { openSql } from '../support/boards/sql';
import { startServer } from '../support/server';
import { onBothDatabases } from './databases';
import { atMost, exactly, median, reported } from './measure';
import { timedRoom } from './online/relay-delay';

const UNLIMITED = ['--max-per-address', '1000000'];
const SIZES = [10_000, 1_000_000];
const PAGE_ROUNDS = 300;
const KILLS = 50;
const RELAY = { rounds: 6, seconds: 8, senders: 4 };
/** Linux counts a process's time in hundredths of a second. */
const MICROSECONDS_A_JIFFY = 10_000;

/** Writes the rows that so many players' ranked runs would leave, with scores that are mostly low and often equal. */
async function fill(storage, size, token) {
  const sql = await openSql(storage);
  await raw`
    with recursive numbers (n) as (select cast(1 as bigint) union all select n + 1 from numbers where n < ${size})
    insert into runs (id, player, team, serial, status, board, week, score, ticks, name, name_key, is_timed, received_at)
    select 'r' || n, 'p' || n, 'p' || n, n, 'ranked', 'arcade-1-medium', 1, 10 * ((n * 7919 % 173) * (n * 104729 % 181)), 9000,
      'Player ' || n, 'player' || n, 0, 0
    from numbers`.execute(sql);
  const middle = await sql
    .selectFrom('runs')
    .select('id')
    .orderBy('score')
    .offset(size / 2)
    .limit(1)
    .executeTakeFirst();
  await sql
    .updateTable('runs')
    .set({ player: tokenHash(token), team: tokenHash(token) })
    .where('id', '=', middle.id)
    .execute();
  await raw`insert into entries (week, board, team, run, score, tiebreak) select 0, board, team, id, score, -serial from runs`.execute(
    sql,
  );
  const counts = new Map();
  for (const { score, count } of (await raw`select score, count(*) as count from runs group by score`.execute(sql))
    .rows)
    for (const node of nodesOf(score)) counts.set(node, (counts.get(node) ?? 0) + count);
  const rows = [...counts].map(([node, count]) => ({ week: 0, board: 'arcade-1-medium', node, count }));
  while (rows.length > 0) await sql.insertInto('score_counts').values(rows.splice(0, 1000)).execute();
  // PostgreSQL would do this by itself as the rows came, and otherwise does it in the middle of the timing.
  if (storage[0] === '--database') await raw`vacuum analyze`.execute(sql);
  await sql.destroy();
}

async function pages(newDatabase) {
  const token = 'middling'.repeat(4);
  const servers = [];
  for (const size of SIZES) {
    const storage = await newDatabase();
    await fill(storage, size, token);
    servers.push(await startServer([...storage, ...UNLIMITED]));
  }
  const results = [];
  for (const [name, query] of [
    ['the top page', ''],
    ['the page round a middling player', '?around=me'],
  ]) {
    const times = SIZES.map(() => []);
    for (let round = 0; round < PAGE_ROUNDS; round++)
      for (const [at, server] of servers.entries()) {
        const start = performance.now();
        const { entries, total } = await caller(server, { token }).call(`boards/arcade-1-medium${query}`);
        times[at].push(performance.now() - start);
        if (total !== SIZES[at] || entries.length !== 50 || entries[25].own !== (query !== ''))
          throw new Error('The page is wrong.');
      }
    const [small, large] = times.map(median);
    results.push(
      atMost(`${name}, 1,000,000 entries ÷ 10,000`, large / small, 3),
      reported(`${name} at 1,000,000, ms`, large),
    );
  }
  await Promise.all(servers.map((server) => server.stop()));
  return results;
}

/** Of a process, its children and those of them that have ended. */
function familyMicroseconds(pid) {
  const timesOf = (name) => {
    try {
      const fields = readFileSync(`/proc/${name}/stat`, 'utf8').split(') ').at(-1).split(' ').map(Number);
      return Number(name) === pid || fields[1] === pid ? fields.slice(11, 15) : [];
    } catch {
      // It has ended since the listing.
      return [];
    }
  };
  const jiffies = pid && process.platform === 'linux' ? readdirSync('/proc').filter(Number).flatMap(timesOf) : [];
  return jiffies.reduce((sum, each) => sum + each, 0) * MICROSECONDS_A_JIFFY;
}

/** Each run is verified here and then published, in turns. The first third only warm both sides up. */
async function rankingCost(newDatabase, databasePid, runs) {
  const server = await startServer([...(await newDatabase()), ...UNLIMITED]);
  const used = async () => (await server.ask({})).microseconds + familyMicroseconds(databasePid);
  const total = { alone: 0, served: 0, runs: 0 };
  for (const [at, file] of runs.map(writeReplay).entries()) {
    const start = process.cpuUsage();
    verify(readReplay(file));
    const { user, system } = process.cpuUsage(start);
    const [player, before] = [caller(server), await used()];
    // It asks how the run stands about as often as the game does.
    const { status } = await player.outcome((await player.upload(file)).id, 300);
    if (status !== 'ranked') throw new Error('A run was not ranked.');
    const served = (await used()) - before;
    if (at < runs.length / 3) continue;
    total.alone += user + system;
    total.served += served;
    total.runs++;
  }
  await server.stop();
  return { ratio: total.served / total.alone, extraMs: (total.served - total.alone) / total.runs / 1000 };
}

/** Over one second, in which the room plays on. */
async function shareOfACore(server, room) {
  const before = await server.ask({});
  await room.measure(1);
  return ((await server.ask({})).microseconds - before.microseconds) / 1e6;
}

/** Idle and saturated take turns. To saturate it, several addresses keep runs waiting that fail only at their end. */
async function relayUnderLoad(newDatabase, storm) {
  const server = await startServer([...(await newDatabase()), ...UNLIMITED, '--trust-proxy']);
  const senders = Array.from({ length: RELAY.senders }, (_, at) =>
    caller(server, { headers: { 'X-Forwarded-For': `192.0.2.${at + 1}` } }),
  );
  const room = await timedRoom(server);
  const [idle, busy] = [0, 1].map(() => ({ relay: [], echo: [] }));
  let { score } = storm;
  for (let round = 0; round < RELAY.rounds; round++) {
    await room.measure(RELAY.seconds, idle);
    const lastIds = [];
    for (const [at, sender] of senders.entries())
      for (let sent = 0; sent < 6; sent++) lastIds[at] = (await sender.upload({ ...storm, score: ++score })).id;
    await room.measure(RELAY.seconds, busy);
    for (const [at, sender] of senders.entries())
      if ((await sender.call(`runs/${lastIds[at]}`)).status !== 'waiting')
        throw new Error('The verifier ran out of work.');
    for (const sender of senders) await sender.remove('player');
    while ((await shareOfACore(server, room)) > 0.2);
  }
  await server.stop();
  const worst = (delays) => percentile(delays, 0.99);
  return [
    atMost('relay delay, 99th percentile, saturated ÷ idle', worst(busy.relay) / worst(idle.relay), 2),
    reported('that delay when idle, ms', worst(idle.relay)),
    reported('an echo, 99th percentile, idle, ms', worst(idle.echo)),
    reported('an echo, 99th percentile, saturated, ms', worst(busy.echo)),
  ];
}

async function onOneDatabase(newDatabase, databasePid, { storms, arcades }) {
  const [storm, arcade] = [
    await rankingCost(newDatabase, databasePid, storms),
    await rankingCost(newDatabase, databasePid, arcades),
  ];
  const { acknowledged, lost, rankedTwice, isSound } = await publishThroughKills(await newDatabase(), KILLS);
  return [
    ...(await pages(newDatabase)),
    atMost('processor time from upload to rank ÷ verify, Storm', storm.ratio, 1.3),
    reported('the same for a minute of Arcade', arcade.ratio),
    reported('what that adds to a run, ms', arcade.extraMs),
    ...(await relayUnderLoad(newDatabase, storms[0])),
    exactly(`runs lost or ranked twice in ${KILLS} kills`, lost + rankedTwice + Number(!isSound), 0),
    reported('runs acknowledged meanwhile', acknowledged),
  ];
}

export async function boards() {
  const runs = {
    storms: Array.from({ length: 9 }, (_, seed) => finished({ mode: 'storm', seed })),
    arcades: Array.from({ length: 60 }, (_, seed) => arcadeRun(seed)),
  };
  return onBothDatabases((newDatabase, pid) => onOneDatabase(newDatabase, pid, runs));
}
