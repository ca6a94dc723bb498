import { isManualSlot, type SlotName } from '../model/schemas';
import { covers, furthestOfEachMode, isWorthKeeping, type SaveSummary, worthOf } from '../model/summary';
import { keyText, type RecordKey } from './backend';
import type { CachedRecord, Copy, Entry } from './catalogue';
import { Catalogue, DELETED, PROFILE, placedAt, playedAt, REPLACED } from './catalogue';

/** Works out a change, and is run again if another tab writes first. */
export type Plan = (transaction: SaveTransaction) => Promise<void> | void;

const COPIES_KEPT = 3;
/** Both limits exceed the number of modes, so that the furthest run of every mode can stay. */
export const REPLACED_KEPT = 12;
export const DELETED_PROFILES_KEPT = 6;

/** A replaced save or a deleted profile. */
interface Discarded {
  copies: readonly Copy[];
  /** Time played that its saves do not show: a profile's lifetime. */
  ticks: number;
  /** Added by this transaction, so the player is about to be told that it is kept. */
  isNew: boolean;
  /** Another save has the same run further on. */
  isPassed?: boolean;
}

/**
 * The entries to drop so that a newest-first list fits its limit: those that another save has passed, then the least
 * valuable, then the oldest. An entry that holds a mode's furthest run is never dropped.
 */
function overflow<T extends Discarded>(list: readonly T[], limit: number): T[] {
  if (list.length <= limit) return [];
  const furthest = furthestOfEachMode(list.flatMap(({ copies }) => copies.map(({ summary }) => summary)));
  const worth = ({ copies, ticks }: T): number =>
    ticks + Math.max(0, ...copies.map(({ summary, slot }) => worthOf(summary, slot)));
  return list
    .filter(({ copies, isNew }) => !isNew && !copies.some(({ summary }) => furthest.includes(summary)))
    .sort((a, b) => Number(a.isPassed ?? 0) - Number(b.isPassed ?? 0) || worth(b) - worth(a))
    .slice(limit - list.length);
}

/**
 * Changes to the records, worked out in memory and then committed all at once. Every way of writing or deleting a save
 * passes through here, and so this is where progress is protected.
 */
export class SaveTransaction extends Catalogue {
  /** The saves that this transaction has moved to Recently replaced. */
  readonly displaced: SaveSummary[] = [];

  constructor(
    entries: readonly Entry[],
    private serial: number,
    readonly writer: string,
  ) {
    super(entries);
  }

  get result(): readonly Entry[] {
    return this.entries;
  }

  putProfile(owner: string, known: CachedRecord): void {
    this.push(owner, PROFILE, known);
  }

  /** The slot's earlier copies stay. A manual save, or one that the new save does not continue, is also put aside. */
  putSave(owner: string, slot: SlotName, known: CachedRecord): void {
    const incoming = known.held.kind === 'slot' ? [known.held.summary] : [];
    const [newest, ...earlier] = this.copiesIn(owner, slot);
    const isCarriedOn = newest && !isManualSlot(slot) && incoming.some((summary) => covers(summary, newest.summary));
    if (newest) this.keepFrom(earlier, [...incoming, newest.summary]);
    if (newest && !isCarriedOn && isWorthKeeping(newest.summary, slot)) this.putAside(newest);
    this.push(owner, slot, known);
  }

  /** Makes a copy the newest in its slot. In the order of play it keeps its place, or takes a displaced autosave's. */
  restore(copy: Copy): void {
    const [owner, name] = copy.key;
    const [newest] = this.copiesIn(owner, copy.slot);
    const displacedAt = newest && !isManualSlot(copy.slot) ? playedAt(newest) : 0;
    if (name !== copy.slot) this.remove([copy]);
    if (newest && !newest.summary.over) this.putAside(newest);
    this.putSave(owner, copy.slot, placedAt(copy, Math.max(playedAt(copy), displacedAt)));
  }

  deleteSlot(owner: string, slot: SlotName): void {
    const [newest, ...earlier] = this.copiesIn(owner, slot);
    if (!newest) return;
    this.keepFrom(earlier, [newest.summary]);
    this.putAside(newest);
    this.remove([newest, ...earlier]);
  }

  /** Copies a save to Recently replaced. */
  putAside(copy: Copy): void {
    this.putReplaced(copy.key[0], copy.slot, placedAt(copy));
  }

  putReplaced(owner: string, slot: SlotName, known: CachedRecord): void {
    if (known.held.kind !== 'slot') return;
    const { summary } = known.held;
    const isSame = (copy: Copy): boolean => copy.slot === slot && copy.record.checksum === known.record.checksum;
    this.remove(this.replacedOf(owner).filter(isSame));
    this.add(owner, REPLACED + slot, known);
    this.displaced.push(summary);
    const discarded = this.replacedOf(owner).map((copy) => ({
      copies: [copy],
      ticks: 0,
      isNew: this.displaced.includes(copy.summary),
      isPassed: this.copiesOf(owner).some(
        (other) => !other.summary.over && other.summary.tick > copy.summary.tick && covers(other.summary, copy.summary),
      ),
    }));
    this.remove(overflow(discarded, REPLACED_KEPT).flatMap(({ copies }) => copies));
  }

  /** Only marks the profile as deleted. Its records stay until enough other profiles have been deleted. */
  deleteProfile(owner: string): void {
    const [profile] = this.named(PROFILE, owner);
    if (!profile || this.deletedOwners.includes(owner)) return;
    this.add(owner, DELETED, profile);
    const discarded = this.deletedOwners.map((id) => ({
      id,
      copies: this.copiesOf(id),
      ticks: this.profileOf(id)?.lifetime.ticks ?? 0,
      isNew: id === owner,
    }));
    for (const { id } of overflow(discarded, DELETED_PROFILES_KEPT)) this.discardProfile(id);
  }

  restoreProfile(owner: string): void {
    this.remove(this.named(DELETED, owner));
  }

  discardProfile(owner: string): void {
    this.remove(this.entries.filter(({ key }) => key[0] === owner));
  }

  remove(entries: readonly Entry[]): void {
    const keys = entries.map(({ key }) => keyText(key));
    this.entries = this.entries.filter(({ key }) => !keys.includes(keyText(key)));
  }

  private keepFrom(copies: readonly Copy[], later: readonly SaveSummary[]): void {
    const kept = copies.filter(({ key, slot, summary }, at) => {
      const playable = this.replacedOf(key[0]).filter((copy) => !copy.summary.over);
      const others = [...copies.slice(0, at), ...playable].map((copy) => copy.summary);
      return isWorthKeeping(summary, slot) && ![...later, ...others].some((other) => covers(other, summary));
    });
    for (const copy of kept.reverse()) this.putAside(copy);
  }

  private push(owner: string, name: string, known: CachedRecord): void {
    this.add(owner, name, known);
    this.remove(this.named(name, owner).slice(COPIES_KEPT));
  }

  private add(owner: string, name: string, { record, held }: CachedRecord): void {
    const key: RecordKey = [owner, name, ++this.serial];
    this.entries = [{ key, record: { ...record, writer: this.writer }, held }, ...this.entries];
  }
}
