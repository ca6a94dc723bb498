import { signal } from '@preact/signals-core';
import type { Table } from 'dexie';
import * as v from 'valibot';
import { whole } from '../../schema/fields';
import type { SaveService } from '../service';
import { Database } from '../storage/database';

/** The most unsent runs that one profile can have. */
export const OUTBOX_SIZE = 50;

const unsentSchema = v.object({
  /** Not the profile's id, which changes when a profile is imported over itself. */
  token: v.string(),
  id: v.string(),
  board: v.string(),
  score: whole(),
  /** The server's proof of when the run began. */
  ticket: v.optional(v.string()),
  /** The player asked for this very run to be published. */
  isChosen: v.optional(v.boolean()),
  file: v.instance(Uint8Array),
});
export type UnsentRun = Omit<v.InferOutput<typeof unsentSchema>, 'file'> & { file: Uint8Array };

/** Each board's best run comes first, then each one's second best, and so on. */
function byWorth(runs: readonly UnsentRun[]): UnsentRun[] {
  const placeOf = (run: UnsentRun): number =>
    runs.filter(({ board, score }) => board === run.board && score > run.score).length;
  return runs.toSorted((a, b) => placeOf(a) - placeOf(b));
}

/** Runs that wait to be sent to the leaderboards. A run that cannot be stored waits in memory. */
export class Outbox {
  /** Apart from the other two databases, so that an older game in another tab still finds those as it left them. */
  private readonly database = new Database('asteroids-3d-outbox', { runs: '[token+id], token' });
  private unstored: UnsentRun[] = [];
  private readonly revision = signal(0);

  constructor(private readonly saves: Pick<SaveService, 'status'>) {}

  /** A token's runs, most valuable first. An effect that calls this runs again when a run is added or removed. */
  async of(token: string): Promise<UnsentRun[]> {
    void this.revision.value;
    const records = await this.ifStored((table) => table.where('token').equals(token).toArray());
    const stored = (records ?? []).filter((record: unknown) => v.is(unsentSchema, record));
    return byWorth([...stored, ...this.unstored.filter((run) => run.token === token)]);
  }

  /** Returns the runs that have been dropped to make room. */
  async add(run: UnsentRun): Promise<UnsentRun[]> {
    if ((await this.of(run.token)).some(({ id }) => id === run.id)) return [];
    if ((await this.use((table) => table.put(run))) === undefined) this.unstored.push(run);
    this.revision.value++;
    const dropped = (await this.of(run.token)).slice(OUTBOX_SIZE);
    await this.remove(dropped);
    return dropped;
  }

  /** Moves a replaced token's runs to its successor. */
  async handOver(from: string, token: string): Promise<void> {
    const runs = await this.of(from);
    for (const run of runs) await this.add({ ...run, token });
    await this.remove(runs);
  }

  async remove(runs: readonly UnsentRun[]): Promise<void> {
    if (runs.length === 0) return;
    this.unstored = this.unstored.filter((run) => !runs.includes(run));
    await this.ifStored((table) => table.bulkDelete(runs.map(({ token, id }) => [token, id])));
    this.revision.value++;
  }

  /** Drops the runs of permanently deleted profiles. */
  async keepOnly(tokens: string[]): Promise<void> {
    await this.ifStored((table) => table.where('token').noneOf(tokens).delete());
  }

  /** Like `use`, but never creates the database. */
  private async ifStored<T>(work: (table: Table) => Promise<T>): Promise<T | undefined> {
    return (await this.database.exists().catch(() => false)) ? this.use(work) : undefined;
  }

  /** Resolves to undefined if storage fails. */
  private async use<T>(work: (table: Table) => Promise<T>): Promise<T | undefined> {
    if (this.saves.status !== 'ready') return undefined;
    return this.database.transact('rw', (open) => work(open.table('runs'))).catch(() => undefined);
  }
}
