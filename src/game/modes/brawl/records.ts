import * as v from 'valibot';
import { oneOf, whole } from '../../../schema/fields';
import { MAX_PLAYERS } from '../../players';
import type { FinishedRun } from '../definition';
import { hasPlayedItAll } from './achievements';
import type { ReadonlyBrawlState } from './state';
import { areRivals, LEVELS } from './state';
import { VARIANT_NAMES } from './variants';

export const MATCHES_KEPT = 200;

/** One finished match, from this profile's seat. */
export const matchRecord = v.object({
  runId: v.pipe(v.string(), v.maxLength(64)),
  date: v.pipe(v.string(), v.isoTimestamp()),
  variant: oneOf(VARIANT_NAMES),
  /** The bots' level if every rival was a bot, and otherwise `players`. */
  against: oneOf([...LEVELS, 'players']),
  ships: whole(2, MAX_PLAYERS),
  /** Rounds won by this side, and by the best of the others. */
  wins: whole(),
  rivalWins: whole(),
  kills: whole(),
  catches: whole(),
  longestRally: whole(),
});
export type MatchRecord = v.InferOutput<typeof matchRecord>;

/** Adds a match to the newest ones. One that is there already stays as it first ended. */
export function withMatch(
  matches: readonly MatchRecord[],
  state: ReadonlyBrawlState,
  { player, runId, date }: FinishedRun,
): MatchRecord[] {
  const { seats, wins, level, variant = 'classic', longestRally } = state;
  if (matches.some((match) => match.runId === runId) || !hasPlayedItAll(seats[player])) return [...matches];
  const rivals = [...seats.keys()].filter((other) => areRivals(state, player, other));
  const match: MatchRecord = {
    runId,
    date,
    variant,
    against: rivals.every((rival) => seats[rival].botRounds === state.round) ? level : 'players',
    ships: seats.length,
    wins: wins[player],
    rivalWins: Math.max(...rivals.map((rival) => wins[rival])),
    kills: seats[player].kills,
    catches: seats[player].catches,
    longestRally,
  };
  return [...matches, match].slice(-MATCHES_KEPT);
}

/** Oldest first. A match that is there twice stays as it first ended. */
export function mergeMatches(matches: readonly MatchRecord[]): MatchRecord[] {
  const orderOf = (match: MatchRecord): string => `${match.date} ${JSON.stringify(match)}`;
  return matches
    .toSorted((a, b) => (orderOf(a) < orderOf(b) ? -1 : 1))
    .filter(({ runId }, at, all) => all.findIndex((match) => match.runId === runId) === at)
    .slice(-MATCHES_KEPT);
}
