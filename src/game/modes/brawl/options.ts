import * as v from 'valibot';
import { Random } from '../../../math/random';
import { flag, oneOf, whole } from '../../../schema/fields';
import { MAX_PLAYERS } from '../../players';
import { ARENA_NAMES } from './arenas';
import type { BrawlState, ReadonlyBrawlState } from './state';
import { BRAWL_RULES, FRESH_SEAT, LEVELS } from './state';

export const brawlOptions = {
  bots: v.optional(whole(0, MAX_PLAYERS - 1)),
  level: v.optional(oneOf(LEVELS), 'veteran'),
  teams: v.optional(flag, false),
  arena: v.optional(oneOf(['all', ...ARENA_NAMES]), 'all'),
  lesson: v.optional(flag, false),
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
  arena: brawlOptions.arena,
});
export type MatchSettings = v.InferOutput<typeof matchSettings>;

export function settingsOf({ seats, level, teams, rotation }: ReadonlyBrawlState): MatchSettings {
  return { ships: seats.length, level, teams, arena: rotation.length > 1 ? 'all' : rotation[0] };
}

export function newBrawlState(options: Options, seed: number, players: number): BrawlState {
  const { level, teams, arena, lesson } = options;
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
    rules: BRAWL_RULES,
    level,
    teams,
    rotation: arena === 'all' ? Random.seeded(seed).shuffled(ARENA_NAMES) : [arena],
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
