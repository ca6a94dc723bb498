import { onTestFinished } from 'vitest';
import { MODES } from '../../src/game/modes';
import { MAX_PLAYERS } from '../../src/game/players';

/** Until the test ends, a mode seats as many as the shared code allows. */
export function withEverySeat(mode) {
  const { maxPlayers } = MODES[mode];
  MODES[mode].maxPlayers = MAX_PLAYERS;
  onTestFinished(() => {
    MODES[mode].maxPlayers = maxPlayers;
  });
}
