import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readdir, rm, writeFile } from 'node:fs/promises';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const CLAIM = /^([\da-f]{12})\.claim$/;
/** Systems cut a socket's path short, in silence, somewhat past this many bytes. */
const LONGEST_SOCKET_PATH = 100;
const RETRY_MS = { least: 10, most: 50 };

export type Release = () => Promise<void>;

/** Where a claim's socket may be. Some folders are too deep for one, and some file systems have none. */
function addressesOf(folder: string, id: string): string[] {
  if (process.platform === 'win32') return [`\\\\.\\pipe\\asteroids-3d-${id}`];
  const paths = [join(folder, `${id}.sock`), `/tmp/asteroids-3d-${id}.sock`];
  return paths.filter((path) => Buffer.byteLength(path) <= LONGEST_SOCKET_PATH);
}

function answers(path: string): Promise<boolean> {
  const socket = connect(path);
  return once(socket, 'connect').then(
    () => Boolean(socket.destroy()),
    ({ code }: NodeJS.ErrnoException) => code !== 'ENOENT' && code !== 'ECONNREFUSED',
  );
}

async function claim(folder: string, id: string, wanted: () => void): Promise<Release> {
  const file = join(folder, `${id}.claim`);
  const server = createServer((socket) => {
    socket.destroy();
    wanted();
  }).unref();
  const listen = (path: string): Promise<unknown> => once(server.listen({ path, writableAll: true }), 'listening');
  const [first, second = first] = addressesOf(folder, id);
  await listen(first).catch(() => listen(second));
  await writeFile(file, '').catch((error: unknown) => {
    server.close();
    throw error;
  });
  return async () => {
    server.close();
    await rm(file, { force: true });
  };
}

/** Asks each other claimant to let go, and clears away the claims of those that have died. */
async function hasRival(folder: string, ownId: string): Promise<boolean> {
  for (const name of await readdir(folder)) {
    const [, id = ownId] = CLAIM.exec(name) ?? [];
    if (id === ownId) continue;
    const addresses = addressesOf(folder, id);
    for (const address of addresses) if (await answers(address)) return true;
    for (const path of [join(folder, name), ...addresses]) await rm(path, { force: true }).catch(() => {});
  }
  return false;
}

/**
 * Gives one process at a time the use of a folder. `wanted` is called when another process asks for it.
 *
 * Node has no file locks, and a lock file outlives a process that is killed. So a claim counts only while its socket
 * answers, and the system closes that when the process ends. Each process makes its claim before it looks for others,
 * so of two that come together at least one sees the other and steps back.
 */
export async function lockFolder(folder: string, patienceMs: number, wanted: () => void): Promise<Release> {
  const giveUpAt = Date.now() + patienceMs;
  do {
    const id = randomBytes(6).toString('hex');
    const release = await claim(folder, id, wanted);
    if (!(await hasRival(folder, id))) return release;
    await release();
    await stepBack();
  } while (Date.now() < giveUpAt);
  throw new Error('Another process is using it, and has not let go.');
}

/** For a random while, so that two processes do not keep meeting. */
export function stepBack(): Promise<void> {
  return sleep(RETRY_MS.least + Math.random() * (RETRY_MS.most - RETRY_MS.least));
}
