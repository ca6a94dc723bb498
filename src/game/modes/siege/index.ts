import { defineMode, FINAL_RULES } from '../definition';
import { SIEGE_DIALS, Siege, siegeState } from './rules';

export const SIEGE = defineMode({
  maxPlayers: 1,
  restartsItself: true,
  dials: SIEGE_DIALS,
  options: {},
  replays: FINAL_RULES,
  state: siegeState,
  progress: {},
  newState: () => ({ sinceRock: 0 }),
  rules: (state) => new Siege(state),
});
