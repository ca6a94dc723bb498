import { IDLE, type Input } from '../game/input';
import type { Run } from '../game/run';
import type { Intent } from './intent';
import { Keyboard, type KeyboardListener } from './keyboard';

/** Every device, read as one input for each player. */
export class Controls {
  readonly keyboard: Keyboard;

  constructor(listener: KeyboardListener) {
    this.keyboard = new Keyboard(listener);
  }

  release(): void {
    this.keyboard.release();
  }

  sample(run: Run): Input[] {
    const intents = run.ships.map((): Intent => ({}));
    this.keyboard.read(intents);
    return intents.map(({ left = 0, right = 0, forward = 0, reverse = 0, fire, hyperspace, shield, bomb, repair }) => ({
      ...IDLE,
      turn: left - right,
      thrust: forward - reverse,
      fire: Boolean(fire),
      hyperspace: Boolean(hyperspace),
      shield: Boolean(shield),
      bomb: Boolean(bomb),
      repair: Boolean(repair),
    }));
  }
}
