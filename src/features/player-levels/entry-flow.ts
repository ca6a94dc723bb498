import type { Level } from '../../game/levels/level';
import type { Draft } from '../../saves/levels/draft';
import type { Screen } from '../../shell/navigation';
import type { Services } from '../../shell/services';
import { t } from '../../text';
import { withFeature } from '../fetch-flow';

type LevelScreen = Extract<Screen, { name: 'yourLevels' | 'pickLevel' | 'gallery' }>;

export function openLevelScreen(services: Services, screen: LevelScreen): void {
  void withFeature(services, services.playerLevels, t('The levels could not be opened'), () =>
    services.nav.open(screen),
  );
}

function withEditor(services: Services, proceed: (editor: Services['editor']['loadedValue']) => void): void {
  void withFeature(services, services.editor, t('The editor could not be opened'), proceed);
}

export const editDraft = (services: Services, draft: Draft): void =>
  withEditor(services, ({ edit }) => edit(services, draft));
export const remix = (services: Services, level: Level): void =>
  withEditor(services, (editor) => editor.remix(services, level));
export const newLevel = (services: Services, kind: Level['kind']): void =>
  withEditor(services, ({ create }) => create(services, kind));

/** The address names the draft that is open, so that a reload comes back to it. */
export function followEditing(services: Services): void {
  services.address.whenGiven(['edit'], (fragment) =>
    withEditor(services, ({ reopen }) => void reopen(services, fragment.split('=')[1])),
  );
}
