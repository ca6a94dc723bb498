import type { Input } from '../game/input';
import { IDLE } from '../game/input';
import { autopilotFor } from '../game/pilots/autopilot';
import type { ReadonlyRun } from '../game/readonly-run';
import { AXIS_STEPS, BUTTON_CODES } from '../game/replay/codes';
import { clamp } from '../math/scalar';

/**
 * One player's controls in one integer: ten bits for the buttons, then six for the turn and six for the thrust, as signed
 * steps. A menu's choice is not in it, since that is never predicted or held.
 */
export type PackedInput = number;

const BUTTON_BITS = 10;
const AXIS_BITS = 6;
const TURN_SHIFT = BUTTON_BITS;
const THRUST_SHIFT = BUTTON_BITS + AXIS_BITS;
const AXIS_MASK = (1 << AXIS_BITS) - 1;

export const PACKED_IDLE: PackedInput = 0;
export const BUTTONS_MASK = (1 << BUTTON_CODES.length) - 1;
/** Stands in for an absent player's controls. Every game computes the autopilot's itself, so it costs no traffic. */
export const AUTOPILOT: PackedInput = 1 << (THRUST_SHIFT + AXIS_BITS);

const packAxis = (axis: number): number => Math.round(clamp(axis, -1, 1) * AXIS_STEPS) & AXIS_MASK;
/** Shifting to the top and back carries the sign down. */
const stepsAt = (packed: PackedInput, shift: number): number =>
  (packed << (32 - shift - AXIS_BITS)) >> (32 - AXIS_BITS);

export function packInput(input: Readonly<Input>): PackedInput {
  const buttons = BUTTON_CODES.reduce((bits, button, code) => bits | (Number(input[button]) << code), 0);
  return buttons | (packAxis(input.turn) << TURN_SHIFT) | (packAxis(input.thrust) << THRUST_SHIFT);
}

export function unpackInput(packed: PackedInput): Input {
  const input = { ...IDLE };
  for (let code = 0; code < BUTTON_CODES.length; code++) input[BUTTON_CODES[code]] = (packed & (1 << code)) !== 0;
  input.turn = stepsAt(packed, TURN_SHIFT) / AXIS_STEPS;
  input.thrust = stepsAt(packed, THRUST_SHIFT) / AXIS_STEPS;
  return input;
}

export function isDeviceInput(packed: PackedInput): boolean {
  return (
    packed < AUTOPILOT &&
    (packed & ((1 << BUTTON_BITS) - 1)) <= BUTTONS_MASK &&
    Math.abs(stepsAt(packed, TURN_SHIFT)) <= AXIS_STEPS &&
    Math.abs(stepsAt(packed, THRUST_SHIFT)) <= AXIS_STEPS
  );
}

/** What every seat does in one tick. */
export interface TickInputs {
  readonly controls: readonly PackedInput[];
  readonly choice?: { readonly seat: number; readonly choice: string };
}

/** Unpacks a tick's inputs for the rules. The autopilot only flies: what to buy and where to go is left to the players. */
export function inputsFor(run: ReadonlyRun, { controls, choice }: TickInputs): Input[] {
  return controls.map((packed, seat) => {
    const input = unpackInput(packed === AUTOPILOT ? packInput(autopilotFor(run, run.ships[seat])) : packed);
    if (choice?.seat === seat) input.choice = choice.choice;
    return input;
  });
}
