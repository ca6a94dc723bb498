import { Redis } from 'ioredis';
import { HealthCheck } from './health-check';

const KEYS = {
  origins: 'asteroids:origins',
  quickMatch: 'asteroids:quick-match',
  room: (code: string): string => `asteroids:room:${code}`,
};
const TIMEOUT_MS = { connect: 5000, command: 2000 };
/** How often a process lists its rooms again, and how soon a listing expires if its process has died. */
const LISTING_MS = { every: 3000, lasts: 15_000 };

export interface ClusterParts {
  /** Where players reach this process. */
  address: URL;
  roomCodes(): string[];
  /** Whether Quick match should go on sending strangers here. */
  wantsStrangers(): boolean;
}

/**
 * What several processes share through Redis: which of them has each room. Nothing is kept there that its process does not
 * write again every few seconds, so a Redis that has stalled, refused writes or restarted puts itself right.
 */
export class Cluster {
  readonly health: HealthCheck;
  /** The origins of all processes that have joined the cluster. A page from one of them may be referred here. */
  origins: readonly string[] = [];
  private readonly timer: NodeJS.Timeout;
  /** After an outage, a room that is not listed may still exist until this time. */
  private doubtfulUntil = 0;

  private constructor(
    private readonly redis: Redis,
    private readonly parts: ClusterParts,
    label: string,
  ) {
    this.health = new HealthCheck({
      label,
      probe: (wasFailing) => this.listAll(wasFailing),
      timeoutMs: TIMEOUT_MS.command,
    });
    this.timer = setInterval(() => void this.health.check(), LISTING_MS.every).unref();
    redis.on('ready', () => void this.health.check());
  }

  /** Throws the reason if Redis does not answer. After that, a lost connection is made again by itself. */
  static async join(url: string, parts: ClusterParts): Promise<Cluster> {
    const timeouts = { connectTimeout: TIMEOUT_MS.connect, commandTimeout: TIMEOUT_MS.command };
    const redis = new Redis(url, { ...timeouts, lazyConnect: true, enableOfflineQueue: false });
    // The label leaves out the rest of the URL, which may hold a password.
    const label = `Redis at ${new URL(url).host}`;
    let cause = '';
    redis.on('error', ({ message }: Error) => {
      cause = message;
    });
    try {
      await redis.connect();
      await redis.sadd(KEYS.origins, parts.address.origin);
    } catch (error) {
      redis.disconnect();
      throw new Error(`${label} cannot be used: ${cause || (error as Error).message}`);
    }
    return new Cluster(redis, parts, label);
  }

  get address(): string {
    return this.parts.address.href;
  }

  /** Lists a room. A failure is only logged: the room still works through this process, and is listed again later. */
  async list(code: string): Promise<void> {
    await this.ask((redis) => redis.set(KEYS.room(code), this.address, 'PX', LISTING_MS.lasts));
  }

  unlist(code: string): void {
    void this.ask((redis) => redis.del(KEYS.room(code)));
  }

  /** The address of the other process that has a room. Null if none has, and undefined if that cannot be known now. */
  async find(code: string): Promise<string | null | undefined> {
    const address = await this.ask((redis) => redis.get(KEYS.room(code)));
    if (address === this.address) return null;
    return address ?? (this.health.isFailing || Date.now() < this.doubtfulUntil ? undefined : address);
  }

  /** Returns the other process that is gathering players for Quick match. If there is none, this one takes the job. */
  async quickMatchElsewhere(): Promise<string | undefined> {
    const own = this.address;
    const address = await this.ask(async (redis) => {
      await redis.set(KEYS.quickMatch, own, 'PX', LISTING_MS.lasts, 'NX');
      return redis.get(KEYS.quickMatch);
    });
    return address && address !== own ? address : undefined;
  }

  async refreshOrigins(): Promise<void> {
    this.origins = (await this.ask((redis) => redis.smembers(KEYS.origins))) ?? this.origins;
  }

  close(): void {
    clearInterval(this.timer);
    this.redis.disconnect();
  }

  private ask<T>(command: (redis: Redis) => Promise<T>): Promise<T | undefined> {
    return command(this.redis).catch((error: unknown) => void this.health.failed(this.causeOf(error)));
  }

  /** Without a connection, ioredis's error mentions only its offline queue, which hides the cause. */
  private causeOf(error: unknown): unknown {
    return this.redis.status === 'ready' ? error : new Error('The connection is lost.');
  }

  private async listAll(wasFailing: boolean): Promise<void> {
    const { address, roomCodes, wantsStrangers } = this.parts;
    const listing = this.redis.pipeline().sadd(KEYS.origins, address.origin);
    for (const code of roomCodes()) listing.set(KEYS.room(code), address.href, 'PX', LISTING_MS.lasts);
    if (wantsStrangers()) listing.set(KEYS.quickMatch, address.href, 'PX', LISTING_MS.lasts);
    const [error] = (await listing.exec())?.find(([failure]) => failure) ?? [];
    if (error) throw this.causeOf(error);
    if (wasFailing) this.doubtfulUntil = Date.now() + 2 * LISTING_MS.every;
  }
}
