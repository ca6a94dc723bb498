import type { ModeOverrides } from '../ui/context';
import { BrawlHud } from './brawl/hud';
import { brawlHudModel } from './brawl/hud-model';
import { BrawlOutcome, BrawlReplayOverlay } from './brawl/results';
import { BrawlSetup } from './brawl/setup';
import './brawl/hud.css';
import './brawl/menus.css';
import type { VNode } from 'preact';
import type { ModeId } from '../game/modes';
import type { ReadonlyRun } from '../game/readonly-run';
import { Codex } from './expedition/codex';
import { ExpeditionInterlude } from './expedition/interlude';
import { ExpeditionSetup } from './expedition/setup';
import { StormSetup } from './storm/setup';
import type { SetupProps } from './text';

/** The screens that a mode has of its own. They stand apart from its words, because they use parts that need those. */
export interface ModeScreens extends ModeOverrides {
  /** For a mode with options to choose before a run. */
  Setup?(props: SetupProps): VNode;
  /** The choice that a run is waiting for. */
  Interlude?(props: { choice: string; run: ReadonlyRun; state: object }): VNode;
  /** What a profile has gathered in it, opened from Records. */
  collection?: { name: string; Screen(): VNode };
}

export const MODE_SCREENS: Partial<Record<ModeId, ModeScreens>> = {
  expedition: {
    Setup: ExpeditionSetup,
    Interlude: ExpeditionInterlude,
    collection: { name: 'Codex', Screen: Codex },
  },
  storm: { Setup: StormSetup },
  brawl: {
    Setup: BrawlSetup,
    hud: { Hud: BrawlHud, state: brawlHudModel },
    Outcome: BrawlOutcome,
    ReplayOverlay: BrawlReplayOverlay,
  },
};
