import type { Rate } from './token-bucket';
import { TokenBucket } from './token-bucket';

export interface QuotaOptions {
  /** In this process. */
  mostRooms: number;
  /** From one address. Its other limits are in proportion. */
  connectionsPerAddress: number;
}

export const USUAL_QUOTAS: QuotaOptions = { mostRooms: 1000, connectionsPerAddress: 400 };
/** Whatever the other limits are, this keeps codes from being found by trying. */
const WRONG_CODES: Rate = { perSecond: 1, burst: 100 };

/** What one address is using. */
export class Usage {
  rooms = 0;
  connections = 0;
  readonly requests: TokenBucket;
  readonly wrongCodes: TokenBucket;

  constructor(most: number, now: number) {
    this.requests = new TokenBucket({ perSecond: most / 20, burst: most * 2 }, now);
    this.wrongCodes = new TokenBucket(WRONG_CODES, now);
  }
}

/** The limits on each address. They are counted by each process for itself. */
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

  /** Forgets the addresses that are using nothing, so that none is kept for longer than its limits need. */
  sweep(): void {
    const now = this.now();
    for (const [address, { rooms, connections, requests, wrongCodes }] of this.usages)
      if (rooms + connections === 0 && requests.isFull(now) && wrongCodes.isFull(now)) this.usages.delete(address);
  }
}
