import { type Listing, levelIdIn } from '../../boards/gallery-api';
import { BOARD_TROUBLES } from '../../boards/refusals';
import type { Level } from '../../game/levels/level';
import { levelIdOf } from '../../game/levels/level';
import type { LevelCheck } from '../../saves/levels/check';
import { draftFrom, levelOfDraft } from '../../saves/levels/draft';
import { levelText } from '../../saves/levels/file';
import type { KeptDraft } from '../../saves/levels/library';
import { hasLevelLink, levelInLink } from '../../saves/levels/link';
import { LIMITS } from '../../saves/model/limits';
import { toTheSecond } from '../../saves/model/progress';
import { writeReplay } from '../../saves/replays/file';
import { TransientError } from '../../shell/browser/missing-part';
import { hasServer } from '../../shell/browser/server-address';
import type { Services } from '../../shell/services';
import { t } from '../../text';
import type { BoardsError } from '../leaderboards/client';
import { causeOf, sayUnchanged } from '../replays/flows';
import type { OpenReplay } from '../replays/verification';
import { download, fileName } from '../saves/download';
import { GalleryClient } from './gallery-client';

export function showLevel({ nav }: Services, level: Level, listing?: Listing): void {
  nav.open({ name: 'level', level, listing });
}

/** Opens the card of the level that a link holds or names. Throws the reason if it cannot. */
export async function openLevelLink(services: Services, text: string): Promise<void> {
  if (hasLevelLink(text)) return showLevel(services, levelInLink(text));
  const id = levelIdIn(text);
  if (!id) throw new Error(BOARD_TROUBLES.badLevelId());
  const { level, listing } = await new GalleryClient(services).level(id).catch((error: BoardsError) => {
    throw !error.code || ['noSuchLevel', 'noServer'].includes(error.code) ? error : new TransientError(error.message);
  });
  showLevel(services, level, listing);
}

export async function openListed(services: Services, id: string): Promise<void> {
  const { nav, notices } = services;
  const asker = nav.top;
  try {
    const { level, listing } = await new GalleryClient(services).level(id);
    if (nav.top === asker) showLevel(services, level, listing);
  } catch (error) {
    notices.say('bad', t('That level could not be opened. {reason}', { reason: (error as Error).message }));
  }
}

/** A kept level opens at once, with or without a network. If its gallery answers, the card gains what that knows. */
export function showKeptLevel(services: Services, kept: KeptDraft): void {
  const gallery = new GalleryClient(services);
  const listed = hasServer() && kept.listing?.host === gallery.host ? kept.listing.id : undefined;
  services.nav.open({ name: 'level', level: levelOfDraft(kept, ''), kept, listed });
}

/** Keeps somebody's level under From others, so that it can be played again without its link. */
export function keepLevel({ playerLevels, notices, ...services }: Services, level: Level, listing?: Listing): void {
  const library = playerLevels.loadedValue.service;
  const draft = { ...draftFrom(level), id: `level-${levelIdOf(level)}`, isFriend: true };
  const host = new GalleryClient(services).host;
  library
    .refresh()
    .then(() => {
      const { revision = 0 } = library.kept.find(({ id }) => id === draft.id) ?? {};
      return library.save({ ...library.recordOf(draft), revision, listing: listing && { host, id: listing.id } });
    })
    .catch((error: Error) =>
      notices.say('bad', t('The level could not be kept. {reason}', { reason: causeOf(error) })),
    );
}

/** The author's run as a replay, which then starts to be indexed. */
export function openProof({ replays }: Services, { author }: Level, { id, proof }: LevelCheck): OpenReplay | undefined {
  if (!proof?.log) return undefined;
  const name = [...(author?.trim() ?? '')].slice(0, LIMITS.nameLength).join('') || t('The author');
  const claims = { name, date: toTheSecond(new Date().toISOString()), score: proof.score, variant: id };
  return replays.loadedValue.service.openFriends(
    writeReplay({ ...proof.log, ...claims, ranked: false, slowed: false }),
  );
}

export function askToTakeDown(services: Services, id: string, then: () => void): void {
  const { nav, notices, playerLevels } = services;
  const library = playerLevels.loadedValue.service;
  const takeDown = async (): Promise<void> => {
    await new GalleryClient(services).takeDown(id);
    await library.refresh();
    for (const kept of library.kept) if (kept.listing?.id === id) await library.mark(kept, { listing: undefined });
    notices.say('good', t('Taken down'));
    then();
  };
  const detail = t(
    'It leaves the gallery with its leaderboard, and its short link stops working. Your own copy stays.',
  );
  nav.confirm(t('Take this level down?'), detail, t('Take down'), () => void takeDown().catch(sayUnchanged(notices)));
}

export function saveLevelFile(level: Level): void {
  download(`${fileName(level.title || 'level')}.level`, levelText(level));
}
