import * as v from 'valibot';
import { Random } from '../../../math/random';
import { flag, keyOf } from '../../../schema/fields';
import { defineMode } from '../definition';
import { ALL_LESSONS } from './lessons';
import { drawMap } from './map';
import { Expedition } from './rules';
import type { ExpeditionState } from './state';
import { expeditionState, FIRST_SUPPLIES, relicList } from './state';
import { DIFFICULTIES, HULLS } from './tables';
import { EXPEDITION_DIALS } from './tuning';

export const EXPEDITION = defineMode({
  maxPlayers: 2,
  isCampaign: true,
  dials: EXPEDITION_DIALS,
  options: {
    difficulty: v.optional(keyOf(DIFFICULTIES), 'cadet'),
    hull: v.optional(keyOf(HULLS), 'kestrel'),
    lessons: v.optional(flag, false),
    knownRelics: v.optional(relicList, []),
  },
  state: expeditionState,
  progress: { relics: v.optional(relicList, []) },
  credit: ({ relics }, state) => ({ relics: [...new Set([...relics, ...state.relics])] }),
  reach: ({ completed }) => completed,
  variant: ({ difficulty }) => difficulty,
  again: ({ difficulty, hull, relics, knownRelics }) => ({
    difficulty,
    hull,
    knownRelics: [...new Set([...knownRelics, ...relics])],
  }),
  newState({ difficulty, hull, lessons, knownRelics }, seed): ExpeditionState {
    const holdings = { coins: 0, inventory: { ...FIRST_SUPPLIES, upgrades: {} }, completed: 0 };
    return {
      ...holdings,
      difficulty,
      hull,
      phase: 'flight',
      map: drawMap(Random.seeded(seed + 1)),
      route: [0],
      checkpoint: { ...holdings, score: 0, health: [] },
      retries: 0,
      relics: [],
      knownRelics,
      clock: 0,
      adrift: 0,
      goalCount: 0,
      report: [],
      boosts: {},
      held: { bomb: [false, false], repair: [false, false] },
      lessons: lessons ? [...ALL_LESSONS] : [],
      lessonTicks: 0,
    };
  },
  rules: (state) => new Expedition(state),
});
