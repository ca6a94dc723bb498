import type { SlotName } from '../model/schemas';
import { isManualSlot } from '../model/schemas';
import type { SaveSummary } from '../model/summary';
import { covers, furthestOfEachMode, isWorthKeeping, worthOf } from '../model/summary';
import type { RecordKey } from './backend';
import { keyText } from './backend';
import type { CachedRecord, Copy, Entry } from './catalogue';
import { Catalogue, DELETED, PROFILE, placedAt, playedAt, REPLACED } from './catalogue';

/** Works out a change. It may run more than once, if another tab writes first. */
export type Plan = (transaction: SaveTransaction) => Promise<void> | void;

const COPIES_KEPT = 3;
/** Each is more than there are modes, so that the furthest run of every mode can stay. */
export const REPLACED_KEPT = 12;
export const DELETED_PROFILES_KEPT = 6;

/** A replaced save or a deleted profile. */
interface Spare {
  copies: readonly Copy[];
  /** The play that it stands for beyond its saves. */
  ticks: number;
  /** The player is about to be told that it has been kept. */
  isNew: boolean;
  /** Another save has the same run further on. */
  isPassed?: boolean;
}

/**
 * Of a list that is newest first: what must go for it to fit. That is what another save has gone past, then what is worth least and, among equals, oldest.
 * Whatever holds a mode's furthest run stays.
 */
function overflow<T extends Spare>(list: readonly T[], limit: number): T[] {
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
  /** What it has moved to Recently replaced. */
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

  /**
   * What is in the slot stays there as earlier copies. What the new save does not carry on from is also put aside, and so is
   * any save that the player made.
   */
  putSave(owner: string, slot: SlotName, known: CachedRecord): void {
    const incoming = known.held.kind === 'slot' ? [known.held.summary] : [];
    const [newest, ...earlier] = this.copiesIn(owner, slot);
    const isCarriedOn = newest && !isManualSlot(slot) && incoming.some((summary) => covers(summary, newest.summary));
    if (newest) this.keepFrom(earlier, [...incoming, newest.summary]);
    if (newest && !isCarriedOn && isWorthKeeping(newest.summary, slot)) this.putAside(newest);
    this.push(owner, slot, known);
  }

  /** Makes an earlier or a replaced copy the newest in its slot. Continue opens it before its time only in place of an autosave. */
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

  /** Puts a stored save under Recently replaced too. */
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
    const spares = this.replacedOf(owner).map((copy) => ({
      copies: [copy],
      ticks: 0,
      isNew: this.displaced.includes(copy.summary),
      isPassed: this.copiesOf(owner).some(
        (other) => !other.summary.over && other.summary.tick > copy.summary.tick && covers(other.summary, copy.summary),
      ),
    }));
    this.remove(overflow(spares, REPLACED_KEPT).flatMap(({ copies }) => copies));
  }

  /** Its records stay where they are, under a mark, until enough other profiles have been deleted. */
  deleteProfile(owner: string): void {
    const [profile] = this.named(PROFILE, owner);
    if (!profile || this.deletedOwners.includes(owner)) return;
    this.add(owner, DELETED, profile);
    const spares = this.deletedOwners.map((id) => ({
      id,
      copies: this.copiesOf(id),
      ticks: this.profileOf(id)?.lifetime.ticks ?? 0,
      isNew: id === owner,
    }));
    for (const { id } of overflow(spares, DELETED_PROFILES_KEPT)) this.discardProfile(id);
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
