import { BUTTON_NAMES, type ButtonName } from '../schema/actions';
import { tabulate } from '../schema/tables';
import { MISUSES } from '../text/runs';

/** What one player asks for during one tick. */
export interface Input extends Record<ButtonName, boolean> {
  /** −1…1; positive is left. */
  turn: number;
  /** −1…1; positive is forward. */
  thrust: number;
  /** The id of one of the choices that the mode is offering, or null. */
  choice: string | null;
}

export const IDLE: Readonly<Input> = { turn: 0, thrust: 0, ...tabulate(BUTTON_NAMES, () => false), choice: null };

/** Whether any control of the ship is in use. */
export function isActing(input: Readonly<Input> = IDLE): boolean {
  return input.turn !== 0 || input.thrust !== 0 || BUTTON_NAMES.some((button) => input[button]);
}

export function checkInput({ turn, thrust }: Input): void {
  if (!Number.isFinite(turn)) throw new RangeError(MISUSES.axisNotANumber('turn', turn));
  if (!Number.isFinite(thrust)) throw new RangeError(MISUSES.axisNotANumber('thrust', thrust));
}
