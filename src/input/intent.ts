import type { Action } from '../schema/actions';

/** How strongly each action is asked for, 0…1: the common tongue of all devices. */
export type Intent = Partial<Record<Action, number>>;

export function want(intent: Intent, action: Action, strength: number): void {
  intent[action] = Math.max(intent[action] ?? 0, strength);
}
