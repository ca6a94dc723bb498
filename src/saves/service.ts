import { batch, type Signal, signal, untracked } from '@preact/signals-core';
import pLimit from 'p-limit';
import { DeletedProfileError, failure, type SaveEvent, type StorageStatus } from './events';
import { NewerDataError } from './model/document';
import { STEPS, type Step } from './model/migrations';
import { FIRST_NAME, newProfile, withKeysOf } from './model/profile';
import { randomId } from './model/random-id';
import { type ContentsOf, type Profile, SLOT_NAMES, type SlotName } from './model/schemas';
import { rank } from './model/score-tables';
import { SECTIONS, type Section, type Settings, type SettingValue, withSetting } from './model/settings';
import { type Claim, type CommitOptions, type ProfileChange, Slots, type SlotsHost } from './slots';
import { databaseBackend, memoryBackend, type RecordKey, type StorageBackend } from './storage/backend';
import type { Catalogue, Copy } from './storage/catalogue';
import { inlinePacker, type Packer, type Timed } from './storage/packer';
import { RecordCache } from './storage/record-cache';
import type { Plan, SaveTransaction } from './storage/transaction';

export interface ServiceOptions {
  defaults: Settings;
  steps?: readonly Step[];
  /** By default, records are packed on the page's own thread. */
  packer?: Packer;
  timed?: Timed;
}

type PendingChange = { owner: string; change: ProfileChange };

const withChanges = (stored: Profile, owner: string, pending: readonly PendingChange[]): Profile =>
  pending.reduce((profile, entry) => (entry.owner === owner ? entry.change(profile) : profile), stored);

/**
 * Owns the stored profiles, and the queue through which every change goes. Reading any of its state, or that of
 * `slots`, subscribes a component or an effect. Only `profile` shows changes that have yet to commit.
 */
export class SaveService implements SlotsHost {
  readonly slots = new Slots(this);
  readonly steps: readonly Step[];
  readonly writer = randomId();
  readonly packer: Packer;
  private readonly timed: Timed;
  private readonly shownProfile: Signal<Profile>;
  private readonly current: { status: StorageStatus; owner: string; cache: RecordCache };
  /** Rises after each job, so that no subscriber sees half a change, such as a deleted profile that is still in use. */
  private readonly revision = signal(0);
  private pending: PendingChange[] = [];
  private readonly queue = pLimit(1);
  private readonly listeners: ((event: SaveEvent) => void)[] = [];

  constructor(private readonly options: ServiceOptions) {
    this.steps = options.steps ?? STEPS;
    this.timed = options.timed ?? (<T>(work: () => T): T => work());
    this.packer = options.packer ?? inlinePacker(this.steps, this.timed);
    this.shownProfile = signal(newProfile(FIRST_NAME, options.defaults));
    this.current = { status: 'ready', owner: '', cache: this.cacheOf(databaseBackend()) };
  }

  get profile(): Profile {
    return this.shownProfile.value;
  }

  get status(): StorageStatus {
    return this.tracked().status;
  }

  /** The id of the profile in use. */
  get owner(): string {
    return this.tracked().owner;
  }

  get catalogue(): Catalogue {
    return this.tracked().cache.catalogue;
  }

  get setAside(): readonly RecordKey[] {
    return this.tracked().cache.setAside;
  }

  /** Whether another tab has deleted the profile in use. This tab keeps it in memory until the player decides. */
  get isOrphaned(): boolean {
    return this.catalogue.isDeleted(this.owner);
  }

  listen(listener: (event: SaveEvent) => void): void {
    this.listeners.push(listener);
  }

  announce(event: SaveEvent): void {
    for (const listener of this.listeners) untracked(() => listener(event));
  }

  /** Comes first in the queue, so nothing can be written before what is stored has been read. */
  async open(): Promise<void> {
    const read = async (): Promise<void> => {
      this.current.owner = (
        await this.current.cache.change((transaction) => this.ensureProfiles(transaction))
      ).owners[0];
    };
    await this.enqueue(() =>
      // A first failure may be only a dropped connection, and the second try makes a new one.
      read()
        .catch(read)
        .catch((error: unknown) => {
          // The database is left untouched from here on.
          this.current.status = error instanceof NewerDataError ? 'newer' : 'unavailable';
          this.current.cache = this.cacheOf(memoryBackend());
          return read();
        }),
    );
    if (this.status !== 'ready') return;
    await this.slots.recoverBackups();
    await this.slots.creditMissedSaves();
  }

