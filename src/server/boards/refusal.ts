import type { BoardRefusal } from '../../boards/refusals';
import { BOARD_REFUSALS } from '../../boards/refusals';

/** A refusal whose message is sent to the caller, in English. */
export class BoardRefusalError extends Error {
  constructor(
    readonly code: BoardRefusal,
    reason: string = BOARD_REFUSALS[code](),
  ) {
    super(reason);
  }
}
