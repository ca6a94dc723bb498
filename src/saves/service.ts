import type { SaveEvent, StorageStatus } from './events';
import { failure } from './events';
import { NewerDataError, toDocument } from './model/document';
import { STEPS, type Step } from './model/migrations';
import { creditSave } from './model/progress';
import { type ContentsOf, type Profile, type Save, SLOT_NAMES, type SlotName } from './model/schemas';
import { newProfile, rank } from './model/scores';
import { SECTIONS, type Section, type Settings, type SettingValue, withSetting } from './model/settings';
import type { RecordKey, StorageBackend } from './storage/backend';
import { memoryBackend } from './storage/backend';
import { type Catalogue, type Copy, newId, readCatalogue } from './storage/catalogue';
import { DexieBackend } from './storage/dexie-backend';
import { encodeRecord, salvage } from './storage/record';
import { dropNote, leaveNote, notesLeft, recoverNote } from './storage/rescue';
import { COPIES_KEPT, ConflictError, SaveTransaction } from './storage/transaction';

/** A slot as a writer last saw it. Writing is refused if another tab has written there since. */
export interface Claim {
  owner: string;
  slot: SlotName;
  seen: number;
}

export interface ServiceOptions {
  defaults: Settings;
  steps?: readonly Step[];
  /** Wraps each piece of work that holds up the page, for the profiler. */
  timed?<T>(work: () => T): T;
}

type Change = (profile: Profile) => Profile;

/** Lets the page draw a frame between two heavy steps. A hidden page has none to draw, and its timers crawl. */
const yieldToFrame = (): Promise<void> => new Promise((resolve) => (document.hidden ? resolve() : setTimeout(resolve)));

/** Owns all that is stored. Screens read its fields, which show only what has committed, settings and scores aside. */
export class SaveService {
  status: StorageStatus = 'ready';
  catalogue: Catalogue;
  /** The profile in use, with the changes that have yet to commit. */
  profile: Profile;
  /** The save in the latest rescue note. */
  private noted: Save | undefined;
  private pending: { owner: string; change: Change }[] = [];
  private backend: StorageBackend = new DexieBackend();
  private queue: Promise<unknown> = Promise.resolve();
  private readonly listeners: ((event: SaveEvent) => void)[] = [];
  private readonly steps: readonly Step[];
  /** Tells this tab's records from another's. */
  private readonly writer = newId();

  constructor(private readonly options: ServiceOptions) {
    this.steps = options.steps ?? STEPS;
    this.profile = newProfile('Pilot', options.defaults);
    this.catalogue = { owner: '', profiles: new Map(), slots: {}, setAside: [] };
  }

  listen(listener: (event: SaveEvent) => void): void {
    this.listeners.push(listener);
  }

  /** Comes first in the queue, so nothing can be written before what is stored has been read. */
  open(): Promise<boolean> {
    return this.enqueue(async () => {
      // A first failure may be only a dropped connection, and the second try makes a new one.
      await this.reload()
        .catch(() => this.reload())
        .catch((error: unknown) => {
          // The database is left untouched from here on.
          this.status = error instanceof NewerDataError ? 'newer' : 'unavailable';
          this.backend = memoryBackend();
          return this.reload();
        });
      if (this.status === 'ready') await this.recoverNotes();
    });
  }

  /** Catches up with other tabs. */
  refresh(): Promise<boolean> {
    return this.enqueue(() => this.reload());
  }

  newest(slot: SlotName): Copy | undefined {
    return this.catalogue.slots[slot]?.[0];
  }

  /** The newest save of a run that is not over. */
  resumable(): Save | undefined {
    const saves = SLOT_NAMES.flatMap((slot) => this.newest(slot)?.save ?? []);
    return saves.filter((save) => !save.run.over).sort((a, b) => b.savedAt.localeCompare(a.savedAt))[0];
  }

  claim(slot: SlotName): Claim {
    return { owner: this.catalogue.owner, slot, seen: this.newest(slot)?.serial ?? 0 };
  }

  /** Takes effect at once. It is stored by applying it to the stored profile, which another tab may have changed. */
  update(change: Change, owner = this.catalogue.owner): Promise<boolean> {
    this.pending.push({ owner, change });
    this.show(this.catalogue);
    return this.enqueue(() => this.flush());
  }

