import type { Motion, Point } from '../math/wrap';
import type { Pickup } from './entities/pickup';
import type { RockKindName } from './entities/rock';

/** Where a blow came from, and the velocity of what struck it. A blast has none. */
export interface Impact extends Point {
  vx: number;
  vy: number;
}

export type EventData =
  | ({ type: 'shotFired'; kind: string; angle: number; player: number | null } & Point)
  | ({
      type: 'rockSplit';
      player: number | null;
      id: number;
      kind: RockKindName;
      size: number;
      heading: number;
      impact?: Impact;
    } & Motion)
  /** A player's hitscan shot. The point is where it starts. */
  | ({ type: 'rayFired'; kind: string; player: number; angle: number; length: number } & Point)
  | ({ type: 'enemyDestroyed'; player: number | null; kind: string; angle: number } & Motion)
  | ({ type: 'plateTorn'; player: number } & Motion)
  | ({ type: 'convulsed'; radius: number } & Point)
  /** The cause is a kind of enemy or of rock, "blast", or something of the mode's own. */
  | ({ type: 'shipDestroyed'; player: number; angle: number; cause: string } & Motion)
  | ({ type: 'shipHurt'; player: number; cause: string } & Point)
  | ({ type: 'shipSpawned'; player: number } & Point)
  | ({ type: 'shieldStruck'; player: number } & Point)
  | ({ type: 'dented'; id: number; harmed: boolean; impact?: Impact } & Point)
  | ({ type: 'blast'; radius: number } & Point)
  | ({ type: 'warped'; arriving: boolean } & Point)
  | ({ type: 'scored'; points: number } & Point)
  | ({ type: 'collected'; player: number; kind: Pickup['kind'] } & Point)
  | ({ type: 'wardDestroyed'; kind: string } & Motion)
  | ({ type: 'repaired'; player: number } & Point)
  /** The motion is the load's; for `slung`, which is letting go of an anchor, the ship's. */
  | ({ type: 'hooked'; player: number } & Motion)
  | ({ type: 'thrown'; player: number } & Motion)
  | ({ type: 'slung'; player: number } & Motion)
  /** An opponent's rock was hooked in flight. `returns` is how often it has now been caught. */
  | ({ type: 'caught'; player: number; returns: number } & Motion)
  /** The tether was cast too soon for a catch. The point is the ship's. */
  | ({ type: 'fumbled'; player: number; angle: number } & Point)
  /** `player` owned the rope. */
  | ({ type: 'ropeCut'; player: number } & Point)
  /** `id` is the structure that was hit, or 0 for a wall. */
  | ({ type: 'bounced'; player: number | null; id: number } & Point)
  /** A level's piece has done what it does. `sound` names a patch, and `id` is the piece's body, or 0. */
  | ({ type: 'triggered'; sound: string; color: string; id: number; radius: number } & Point)
  | ({ type: 'shoved'; player: number; angle: number } & Point)
  /** Seconds to the start of a round, down to 0. */
  | { type: 'countedDown'; seconds: number }
  | { type: 'roundEnded' }
  | ({ type: 'chained'; player: number; count: number } & Point)
  | { type: 'chainEnded'; player: number; count: number }
  | ({ type: 'grazed'; player: number } & Point)
  | { type: 'multiplied'; multiplier: number }
  /** A new `Warning` is showing. */
  | { type: 'warned' }
  | ({ type: 'bossPhase'; kind: string; phase: number } & Motion)
  /** A mode-specific announcement. Each mode has a type that lists its `news`. */
  | { type: 'announced'; news: { readonly id: string }; hasFanfare: boolean }
  /** The player has made a choice, or has one to make. */
  | { type: 'choicesChanged' }
  | { type: 'extraLife' }
  | { type: 'waveStarted'; wave: number }
  | { type: 'waveCleared' }
  | { type: 'gameOver' };

/** After a rewind the same ticks are played again. An event's `tick` lets a listener tell what it has already shown. */
export type GameEvent = EventData & { tick: number };

export function emit(run: { readonly tick: number; readonly events: GameEvent[] }, data: EventData): void {
  // The object is taken over, not copied: a chain reaction emits hundreds in a tick.
  const event = data as GameEvent;
  event.tick = run.tick;
  run.events.push(event);
}
