import { MODES } from '../../game/modes';
import { MODE_TEXT, partyName } from '../../modes';
import { isStorageFull } from '../../saves/events';
import type { Replay } from '../../saves/model/schemas';
import { count } from '../../text/format';
import { fileName } from '../saves/file-transfers';

type About = Pick<Replay, 'mode' | 'players' | 'variant'>;

/** "Storm · Daily 2026-12-31", or "Arcade co-op". */
export function fieldOf({ mode, players, variant }: About): string {
  return [partyName(mode, players), MODE_TEXT[mode].variantName?.(variant)].filter(Boolean).join(' · ');
}

/** Its score or, for a mode that has none, what it is. */
export function headlineOf({ mode, score }: Pick<Replay, 'mode' | 'score'>): string {
  return MODES[mode].isMatch ? 'A match' : count(score);
}

export function sharingName({ mode }: Pick<Replay, 'mode'>): string {
  return MODES[mode].isMatch ? 'Share the match' : 'Challenge a friend';
}

export function fileNameOf({ name, mode, score }: Replay, ...more: string[]): string {
  return fileName(name, mode, MODES[mode].isMatch ? 'match' : String(score), ...more);
}

export function causeOf(error: Error): string {
  return isStorageFull(error) ? 'The browser’s storage is full.' : error.message;
}