  set(section: Section, key: string, value: SettingValue): Promise<boolean> {
    return this.update((profile) => ({ ...profile, settings: withSetting(profile.settings, section, key, value) }));
  }

  resetSettings(sections: readonly Section[] = SECTIONS): Promise<boolean> {
    const reset = Object.fromEntries(sections.map((section) => [section, this.options.defaults[section]]));
    return this.update((profile) => ({ ...profile, settings: { ...profile.settings, ...reset } }));
  }

  /** The thumbnail may come a frame later. */
  save(claim: Claim, save: Save, automatic: boolean, thumbnail?: Promise<string | null>): Promise<boolean> {
    const { owner, slot, seen } = claim;
    const { steps, writer, status } = this;
    const timed = this.options.timed ?? (<T>(work: () => T): T => work());
    const written = this.enqueue(async () => {
      const pictured = { ...save, thumbnail: (await thumbnail) ?? save.thumbnail };
      await yieldToFrame();
      const document = timed(() => toDocument({ kind: 'slot', save: pictured }, steps));
      await yieldToFrame();
      const record = timed(() => encodeRecord(document, writer));
      await yieldToFrame();
      const serial = await this.transact(async (transaction) => {
        if (await transaction.isDeleted(owner))
          throw new ConflictError('This run’s profile has been deleted in another tab.');
        return transaction.push(owner, slot, record, seen);
      });
      const { slots } = this.catalogue;
      if (owner === this.catalogue.owner)
        slots[slot] = [{ serial, save: pictured }, ...(slots[slot] ?? [])].slice(0, COPIES_KEPT);
      this.announce(status === 'ready' ? { type: 'saved', automatic } : { type: 'loaded' });
    }, claim);
    // A score from play counts even when its run cannot be kept. An import is all or nothing.
    const credited = automatic ? this.credit(save, owner) : written.then((done) => done && this.credit(save, owner));
    return credited.then(() => written);
  }

  credit(save: Save, owner: string): Promise<boolean> {
    return save.ranked ? this.update((profile) => creditSave(profile, save), owner) : Promise.resolve(true);
  }

  /** As `save`, for a page that may be gone before the write commits. */
  async saveUrgently(claim: Claim, save: Save): Promise<boolean> {
    const { steps, writer, status } = this;
    // One note for each run, so that those which cannot be written do not pile up.
    const name = `${writer}:${save.runId}`;
    this.noted = save;
    if (status === 'ready')
      leaveNote(name, save.savedAt, {
        ...claim,
        record: encodeRecord(toDocument({ kind: 'slot', save }, steps), writer),
      });
    const written = await this.save(claim, save, true);
    const replaced = this.noted !== save && this.noted.runId === save.runId;
    if (written && !replaced) dropNote(name);
    return written;
  }

  deleteSlot(slot: SlotName): Promise<boolean> {
    const { owner } = this.catalogue;
    return this.rearrange((transaction) => transaction.remove(owner, slot));
  }

  createProfile(name: string): Promise<boolean> {
    return this.importProfile({ kind: 'profile', profile: newProfile(name, this.options.defaults), slots: {} });
  }

  async switchProfile(owner: string): Promise<boolean> {
    const usedAt = new Date().toISOString();
    return (await this.enqueue(() => this.reload(owner))) && this.update((profile) => ({ ...profile, usedAt }));
  }

  deleteProfile(owner: string): Promise<boolean> {
    return this.rearrange(
      (transaction) => transaction.remove(owner),
      owner === this.catalogue.owner ? '' : undefined,
      owner,
    );
  }

  /** As a new profile, or in place of an existing one; it becomes the one in use. */
  importProfile({ profile, slots }: ContentsOf<'profile'>, owner = newId()): Promise<boolean> {
    const work = async (transaction: SaveTransaction): Promise<void> => {
      await transaction.remove(owner);
      await transaction.writeProfile(owner, {
        ...profile,
        scores: rank(profile.scores),
        usedAt: new Date().toISOString(),
      });
      for (const [slot, save] of Object.entries(slots)) await transaction.write(owner, slot, { kind: 'slot', save });
    };
    return this.rearrange(work, owner, owner);
  }

  /** Unlike `update`, this shows only once it has committed, and is not tried again. */
  importInto(change: Change): Promise<boolean> {
    const { owner } = this.catalogue;
    return this.rearrange(async (transaction) =>
      transaction.writeProfile(owner, change((await transaction.readProfile(owner)) ?? this.profile)),
    );
  }

