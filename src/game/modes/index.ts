import type { Snapshot } from '../snapshot-schema';
import { Arcade } from './arcade';
import type { Mode, ModeId } from './mode';
import { Siege } from './siege';

export interface ModeEntry {
  name: string;
  summary: string;
  /** What it calls a wave. */
  stage: string;
  maxPlayers: number;
  /** Whether a new run follows a lost one by itself. */
  restartsItself: boolean;
  /** Names the difficulty or the field of a run, where the mode has several. */
  variant?(saved: Snapshot): string;
  create(): Mode;
  restore(saved: Snapshot): Mode;
}

export const MODES: Record<ModeId, ModeEntry> = {
  arcade: {
    name: 'Arcade',
    stage: 'Wave',
    summary: 'The classic. Split the rocks, dodge the saucers, chase the high score.',
    maxPlayers: 2,
    restartsItself: false,
    create: () => new Arcade(),
    restore: (saved) => new Arcade(saved.arcade),
  },
  siege: {
    name: 'Siege',
    stage: 'Wave',
    summary: 'Rocks come for you from all around. One life, one slow gun, instant retry.',
    maxPlayers: 1,
    restartsItself: true,
    create: () => new Siege(),
    restore: (saved) => new Siege(saved.siege),
  },
};

export const MODE_IDS = Object.keys(MODES) as ModeId[];
