import { setTimeout as sleep } from 'node:timers/promises';
import { TokenBucket } from './token-bucket';

export interface QuotaOptions {
  /** The limit on rooms in this process. */
  maxRooms: number;
  /** The limit on connections from one address. An address's other limits are in proportion to it. */
  connectionsPerAddress: number;
}

export const USUAL_QUOTAS: QuotaOptions = { maxRooms: 1000, connectionsPerAddress: 400 };
const SLOWED_CODE_MS = 2000;

export class Usage {
  rooms = 0;
  connections = 0;
  readonly requests: TokenBucket;
  /** Attempts at room codes have their own bucket, so that wrong guesses use up no other limit. */
  readonly codes: TokenBucket;
  slowedCodes = 0;
  /** Limits the reports to the leaderboards from rooms that this address has opened. */
  readonly relayedRuns: TokenBucket;
  /** Runs sent to the leaderboards: how many, their bytes, and how many are on their way in now. */
  readonly uploads: TokenBucket;
  readonly uploadBytes: TokenBucket;
  openUploads = 0;

  constructor(max: number, now: number) {
    this.requests = new TokenBucket({ perSecond: max / 20, burst: max * 2 }, now);
    this.codes = new TokenBucket({ perSecond: max / 400, burst: max / 2 }, now);
    this.relayedRuns = new TokenBucket({ perSecond: max / 100, burst: Math.max(50, max) }, now);
    this.uploads = new TokenBucket({ perSecond: max / 200, burst: Math.max(10, max / 2) }, now);
    this.uploadBytes = new TokenBucket({ perSecond: max * 40, burst: Math.max(2e6, max * 80_000) }, now);
  }

  isIdle(now: number): boolean {
    const buckets = [this.requests, this.codes, this.relayedRuns, this.uploads, this.uploadBytes];
    return (
      this.rooms + this.connections + this.openUploads + this.slowedCodes === 0 &&
      buckets.every((bucket) => bucket.isFull(now))
    );
  }
}

/** The limits on each address. Each process counts for itself. */
export class Quotas {
  private readonly usages = new Map<string, Usage>();

  constructor(
    readonly options: QuotaOptions,
    private readonly now: () => number,
  ) {}

  of(address: string): Usage {
    const usage = this.usages.get(address) ?? new Usage(this.options.connectionsPerAddress, this.now());
    this.usages.set(address, usage);
    return usage;
  }

  mayConnect(address: string): boolean {
    return this.of(address).connections < this.options.connectionsPerAddress;
  }

  mayOpenRoom(address: string): boolean {
    return this.of(address).rooms < this.options.connectionsPerAddress / 2;
  }

  /**
   * An address that tries many codes is slowed and not refused, since a school has one address and its right codes must still
   * work. Slowing still keeps codes from being found by trying.
   */
  async mayTryCode(address: string): Promise<boolean> {
    const usage = this.of(address);
    if (usage.codes.take(this.now())) return true;
    if (usage.slowedCodes >= this.options.connectionsPerAddress / 10) return false;
    usage.slowedCodes++;
    await sleep(SLOWED_CODE_MS);
    usage.slowedCodes--;
    return true;
  }

  mayUpload(address: string): boolean {
    const { openUploads, uploads } = this.of(address);
    return openUploads < this.options.connectionsPerAddress / 8 && uploads.take(this.now());
  }

  /** Forgets the addresses that are using nothing, so that none is kept for longer than its limits need. */
  sweep(): void {
    const now = this.now();
    for (const [address, usage] of this.usages) if (usage.isIdle(now)) this.usages.delete(address);
  }
}
