import type { ModeId } from '../game/modes';
import { ConflictError, DeletedProfileError, explain, type SaveEvent, type StorageStatus } from './events';
import type { Step } from './model/migrations';
import { asImported, creditSave, earnsProgress, isUncredited } from './model/progress';
import { autosaveSlot, type ContentsOf, type Profile, type Save, SLOT_NAMES, type SlotName } from './model/schemas';
import { covers, isBarelyBegun, isWorthAsking, type Position, summarise } from './model/summary';
import type { RecordKey } from './storage/backend';
import { type Catalogue, type Copy, PROFILE, playedAt } from './storage/catalogue';
import type { Packer } from './storage/packer';
import { decodeRecord, encodeRecord, type Packed, type StoredRecord } from './storage/record';
import { type Backup, isCommitted, readBackups, removeBackup, writeBackup } from './storage/rescue';
import type { Plan } from './storage/transaction';

/** A slot as a writer last saw it. Writing is refused if another tab has written there since. */
export interface Claim {
  owner: string;
  slot: SlotName;
  seen: number;
  /** Two tabs can be in one online game. Neither is in the way of the other, since both save the same run. */
  sharedRunId?: string;
}

export type ProfileChange = (profile: Profile) => Profile;

export interface CommitOptions {
  claim?: Claim;
  /** Runs once the change is stored, before it is announced. */
  committed?(): void;
}

/** What the slots need of the service, which they cannot import without a cycle. */
export interface SlotsHost {
  readonly status: StorageStatus;
  readonly owner: string;
  readonly profile: Profile;
  readonly catalogue: Catalogue;
  readonly steps: readonly Step[];
  /** Tells this tab's records from another's. */
  readonly writer: string;
  readonly packer: Packer;
  commit(plan: Plan, options?: CommitOptions): Promise<boolean>;
  update(change: ProfileChange, owner: string): Promise<boolean>;
  payloadOf(copy: Copy): Promise<string>;
  putAside(key: RecordKey, record: unknown): Promise<boolean>;
  announce(event: SaveEvent): void;
}

export interface WriteOptions {
  automatic?: boolean;
  /** A promise, because the picture is taken from the next frame. */
  thumbnail?: Promise<string | null>;
  imported?: boolean;
}

function isOvertaken(catalogue: Catalogue, { owner, slot, seen, sharedRunId }: Claim, writer: string): boolean {
  const [newest] = catalogue.copiesIn(owner, slot);
  return (
    newest !== undefined &&
    newest.key[2] > seen &&
    newest.record.writer !== writer &&
    newest.summary.runId !== sharedRunId
  );
}

/** The saved runs of the profile in use. */
export class Slots {
  /** Numbers this tab's backups, so that a finished write removes only a run's latest. */
  private backupCount = 0;
  private readonly latestBackups = new Map<string, number>();

  constructor(private readonly host: SlotsHost) {}

  /** Newest first. */
  copiesIn(slot: SlotName): Copy[] {
    return this.host.catalogue.copiesIn(this.host.owner, slot);
  }

  newest(slot: SlotName): Copy | undefined {
    return this.copiesIn(slot)[0];
  }

  get replaced(): Copy[] {
    return this.host.catalogue.replacedOf(this.host.owner);
  }

  /** The newest copy of each of these slots: the one that was played last first, and those that were imported last. */
  inOrderOfPlay(slots: readonly SlotName[]): Copy[] {
    const isImported = (copy: Copy): number => Number(copy.record.imported ?? false);
    return slots
      .flatMap((slot) => this.newest(slot) ?? [])
      .sort((a, b) => isImported(a) - isImported(b) || playedAt(b) - playedAt(a) || b.key[2] - a.key[2]);
  }

  /** What Continue opens. */
  resumable(): Copy | undefined {
    return this.inOrderOfPlay(SLOT_NAMES).find(({ summary }) => !summary.over);
  }

  /** The save that a run's first autosave would displace, if it is valuable enough to ask about. */
  atRisk(mode: ModeId, coming?: Position): Copy | undefined {
    const held = this.newest(autosaveSlot(mode));
    return held && isWorthAsking(held.summary) && !(coming && covers(coming, held.summary)) ? held : undefined;
  }

  /** Announces a failure, and then resolves to undefined. */
  async read(copy: Copy): Promise<Save | undefined> {
    try {
      return this.decode(await this.host.payloadOf(copy));
    } catch (error) {
      this.host.announce({ type: 'unreadable', slot: copy.slot, message: explain(error) });
      return undefined;
    }
  }

  /** Whether a save's run has since been played to its end, so that loading the save is a second try. */
  hasEnded({ runId }: Position): boolean {
    const { profile, catalogue, owner } = this.host;
    const isItsEnd = ({ summary }: Copy): boolean => summary.runId === runId && summary.over;
    return profile.ended.includes(runId) || catalogue.copiesOf(owner).some(isItsEnd);
  }

  claim(slot: SlotName, sharedRunId?: string): Claim {
    return { owner: this.host.owner, slot, seen: this.newest(slot)?.key[2] ?? 0, sharedRunId };
  }

  /** Saves a run and credits its score. The score counts even if the save cannot be written. */
  async save(claim: Claim, save: Save, options: WriteOptions = {}): Promise<boolean> {
    const [written] = await Promise.all([this.write(claim, save, options), this.credit(save, claim.owner)]);
    return written;
  }

  /** Changes only the slot: the profile gets no credit for the run. */
  import(slot: SlotName, save: Save): Promise<boolean> {
    return this.write(this.claim(slot), asImported(this.host.profile, save), { imported: true });
  }

