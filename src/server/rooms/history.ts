import type { ConfirmedChoice } from '../../net/messages';
import type { InputChange, StateMessage } from '../../net/wire';

/** All that a newcomer needs to reach the present: a player's state from some tick, and what was confirmed since. */
export class GameHistory {
  changes: InputChange[] = [];
  choices: ConfirmedChoice[] = [];

  /** With no state, the game is played from its options. */
  constructor(public state: StateMessage | undefined) {}

  get from(): number {
    return this.state?.tick ?? 0;
  }

  get length(): number {
    return this.changes.length + this.choices.length;
  }

  /** Forgets what came before a newer state, but for the controls that each seat had then. */
  startFrom(state: StateMessage): void {
    const earlier = this.changes.filter(({ tick }) => tick < state.tick);
    const inForce = new Map(earlier.map((change) => [change.seat, change]));
    this.changes = [...inForce.values(), ...this.changes.slice(earlier.length)];
    this.choices = this.choices.filter(({ tick }) => tick >= state.tick);
    this.state = state;
  }
}
