import { sql as raw } from 'kysely';
import { wordRowsOf } from '../../src/server/gallery/search';
import { caller } from '../support/boards/caller';
import { openSql } from '../support/boards/sql';
import { startServer } from '../support/server';
import { onBothDatabases } from './databases';
import { atMost, median, reported } from './measure';

const SIZES = [1000, 100_000];
const ROUNDS = 200;
const BATCH = 500;
const WORDS = ['ice', 'sun', 'arm', 'saw', 'gate', 'pod', 'orb', 'run'];
const SKETCH = JSON.stringify({ width: 96, height: 54, pieces: Array(20).fill({ type: 'target', x: 1, y: 2 }) });

/** Writes the rows that so many published levels would leave. Most have few clears, and one in ten is an arena. */
async function fill(storage, size) {
  const sql = await openSql(storage);
  const rowOf = (serial) => ({
    ...{ id: serial.toString(16).padStart(20, '0'), serial, player: `p${serial}`, status: 'listed', received_at: 0 },
    ...{
      kind: serial % 10 ? 'trick' : 'brawl',
      ticks: 300,
      sketch: SKETCH,
      clears: Math.floor(1000 / (1 + ((serial * 7919) % 997))),
    },
    ...{ title: `${WORDS[serial % 8]} ${WORDS[serial % 7]}`, name: `P${serial % 99}`, name_key: `p${serial % 99}` },
  });
  await sql.transaction().execute(async (within) => {
    for (let from = 0; from < size; from += BATCH) {
      const rows = Array.from({ length: BATCH }, (_, at) => rowOf(1 + from + at));
      await within.insertInto('levels').values(rows).execute();
      await within.insertInto('level_words').values(rows.flatMap(wordRowsOf)).execute();
    }
  });
  if (storage[0] === '--database') await raw`vacuum analyze`.execute(sql);
  await sql.destroy();
}

async function pages(newDatabase) {
  const servers = [];
  for (const size of SIZES) {
    const storage = await newDatabase();
    await fill(storage, size);
    servers.push(await startServer([...storage, '--max-per-address', '1000000']));
  }
  const queries = {
    newest: () => '',
    'most cleared': () => 'sort=cleared&kind=trick',
    'half way down': (size) => `sort=cleared&after=2.${size / 2}`,
    'a search': () => 'search=gate+ice',
  };
  const results = [];
  for (const [name, queryFor] of Object.entries(queries)) {
    const times = SIZES.map(() => []);
    for (let round = 0; round < ROUNDS; round++)
      for (const [at, server] of servers.entries()) {
        const start = performance.now();
        const { levels } = await caller(server).call(`levels?${queryFor(SIZES[at])}`);
        times[at].push(performance.now() - start);
        if (levels.length !== 24) throw new Error('The page is wrong.');
      }
    const [small, large] = times.map(median);
    results.push(
      atMost(`${name}, 100,000 levels ÷ 1,000`, large / small, 3),
      reported(`${name} at 100,000, ms`, large),
    );
  }
  await Promise.all(servers.map((server) => server.stop()));
  return results;
}

export const gallery = () => onBothDatabases(pages);
