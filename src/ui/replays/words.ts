import { fileName } from '../../app/persistence/file-transfers';
import { isStorageFull } from '../../saves/events';
import type { Replay } from '../../saves/model/schemas';
import { MODE_TEXT } from '../modes';

type About = Pick<Replay, 'mode' | 'players' | 'variant'>;

/** "Storm · Daily 2026-12-31", or "Arcade co-op". */
export function fieldOf({ mode, players, variant }: About): string {
  const { name, variantName } = MODE_TEXT[mode];
  return [players > 1 ? `${name} co-op` : name, variantName?.(variant)].filter(Boolean).join(' · ');
}

export function fileNameOf({ name, mode, score }: Replay, ...more: string[]): string {
  return fileName(name, mode, String(score), ...more);
}

export function causeOf(error: Error): string {
  return isStorageFull(error) ? 'The browser’s storage is full.' : error.message;
}
