import { defineMode } from '../definition';
import { SIEGE_DIALS, Siege, siegeState } from './rules';

export const SIEGE = defineMode({
  maxPlayers: 1,
  restartsItself: true,
  dials: SIEGE_DIALS,
  options: {},
  state: siegeState,
  progress: {},
  newState: () => ({ sinceRock: 0 }),
  rules: (state) => new Siege(state),
});
