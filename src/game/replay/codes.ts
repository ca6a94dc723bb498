import type { ButtonName } from '../../schema/actions';

// A log's inputs are a list of changes. Each is the ticks since the last, a code, and for some codes a value.
// These numbers are in every stored replay: add to them, and never change one.

/** Indexed by code. Each code toggles its button. Codes up to 15 are kept for buttons. */
export const BUTTON_CODES: readonly ButtonName[] = ['fire', 'tether', 'hyperspace', 'shield', 'bomb', 'repair'];
/** An axis has a code for each of this many steps to either side of rest, and one that is followed by a double. */
export const AXIS_STEPS = 20;
export const AXIS_CODES = [
  { name: 'turn', middle: 36, exact: 98 },
  { name: 'thrust', middle: 77, exact: 99 },
] as const;
/** CHOICE and RETUNE are followed by a length, and that much JSON. */
export const CHOICE = 100;
export const RETUNE = 101;
/** Releases every control. Each log ends with this code, so that a continued run can simply append to its log. */
export const REST = 102;
/** One byte has room for two seats. This code says that the one after it is for the third or the fourth. */
export const NEXT_PAIR = 103;
/** Added to a code for the second seat of a pair. */
export const ODD_SEAT = 128;

/** Rounds an axis to the nearest value that takes only a code to record. */
export function quantised(axis: number): number {
  return Math.round(axis * AXIS_STEPS) / AXIS_STEPS + 0;
}
