import type { Action } from '../schema/actions';
import type { SeatDevice } from './seating';

export type Device = 'keyboard' | 'pad' | 'touch';

/** What the devices ask and tell the rest of the game. */
export interface InputListener {
  /** Whether the controls fly the ship now. If not, they are left to the menus. */
  isPlaying(): boolean;
  pressed(action: Action): void;
  used(device: Device): void;
  /** In a menu: a pad's button, or a key of a set, has gone down. Says whether that was taken to join or to leave. */
  offered?(device: SeatDevice, button: string): boolean;
  /** A device that was in use has gone. */
  lost(): void;
}
