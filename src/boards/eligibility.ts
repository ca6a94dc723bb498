import { isTimed, MODES } from '../game/modes';
import { STORM_SIZES, USUAL_ROCKS } from '../game/modes/storm/state';
import { quantised } from '../game/replay/codes';
import { InputReader } from '../game/replay/input-reader';
import type { Replay } from '../saves/model/schemas';
import { fromBase64 } from '../schema/base64';
import type { Board } from './board';
import { BOARD_MODES, boardOf } from './board';
import type { RunRefusal } from './refusals';

const HOUR_MS = 3_600_000;
/** A Daily is taken from a little before its day, for a clock that is fast, until two days after it, for a player who was offline. */
const DAILY_WINDOW = { opensMs: -HOUR_MS / 6, closesMs: 72 * HOUR_MS };

function refusalOfInputs(replay: Replay): RunRefusal | undefined {
  const reader = new InputReader(fromBase64(replay.inputs), replay);
  for (let tick = replay.from; tick < replay.ticks; tick++) {
    // A run that is continued from a save states its tuning again, with no changes in it.
    if (Object.keys(reader.advance(tick) ?? {}).length > 0) return 'tuned';
    for (const { turn, thrust, choice } of reader.inputs)
      if (turn !== quantised(turn) || thrust !== quantised(thrust) || choice !== null) return 'inputs';
  }
  return undefined;
}

function refusalOfOptions({ mode, options }: Replay): RunRefusal | undefined {
  const { arena, options: known } = MODES[mode];
  if (Object.keys(options).some((name) => !Object.hasOwn(known, name) && (arena || name !== 'aspect')))
    return 'options';
  const { rocks = USUAL_ROCKS, daily } = options;
  return (daily ? rocks === USUAL_ROCKS : STORM_SIZES.some((size) => size === rocks)) ? undefined : 'size';
}

/** Why a replay cannot be on a board, as far as that shows without playing it through. */
export function refusalOf(replay: Replay): RunRefusal | undefined {
  if (!BOARD_MODES.some((mode) => mode === replay.mode) || (isTimed(replay.mode) && !boardOf(replay))) return 'noBoard';
  if (isTimed(replay.mode) && replay.score === 0) return 'unfinished';
  if (Object.keys(replay.tuning).length > 0) return 'tuned';
  if (replay.snapshot !== null) return 'resumed';
  if (replay.slowed) return 'slowed';
  return refusalOfOptions(replay) ?? refusalOfInputs(replay) ?? (replay.ranked ? undefined : 'unranked');
}

/** Why a board takes no run at this moment. */
export function dayRefusalOf(board: Board | undefined, now: number): RunRefusal | undefined {
  const sinceItBegan = board?.day ? now - Date.parse(board.day) : 0;
  if (sinceItBegan < DAILY_WINDOW.opensMs) return 'dayToCome';
  return sinceItBegan >= DAILY_WINDOW.closesMs ? 'dayOver' : undefined;
}
