import type { ComponentChildren, VNode } from 'preact';
import type { Viewer } from '../features/replays/replay-driver';
import type { Services } from '../shell/services';
import { type Message, msg } from '../text';
import { BrawlHud } from './brawl/hud';
import { BrawlRecords } from './brawl/records';
import { BrawlReplayOverlay, BrawlResults } from './brawl/results';
import { BrawlSetup } from './brawl/setup';
import { TRICK_SCREENS } from './trick/screens';
import './brawl/hud.css';
import './brawl/menus.css';
import type { ModeId } from '../game/modes';
import type { ReadonlyRun } from '../game/readonly-run';
import { Codex } from './expedition/codex';
import { ExpeditionInterlude } from './expedition/interlude';
import { ExpeditionSetup } from './expedition/setup';
import { StormSetup } from './storm/setup';
import type { SetupProps } from './text';

/** A mode's own screens. Kept apart from `ModeText`, which their parts import, to avoid an import cycle. */
export interface ModeScreens {
  /** Takes the player into the mode, in place of starting a run or opening its `Setup`. */
  enter?(services: Services): void;
  /** For a mode with options to choose before a run. */
  Setup?(props: SetupProps): VNode;
  /** The choice that a run is waiting for. */
  Interlude?(props: { choice: string; run: ReadonlyRun; state: object }): VNode;
  /** In place of the usual readouts and radar. */
  Hud?(): VNode;
  /** In place of the usual pause menu. */
  Pause?(): VNode;
  /** In place of the usual title and body of the results. */
  Results?(props: { footer: VNode; children: ComponentChildren }): VNode;
  /** Drawn over a replay of this mode. */
  ReplayOverlay?(props: { driver: Viewer }): VNode;
  /** The mode's tab of Records, for a mode with no table of scores. */
  Records?(): VNode;
  /** The screen of what a profile has collected in this mode, opened from Records. */
  collection?: { name: Message; Screen(): VNode };
}

export const MODE_SCREENS: Partial<Record<ModeId, ModeScreens>> = {
  expedition: {
    Setup: ExpeditionSetup,
    Interlude: ExpeditionInterlude,
    collection: { name: msg('Codex'), Screen: Codex },
  },
  trick: TRICK_SCREENS,
  storm: { Setup: StormSetup },
  brawl: {
    Setup: BrawlSetup,
    Hud: BrawlHud,
    Results: BrawlResults,
    Records: BrawlRecords,
    ReplayOverlay: BrawlReplayOverlay,
  },
};
