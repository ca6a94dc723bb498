import * as v from 'valibot';
import { Random } from '../../../math/random';
import { flag, oneOf, whole } from '../../../schema/fields';
import { arenaLevelSchema } from '../../levels/level';
import { MAX_PLAYERS } from '../../players';
import { ARENA_NAMES } from './arenas';
import type { BrawlState, ReadonlyBrawlState } from './state';
import { BRAWL_RULES, FRESH_SEAT, houseRules, LEVELS } from './state';

const arenaChoice = oneOf(['all', ...ARENA_NAMES]);

export const brawlOptions = {
  rules: v.optional(whole(1, BRAWL_RULES), BRAWL_RULES),
  bots: v.optional(whole(0, MAX_PLAYERS - 1)),
  level: v.optional(oneOf(LEVELS), 'veteran'),
  teams: v.optional(flag, false),
  /** One of ours by its name, or a player's as a document. */
  arena: v.optional(
    v.lazy((given) => (typeof given === 'object' ? arenaLevelSchema : arenaChoice)),
    'all',
  ),
  lesson: v.optional(flag, false),
  ...houseRules,
};
type Options = v.InferOutput<v.ObjectSchema<typeof brawlOptions, undefined>>;

export function botsFor({ bots, teams }: Options, players: number): number {
  return bots ?? Math.max(0, (teams ? MAX_PLAYERS : 2) - players);
}

/** What the set-up screen asks for. A profile keeps the settings of its last match. */
export const matchSettings = v.object({
  ships: whole(2, MAX_PLAYERS),
  level: brawlOptions.level,
  teams: brawlOptions.teams,
  arena: v.optional(arenaChoice, 'all'),
  ...houseRules,
});
export type MatchSettings = v.InferOutput<typeof matchSettings>;

export function settingsOf(state: ReadonlyBrawlState): MatchSettings {
  const { seats, level, teams, rotation, variant, toWin, handicaps, ally } = state;
  const arena = rotation.length > 1 || rotation[0] === 'made' ? 'all' : rotation[0];
  return { ships: seats.length, level, teams, arena, variant, toWin, handicaps: handicaps?.slice(), ally };
}

export function newBrawlState(options: Options, seed: number, players: number): BrawlState {
  const { rules, level, teams, arena, lesson, variant, toWin, handicaps, ally } = options;
  const seats = Array.from({ length: players + botsFor(options, players) }, (_, seat) => ({
    isBot: seat >= players,
    isClaimed: false,
    botRounds: 0,
    hasSpareHull: false,
    ...FRESH_SEAT,
    kills: 0,
    throws: 0,
    catches: 0,
  }));
  return {
    rules,
    level,
    teams,
    ...(rules > 1 && { variant, toWin, handicaps, ally }),
    ...(typeof arena === 'object'
      ? { rotation: ['made'], made: arena }
      : { rotation: arena === 'all' ? Random.seeded(seed).shuffled(ARENA_NAMES) : [arena] }),
    phase: lesson ? 'lesson' : 'ready',
    clock: 0,
    lessonStep: 0,
    round: 1,
    wins: seats.map(() => 0),
    seats,
    flights: [],
    kills: [],
    history: [],
    longestRally: 0,
  };
}
