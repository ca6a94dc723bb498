import { signal } from '@preact/signals-core';
import type { Dexie } from 'dexie';
import pLimit from 'p-limit';
import * as v from 'valibot';
import { flag, whole } from '../../schema/fields';
import { type Replay, replaySchema, type Score } from '../model/schemas';
import type { SaveService } from '../service';
import { Database } from '../storage/database';
import { retained } from './retention';

const keptSchema = v.object({
  owner: v.string(),
  id: v.string(),
  isFriend: flag,
  serial: whole(),
  /** Missing until the replay has been played through on this device. */
  isVerified: v.optional(flag),
  /** What lists show, so that they need not unpack the file. */
  about: v.pick(replaySchema, ['mode', 'players', 'variant', 'name', 'date', 'score', 'ticks', 'lastDigest']),
  file: v.instance(Uint8Array),
});
export type KeptReplay = Omit<v.InferOutput<typeof keptSchema>, 'file'> & { file: Uint8Array };

export interface NewReplay extends Pick<KeptReplay, 'id' | 'isFriend' | 'isVerified' | 'file'> {
  replay: Replay;
}

/** `scores` is missing if the profile's tables could not be read. */
type Change = (held: KeptReplay[], scores?: readonly Score[]) => KeptReplay[];

/** A run that is loaded and played again keeps the replay of its best score, as its table does. */
export function isBetter(one: Pick<Replay, 'score' | 'ticks'>, other: Pick<Replay, 'score' | 'ticks'>): boolean {
  return one.score > other.score || (one.score === other.score && one.ticks > other.ticks);
}

function withBetter(held: readonly KeptReplay[], newReplays: readonly NewReplay[], owner: string): KeptReplay[] {
  const byId = new Map(held.map((kept) => [kept.id, kept]));
  let serial = Math.max(0, ...held.map((kept) => kept.serial));
  for (const { replay, ...newReplay } of newReplays) {
    const earlier = byId.get(newReplay.id);
    if (earlier && !isBetter(replay, earlier.about)) continue;
    const about = v.parse(keptSchema.entries.about, replay);
    byId.set(newReplay.id, { ...newReplay, owner, serial: ++serial, about });
  }
  return [...byId.values()];
}

/** The stored replays. Where saves are kept only in memory, so are these. Each method throws if the storage fails. */
export class ReplayLibrary {
  private readonly byOwner = signal(new Map<string, KeptReplay[]>());
  /** Apart from the saves' database, so that nothing which goes wrong here can touch a score. */
  private readonly database = new Database('asteroids-3d-replays', { replays: '[owner+id], owner' });
  private readonly enqueue = pLimit(1);

  constructor(private readonly saves: SaveService) {}

  /** The replays of the profile in use, newest first. Reading them subscribes a component or an effect. */
  get kept(): readonly KeptReplay[] {
    return this.byOwner.value.get(this.saves.owner) ?? [];
  }

  find(id: string): KeptReplay | undefined {
    return this.kept.find((kept) => kept.id === id);
  }

  /** A row's replay, only if its score matches too: a table can be edited and imported. */
  ofScore(row: Score): KeptReplay | undefined {
    const kept = this.find(row.runId);
    const matches = (['mode', 'players', 'variant', 'score'] as const).every((name) => kept?.about[name] === row[name]);
    return matches ? kept : undefined;
  }

  /** Catches up with other tabs, and writes nothing. */
  refresh(): Promise<void> {
    const { owner } = this.saves;
    return this.enqueue(async () => {
      if (this.saves.status === 'ready' && (await this.database.exists()))
        this.hold(owner, await this.database.transact('r', (open) => this.read(open, owner)));
    });
  }

  /** Stores replays, and drops those that are then no longer worth their room. */
  add(newReplays: readonly NewReplay[]): Promise<void> {
    const { owner } = this.saves;
    return this.change((held, scores) => {
      const all = withBetter(held, newReplays, owner);
      return scores ? retained(all, scores) : all;
    });
  }

  /** Stores another device's replays among these, by their dates. None is dropped until the next is added. */
  adopt(newReplays: readonly NewReplay[]): Promise<void> {
    const { owner } = this.saves;
    return this.change((held) =>
      withBetter(held, newReplays, owner)
        .sort((a, b) => a.about.date.localeCompare(b.about.date) || a.id.localeCompare(b.id))
        .map((kept, serial) => ({ ...kept, serial })),
    );
  }

  /** `replay` is what was played through. A better one may have been stored under the same id since. */
  setVerified(id: string, replay: Pick<Replay, 'lastDigest'>, isVerified: boolean): Promise<void> {
    const matches = (kept: KeptReplay): boolean => kept.id === id && kept.about.lastDigest === replay.lastDigest;
    return this.change((held) => held.map((kept) => (matches(kept) ? { ...kept, isVerified } : kept)));
  }

  delete(id: string): Promise<void> {
    return this.change((held) => held.filter((kept) => kept.id !== id));
  }

  private change(change: Change): Promise<void> {
    const { saves } = this;
    const { owner } = saves;
    return this.enqueue(async () => {
      // What is worth keeping depends on the tables and the profiles, with whatever is still on its way to them.
      const isCurrent = await saves.refresh();
      const { catalogue } = saves;
      const scores = (owner === saves.owner ? saves.profile : catalogue.profileOf(owner))?.scores;
      const next: Change = (held) => change(held, isCurrent ? scores : undefined);
      if (saves.status !== 'ready') return this.hold(owner, next(this.byOwner.value.get(owner) ?? []));
      const owners = [owner, ...catalogue.owners, ...catalogue.deletedOwners];
      const written = await this.database.transact('rw', async (open) => {
        const table = open.table('replays');
        const before = await this.read(open, owner);
        const after = next(before);
        const gone = before.filter(({ id }) => !after.some((kept) => kept.id === id));
        await table.bulkDelete(gone.map(({ id }) => [owner, id]));
        await table.bulkPut(after.filter((kept) => !before.includes(kept)));
        if (isCurrent && !catalogue.isEmpty) await table.where('owner').noneOf(owners).delete();
        return after;
      });
      this.hold(owner, written);
    });
  }

  /** Skips a record that is not valid, and leaves it stored. */
  private async read(open: Dexie, owner: string): Promise<KeptReplay[]> {
    const records: unknown[] = await open.table('replays').where('owner').equals(owner).toArray();
    return records.filter((record) => v.is(keptSchema, record));
  }

  private hold(owner: string, held: KeptReplay[]): void {
    const newestFirst = held.toSorted((a, b) => b.serial - a.serial);
    this.byOwner.value = new Map(this.byOwner.value).set(owner, newestFirst);
  }
}
