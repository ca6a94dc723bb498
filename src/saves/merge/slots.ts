import { type ContentsOf, isManualSlot, type Save, type SlotName } from '../model/schemas';
import { type SaveSummary, summarise } from '../model/summary';
import type { SaveService } from '../service';
import type { Catalogue } from '../storage/catalogue';
import { sortedBy } from './order';
import { mergeProfiles } from './profile';

/** A save from the file that is new here, and whether it takes its slot or goes to Recently replaced. */
interface Arrival {
  slot: SlotName;
  save: Save;
  takesSlot: boolean;
}

const isSameSave = (one: SaveSummary, other: SaveSummary): boolean =>
  one.runId === other.runId && one.tick === other.tick && one.savedAt === other.savedAt;

/** A finished run's autosave holds nothing that the profile does not. */
const isWanted = ({ over }: SaveSummary, slot: SlotName): boolean => !over || isManualSlot(slot);

/** Of one run, the save that is further on. Of two, the one whose run has not `ended`, and then the later. */
function isPreferred(one: SaveSummary, other: SaveSummary, ended: readonly string[]): boolean {
  const keysOf = ({ runId, reach, tick, over, savedAt }: SaveSummary): (string | number | boolean)[] =>
    one.runId === other.runId ? [reach, tick, savedAt] : [!over && !ended.includes(runId), savedAt, runId];
  return sortedBy([one, other], keysOf)[1] === one;
}

/** In the order in which they were saved. */
export function arrivals(catalogue: Catalogue, owner: string, { profile, slots }: ContentsOf<'profile'>): Arrival[] {
  const ended = [...profile.ended, ...(catalogue.profileOf(owner)?.ended ?? [])];
  const saves = Object.entries(slots) as [SlotName, Save][];
  return sortedBy(saves, ([slot, { savedAt }]) => [savedAt, slot]).flatMap(([slot, save]) => {
    const summary = summarise(save);
    const [held] = catalogue.copiesIn(owner, slot);
    if (held && isSameSave(held.summary, summary)) return [];
    if (!held || isPreferred(summary, held.summary, ended)) return { slot, save, takesSlot: true };
    const isHere = catalogue.replacedOf(owner).some((copy) => isSameSave(copy.summary, summary));
    return isWanted(summary, slot) && !isHere ? { slot, save, takesSlot: false } : [];
  });
}

/** Merges a file's profile and saves into the profile in use, in one transaction. */
export function mergeInto(saves: SaveService, contents: ContentsOf<'profile'>): Promise<boolean> {
  const { owner, packer, writer } = saves;
  return saves.importInto(
    (profile) => mergeProfiles(profile, contents.profile),
    async (transaction) => {
      const dates = transaction.copiesOf(owner).map(({ summary }) => summary.savedAt);
      for (const { slot, save, takesSlot } of arrivals(transaction, owner, contents)) {
        const packed = await packer.encode({ kind: 'slot', save }, writer);
        // Continue prefers a run that was played here, unless the other device has played since.
        if (dates.some((date) => date > save.savedAt)) packed.record = { ...packed.record, imported: true };
        const [held] = transaction.copiesIn(owner, slot);
        if (takesSlot && held && isWanted(held.summary, slot)) transaction.putAside(held);
        if (takesSlot) transaction.putSave(owner, slot, packed);
        else transaction.putReplaced(owner, slot, packed);
      }
    },
  );
}
