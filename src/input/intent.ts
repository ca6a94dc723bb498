import type { Point } from '../math/wrap';
import type { Action } from '../schema/actions';

/** How strongly each action is asked for, 0…1. Every device is translated into this. */
export interface Intent extends Partial<Record<Action, number>> {
  /** The tether's key has come up since the last tick, whether or not it was seen to go down. */
  hasLetGo?: boolean;
  /** The tether has been worked by something that cannot be held, such as a scroll. */
  togglesTether?: boolean;
  /** Where a stick points on the screen, with y up. The ship turns to face that way. */
  stick?: Point;
}

export function want(intent: Intent, action: Action, strength: number): void {
  intent[action] = Math.max(intent[action] ?? 0, strength);
}
