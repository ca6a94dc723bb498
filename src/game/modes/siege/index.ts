import { ticks } from '../../time';
import { defineMode, FINAL_RULES } from '../definition';
import { SIEGE_DIALS, Siege, siegeState } from './rules';
import { SIEGE_VIEW } from './view';

export const SIEGE = defineMode({
  maxPlayers: 1,
  restartsItself: true,
  dials: SIEGE_DIALS,
  options: {},
  replays: FINAL_RULES,
  state: siegeState,
  progress: {},
  achievements: { holdout: ({ run }) => run.tick >= ticks(60) },
  newState: () => ({ sinceRock: 0 }),
  rules: (state) => new Siege(state),
  view: () => SIEGE_VIEW,
  pilot: () => ({ holdsPosition: true }),
});
