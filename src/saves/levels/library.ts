import { signal } from '@preact/signals-core';
import type { Dexie } from 'dexie';
import pLimit from 'p-limit';
import * as v from 'valibot';
import { whole } from '../../schema/fields';
import { contentsKey } from '../merge/order';
import { mergeDrafts } from '../merge/versions';
import type { SaveService } from '../service';
import { Database } from '../storage/database';
import { attempt } from '../storage/rescue';
import { type Draft, draftSchema, newDraft } from './draft';

/** A record of a later version is left stored, and is not listed. */
const RECORD_VERSION = 1;
const RESCUE_PREFIX = 'asteroids-3d:draft:';

const keptSchema = v.object({
  ...draftSchema.entries,
  version: v.literal(RECORD_VERSION),
  owner: v.string(),
  /** Rises with each write, which tells a tab that another has written meanwhile. */
  revision: whole(),
});
export type KeptDraft = v.InferOutput<typeof keptSchema>;

const recordIn = (stored: unknown): KeptDraft | undefined =>
  v.parse(v.fallback(v.optional(keptSchema), undefined), stored);

/** The draft's own work, apart from where and when it is kept. */
const workIn = ({ level, clear }: Draft): string =>
  JSON.stringify(v.parse(v.pick(draftSchema, ['level', 'clear']), { level, clear }));

/** The levels of each profile. Where saves are kept only in memory, so are these. Each method throws if the storage fails. */
export class LevelLibrary {
  private readonly held = signal<readonly KeptDraft[]>([]);
  private readonly database = new Database('asteroids-3d-levels', { drafts: '[owner+id], owner' });
  private readonly enqueue = pLimit(1);

  constructor(private readonly saves: SaveService) {}

  /** Those of the profile in use, last edited first. Reading them subscribes a component or an effect. */
  get kept(): KeptDraft[] {
    const own = this.held.value.filter(({ owner }) => owner === this.saves.owner);
    return own.sort((a, b) => b.editedAt.localeCompare(a.editedAt));
  }

  /** A draft as the first revision of a record of the profile in use. */
  recordOf(draft: Draft): KeptDraft {
    return { ...draft, version: RECORD_VERSION, owner: this.saves.owner, revision: 0 };
  }

  /** Catches up with other tabs, and takes in whatever a closing page could not store. */
  async refresh(): Promise<void> {
    const { saves, database } = this;
    if (saves.status !== 'ready') return;
    for (const [key, text] of attempt((storage): [string, string][] => Object.entries(storage)) ?? []) {
      const rescued = key.startsWith(RESCUE_PREFIX) && attempt(() => recordIn(JSON.parse(text)));
      if (!rescued) continue;
      await this.save(rescued);
      attempt((storage) => storage.getItem(key) === text && storage.removeItem(key));
    }
    await this.enqueue(async () => {
      if (!(await database.exists())) return;
      const records = await database.transact('r', (open) =>
        open.table('drafts').where('owner').equals(saves.owner).toArray(),
      );
      this.held.value = records.flatMap((record) => recordIn(record) ?? []);
    });
  }

  /**
   * Stores a draft, and returns it as it is now kept. If another tab has changed it since `draft.revision`, both are
   * kept, and the one returned has a new id.
   */
  save(draft: KeptDraft): Promise<KeptDraft> {
    return this.write(draft, (stored) => {
      const isClash = stored && stored.revision !== draft.revision && workIn(stored) !== workIn(draft);
      if (isClash) return { ...draft, id: newDraft(draft.level).id, listing: undefined, revision: 1 };
      return {
        ...draft,
        listing: draft.listing ?? stored?.listing,
        deletedAt: undefined,
        revision: (stored?.revision ?? 0) + 1,
      };
    });
  }

  /** Changes how a draft is kept. That is no edit, so it clashes with none. */
  mark(draft: KeptDraft, marks: Pick<Draft, 'deletedAt' | 'listing'>): Promise<KeptDraft> {
    return this.write(draft, (stored = draft) => ({ ...stored, ...marks }));
  }

  async discard({ owner, id }: KeptDraft): Promise<void> {
    await this.change(async (open) => void (await open?.table('drafts').delete([owner, id])));
    this.held.value = this.held.value.filter((each) => each.owner !== owner || each.id !== id);
  }

  /** For a page that is closing, whose writes to the database may never commit. Returns the way to take the copy back. */
  rescue(draft: KeptDraft): () => void {
    const key = `${RESCUE_PREFIX}${this.saves.writer}`;
    attempt((storage) => storage.setItem(key, JSON.stringify(draft)));
    return () => void attempt((storage) => storage.removeItem(key));
  }

  async exported(): Promise<Draft[]> {
    await this.refresh();
    return this.kept.map((kept) => v.parse(draftSchema, kept));
  }

  /** Those of a file's levels, or of their versions, that the profile in use does not have as they are. */
  async newAmong(drafts: readonly unknown[]): Promise<Draft[]> {
    const own = await this.exported();
    const held = new Set(own.map(contentsKey));
    return mergeDrafts(own, v.parse(v.array(draftSchema), drafts)).filter((draft) => !held.has(contentsKey(draft)));
  }

  /** Stores the levels of a profile that has just been imported or merged. */
  async adopt(drafts: readonly unknown[]): Promise<void> {
    const arriving = await this.newAmong(drafts);
    // A higher revision tells a tab that has the level open that it has changed.
    const revisions = new Map(this.kept.map(({ id, revision }) => [id, revision + 1]));
    const records = arriving.map((draft) => ({ ...this.recordOf(draft), revision: revisions.get(draft.id) ?? 0 }));
    await this.change(async (open) => void (await open?.table('drafts').bulkPut(records)));
    const isReplaced = (each: KeptDraft): boolean =>
      records.some(({ owner, id }) => each.owner === owner && each.id === id);
    this.held.value = [...this.held.value.filter((each) => !isReplaced(each)), ...records];
  }

  /** Deletes the levels of profiles that can no longer be got back. */
  async dropOrphans(): Promise<void> {
    const { saves } = this;
    if (saves.status !== 'ready' || !(await this.database.exists()) || !(await saves.refresh())) return;
    const owners = [saves.owner, ...saves.catalogue.owners, ...saves.catalogue.deletedOwners];
    if (!saves.catalogue.isEmpty)
      await this.change(async (open) => open?.table('drafts').where('owner').noneOf(owners).delete());
  }

  private async write(
    { owner, id }: KeptDraft,
    next: (stored: KeptDraft | undefined) => KeptDraft,
  ): Promise<KeptDraft> {
    const isAt = (each: KeptDraft, wanted: string): boolean => each.owner === owner && each.id === wanted;
    const written = await this.change(async (open) => {
      const table = open?.table('drafts');
      const stored: unknown = table ? await table.get([owner, id]) : this.held.peek().find((each) => isAt(each, id));
      const record = v.parse(keptSchema, next(recordIn(stored)));
      await table?.put(record);
      return record;
    });
    this.held.value = [written, ...this.held.peek().filter((each) => !isAt(each, written.id))];
    return written;
  }

  private change<T>(work: (open: Dexie | undefined) => Promise<T>): Promise<T> {
    return this.enqueue(() => (this.saves.status === 'ready' ? this.database.transact('rw', work) : work(undefined)));
  }
}
