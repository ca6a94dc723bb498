import * as v from 'valibot';
import { reachOfHost } from '../../saves/replays/link';
import { serverAddress } from '../../shell/browser/server-address';

const addressesSchema = v.array(v.pipe(v.string(), v.regex(/^https?:\/\//), v.url()));

/** Where others can open the game. A page at 127.0.0.1 asks the server, since its own address is no use to them. */
export class PageAddresses {
  /** Likeliest first. */
  all: readonly string[] = [];
  private picked = '';

  constructor(private readonly changed: () => void) {}

  get chosen(): string {
    return this.all.includes(this.picked) ? this.picked : (this.all[0] ?? location.origin + location.pathname);
  }

  pick(address: string): void {
    this.picked = address;
    this.changed();
  }

  /** The machine may have joined another network since. After a failure the last answer stands. */
  async refresh(): Promise<void> {
    if (reachOfHost(location.hostname) !== 'machine') return;
    const answer: unknown = await fetch(`${serverAddress()}api/addresses`)
      .then((response) => response.json())
      .catch(() => undefined);
    if (!v.is(addressesSchema, answer) || answer.join() === this.all.join()) return;
    this.all = answer;
    this.changed();
  }
}
