import type { Size } from '../../math/wrap';
import type { RunSetup } from '../options';
import type { Snapshot } from '../snapshot/schema';
import { Arcade } from './arcade/rules';
import { Expedition } from './expedition/rules';
import { DIFFICULTIES } from './expedition/tables';
import type { Mode, ModeId } from './mode';
import { Siege } from './siege/rules';
import { Storm, stormArena, stormVariant } from './storm/rules';

export interface ModeEntry<State> {
  name: string;
  summary: string;
  /** What it calls a wave. */
  stage: string;
  maxPlayers: number;
  /** Whether a new run follows a lost one by itself. */
  restartsItself?: boolean;
  isCampaign?: boolean;
  /** Whether it has options to choose before a run. */
  hasSetup?: boolean;
  /** For a mode whose arena does not take the window's shape. */
  arena?(setup: RunSetup): Size;
  /** Names the difficulty or the field of a run, where the mode has several. */
  variant?(state: State): string;
  /** The options that start another run like this one. */
  again?(state: State, seed: number): Partial<RunSetup>;
  create(setup: RunSetup): Mode;
  restore(state: State): Mode;
}

const TABLE: { [Id in ModeId]: ModeEntry<NonNullable<Snapshot[Id]>> } = {
  arcade: {
    name: 'Arcade',
    summary: 'The classic. Split the rocks, dodge the saucers, chase the high score.',
    stage: 'Wave',
    maxPlayers: 2,
    create: () => new Arcade(),
    restore: (state) => new Arcade(state),
  },
  siege: {
    name: 'Siege',
    summary: 'Rocks come for you from all around. One life, one slow gun, instant retry.',
    stage: 'Wave',
    maxPlayers: 1,
    restartsItself: true,
    create: () => new Siege(),
    restore: (state) => new Siege(state),
  },
  expedition: {
    name: 'Expedition',
    summary: 'A campaign through three regions, each with its boss. Pick your route and build your ship.',
    stage: 'Sector',
    isCampaign: true,
    maxPlayers: 2,
    hasSetup: true,
    variant: (state) => DIFFICULTIES[state.difficulty].name,
    again: ({ difficulty, hull, relics, knownRelics }) => ({
      difficulty,
      hull,
      knownRelics: [...new Set([...knownRelics, ...relics])],
    }),
    create: Expedition.create,
    restore: (state) => new Expedition(state),
  },
  storm: {
    name: 'Storm',
    summary: 'Three minutes among thousands of colliding rocks. Dive in, and chain the volatile ones.',
    stage: 'Minute',
    maxPlayers: 1,
    hasSetup: true,
    arena: ({ rocks }) => stormArena(rocks),
    variant: stormVariant,
    again: ({ rocks, daily }, seed) => ({ rocks, daily, seed }),
    create: ({ rocks, daily }) => new Storm({ rocks, daily, heat: 1, bestMultiplier: 1 }),
    restore: (state) => new Storm(state),
  },
};

/** Each entry must be given only the state of its own mode. */
export const MODES: Record<ModeId, ModeEntry<unknown>> = TABLE;
export const MODE_IDS = Object.keys(MODES) as ModeId[];
