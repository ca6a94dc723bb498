import type { AudioState } from '../../audio/soundscape';
import type { Input } from '../../game/input';
import type { Viewpoint } from '../../game/viewpoint';
import type { Controls } from '../../input/controls';
import type { Takeovers } from '../../net/takeovers';
import type { Picture } from '../../render/view';

/** A source of ticks. The frame loop decides when one is due, and the driver decides what the players do in it. */
export interface Driver {
  readonly viewpoint: Viewpoint;
  /** Seconds of the run for each real second. At 0 no tick is asked for. */
  readonly speed: number;
  /** The most ticks that one frame may ask for. */
  readonly maxTicks: number;
  /** Whether the run freezes for a moment when a ship is wrecked. */
  readonly hasHitStop: boolean;
  /** The driver hands its ticks to the picture and the sound itself, because they are not the session's. */
  readonly showsOwnTicks?: boolean;
  /** For a driver with a clock of its own: the tick that its run should have reached. Replaces the loop's clock. */
  readonly dueTick?: number;
  readonly hearing: AudioState;
  /** Called before the frame's ticks. */
  beginFrame?(seconds: number): void;
  tick(): void;
  /** `alpha` is how far the loop's clock is into the next tick, 0…1. */
  picture(alpha: number): Picture;
}

/** A frame of play never owes more ticks than this. Past it the game slows down, and does not fall ever further behind. */
export const MAX_TICKS_IN_PLAY = 6;

/** The driver of the session's run, as against a replay's. */
export interface SessionDriver extends Driver {
  /** With `isShown` false something else has the screen, so a driver that shows its own ticks must not. */
  tick(isShown?: boolean): void;
  /** Takes a choice that was made in a menu, such as a purchase at the dock. The rules get it as an input. */
  choose(choice: string): void;
  /** Asks for another try. A driver that has this starts every try itself, and its runs have no results. */
  readonly restart?: () => void;
  /** Other players share its clock, so neither a menu nor a lost focus stops it. */
  readonly isLive?: boolean;
  /** The name of a player at another screen. */
  nameOf?(player: number): string | undefined;
  /** What was done in each seat before it changed hands. */
  readonly takeovers?: Takeovers;
  /** What this screen's ship has just done was not its player's doing, and earns them nothing. */
  readonly isFlownForThem?: boolean;
}

/** What the speed of a session's run is multiplied by. */
export interface Pace {
  /** The player's setting. */
  gameSpeed: number;
  /** From the debug panel. */
  slowMotion: number;
}

/** What a session's driver needs of the runner. */
export interface DriverHost {
  readonly pace: Readonly<Pace>;
  readonly isPlaying: boolean;
  readonly isMoving: boolean;
  readonly exhibit: { readonly value: Picture['exhibit'] };
  /** Plays one tick, and tells everything that follows the run. One that is not `seen` gets no picture or sound. */
  step(inputs: readonly Input[], seen?: boolean): void;
}

/** The keys, pads and touch controls. */
export type Devices = Pick<Controls, 'takeOver' | 'sample'>;
