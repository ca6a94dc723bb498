import type { Level } from '../../game/levels/level';
import { levelIdOf } from '../../game/levels/level';
import type { ModeId } from '../../game/modes';
import { MODES, ONLINE_MODE_IDS, onlineSeatsOf } from '../../game/modes';
import { MODE_TEXT } from '../../modes';
import { MODE_SCREENS } from '../../modes/screens';
import type { GamePlan, RoomView } from '../../net/messages';
import { seatsOf } from '../../net/messages';
import { t } from '../../text';
import { shippedTitleOf } from '../../text/levels';

export const onlineNameOf = (mode: ModeId): string => MODE_TEXT[mode].online?.name() ?? MODE_TEXT[mode].name();

/** The mode has nothing to choose but a level, and cannot be played without one. */
export const isLevelOnly = (id: ModeId): boolean => MODES[id].levelOption !== undefined && !MODE_SCREENS[id]?.Setup;

const titleOf = (level: Level): string => shippedTitleOf(levelIdOf(level)) ?? (level.title || t('Untitled'));

export function detailOf({ mode, options, save }: GamePlan, level: Level | undefined): string | undefined {
  const { online, resumingFrom } = MODE_TEXT[mode];
  if (save) return resumingFrom?.({ number: save.wave });
  return (
    online?.describe?.({ ...options, ...(level && { [MODES[mode].levelOption ?? '']: level }) }) ??
    (level && titleOf(level))
  );
}

/** The smallest game that seats everyone who wants to play, if the plan does not and the evening has yet to begin. */
export function suggestionFor({ members, plan, evening }: RoomView): { mode: ModeId; count: number } | undefined {
  const count = members.filter(({ wantsToWatch }) => !wantsToWatch).length;
  const bySeats = ONLINE_MODE_IDS.filter((id) => !isLevelOnly(id)).sort((a, b) => onlineSeatsOf(a) - onlineSeatsOf(b));
  const mode = bySeats.find((id) => onlineSeatsOf(id) >= count) ?? bySeats[bySeats.length - 1];
  const isWorthIt =
    count > seatsOf(plan) &&
    onlineSeatsOf(mode) > seatsOf(plan) &&
    evening.playlist.length + evening.table.length === 0;
  return isWorthIt ? { mode, count } : undefined;
}
