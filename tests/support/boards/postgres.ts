import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import pg from 'pg';
import { onPath } from '../../browser/find-browser';
import { freePort, sleep } from '../server';

const DEBIAN = '/usr/lib/postgresql';

function programsFolder() {
  const debian = existsSync(DEBIAN) ? readdirSync(DEBIAN).map((version) => `${DEBIAN}/${version}/bin/initdb`) : [];
  const initdb = onPath(['initdb']) ?? debian.findLast(existsSync);
  if (!initdb) throw new Error('Install PostgreSQL’s server. On Debian: apt-get install postgresql');
  return dirname(realpathSync(initdb));
}

/** PostgreSQL refuses to run as root. */
function ordinaryUser() {
  const idOf = (flag) => Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }));
  return process.getuid?.() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : {};
}

/** A real PostgreSQL on loopback, with its usual settings, in a folder that `remove` deletes. */
export async function startPostgres() {
  const [programs, user, port] = [programsFolder(), ordinaryUser(), await freePort()];
  const folder = mkdtempSync(join(tmpdir(), 'asteroids-postgres-'));
  if (user.uid) chownSync(folder, user.uid, user.gid);
  const asUser = { ...user, cwd: folder, stdio: 'ignore' };
  execFileSync(
    join(programs, 'initdb'),
    ['-D', '.', '-U', 'test', '-A', 'trust', '-E', 'UTF8', '--no-locale', '-N'],
    asUser,
  );
  const urlOf = (name) => `postgres://test@127.0.0.1:${port}/${name}`;
  const command = async (text) => {
    const client = new pg.Client(urlOf('postgres'));
    await client.connect();
    await client.query(text).finally(() => client.end());
  };
  let databases = 0;
  const postgres = {
    async start() {
      postgres.process = spawn(
        join(programs, 'postgres'),
        ['-D', '.', '-h', '127.0.0.1', '-p', port, '-k', ''],
        asUser,
      );
      postgres.exited = once(postgres.process, 'exit');
      for (let tries = 0; ; tries++) {
        const error = await command('select 1').catch((failure) => failure);
        if (!error) return;
        if (tries > 200) throw error;
        await sleep(100);
      }
    },
    /** As in a crash: nothing is flushed, and the next start recovers. */
    stop: () => postgres.process.kill('SIGQUIT') && postgres.exited,
    /** The flags that give a server a new, empty database. */
    async newDatabase() {
      const name = `boards_${++databases}`;
      await command(`create database ${name}`);
      return ['--database', urlOf(name)];
    },
    async remove() {
      await postgres.stop();
      rmSync(folder, { recursive: true });
    },
  };
  await postgres.start();
  return postgres;
}
