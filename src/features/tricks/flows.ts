import type { TrickLevel } from '../../game/levels/level';
import { playProof } from '../../game/modes/trick/proof';
import { writeReplay } from '../../saves/replays/file';
import type { Services } from '../../shell/services';
import { newSession } from '../../shell/session';
import { t } from '../../text';
import { play } from '../play/flows';
import { showReplay } from '../replays/flows';
import { replayOfSession } from '../replays/of-session';

export function playLevel(services: Services, level: TrickLevel): void {
  play(services, { mode: 'trick', level });
}

/** A newcomer goes straight into the first level, and anyone else chooses. */
export function enter(services: Services): void {
  const { service } = services.tricks.loadedValue;
  const isNew = service.levels.every(({ id }) => service.bestTimeOf(id) === undefined);
  if (isNew) playLevel(services, service.levels[0].level);
  else services.nav.open({ name: 'levels' });
}

/** Leaves the level for the list of them, which opens at that one. */
export function showLevels(services: Services): void {
  const { nav, runner, tricks } = services;
  const at = tricks.loadedValue.service.current?.id;
  runner.session.isAbandoned = true;
  runner.quit();
  nav.open({ name: 'levels', at });
  if (!at && services.playerLevels.value) nav.open({ name: 'yourLevels', shelf: 'others' });
}

export function showAuthorsRun(services: Services): void {
  const { runner, tricks, replays } = services;
  const { service } = tricks.loadedValue;
  const level = service.current?.level;
  if (!level) return;
  // The player comes back to a fresh try.
  if (!runner.hasResults.value) service.restart();
  const replay = replayOfSession(newSession(playProof(level)), level.author ?? t('The author'));
  showReplay(services, replays.loadedValue.service.openFriends(writeReplay(replay)), 'watch');
}
