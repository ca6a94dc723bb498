import * as v from 'valibot';
import { Random } from '../../../math/random';
import { flag, keyOf, oneOf } from '../../../schema/fields';
import { arenaFor } from '../../arena';
import { WEAPON_NAMES } from '../../weapons';
import { defineMode } from '../definition';
import { EXPEDITION_ACHIEVEMENTS } from './achievements';
import { ALL_LESSONS } from './lessons';
import { drawMap } from './map';
import { expeditionPilot } from './pilot';
import { Expedition } from './rules';
import { FIRST_SECTOR, SECTOR_SIZE, SECTORS } from './sectors';
import type { ExpeditionState } from './state';
import {
  craftList,
  EXPEDITION_RULES,
  EXPEDITION_VARIANTS,
  expeditionState,
  FIRST_SUPPLIES,
  newScene,
  relicList,
} from './state';
import { DIFFICULTIES, HULLS } from './tables';
import { EXPEDITION_DIALS } from './tuning';
import { expeditionView } from './view';

const union = <T>(a: readonly T[], b: readonly T[]): T[] => [...new Set([...a, ...b])];

export const EXPEDITION = defineMode({
  maxPlayers: 2,
  online: {
    kind: 'shared',
    canBeSaved: true,
    isJointChoice: (choice) => choice === 'launch' || choice === 'give-up' || choice.startsWith('lane:'),
    unlocks: { option: 'knownRelics', progress: 'relics' },
  },
  isCampaign: true,
  dials: EXPEDITION_DIALS,
  options: {
    difficulty: v.optional(keyOf(DIFFICULTIES), 'cadet'),
    hull: v.optional(keyOf(HULLS), 'kestrel'),
    weapon: v.optional(oneOf(WEAPON_NAMES), 'cannon'),
    lessons: v.optional(flag, false),
    knownRelics: v.optional(relicList, []),
  },
  state: expeditionState,
  progress: { relics: v.optional(relicList, []), met: v.optional(craftList, []) },
  achievements: EXPEDITION_ACHIEVEMENTS,
  credit: ({ relics, met }, state) => ({ relics: union(relics, state.relics), met: union(met, state.met) }),
  merge: (own, other) => ({ relics: union(own.relics, other.relics).sort(), met: union(own.met, other.met).sort() }),
  arena: ({ scene: { overrides } }) => (overrides?.aspect ? arenaFor(overrides.aspect) : { ...SECTOR_SIZE }),
  reach: ({ completed }) => completed,
  variant: ({ rules, difficulty }) => EXPEDITION_VARIANTS.write({ rules, id: difficulty }),
  table: (variant) => String(EXPEDITION_VARIANTS.read(variant).rules),
  isCurrent: (variant) => EXPEDITION_VARIANTS.isCurrent(variant),
  again: ({ difficulty, hull, weapon, relics, knownRelics }) => ({
    difficulty,
    hull,
    weapon,
    knownRelics: union(knownRelics, relics),
  }),
  newState({ difficulty, hull, weapon, lessons, knownRelics }, seed): ExpeditionState {
    const holdings = { coins: 0, inventory: { ...FIRST_SUPPLIES, upgrades: {} }, completed: 0, modules: [], offer: [] };
    return {
      ...holdings,
      difficulty,
      hull,
      weapon,
      rules: EXPEDITION_RULES,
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
      scene: newScene(SECTORS[FIRST_SECTOR].goal),
      met: [],
      wreckedBy: null,
      report: [],
      boosts: {},
      held: { bomb: [], repair: [] },
      lessons: lessons ? [...ALL_LESSONS] : [],
      lessonTicks: 0,
    };
  },
  rules: (state) => new Expedition(state),
  view: expeditionView,
  pilot: expeditionPilot,
});
