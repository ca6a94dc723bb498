import { mkdir, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import pLimit from 'p-limit';
import { ROOM_LIMITS } from '../net/limits';
import { log } from './log';
import type { RoomRecord } from './rooms/keeper';

/** A stored room can be opened again for as long as an empty one stays open, after its last routine write. */
export const ROOM_KEPT_MS = ROOM_LIMITS.emptyMs + 120_000;

/** Where rooms are kept while they are open, by code, so that another process can go on with them. */
export interface RoomStore {
  write(code: string, bytes: Buffer): void;
  /** Null if there is no such room, and undefined if that cannot be known now. */
  read(code: string): Promise<Buffer | null | undefined>;
  delete(code: string): void;
  /** Resolves once all that has been asked so far is done. */
  flush(): Promise<unknown>;
}

export const packRoom = (record: RoomRecord, version: string): Buffer => serialize({ version, record });

/** Undefined for a room that is too old, is another build's, or was cut short by a loss of power. */
export function unpackRoom(bytes: Buffer, ownVersion: string): RoomRecord | undefined {
  try {
    const { version, record }: { version: string; record: RoomRecord } = deserialize(bytes);
    return version === ownVersion && Date.now() - record.date < ROOM_KEPT_MS ? record : undefined;
  } catch {
    return undefined;
  }
}

/** A file for each room. If the folder cannot be written, the rooms work as ever, and a restart ends them. */
export class RoomFolder implements RoomStore {
  private readonly inOrder = pLimit(1);
  /** By code. A newer record takes the place of one that is still waiting, so a slow disk builds no backlog. */
  private readonly unwritten = new Map<string, Buffer>();
  private hasFailed = false;

  constructor(private readonly folder: string) {
    this.sweep();
    setInterval(() => this.sweep(), ROOM_KEPT_MS).unref();
  }

  write(code: string, bytes: Buffer): void {
    const isQueued = this.unwritten.has(code);
    this.unwritten.set(code, bytes);
    if (!isQueued) this.queue(() => this.writeNewest(code));
  }

  read(code: string): Promise<Buffer | null> {
    return this.inOrder(() => readFile(this.fileOf(code)).catch(() => null));
  }

  delete(code: string): void {
    this.queue(() => rm(this.fileOf(code), { force: true }));
  }

  flush(): Promise<void> {
    return this.inOrder(() => {});
  }

  private fileOf(code: string): string {
    return join(this.folder, `room-${code}`);
  }

  private async writeNewest(code: string): Promise<void> {
    const [file, bytes] = [this.fileOf(code), this.unwritten.get(code) as Buffer];
    this.unwritten.delete(code);
    await mkdir(this.folder, { recursive: true });
    await writeFile(`${file}.new`, bytes, { mode: 0o600 });
    await rename(`${file}.new`, file);
  }

  /** Deletes the rooms that nobody came back to. */
  private sweep(): void {
    this.queue(async () => {
      for (const name of await readdir(this.folder).catch(() => [])) {
        const file = join(this.folder, name);
        if (name.startsWith('room-') && Date.now() - (await stat(file)).mtimeMs > ROOM_KEPT_MS) await rm(file);
      }
    });
  }

  private queue(work: () => Promise<void>): void {
    this.inOrder(work).catch(({ message }: Error) => {
      if (!this.hasFailed) log.error(`Rooms cannot be stored, and so will not outlast a restart: ${message}`);
      this.hasFailed = true;
    });
  }
}
