import type { ReadonlyShip } from '../game/entities/ship';
import { isCarrying } from '../game/entities/ship';
import type { Intent } from './intent';

/** A toggle's press lasts this long if it hooks nothing. Online, the hook shows a few ticks after the press. */
const REACHING_TICKS = 8;

/**
 * Decides whether the tether is held. Letting go throws the load, so that must be the player's doing: where the game
 * cannot know whether the control is still down, it assumes so until it sees the control held or released.
 */
export class TetherHold {
  /** `latched` is held by a toggle. `spent` is the rest of the press that ended one, which must not hook again. */
  private state: 'up' | 'down' | 'assumed' | 'latched' | 'spent' = 'assumed';
  private wasPressed = false;
  private reaching = 0;

  /** Call when the device can no longer be read: the window lost focus, a pad has gone, or a touch was cancelled. */
  loseSight(): void {
    if (this.state === 'down') this.state = 'assumed';
  }

  /** Whether the tether is held in this tick. With `isToggle`, one press hooks and the next throws. */
  read(intent: Intent, ship: ReadonlyShip, isToggle = false): boolean {
    const isPressed = Boolean(intent.tether);
    const toggles = intent.togglesTether || (isToggle && isPressed && !this.wasPressed);
    this.wasPressed = isPressed;
    if (toggles) this.toggle(ship);
    else if (isPressed) this.press(isToggle);
    else if (this.endsUnpressed(ship, Boolean(intent.hasLetGo) && !isToggle)) this.state = 'up';
    return this.state !== 'up' && this.state !== 'spent';
  }

  private toggle(ship: ReadonlyShip): void {
    this.state = isCarrying(ship) && this.state !== 'spent' ? 'spent' : 'latched';
    this.reaching = REACHING_TICKS;
  }

  private press(isToggle: boolean): void {
    if (!isToggle && this.state !== 'spent') this.state = 'down';
  }

  /** Only a latch and an assumed hold outlast the control, and only with a load. */
  private endsUnpressed(ship: ReadonlyShip, hasLetGo: boolean): boolean {
    if (this.state === 'latched') return --this.reaching <= 0 && !isCarrying(ship);
    return this.state !== 'assumed' || hasLetGo || !isCarrying(ship);
  }
}
