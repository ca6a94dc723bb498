import { GUNSHIP } from '../../enemies/gunship';
import type { Enemy } from '../../entities/enemy';
import type { Rock } from '../../entities/rock';
import { ticks } from '../../time';
import type { ExpeditionState } from './state';

/** No goal needs so long, so a sector that is kept going past this is being farmed. */
const PAYING_TICKS = ticks(240);

/** Whether a kill gives points and coins. A boss or a leader always does. */
export function isRewarded({ clock }: ExpeditionState, target: Rock | Enemy): boolean {
  return clock < PAYING_TICKS || (target.type === 'enemy' && (target.traits.isBoss || target.kind === GUNSHIP.name));
}