  /** Catches up with other tabs. */
  refresh(): Promise<boolean> {
    return this.enqueue(() => this.current.cache.sync());
  }

  commit(plan: Plan, { claim, committed }: CommitOptions = {}): Promise<boolean> {
    return this.enqueue(async () => {
      const { displaced } = await this.current.cache.change(async (transaction) => {
        // The browser's data has been cleared under a game that is still open.
        if (transaction.isEmpty) await this.putProfile(transaction, this.owner, this.profile);
        await plan(transaction);
        await this.ensureProfiles(transaction);
      });
      committed?.();
      this.announce({ type: 'committed', displaced });
    }, claim);
  }

  /** Shows a change at once, then applies it to the stored profile, which another tab may have changed. */
  update(change: ProfileChange, owner = this.current.owner): Promise<boolean> {
    this.pending.push({ owner, change });
    this.show();
    return this.flush();
  }

  set(section: Section, key: string, value: SettingValue): Promise<boolean> {
    return this.update((profile) => ({ ...profile, settings: withSetting(profile.settings, section, key, value) }));
  }

  resetSettings(sections: readonly Section[] = SECTIONS): Promise<boolean> {
    const reset = Object.fromEntries(sections.map((section) => [section, this.options.defaults[section]]));
    return this.update((profile) => ({
      ...profile,
      settings: { ...profile.settings, ...reset },
      ...('graphics' in reset && { pickedLook: undefined }),
    }));
  }

  /** Unlike `update`, shows the change only once it has committed, and does not retry it. `more` commits with it. */
  importInto(change: ProfileChange, more?: Plan): Promise<boolean> {
    const { owner } = this;
    return this.commit(async (transaction) => {
      if (transaction.isDeleted(owner)) throw new DeletedProfileError();
      await more?.(transaction);
      await this.putProfile(transaction, owner, change(transaction.profileOf(owner) ?? this.profile));
    });
  }

  createProfile(name: string): Promise<boolean> {
    return this.importProfile({ kind: 'profile', profile: newProfile(name, this.options.defaults), slots: {} });
  }

  /** Adds a profile and switches to it. The profile that it replaces can be restored like any deleted one. */
  importProfile({ profile, slots }: ContentsOf<'profile'>, replacing?: string): Promise<boolean> {
    const owner = randomId();
    // The file's dates are all there is to say which was played last.
    const saves = Object.entries(slots).sort(([, a], [, b]) => a.savedAt.localeCompare(b.savedAt));
    const plan: Plan = async (transaction) => {
      const kept = withKeysOf(replacing ? transaction.profileOf(replacing) : undefined, profile);
      if (replacing) transaction.deleteProfile(replacing);
      for (const [slot, save] of saves)
        transaction.putSave(owner, slot as SlotName, await this.packer.encode({ kind: 'slot', save }, this.writer));
      const usedAt = new Date().toISOString();
      await this.putProfile(transaction, owner, { ...kept, scores: rank(profile.scores), usedAt });
    };
    const committed = (): void => {
      this.current.owner = owner;
    };
    return this.commit(plan, { committed });
  }

  switchProfile(owner: string): Promise<boolean> {
    const usedAt = new Date().toISOString();
    this.current.owner = owner;
    return this.update((profile) => ({ ...profile, usedAt }));
  }

  deleteProfile(owner: string): Promise<boolean> {
    const committed = (): void => {
      if (owner === this.owner) this.current.owner = this.catalogue.owners[0];
    };
    return this.commit((transaction) => transaction.deleteProfile(owner), { committed });
  }

  /** The profile in use can be restored even after its records have gone, though without its saves. */
  restoreProfile(owner: string): Promise<boolean> {
    return this.commit(async (transaction) => {
      transaction.restoreProfile(owner);
      if (owner === this.owner) await this.putProfile(transaction, owner, this.profile);
    });
  }

  /** Permanently deletes a copy of a save or, given its id, a deleted profile. */
  discard(what: Copy | string): Promise<boolean> {
    return this.commit(async (transaction) => {
      if (typeof what !== 'string') transaction.remove([what]);
      else if (transaction.deletedOwners.includes(what)) transaction.discardProfile(what);
      // Writing something keeps the highest serial in the database, so that none is ever given twice.
      const [owner] = transaction.owners;
      await this.putProfile(transaction, owner, transaction.profileOf(owner) ?? this.profile);
    });
  }

