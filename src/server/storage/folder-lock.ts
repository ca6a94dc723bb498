import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readdir, rm, symlink, writeFile } from 'node:fs/promises';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const CLAIM = /^([\da-f]{12})\.claim$/;
/** Systems cut a socket's path short, in silence, somewhat past this many bytes. */
const LONGEST_SOCKET_PATH = 100;
const RETRY_MS = { least: 10, most: 50 };

export type Release = () => Promise<void>;

const newId = (): string => randomBytes(6).toString('hex');

/**
 * A claim's socket is always in the folder itself, since each process may know the folder by another path. Where that
 * path is too long for a socket, it is reached through a link for a moment.
 */
async function atSocket<T>(folder: string, id: string, use: (address: string) => Promise<T>): Promise<T> {
  if (process.platform === 'win32') return use(`\\\\.\\pipe\\asteroids-3d-${id}`);
  const path = join(folder, `${id}.sock`);
  if (Buffer.byteLength(path) <= LONGEST_SOCKET_PATH) return use(path);
  const link = `/tmp/asteroids-3d-${newId()}`;
  await symlink(folder, link);
  return use(join(link, `${id}.sock`)).finally(() => rm(link));
}

function answers(address: string): Promise<boolean> {
  const socket = connect(address);
  return once(socket, 'connect').then(
    () => Boolean(socket.destroy()),
    ({ code }: NodeJS.ErrnoException) => code !== 'ENOENT' && code !== 'ECONNREFUSED',
  );
}

async function clearClaim(folder: string, id: string): Promise<void> {
  for (const ending of ['claim', 'sock']) await rm(join(folder, `${id}.${ending}`), { force: true });
}

/** Asks each other claimant to let go, and clears away the claims of those that have died. */
async function hasRival(folder: string, ownId: string): Promise<boolean> {
  for (const name of await readdir(folder)) {
    const [, id = ownId] = CLAIM.exec(name) ?? [];
    if (id === ownId) continue;
    if (await atSocket(folder, id, answers)) return true;
    await clearClaim(folder, id);
  }
  return false;
}

/** Nothing, if another process has a claim too. */
async function claim(folder: string, wanted: () => void): Promise<Release | undefined> {
  const id = newId();
  const server = createServer((socket) => {
    socket.destroy();
    wanted();
  });
  const release: Release = () => {
    server.close();
    return clearClaim(folder, id);
  };
  // A failure to accept a connection leaves the claim as good as it was.
  server.unref().on('error', () => {});
  let isAlone = false;
  try {
    await atSocket(folder, id, (path) => once(server.listen({ path, writableAll: true }), 'listening'));
    await writeFile(join(folder, `${id}.claim`), '');
    isAlone = !(await hasRival(folder, id));
  } finally {
    if (!isAlone) await release();
  }
  return isAlone ? release : undefined;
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
    const release = await claim(folder, wanted);
    if (release) return release;
    await stepBack();
  } while (Date.now() < giveUpAt);
  throw new Error('Another process is using it, and has not let go.');
}

/** For a random while, so that two processes do not keep meeting. */
export function stepBack(): Promise<void> {
  return sleep(RETRY_MS.least + Math.random() * (RETRY_MS.most - RETRY_MS.least));
}
