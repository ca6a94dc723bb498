import { Redis } from 'ioredis';
import { HealthCheck } from './health-check';
import type { RoomStore } from './room-store';
import { ROOM_KEPT_MS } from './room-store';

const KEYS = {
  origins: 'asteroids:origins',
  quickMatch: 'asteroids:quick-match',
  room: (code: string): string => `asteroids:room:${code}`,
  record: (code: string): string => `asteroids:record:${code}`,
  pulse: (address: string): string => `asteroids:pulse:${address}`,
};
const TIMEOUT_MS = { connect: 5000, command: 2000 };
/** How often a process lists its rooms again, and how soon a listing expires if its process has died. */
const LISTING_MS = { every: 3000, lasts: 15_000 };

/** How often a process shows that it is alive, and after how long without that its rooms may be taken over. */
const PULSE_MS = { every: 400, lasts: 1500 };
/** Lists a room for a process, unless another has it that is not the one named as dead. Returns the process that then has it. */
const CLAIM = `local owner = redis.call('GET', KEYS[1])
if owner and owner ~= ARGV[1] and owner ~= ARGV[2] then return owner end
redis.call('SET', KEYS[1], ARGV[1], 'PX', ${LISTING_MS.lasts})
return ARGV[1]`;
const UNLIST = `if redis.call('GET', KEYS[1]) == ARGV[1] then redis.call('DEL', KEYS[1]) end`;

export interface ClusterParts {
  /** Where players reach this process. */
  address: URL;
  roomCodes(): string[];
  /** Another process has taken one of this one's rooms over, having found it dead. */
  lost(code: string): void;
  /** Redis is back, and may have forgotten the rooms' records. */
  returned(): void;
  /** Whether Quick match should go on sending strangers here. */
  wantsStrangers(): boolean;
}

/**
 * What several processes share through Redis: which of them has each room, and its record. Nothing is kept there that its
 * process does not write again, so a Redis that has stalled, refused writes or restarted puts itself right.
 */
export class Cluster implements RoomStore {
  readonly health: HealthCheck;
  /** The origins of all processes that have joined the cluster. A page from one of them may be referred here. */
  origins: readonly string[] = [];
  private readonly timers: NodeJS.Timeout[];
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
    // The listing reports any failure.
    const beat = (): void => void redis.set(KEYS.pulse(this.address), 1, 'PX', PULSE_MS.lasts).catch(() => {});
    this.timers = [setInterval(() => void this.health.check(), LISTING_MS.every), setInterval(beat, PULSE_MS.every)];
    for (const timer of this.timers) timer.unref();
    beat();
    redis.on('ready', () => {
      parts.returned();
      void this.health.check();
    });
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

  /**
   * Lists a room, and returns the process that then has it. After a failure that is undefined: a new room still works through
   * this process, and is listed later.
   */
  claim(code: string, deadOwner: string | null = null): Promise<string | undefined> {
    return this.ask((redis) => redis.eval(CLAIM, 1, KEYS.room(code), this.address, deadOwner ?? '') as Promise<string>);
  }

  unlist(code: string): void {
    void this.ask((redis) => redis.eval(UNLIST, 1, KEYS.room(code), this.address));
  }

  async hasDied(address: string): Promise<boolean> {
    return (await this.ask((redis) => redis.exists(KEYS.pulse(address)))) === 0 && Date.now() >= this.doubtfulUntil;
  }

  write(code: string, bytes: Buffer): void {
    void this.ask((redis) => redis.set(KEYS.record(code), bytes, 'PX', ROOM_KEPT_MS));
  }

  read(code: string): Promise<Buffer | null | undefined> {
    return this.ask((redis) => redis.getBuffer(KEYS.record(code)));
  }

  delete(code: string): void {
    void this.ask((redis) => redis.del(KEYS.record(code)));
  }

  /** Redis answers in order. */
  flush(): Promise<unknown> {
    return this.ask((redis) => redis.ping());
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
    for (const timer of this.timers) clearInterval(timer);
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
    const { address, roomCodes, wantsStrangers, lost, returned } = this.parts;
    const [codes, listing] = [roomCodes(), this.redis.pipeline()];
    for (const code of codes) listing.eval(CLAIM, 1, KEYS.room(code), address.href, '');
    listing.sadd(KEYS.origins, address.origin);
    if (wantsStrangers()) listing.set(KEYS.quickMatch, address.href, 'PX', LISTING_MS.lasts);
    const answers = (await listing.exec()) ?? [];
    const [error] = answers.find(([failure]) => failure) ?? [];
    if (error) throw this.causeOf(error);
    for (const [at, code] of codes.entries()) if (answers[at][1] !== address.href) lost(code);
    if (wasFailing) returned();
    if (wasFailing) this.doubtfulUntil = Date.now() + 2 * LISTING_MS.every;
  }
}
