import * as v from 'valibot';
import { flag, listOf, must, oneOf, textOf, whole, within } from '../../../schema/fields';
import type { DeepReadonly } from '../../../schema/tables';
import { LEVEL_LIMITS, levelIdOf, type TrickLevel, trickLevelSchema } from '../../levels/level';
import { problemWithLevel } from '../../levels/problems';
import { ticks } from '../../time';

export const TRICK_RULES = 1;

/** Lowest first. */
export const MEDALS = ['bronze', 'silver', 'gold', 'author'] as const;
export type Medal = (typeof MEDALS)[number];

export const FAILURES = ['wrecked', 'podLost', 'noThrows', 'noRocks', 'time'] as const;

/** The pieces, and the four walls round them. */
const numberForEachPiece = listOf(whole(), LEVEL_LIMITS.pieces + 4);

const trickFields = v.object({
  rules: v.literal(TRICK_RULES),
  level: trickLevelSchema,
  levelId: textOf(40),
  firstIds: numberForEachPiece,
  memories: numberForEachPiece,
  throws: whole(),
  cleared: flag,
  medal: v.nullable(oneOf(MEDALS)),
  failure: v.nullable(oneOf(FAILURES)),
  /** The tick at which the run ended, or 0. */
  endedAt: whole(),
  /** Where the last part of the goal was met. */
  blow: v.object({ x: within(-5000, 5000), y: within(-5000, 5000) }),
  /** The ticks left until a load that has been let go leaves, or 0 while it is on the winch. */
  whipping: whole(0, 100),
  /** For how many ticks the ship has been turning one way. Negative is to the right. */
  turning: whole(-1e6, 1e6),
  /** For how many ticks there has been no way left to break the targets. */
  stuck: whole(),
});

/** A save may have been edited, and its level must not then pass for the one that it was. */
export const trickState = v.pipe(
  trickFields,
  v.check(({ level, levelId }) => levelId === levelIdOf(level) && !problemWithLevel(level), must('playableLevel')),
);

export type TrickState = v.InferOutput<typeof trickFields>;
export type ReadonlyTrickState = DeepReadonly<TrickState>;

export function newTrickState(level: TrickLevel): TrickState {
  return {
    rules: TRICK_RULES,
    level,
    levelId: levelIdOf(level),
    firstIds: [],
    memories: [],
    throws: 0,
    cleared: false,
    medal: null,
    failure: null,
    endedAt: 0,
    blow: { x: 0, y: 0 },
    whipping: 0,
    turning: 0,
    stuck: 0,
  };
}

/** Tables and leaderboards put the highest score first, so a score is the ticks that were left of the longest run. */
export const scoreFor = (time: number): number => LEVEL_LIMITS.ticks + 1 - time;
export const timeOf = (score: number): number => LEVEL_LIMITS.ticks + 1 - score;

/** The medal for clearing a level in so many ticks. */
export function medalFor({ medals }: Pick<TrickLevel, 'medals'>, time: number): Medal {
  return MEDALS.findLast((medal) => medal !== 'bronze' && medals && time <= ticks(medals[medal])) ?? 'bronze';
}
