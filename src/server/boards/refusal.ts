import type { BoardRefusal } from '../../boards/refusals';
import { BOARD_REFUSALS } from '../../boards/refusals';

/** Its message is for the caller. */
export class BoardRefusalError extends Error {
  constructor(
    readonly code: BoardRefusal,
    reason: string = BOARD_REFUSALS[code],
  ) {
    super(reason);
  }
}
