import type { Snapshot } from '../snapshot-schema';
import { Arcade } from './arcade';
import type { Mode, ModeId } from './mode';
import { Siege } from './siege';

export interface ModeEntry {
  name: string;
  summary: string;
  maxPlayers: number;
  /** Whether a new run follows a lost one by itself. */
  restartsItself: boolean;
  create(): Mode;
  restore(saved: Snapshot): Mode;
}

export const MODES: Record<ModeId, ModeEntry> = {
  arcade: {
    name: 'Arcade',
    summary: 'The classic. Split the rocks, dodge the saucers, chase the high score.',
    maxPlayers: 2,
    restartsItself: false,
    create: () => new Arcade(),
    restore: (saved) => new Arcade(saved.arcade),
  },
  siege: {
    name: 'Siege',
    summary: 'Rocks come for you from all around. One life, one slow gun, instant retry.',
    maxPlayers: 1,
    restartsItself: true,
    create: () => new Siege(),
    restore: (saved) => new Siege(saved.siege),
  },
};

export const MODE_IDS = Object.keys(MODES) as ModeId[];
