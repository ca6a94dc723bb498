import * as v from 'valibot';
import { flag } from '../../../schema/fields';
import { RUN_ERRORS } from '../../../text/runs';
import { IDLE } from '../../input';
import { MOST_PLAYERS } from '../../players';
import { defineMode } from '../definition';
import { BRAWL_ACHIEVEMENTS } from './achievements';
import { ARENA_SIZE } from './arenas';
import { botInput } from './bots';
import { SKILLS } from './bots/skills';
import { Brawl } from './rules';
import { BRAWL_RULES, botsFor, brawlOptions, brawlState, newBrawlState } from './state';
import type { ReadonlyBrawlRun } from './tuning';
import { BRAWL_DIALS } from './tuning';
import { brawlView } from './view';

export const BRAWL = defineMode({
  maxPlayers: MOST_PLAYERS,
  online: { kind: 'shared' },
  isMatch: true,
  dials: BRAWL_DIALS,
  options: brawlOptions,
  botsFor,
  problemWith(options, players) {
    const ships = players + botsFor(options, players);
    if (ships < 2 || ships > MOST_PLAYERS) return RUN_ERRORS.shipsInMatch(ships);
    return options.teams && ships < MOST_PLAYERS ? RUN_ERRORS.shipsInTeams(ships) : undefined;
  },
  replays: { newestRules: BRAWL_RULES, rulesOf: ({ rules }) => rules },
  state: brawlState,
  shipCount: ({ seats }) => seats.length,
  progress: { hasBrawled: v.optional(flag, false) },
  credit: ({ hasBrawled }, { phase }) => ({ hasBrawled: hasBrawled || phase !== 'lesson' }),
  achievements: BRAWL_ACHIEVEMENTS,
  arena: () => ({ ...ARENA_SIZE }),
  again({ seats, level, teams, rotation }) {
    const players = Math.max(1, seats.filter(({ isBot }) => !isBot).length);
    return {
      players,
      bots: seats.length - players,
      level,
      teams,
      arena: rotation.length > 1 ? ('all' as const) : rotation[0],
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
