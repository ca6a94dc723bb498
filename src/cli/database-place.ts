import { join, resolve } from 'node:path';
import envPaths from 'env-paths';
import type { DatabasePlace } from '../server/storage/database';

export interface DatabaseFlags {
  data?: string;
  database?: string;
}

/** About 300,000 runs. */
export const DEFAULT_MAX_DATABASE_MB = 2000;

export const usualDataFolder = (): string => envPaths('asteroids-3d', { suffix: '' }).data;

export function dataFolder({ data = usualDataFolder() }: DatabaseFlags): string {
  if (data.trim() === '') throw new Error('--data must not be empty.');
  return resolve(data);
}

export const sqlitePlace = (flags: DatabaseFlags): DatabasePlace => ({
  file: join(dataFolder(flags), 'boards.sqlite'),
});

export function databasePlace(flags: DatabaseFlags): DatabasePlace {
  const { database: url } = flags;
  if (url === undefined) return sqlitePlace(flags);
  if (!/^postgres(ql)?:\/\//.test(url) || !URL.canParse(url))
    throw new Error('--database must be an address such as postgres://user@127.0.0.1:5432/asteroids.');
  return { url };
}
