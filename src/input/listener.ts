import type { Action } from '../schema/actions';
import type { SeatDevice } from './seating';

export type Device = 'keyboard' | 'pad' | 'touch';

export interface InputListener {
  /** Whether the controls fly the ship now. If not, they are left to the menus. */
  isPlaying(): boolean;
  pressed(action: Action): void;
  used(device: Device): void;
  /** Reports a key or pad button pressed in a menu. Returns whether the press was used to join or to leave. */
  offered?(device: SeatDevice, button: string): boolean;
  /** A device that was in use has gone. */
  lost(): void;
}
