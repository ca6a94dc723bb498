import * as v from 'valibot';
import { listOf } from '../../../schema/fields';
import { IDLE } from '../../input';
import type { ArenaLevel } from '../../levels/level';
import { problemWithLevel } from '../../levels/problems';
import { MAX_PLAYERS } from '../../players';
import { defineMode } from '../definition';
import { BRAWL_ACHIEVEMENTS } from './achievements';
import { botInput } from './bots';
import { SKILLS } from './bots/skills';
import { botsFor, brawlOptions, matchSettings, newBrawlState, settingsOf } from './options';
import { MATCHES_KEPT, matchRecord, mergeMatches, withMatch } from './records';
import { Brawl } from './rules';
import { arenaOf, BRAWL_RULES, brawlState } from './state';
import type { ReadonlyBrawlRun } from './tuning';
import { BRAWL_DIALS } from './tuning';
import { brawlView } from './view';

export const BRAWL = defineMode({
  maxPlayers: MAX_PLAYERS,
  online: { kind: 'shared', recordsNames: true, hasHandicaps: true, standings: ({ wins }) => [...wins] },
  isUnscored: true,
  seatTally({ round, wins, seats }, player) {
    const { kills, throws, catches } = seats[player];
    return { round, wins: wins[player], kills, throws, catches };
  },
  dials: BRAWL_DIALS,
  options: brawlOptions,
  botsFor,
  problemWith(options, players) {
    const ships = players + botsFor(options, players);
    if (ships < 2 || ships > MAX_PLAYERS) return { code: 'shipsInMatch', values: { ships } };
    if (options.teams && ships < MAX_PLAYERS) return { code: 'shipsInTeams', values: { ships } };
    return typeof options.arena === 'object' ? problemWithLevel(options.arena) : undefined;
  },
  replays: { newestRules: BRAWL_RULES, rulesOf: ({ rules }) => rules },
  state: brawlState,
  shipCount: ({ seats }) => seats.length,
  progress: {
    lastBrawl: v.optional(v.nullable(matchSettings), null),
    brawls: v.optional(listOf(matchRecord, MATCHES_KEPT)),
  },
  credit: ({ lastBrawl }, state) => ({ lastBrawl: state.phase === 'lesson' ? lastBrawl : settingsOf(state) }),
  noteFinished: ({ brawls = [] }, state, run) => ({ brawls: withMatch(brawls, state, run) }),
  merge: (own, other) => ({
    lastBrawl: own.lastBrawl ?? other.lastBrawl,
    brawls: mergeMatches([...(own.brawls ?? []), ...(other.brawls ?? [])]),
  }),
  achievements: BRAWL_ACHIEVEMENTS,
  levelOption: 'arena',
  arena(state) {
    const { width, height } = arenaOf(state).level;
    return { width, height };
  },
  again(state) {
    const { ships, ...settings } = settingsOf(state);
    const players = Math.max(1, state.seats.filter(({ isBot }) => !isBot).length);
    return {
      ...settings,
      arena: (state.made as ArenaLevel | undefined) ?? settings.arena,
      players,
      bots: ships - players,
    };
  },
  newState: newBrawlState,
  rules: (state) => new Brawl(state),
  view: brawlView,
  pilot: (state) => ({
    fly: (run: ReadonlyBrawlRun, ship) =>
      state.seats[ship.player].isBot ? IDLE : botInput(run, state, ship, SKILLS[state.level]),
  }),
});
