import * as v from 'valibot';
import { LEVEL_FORMAT, LEVEL_VERSION, type TrickLevel, trickLevelSchema } from '../../levels/level';
import { problemWithLevel } from '../../levels/problems';
import { defineMode } from '../definition';
import { Trick } from './rules';
import { newTrickState, TRICK_RULES, timeOf, trickState } from './state';
import { trickView } from './view';

/** For a run that is started with no level. */
const PRACTICE = {
  format: LEVEL_FORMAT,
  version: LEVEL_VERSION,
  kind: 'trick',
  title: '',
  pieces: [
    { type: 'ship', x: -24, y: 0 },
    { type: 'rock', x: -12, y: 0 },
    { type: 'target', x: 20, y: 0 },
  ],
} as const;

/** A run carries its level wherever it goes, and has no use for the level's proof. */
const withoutProof = ({ proof: _proof, $schema: _schema, ...level }: TrickLevel): TrickLevel => level;

export const TRICK = defineMode({
  maxPlayers: 1,
  online: { kind: 'race', seats: 8, seconds: 150 },
  ticksOf: timeOf,
  ignoresSeed: true,
  levelOption: 'level',
  dials: {},
  options: { level: v.optional(v.pipe(trickLevelSchema, v.transform(withoutProof)), PRACTICE) },
  problemWith: ({ level }) => problemWithLevel(level),
  replays: { newestRules: TRICK_RULES, rulesOf: ({ rules }) => rules },
  state: trickState,
  progress: {},
  achievements: {},
  arena: ({ level: { width, height } }) => ({ width, height }),
  variant: ({ levelId }) => levelId,
  table: (variant) => variant,
  hasEndlessTables: true,
  keepsOnlyBest: () => true,
  again: ({ level }) => ({ level: level as TrickLevel }),
  newState: ({ level }) => newTrickState(level),
  rules: (state) => new Trick(state),
  view: trickView,
  pilot: () => ({}),
});
