import { defineMode, FINAL_RULES } from '../definition';
import { ARCADE_DIALS, Arcade, arcadeState } from './rules';

export const ARCADE = defineMode({
  maxPlayers: 2,
  dials: ARCADE_DIALS,
  options: {},
  replays: FINAL_RULES,
  state: arcadeState,
  progress: {},
  newState: () => ({ waveTicks: 0, lull: 0, saucerWait: 0, saucersSent: 0, lastHit: 0, livesAwarded: 0 }),
  rules: (state) => new Arcade(state),
});
