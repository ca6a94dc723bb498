import type { Size } from '../../math/wrap';
import type { Action, ButtonName } from '../../schema/actions';
import type { Enemy, Pickup, Rock, Ship } from '../entities';
import type { ShipSpec } from '../entities/ship-spec';
import type { Input } from '../input';
import type { Run } from '../run';

export type ModeId = 'arcade' | 'siege' | 'expedition' | 'storm';

/** What a mode tells the layers that present it. */
export interface Mood {
  /** 0…1: how hard pressed the player is. */
  tension: number;
  /** Which sky to show; it may exceed the number of skies. */
  sky: number;
}

/** What a mode adds to the HUD. */
export interface Briefing {
  heading: string;
  objective: string;
  /** 0…1. */
  progress: number;
  counters: { name: string; icon: 'coin' | 'bomb' | 'repair' | 'boost'; value: string; control?: Action }[];
  /** Whether there are lessons still to come, which the choice `skip-lessons` would drop. */
  teaching?: boolean;
  lesson?: { text: string; controls: Action[] };
}

/** What a mode adds to the results. */
export interface Summary {
  title: string;
  story?: string;
  /** The URL parameters that open the same field. */
  link?: string;
  facts: Record<string, string>;
}

/** A mode supplies a run's spawning, scoring and ending. */
export interface Mode {
  readonly id: ModeId;
  /** Plain JSON. It is saved in a snapshot under the mode's id. */
  readonly state: object;
  /** For a mode that does not wrap: a plane so much larger than the arena that nothing reaches its seams. */
  readonly openSpace?: Size;
  /** Its arena is far larger than a screen, so the camera follows the ship. */
  readonly vast?: boolean;
  /** Those that do something in it, in the order in which they are shown. */
  readonly buttons: readonly ButtonName[];
  /** Whether what a ship crashes into counts as the player's kill. */
  readonly crashesScore: boolean;
  begin(run: Run, players: number): void;
  spec(run: Run, ship: Ship): ShipSpec;
  destroyed(run: Run, target: Rock | Enemy, byPlayer: boolean): void;
  rocksMeet?(run: Run, a: Rock, b: Rock): void;
  advance(run: Run, inputs: readonly Input[]): void;
  mood(run: Run): Mood;
  collected?(run: Run, kind: Pickup['kind']): void;
  /** Names the choice that the run is waiting for, if it is waiting for one. */
  interlude?(): string | undefined;
  /** What the autopilot should do beyond flying and shooting. */
  advise?(run: Run, ship: Ship): Partial<Input>;
  briefing?(run: Run): Briefing;
  summary?(run: Run): Summary;
}
