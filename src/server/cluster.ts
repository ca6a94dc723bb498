import { RedisDriver } from '@colyseus/redis-driver';
import { RedisPresence } from '@colyseus/redis-presence';
import { Redis } from 'ioredis';

const ORIGINS_KEY = 'asteroids:origins';
const CONNECT_PATIENCE_MS = 5000;

/** What several processes share through Redis: where each room is, and a way to call each other. */
export interface Cluster {
  presence: RedisPresence;
  driver: RedisDriver;
  isReachable(): boolean;
  /** Of every process that has been in it. */
  origins(): Promise<string[]>;
  close(): void;
}

/** Throws the reason if Redis does not answer. After that, a lost connection is made again by itself. */
export async function joinCluster(url: string, origin: string, reconnected: () => void): Promise<Cluster> {
  const redis = new Redis(url, { lazyConnect: true, connectTimeout: CONNECT_PATIENCE_MS });
  let cause = '';
  redis.on('error', ({ message }: Error) => {
    cause = message;
  });
  try {
    await redis.connect();
    await redis.sadd(ORIGINS_KEY, origin);
  } catch (error) {
    redis.disconnect();
    // Not the URL itself, which may have a password in it.
    throw new Error(`Redis at ${new URL(url).host} cannot be used: ${cause || (error as Error).message}`);
  }
  // Colyseus does not catch a command that is given up on, which would end the process. So its commands wait.
  const patient = { ...redis.options, lazyConnect: false, maxRetriesPerRequest: null };
  redis.on('ready', () => {
    // A Redis that has restarted may have forgotten everything.
    redis.sadd(ORIGINS_KEY, origin).catch(() => {});
    reconnected();
  });
  return {
    presence: new RedisPresence(patient),
    driver: new RedisDriver(patient),
    isReachable: () => redis.status === 'ready',
    origins: () => redis.smembers(ORIGINS_KEY),
    close: () => redis.disconnect(),
  };
}
