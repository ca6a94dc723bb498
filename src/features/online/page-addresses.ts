import { signal } from '@preact/signals';
import * as v from 'valibot';
import { reachOfHost } from '../../saves/replays/link';
import { serverAddress } from '../../shell/browser/server-address';

const addressesSchema = v.array(v.pipe(v.string(), v.regex(/^https?:\/\//), v.url()));

/** Where others can open the game. A page at 127.0.0.1 asks the server, since its own address is no use to them. */
export class PageAddresses {
  /** The machine's addresses, likeliest first. */
  readonly all = signal<readonly string[]>([]);
  readonly picked = signal('');

  get chosen(): string {
    const [all, picked] = [this.all.value, this.picked.value];
    return all.includes(picked) ? picked : (all[0] ?? location.origin + location.pathname);
  }

  /** Asks again, as the machine may have joined another network. After a failure the last answer stands. */
  async refresh(): Promise<void> {
    if (reachOfHost(location.hostname) !== 'machine') return;
    const answer: unknown = await fetch(`${serverAddress()}api/addresses`)
      .then((response) => response.json())
      .catch(() => undefined);
    if (v.is(addressesSchema, answer)) this.all.value = answer;
  }
}
