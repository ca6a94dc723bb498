import { MODES } from '../../game/modes';
import { readOptions } from '../../game/options';
import type { GameSetup } from '../../net/messages';
import { botsIn, runOptionsOf } from '../../net/messages';
import { ProtocolError } from '../../net/wire';

/** A plan's `bots` are those that would join a lone host. Each further player takes the place of one. */
export function withBots(setup: GameSetup, players: number): GameSetup {
  const { botsFor, maxPlayers } = MODES[setup.mode];
  if (!botsFor) return setup;
  const { bots: asked = 0, ...options } = setup.options;
  const bots = Math.min(maxPlayers - players, Math.max(Number(asked) + 1 - players, botsFor(options, players)));
  return { ...setup, options: { ...options, bots } };
}

/** Otherwise every member's game would fail to start, each for itself. */
export function checkOptions(setup: GameSetup, players: number): void {
  try {
    if (!setup.save) readOptions(runOptionsOf(setup, players + botsIn(setup)), '');
  } catch {
    throw new ProtocolError('options that start no run');
  }
}
