import type { Level } from '../../game/levels/level';
import type { ModeId } from '../../game/modes';
import { MODES } from '../../game/modes';
import { MODE_SCREENS } from '../../modes/screens';
import type { GamePlan } from '../../net/messages';
import type { Screen } from '../../shell/navigation';
import type { Services } from '../../shell/services';
import type { PlayOptions } from '../../shell/session';
import { openLevelScreen } from '../player-levels/entry-flow';
import { isLevelOnly } from './games';

/** Asks the host for a mode's level or options, if it has any. `planned` is what to start from. */
export function pickOptions(
  services: Services,
  mode: ModeId,
  pick: (options: PlayOptions) => void,
  planned?: { options: GamePlan['options']; level: Level | undefined },
): void {
  const { nav } = services;
  const screen: Screen = {
    name: 'setup',
    mode,
    players: MODES[mode].maxPlayers,
    planned: planned?.options ?? {},
    made: planned?.level?.kind === 'brawl' ? planned.level : undefined,
    pick(options) {
      pick(options);
      nav.close(screen);
    },
  };
  const pickLevel = (level: Level): void => pick({ mode, [MODES[mode].levelOption ?? '']: level });
  if (isLevelOnly(mode)) openLevelScreen(services, { name: 'pickLevel', kind: mode as Level['kind'], pick: pickLevel });
  else if (MODE_SCREENS[mode]?.Setup) nav.open(screen);
  else pick({ mode });
}
