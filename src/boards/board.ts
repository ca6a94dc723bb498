import { arenaFor } from '../game/arena';
import { MODES } from '../game/modes';
import { dayOf, STORM_SIZES, USUAL_ROCKS } from '../game/modes/storm/state';
import type { Replay } from '../saves/model/schemas';
import { SHIPPED_LEVELS } from '../text/levels';

export const BOARD_MODES = ['arcade', 'siege', 'storm', 'trick'] as const;
/** The arena's shape is worth a tenth of the score or more in Arcade and in Siege. See docs/performance.md. */
export const SHAPES = ['square', 'medium', 'long'] as const;
type Shape = (typeof SHAPES)[number];
/** The long side over the short one, where the second and the third shape begin. */
const SHAPE_LIMITS = [1.5, 1.9];
const USUAL_ASPECT = 16 / 9;

/** Runs that can fairly be compared. */
export interface Board {
  mode: (typeof BOARD_MODES)[number];
  rules: number;
  players: number;
  /** A Storm has one of these two: the Daily's day, as 2026-12-31, or the size of the field. */
  day?: string;
  rocks?: number;
  /** The id of a trick shot's level. */
  level?: string;
  /** The arena's shape, in modes where the window decides it. */
  shape?: Shape;
}

function shapeOf(aspect: number): Shape {
  const { width, height } = arenaFor(aspect);
  return SHAPES[SHAPE_LIMITS.filter((limit) => Math.max(width / height, height / width) >= limit).length];
}

/** Such as `arcade-1-medium`, `arcade-1-co-op-square`, `siege-1-long`, `storm-2-500-rocks`, `storm-2-daily-2026-12-31` and `trick-1-ID`. */
export function boardIdOf({ mode, rules, players, day, rocks, shape, level }: Board): string {
  const field = day ? `daily-${day}` : rocks ? `${rocks}-rocks` : (shape ?? level);
  return [mode, rules, players > 1 && 'co-op', field].filter(Boolean).join('-');
}

/** Each kind of board, under today's rules, for a player whose window has this shape. The Daily comes first. */
export function currentBoards(day: string, aspect: number): Board[] {
  const solo = (mode: Board['mode']): Board => ({ mode, rules: MODES[mode].replays?.newestRules ?? 1, players: 1 });
  const shape = shapeOf(aspect);
  return [
    { ...solo('storm'), day },
    ...STORM_SIZES.map((rocks) => ({ ...solo('storm'), rocks })),
    { ...solo('arcade'), shape },
    { ...solo('arcade'), players: 2, shape },
    { ...solo('siege'), shape },
    { ...solo('trick'), level: SHIPPED_LEVELS[0].id },
  ];
}

/** The id of the player's level that a board is for. There is such a board only while the level is in the gallery. */
export function galleryLevelOf(board: Board | undefined): string | undefined {
  return SHIPPED_LEVELS.some(({ id }) => id === board?.level) ? undefined : board?.level;
}

export const boardOfLevel = (level: string): string =>
  boardIdOf({ mode: 'trick', rules: MODES.trick.replays?.newestRules ?? 1, players: 1, level });

export function boardWithId(id: string): Board | undefined {
  const [, version, day = ''] = /^[a-z]+-([1-9]\d?)\b(?:-daily-(\d{4}-\d\d-\d\d))?/.exec(id) ?? [];
  const rules = Number(version);
  const level = /-([\da-f]{20})$/.exec(id)?.[1];
  // Date rolls 30 February over into March.
  if (day && !new Date(day).toJSON()?.startsWith(day)) return undefined;
  return currentBoards(day, USUAL_ASPECT)
    .filter((board) => rules <= board.rules && board.day !== '')
    .flatMap((board) => (board.shape ? SHAPES.map((shape) => ({ ...board, shape })) : board))
    .flatMap((board) => (!board.level ? board : level ? { ...board, level } : []))
    .map((board) => ({ ...board, rules }))
    .find((board) => boardIdOf(board) === id);
}

/** The board that a replay says that it belongs on, if there is one. */
export function boardOf({ mode: modeId, rules, players, options, variant }: Replay): Board | undefined {
  const mode = BOARD_MODES.find((id) => id === modeId);
  const { daily, rocks = USUAL_ROCKS, aspect = USUAL_ASPECT } = options;
  const shape = shapeOf(Number(aspect));
  const fields = {
    arcade: { shape },
    siege: { shape },
    trick: { level: variant },
    storm: daily ? { day: dayOf(variant) } : { rocks: Number(rocks) },
  };
  return mode && boardWithId(boardIdOf({ mode, rules, players, ...fields[mode] }));
}