  /** A save that cannot be read is announced, and left out. */
  async exportProfile(): Promise<ContentsOf<'profile'>> {
    const contents: ContentsOf<'profile'> = { kind: 'profile', profile: this.profile, slots: {} };
    for (const copy of SLOT_NAMES.flatMap((slot) => this.slots.newest(slot) ?? [])) {
      const save = await this.slots.read(copy);
      if (save) contents.slots[copy.slot] = save;
    }
    return contents;
  }

  payloadOf(copy: Copy): Promise<string> {
    return this.current.cache.payloadOf(copy);
  }

  readSetAside(key: RecordKey): Promise<string> {
    return this.current.cache.readSetAside(key);
  }

  putAside(key: RecordKey, record: unknown): Promise<boolean> {
    return this.enqueue(async () => {
      await this.current.cache.putAside([{ key, record }]);
      await this.current.cache.sync();
      this.announce({ type: 'damaged', emptied: [] });
    });
  }

  async deleteSetAside(key: RecordKey): Promise<boolean> {
    return (await this.enqueue(() => this.current.cache.deleteSetAside(key))) && this.refresh();
  }

  private tracked(): typeof this.current {
    void this.revision.value;
    return this.current;
  }

  private cacheOf(backend: StorageBackend): RecordCache {
    const { packer, writer, timed } = this;
    const damaged = (keys: RecordKey[]): void => {
      const emptied = keys.filter(([owner, name]) => !this.catalogue.has(owner, name)).map(([, name]) => name);
      this.announce({ type: 'damaged', emptied: [...new Set(emptied)] });
    };
    return new RecordCache(backend, { packer, writer, timed, damaged });
  }

  /** Runs jobs one at a time, in order. A failure is announced, and resolves to false. */
  private enqueue(job: () => Promise<void>, claim?: Claim): Promise<boolean> {
    return this.queue(async () => {
      try {
        await job();
        return true;
      } catch (error) {
        this.announce(failure(error, claim));
        return false;
      } finally {
        this.show();
      }
    });
  }

  /** Reads no signal, so that an effect which calls `update` does not subscribe to its own change. */
  private show(): void {
    const { owner, cache } = this.current;
    const stored = cache.catalogue.profileOf(owner) ?? this.shownProfile.peek();
    batch(() => {
      this.shownProfile.value = withChanges(stored, owner, this.pending);
      this.revision.value = this.revision.peek() + 1;
    });
    this.announce({ type: 'loaded' });
  }

  private async putProfile(transaction: SaveTransaction, owner: string, profile: Profile): Promise<void> {
    transaction.putProfile(owner, await this.packer.encode({ kind: 'profile', profile, slots: {} }, this.writer));
  }

  /** Makes a first profile, and a new one for any saves whose own profile has been lost. */
  private async ensureProfiles(transaction: SaveTransaction): Promise<void> {
    const { owners } = transaction;
    const { defaults } = this.options;
    if (owners.length === 0) await this.putProfile(transaction, randomId(), newProfile('Pilot', defaults));
    for (const owner of owners)
      if (!transaction.profileOf(owner)) await this.putProfile(transaction, owner, newProfile('Recovered', defaults));
  }

  /** Changes that fail to commit, or whose profile is deleted, stay in the list and go with a later flush. */
  private flush(): Promise<boolean> {
    let taken: PendingChange[] = [];
    const plan: Plan = async (transaction) => {
      taken = this.pending.filter(({ owner }) => !transaction.isDeleted(owner));
      // The profile in use goes last, because the next start opens the one that was written last.
      const owners = [...new Set([...taken.map(({ owner }) => owner).filter((id) => id !== this.owner), this.owner])];
      for (const owner of taken.length > 0 ? owners : []) {
        const stored = transaction.profileOf(owner);
        if (stored && !transaction.isDeleted(owner))
          await this.putProfile(transaction, owner, withChanges(stored, owner, taken));
      }
    };
    const committed = (): void => {
      this.pending = this.pending.filter((entry) => !taken.includes(entry));
    };
    return this.commit(plan, { committed });
  }
}
