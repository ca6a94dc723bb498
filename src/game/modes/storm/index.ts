import * as v from 'valibot';
import { flag, whole } from '../../../schema/fields';
import { defineMode } from '../definition';
import { stormArena } from './field';
import { FirstStorm } from './first-rules';
import { Storm } from './rules';
import {
  dailySeed,
  dayOf,
  isDailyOf,
  newStormState,
  rocksField,
  STORM_RULES,
  STORM_VARIANTS,
  stormState,
  stormVariant,
  TOP_MULTIPLIER,
  USUAL_ROCKS,
} from './state';
import { STORM_DIALS } from './tuning';
import { stormView } from './view';

export const STORM = defineMode({
  maxPlayers: 1,
  online: { kind: 'race', seats: 8, seconds: STORM_DIALS.stormSeconds.value },
  dials: STORM_DIALS,
  options: {
    rocks: v.optional(rocksField, USUAL_ROCKS),
    daily: v.optional(flag, false),
    rules: v.optional(whole(1, STORM_RULES), STORM_RULES),
  },
  linkOptions: ['rocks'],
  replays: {
    newestRules: STORM_RULES,
    rulesOf: ({ rules }) => rules,
    isMislabelled: ({ daily, rocks }, { seed, date, now }) =>
      daily && (rocks !== USUAL_ROCKS || !isDailyOf(seed, date) || seed > dailySeed(now)),
    // Another day's Daily is the same field, and no longer counts as the Daily.
    forGhostRace: ({ daily, seed }, now) => ({ daily: daily && seed === dailySeed(now) }),
  },
  state: stormState,
  progress: {},
  achievements: {
    topMultiplier: (_, { bestMultiplier }) => bestMultiplier >= TOP_MULTIPLIER,
    heartbreaker: (_, state) => state.rules !== 1 && state.heartCracked,
    daily: ({ run }, { daily }) => daily && run.over,
  },
  arena: ({ rocks }) => stormArena(rocks),
  variant: stormVariant,
  table: (variant) => variant,
  isCurrent: (variant) => STORM_VARIANTS.isCurrent(variant),
  hasEndlessTables: true,
  keepsOnlyBest: (variant) => dayOf(variant) !== undefined,
  again: ({ rocks, daily }, seed, now) => ({ rocks, daily, seed: daily ? dailySeed(now) : seed }),
  newState: newStormState,
  rules: (state) => (state.rules === 1 ? new FirstStorm(state) : new Storm(state)),
  view: stormView,
  pilot: ({ rules }) => ({ throwsForPoints: rules !== 1 }),
});
