import * as v from 'valibot';
import {
  LEVEL_LIMITS,
  type Level,
  levelIdField,
  levelIdOf,
  levelSchema,
  medalsSchema,
  proofSchema,
  sourceSchema,
} from '../../game/levels/level';
import { TICK_SECONDS } from '../../game/time';
import { flag, textOf } from '../../schema/fields';
import { randomId } from '../model/random-id';
import { runId } from '../model/schemas';

/** Gold and silver are so many times the author's time, rounded up to so many seconds. */
const MEDALS = { gold: { times: 1.25, step: 0.1 }, silver: { times: 1.75, step: 0.5 } };

/** A level that a profile keeps: one of the player's own, or one that they were sent. */
export const draftSchema = v.object({
  id: runId,
  isFriend: flag,
  /** ISO strings. A deleted draft is only marked, so that it can be got back. */
  editedAt: textOf(40),
  deletedAt: v.optional(textOf(40)),
  /** It has no proof and no medals, and may be unfinished. */
  level: levelSchema,
  /** The best run that has cleared it. That counts only while the level has this id, so an undo brings it back. */
  clear: v.optional(
    v.object({ levelId: levelIdField, proof: proofSchema, medals: v.optional(medalsSchema), isOwn: flag }),
  ),
  /** The level that it was made from. */
  source: v.optional(sourceSchema),
  /** The gallery that it was published in or taken from, and its id there. */
  listing: v.optional(v.object({ host: textOf(300), id: levelIdField })),
});
export type Draft = v.InferOutput<typeof draftSchema>;

export function newDraft(level: Level): Draft {
  return { id: `draft-${randomId()}`, isFriend: false, editedAt: new Date().toISOString(), level };
}

/** A draft of somebody's level, which gives back just that level until it is changed. */
export function draftFrom(given: Level): Draft {
  const id = levelIdOf(given);
  const source = { id, title: given.title, author: given.author };
  if (given.kind !== 'trick') return { ...newDraft(given), source };
  const { proof, medals, ...level } = given;
  return { ...newDraft(level), source, clear: proof && { levelId: id, proof, medals, isOwn: false } };
}

/** The draft as others get it. Once the player has changed or cleared it, it is theirs, and names its source. */
export function levelOfDraft({ level, clear, source }: Draft, ownName: string): Level {
  const id = levelIdOf(level);
  const { proof, medals, isOwn } =
    clear?.levelId === id ? clear : { proof: undefined, medals: undefined, isOwn: false };
  const author = [...ownName].slice(0, LEVEL_LIMITS.titleLength / 2).join('');
  const isTheirs = source?.id === id && !isOwn;
  const credit = isTheirs ? {} : { author, remixOf: source };
  if (level.kind !== 'trick') return { ...level, ...credit };
  return { ...level, ...credit, lesson: isTheirs ? level.lesson : undefined, medals, proof };
}

function medalsFor(time: number): v.InferOutput<typeof medalsSchema> {
  const longest = LEVEL_LIMITS.ticks * TICK_SECONDS;
  const secondsFor = ({ times, step }: (typeof MEDALS)['gold']): number =>
    Math.min(longest, Number((Math.ceil((time * TICK_SECONDS * times) / step) * step).toFixed(1)));
  return {
    silver: secondsFor(MEDALS.silver),
    gold: secondsFor(MEDALS.gold),
    author: Number((time * TICK_SECONDS).toFixed(2)),
  };
}

/** The draft's clear after a run has cleared it: that run, unless an earlier one of this same level was quicker. */
export function bestClear({ clear }: Draft, levelId: string, proof: v.InferOutput<typeof proofSchema>): Draft['clear'] {
  const isBeaten = clear?.levelId !== levelId || proof.ticks < clear.proof.ticks;
  return isBeaten ? { levelId, proof, medals: medalsFor(proof.ticks), isOwn: true } : clear;
}
