import { defineMode, FINAL_RULES } from '../definition';
import { ARCADE_DIALS, Arcade, arcadeState } from './rules';
import { arcadeView } from './view';

export const ARCADE = defineMode({
  maxPlayers: 2,
  online: { kind: 'shared', canBeSaved: true },
  dials: ARCADE_DIALS,
  options: {},
  replays: FINAL_RULES,
  state: arcadeState,
  progress: {},
  achievements: {
    tenThousand: ({ run }) => run.score >= 10_000,
    untouched: ({ run }) => run.wave >= 4 && run.tally.deaths === 0,
    marksman: ({ run: { tally } }) => tally.shots >= 100 && tally.hits >= tally.shots * 0.75,
  },
  newState: () => ({ waveTicks: 0, lull: 0, saucerWait: 0, saucersSent: 0, lastHit: 0, livesAwarded: 0 }),
  rules: (state) => new Arcade(state),
  view: arcadeView,
  pilot: () => ({}),
});