  credit(save: Save, owner: string): Promise<boolean> {
    if (!earnsProgress(save)) return Promise.resolve(true);
    const stored = this.host.catalogue.runIdsOf(owner);
    return this.host.update((profile) => creditSave(profile, save, owner, stored), owner);
  }

  /**
   * A save and its credit are two writes, and the second can be lost: the page may close between them, or a tab of an
   * older release may find the profile too new to change. A save from a file earns nothing until it is played.
   */
  async creditMissedSaves(): Promise<void> {
    for (const owner of this.host.catalogue.owners)
      for (const copy of this.host.catalogue.copiesOf(owner)) {
        const profile = this.host.catalogue.profileOf(owner);
        const save = profile && !copy.record.imported && isUncredited(profile, copy.summary) && (await this.read(copy));
        if (save) await this.credit(save, owner);
      }
  }

  /** Makes an earlier or a replaced copy the newest in its slot again. */
  restore(copy: Copy): Promise<boolean> {
    return this.host.commit((transaction) => transaction.restore(copy));
  }

  /** Copies a slot's unfinished run to Recently replaced, even a short one. Resolves to whether there was one. */
  async protect(slot: SlotName): Promise<boolean> {
    const { owner } = this.host;
    let isHeld = false;
    const written = await this.host.commit((transaction) => {
      const [newest] = transaction.copiesIn(owner, slot);
      isHeld = newest !== undefined && !newest.summary.over && !isBarelyBegun(newest.summary);
      if (isHeld) transaction.putAside(newest);
    });
    return written && isHeld;
  }

  /** Copies whatever is in a slot to Recently replaced, because a dialog has promised that. */
  keep(slot: SlotName): Promise<boolean> {
    const { owner } = this.host;
    return this.host.commit((transaction) => {
      for (const newest of transaction.copiesIn(owner, slot).slice(0, 1)) transaction.putAside(newest);
    });
  }

  delete(slot: SlotName): Promise<boolean> {
    const { owner } = this.host;
    return this.host.commit((transaction) => transaction.deleteSlot(owner, slot));
  }

  /** As `save`, for a page that may be gone before the write commits. */
  async saveUrgently(claim: Claim, save: Save): Promise<boolean> {
    const { steps, writer, status } = this.host;
    // One backup for each run, so that those whose saves fail do not pile up.
    const name = `${writer}:${save.runId}`;
    const order = ++this.backupCount;
    const { runId, tick, reach } = summarise(save);
    this.latestBackups.set(name, order);
    const encode = (): StoredRecord => encodeRecord({ kind: 'slot', save }, writer, steps).record;
    if (status === 'ready') writeBackup(name, { ...claim, order, position: { runId, tick, reach } }, encode);
    const written = await this.save(claim, save, { automatic: true });
    if (written && this.latestBackups.get(name) === order) removeBackup(name);
    return written;
  }

  async recoverBackups(): Promise<void> {
    for (const { name, text, backup } of readBackups()) {
      const isDone = backup ? await this.recover(backup) : await this.host.putAside(['', 'rescue', Date.now()], text);
      if (isDone) removeBackup(name);
    }
  }

  private async recover(backup: Backup): Promise<boolean> {
    const { host } = this;
    const { owner, slot, position } = backup;
    if (backup.record === undefined) {
      if (position && !isCommitted(host.catalogue, backup, position)) host.announce({ type: 'closingSaveLost', slot });
      return true;
    }
    const held = await host.packer.inspect(backup.record);
    if (held === 'newer') return false;
    if (held === 'damaged' || held.kind !== 'slot') return host.putAside([owner, slot, Date.now()], backup.record);
    const packed = { record: backup.record as StoredRecord, held };
    const written = await host.commit((transaction) => {
      if (!transaction.has(owner, PROFILE) || isCommitted(transaction, backup, held.summary)) return;
      // This tab may just have recovered an earlier backup from the same closed page.
      const isTaken = [packed.record.writer, host.writer].every((writer) => isOvertaken(transaction, backup, writer));
      // A later save from that page may have committed, or another tab may have played on since.
      const later = transaction
        .copiesOf(owner)
        .filter(
          ({ key, summary }) =>
            key[2] > backup.seen && summary.savedAt > held.summary.savedAt && !covers(held.summary, summary),
        );
      const overtaken = isTaken || later.some(({ key }) => key[1] === slot);
      const record =
        later.length > 0 ? { ...packed.record, playedAt: Math.min(...later.map(playedAt)) - 0.5 } : packed.record;
      const placed = { ...packed, record };
      if (overtaken) transaction.putReplaced(owner, slot, placed);
      else transaction.putSave(owner, slot, placed);
    });
    return written && this.credit(this.decode(packed.record.payload), owner);
  }

  private decode(payload: string): Save {
    return (decodeRecord({ payload }, this.host.steps) as ContentsOf<'slot'>).save;
  }

  private write(claim: Claim, save: Save, { automatic = false, thumbnail, imported }: WriteOptions): Promise<boolean> {
    const { host } = this;
    let packed: Packed | undefined;
    const plan: Plan = async (transaction) => {
      if (transaction.isDeleted(claim.owner)) throw new DeletedProfileError();
      if (isOvertaken(transaction, claim, host.writer)) throw new ConflictError();
      const pictured = { ...save, thumbnail: (await thumbnail) ?? save.thumbnail };
      packed ??= await host.packer.encode({ kind: 'slot', save: pictured }, host.writer);
      const record = imported ? { ...packed.record, imported } : packed.record;
      transaction.putSave(claim.owner, claim.slot, { ...packed, record });
    };
    const committed = (): void => {
      if (host.status === 'ready') host.announce({ type: 'saved', automatic });
    };
    return host.commit(plan, { claim, committed });
  }
}