  exportProfile(): ContentsOf<'profile'> {
    const filled = SLOT_NAMES.filter((slot) => this.newest(slot));
    return {
      kind: 'profile',
      profile: this.profile,
      slots: Object.fromEntries(filled.map((slot) => [slot, this.newest(slot)?.save])),
    };
  }

  async readSetAside([owner, name, serial]: RecordKey): Promise<string | undefined> {
    let text: string | undefined;
    await this.enqueue(async () => {
      const entries = await this.transact((transaction) => transaction.tables.setAside.list(owner, name));
      text = salvage(entries.find(({ key }) => key[2] === serial)?.record);
    });
    return text;
  }

  deleteSetAside(key: RecordKey): Promise<boolean> {
    return this.rearrange((transaction) => transaction.tables.setAside.delete(key));
  }

  private announce(event: SaveEvent): void {
    for (const listener of this.listeners) listener(event);
  }

  /** Jobs run one at a time, in the order asked. It never rejects: a failure is announced, and the answer is false. */
  private enqueue(job: () => Promise<void>, claim?: Claim): Promise<boolean> {
    const done = this.queue.then(job).then(
      () => true,
      (error: unknown) => {
        this.announce(failure(error, claim));
        return false;
      },
    );
    this.queue = done;
    return done;
  }

  /** Resolves once the transaction has committed. For use inside a job. */
  private async transact<T>(work: (transaction: SaveTransaction) => Promise<T>): Promise<T> {
    const { result, damaged } = await this.backend.transact(async (tables) => {
      const transaction = new SaveTransaction(tables, this.steps, this.writer);
      return { result: await work(transaction), damaged: transaction.damaged };
    });
    if (damaged > 0) this.announce({ type: 'damaged', count: damaged });
    return result;
  }

  private show(catalogue: Catalogue): void {
    const mine = this.pending.filter(({ owner }) => owner === catalogue.owner);
    this.catalogue = catalogue;
    this.profile = mine.reduce(
      (profile, { change }) => change(profile),
      catalogue.profiles.get(catalogue.owner) ?? this.profile,
    );
    this.announce({ type: 'loaded' });
  }

  private async reload(owner = this.catalogue.owner): Promise<void> {
    this.show(await this.transact((transaction) => readCatalogue(transaction, owner, this.options.defaults)));
  }

  /** Does some work and reads everything back, in one transaction. Waiting changes to a replaced profile lapse. */
  private rearrange(
    work: (transaction: SaveTransaction) => Promise<unknown>,
    open?: string,
    replaced?: string,
  ): Promise<boolean> {
    return this.enqueue(async () => {
      const catalogue = await this.transact(async (transaction) => {
        await work(transaction);
        return readCatalogue(transaction, open ?? this.catalogue.owner, this.options.defaults);
      });
      this.pending = this.pending.filter(({ owner }) => owner !== replaced);
      this.show(catalogue);
    });
  }

  /** Changes that fail to commit stay in the list, and go with the next flush. */
  private async flush(): Promise<void> {
    const { profiles } = this.catalogue;
    for (const owner of new Set(this.pending.map((entry) => entry.owner))) {
      const batch = this.pending.filter((entry) => entry.owner === owner);
      const profile = await this.transact(async (transaction) => {
        const stored = (await transaction.readProfile(owner)) ?? profiles.get(owner);
        if (!stored || (await transaction.isDeleted(owner))) return undefined;
        const changed = batch.reduce((before, { change }) => change(before), stored);
        await transaction.writeProfile(owner, changed);
        return changed;
      });
      if (profile) profiles.set(owner, profile);
      this.pending = this.pending.filter((entry) => !batch.includes(entry));
      this.show(this.catalogue);
    }
  }

  private async recoverNotes(): Promise<void> {
    const notes = notesLeft();
    for (const { name, text } of notes) {
      await this.transact(async (transaction) => {
        const rescued = await recoverNote(transaction, text, this.steps);
        const profile = rescued && (await transaction.readProfile(rescued.owner));
        if (rescued && profile) await transaction.writeProfile(rescued.owner, creditSave(profile, rescued.save));
      });
      dropNote(name);
    }
    if (notes.length > 0) await this.reload();
  }
}
