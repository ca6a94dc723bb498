import { contentsKey } from '../../saves/merge/order';
import { mergeProfiles } from '../../saves/merge/profile';
import { arrivals, mergeInto } from '../../saves/merge/slots';
import type { ContentsOf } from '../../saves/model/schemas';
import type { Services } from '../../shell/services';
import { t } from '../../text';
import { count } from '../../text/format';
import { duration } from '../../ui/format';

export interface MergeOffer {
  /** By the name of each kind of thing, how much of it is new here. */
  gains: Record<string, string>;
  /** Whether a save will go to Recently replaced. */
  hasClash: boolean;
  /** Stores the profile and its saves, without the replays and levels. */
  write(): Promise<boolean>;
}

function newIn(after: readonly unknown[] = [], before: readonly unknown[] = []): number {
  const held = new Set(before.map(contentsKey));
  return after.filter((each) => !held.has(contentsKey(each))).length;
}

export async function offerMerge(services: Services, contents: ContentsOf<'profile'>): Promise<MergeOffer> {
  const { saves, replays, playerLevels } = services;
  // If either store cannot be read, the import says so itself, and the rest can still be previewed.
  const [newReplays, newLevels] = await Promise.all(
    [
      contents.replays && replays.load().then(({ service }) => service.autosaver.newAmong(contents.replays ?? [])),
      contents.levels && playerLevels.load().then(({ service }) => service.newAmong(contents.levels ?? [])),
    ].map(async (found) => (await found?.catch(() => []))?.length ?? 0),
  );
  const { profile: own, catalogue, owner } = saves;
  const merged = mergeProfiles(own, contents.profile);
  const coming = arrivals(catalogue, owner, contents);
  const played = merged.lifetime.ticks - own.lifetime.ticks;
  const counts: [string, number][] = [
    [t('Scores'), newIn(merged.scores, own.scores)],
    [t('Saves'), coming.length],
    [t('Achievements'), newIn(merged.achievements, own.achievements)],
    [t('Relics'), newIn(merged.relics, own.relics)],
    [t('Levels'), newLevels],
    [t('Looks'), (merged.looks?.length ?? 0) - (own.looks?.length ?? 0)],
    [t('Replays'), newReplays],
    [t('Runs'), merged.lifetime.runs - own.lifetime.runs],
  ];
  return {
    gains: {
      ...Object.fromEntries(counts.filter(([, more]) => more > 0).map(([name, more]) => [name, `+${count(more)}`])),
      ...(played > 0 && { [t('Played')]: `+${duration(played)}` }),
    },
    hasClash: coming.some(({ slot }) => saves.slots.newest(slot)?.summary.over === false),
    write: () => mergeInto(saves, contents),
  };
}
