import type { Action } from '../schema/actions';

export type Device = 'keyboard' | 'pad' | 'touch';

/** What the devices ask and tell the rest of the game. */
export interface InputListener {
  /** Whether the controls fly the ship now. If not, they are left to the menus. */
  isPlaying(): boolean;
  pressed(action: Action): void;
  used(device: Device): void;
  /** A device that was in use has gone. */
  lost(): void;
}
