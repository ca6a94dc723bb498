import type { ReadonlyShip } from '../game/entities/ship';
import { isCarrying } from '../game/entities/ship';
import type { Intent } from './intent';

/**
 * Letting go of the tether throws its load, so that must be the player's doing. Where the game cannot know whether the
 * control is still down, it takes it to be, until it sees the control held or released.
 */
export class TetherHold {
  private state: 'up' | 'down' | 'assumed' = 'assumed';

  /** The device can no longer be seen: the window has lost the focus, a pad has gone, or a touch was cancelled. */
  loseSight(): void {
    if (this.state === 'down') this.state = 'assumed';
  }

  /** Whether the tether is held in this tick. */
  read(intent: Intent, ship: ReadonlyShip): boolean {
    if (intent.tether) this.state = 'down';
    else if (this.state === 'down' || intent.hasLetGo || !isCarrying(ship)) this.state = 'up';
    return this.state !== 'up';
  }
}
