import * as v from 'valibot';
import { flag } from '../../../schema/fields';
import { defineMode } from '../definition';
import { stormArena } from './field';
import { Storm } from './rules';
import { dailySeed, dayOf, stormState, stormVariant, USUAL_ROCKS } from './state';
import { STORM_DIALS } from './tuning';

export const STORM = defineMode({
  maxPlayers: 1,
  dials: STORM_DIALS,
  options: { rocks: v.optional(stormState.entries.rocks, USUAL_ROCKS), daily: v.optional(flag, false) },
  linkOptions: ['rocks'],
  state: stormState,
  progress: {},
  arena: ({ rocks }) => stormArena(rocks),
  variant: stormVariant,
  tablePerVariant: true,
  keepsOnlyBest: (variant) => dayOf(variant) !== undefined,
  again: ({ rocks, daily }, seed, now) => ({ rocks, daily, seed: daily ? dailySeed(now) : seed }),
  newState: ({ rocks, daily }) => ({ rocks, daily, heat: 1, bestMultiplier: 1 }),
  rules: (state) => new Storm(state),
});
