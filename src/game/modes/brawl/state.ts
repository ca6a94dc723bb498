import * as v from 'valibot';
import { flag, listOf, must, oneOf, whole, within } from '../../../schema/fields';
import type { DeepReadonly } from '../../../schema/tables';
import { timerField } from '../../entities/embodied';
import { type ArenaLevel, arenaLevelSchema } from '../../levels/level';
import { problemWithLevel } from '../../levels/problems';
import { MAX_PLAYERS, playerField, playerOrNobodyField } from '../../players';
import type { Handicap } from '../seats';
import { HANDICAPS, teamOf } from '../seats';
import type { Arena, ArenaName } from './arenas';
import { ARENA_LEVELS, ARENA_NAMES, arenaFrom } from './arenas';
import { VARIANT_NAMES } from './variants';

/** The newest version of Brawl's rules. The bots are part of them. See docs/versions.md. */
export const BRAWL_RULES = 2;
export const LEVELS = ['cadet', 'veteran', 'ace'] as const;
export type BotLevel = (typeof LEVELS)[number];
/** A thrown rock, a swung rock, a swung or thrown ship, a volatile rock, a loose rock, the sun, the ring of fire, spikes or a saw, and a catch. */
export const CAUSES = ['throw', 'swing', 'slam', 'blast', 'crash', 'sun', 'ring', 'hazard', 'catch'] as const;
export type Cause = (typeof CAUSES)[number];
export const LESSON_STEPS = ['hook', 'throw', 'catch', 'shield'] as const;
/** Draws could go on for ever, and the results tell of only so many rounds. */
export const ROUNDS_KEPT = 40;

const seatState = v.object({
  isBot: flag,
  /** A player takes this bot's place when the next round starts. */
  isClaimed: flag,
  /** How many rounds a bot has finished in this seat. */
  botRounds: whole(),
  hasSpareHull: flag,
  wasPressed: flag,
  /** Ticks for which that press can still make a catch. */
  reaching: timerField,
  /** Ticks until another press could make a catch. */
  resting: timerField,
  /** 0…1: how far the ring of fire has burnt the ship. */
  burn: within(0, 1),
  /** Who last shoved or swung the ship, and for how many more ticks a crash counts as their kill. */
  pushedBy: playerOrNobodyField,
  pushed: timerField,
  /** Ticks for which a hard collision wrecks the ship. */
  flung: timerField,
  kills: whole(),
  throws: whole(),
  catches: whole(),
});
export type Seat = v.InferOutput<typeof seatState>;

/** A rock that has been thrown, or caught and not yet thrown back. */
const flightState = v.object({
  rock: whole(1),
  /** The tick at which the rock took its present course. */
  since: whole(),
  /** How often the rock has been caught, and from whom the last time. */
  returns: whole(0, 1000),
  from: playerOrNobodyField,
});
export type Flight = v.InferOutput<typeof flightState>;

const killState = v.object({
  tick: whole(),
  victim: playerField,
  killer: playerOrNobodyField,
  cause: oneOf(CAUSES),
  returns: whole(0, 1000),
});
export type Kill = v.InferOutput<typeof killState>;

/** What a match may choose from version 2 of the rules on. Each is left out for the usual. */
export const houseRules = {
  variant: v.optional(oneOf(VARIANT_NAMES)),
  /** Rounds to win. */
  toWin: v.optional(whole(1, 9)),
  /** By seat. */
  handicaps: v.optional(listOf(oneOf(HANDICAPS), MAX_PLAYERS)),
  /** In teams: the seat that is on the first seat's side. */
  ally: v.optional(whole(1, MAX_PLAYERS - 1)),
};

const arenaField = oneOf([...ARENA_NAMES, 'made']);

const shape = v.object({
  rules: whole(1, BRAWL_RULES),
  level: oneOf(LEVELS),
  teams: flag,
  ...houseRules,
  /** The arenas, in the order in which the rounds take them. */
  rotation: listOf(arenaField, ARENA_NAMES.length, 1),
  /** A player's arena, which the rotation calls `made`. */
  made: v.optional(arenaLevelSchema),
  phase: oneOf(['lesson', 'ready', 'fight', 'over']),
  /** Ticks since the phase, or the lesson's step, began. */
  clock: timerField,
  lessonStep: whole(0, LESSON_STEPS.length),
  round: whole(1, 1e6),
  /** By ship. Allies have the same count. */
  wins: listOf(whole(0, 1e6), MAX_PLAYERS, 2),
  seats: listOf(seatState, MAX_PLAYERS, 2),
  flights: listOf(flightState, 100),
  /** This round's kills. */
  kills: listOf(killState, MAX_PLAYERS),
  /** The rounds that have ended. The winner is a ship of the winning side, or null after a draw. */
  history: listOf(
    v.object({ arena: arenaField, winner: playerOrNobodyField, ticks: timerField, lastKill: v.nullable(killState) }),
    ROUNDS_KEPT,
  ),
  longestRally: whole(),
});

export type BrawlState = v.InferOutput<typeof shape>;
export type ReadonlyBrawlState = DeepReadonly<BrawlState>;

function playersNamedIn({ seats, flights, kills, history }: BrawlState): (number | null)[] {
  const allKills = [...kills, ...history.flatMap(({ lastKill }) => lastKill ?? [])];
  return [
    ...seats.map(({ pushedBy }) => pushedBy),
    ...flights.map(({ from }) => from),
    ...history.map(({ winner }) => winner),
    ...allKills.flatMap(({ victim, killer }) => [victim, killer]),
  ];
}

export const brawlState = v.pipe(
  shape,
  v.check(({ wins, seats }) => wins.length === seats.length, must('seatForEachShip')),
  v.check(
    (state) => playersNamedIn(state).every((player) => (player ?? 0) < state.seats.length),
    must('playerInMatch'),
  ),
  v.check(({ made, rotation }) => (made ? !problemWithLevel(made) : !rotation.includes('made')), must('playableArena')),
);

export const FRESH_SEAT = {
  wasPressed: false,
  reaching: 0,
  resting: 0,
  burn: 0,
  pushedBy: null,
  pushed: 0,
  flung: 0,
} as const;

export function sideOf({ teams, ally }: ReadonlyBrawlState, player: number): number {
  return teams ? teamOf(player, ally) : player;
}

export const handicapOf = ({ handicaps }: ReadonlyBrawlState, player: number): Handicap =>
  handicaps?.[player] ?? 'even';

export function areRivals(state: ReadonlyBrawlState, one: number, other: number): boolean {
  return sideOf(state, one) !== sideOf(state, other);
}

export function arenaNameOf({ rotation, round }: ReadonlyBrawlState): ArenaName | 'made' {
  return rotation[(round - 1) % rotation.length];
}

export function arenaOf(state: ReadonlyBrawlState): Arena {
  const name = state.phase === 'lesson' ? 'practice' : arenaNameOf(state);
  return arenaFrom(name === 'made' ? (state.made as ArenaLevel) : ARENA_LEVELS[name]);
}
