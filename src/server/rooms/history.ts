import type { ConfirmedChoice } from '../../net/messages';
import type { InputChange, StateMessage } from '../../net/wire';

/** A state that a player has sent, with what each member's own game had come to at that tick. */
export interface BaseState {
  state: StateMessage;
  /** By token. Undefined for the save that the game began from. */
  checksums?: ReadonlyMap<string, number>;
}

/** All that a member needs to reach the present: a player's state from some tick, and what was confirmed since. */
export class GameHistory {
  changes: InputChange[] = [];
  choices: ConfirmedChoice[] = [];

  /** With no base, the game is played from its options. */
  constructor(public base: BaseState | undefined) {}

  get from(): number {
    return this.base?.state.tick ?? 0;
  }

  get length(): number {
    return this.changes.length + this.choices.length;
  }

  /** What was confirmed from a tick on, and the controls that each seat had then. */
  since(from: number): Pick<GameHistory, 'changes' | 'choices'> {
    const earlier = this.changes.filter(({ tick }) => tick < from);
    const inForce = new Map(earlier.map((change) => [change.seat, change]));
    return {
      changes: [...inForce.values(), ...this.changes.slice(earlier.length)],
      choices: this.choices.filter(({ tick }) => tick >= from),
    };
  }

  /** Forgets what came before a newer state. */
  startFrom(base: BaseState): void {
    Object.assign(this, this.since(base.state.tick), { base });
  }
}
