import type { BoardRefusal } from '../../text/boards';
import { BOARD_REFUSALS } from '../../text/boards';

/** Its message is for the caller. */
export class BoardRefusalError extends Error {
  constructor(
    readonly code: BoardRefusal,
    reason: string = BOARD_REFUSALS[code],
  ) {
    super(reason);
  }
}
