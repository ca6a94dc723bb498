import { randomInt } from 'node:crypto';
import type { Level } from '../../game/levels/level';
import { MODES } from '../../game/modes';
import { readOptions } from '../../game/options';
import { clamp } from '../../math/scalar';
import type { GamePlan, GameSetup } from '../../net/messages';
import { botsIn, hasHandicaps, hasTeams, runOptionsOf } from '../../net/messages';
import { ProtocolError } from '../../net/wire';
import type { Member } from './member';

/** The limits on the arena's aspect, whatever the windows are. */
const ASPECTS = { min: 4 / 3, max: 2.1 };

/** One arena has to suit every window. A portrait window shows the arena rotated, so it counts as landscape. */
function agreedAspect(players: readonly Member[]): number {
  const product = players.reduce((all, { profile: { aspect } }) => all * Math.max(aspect, 1 / aspect), 1);
  return clamp(product ** (1 / players.length), ASPECTS.min, ASPECTS.max);
}

/** A plan's `bots` are those that would join a lone host. Each further player takes the place of one. */
function withBots(setup: GameSetup, players: number): GameSetup {
  const { botsFor, maxPlayers } = MODES[setup.mode];
  if (!botsFor) return setup;
  const { bots: asked = 0, ...options } = setup.options;
  const bots = Math.min(maxPlayers - players, Math.max(Number(asked) + 1 - players, botsFor(options, players)));
  return { ...setup, options: { ...options, bots } };
}

/** Completes a plan for one or more players, given in the order of their seats, with everything that decides a run. */
export function setupFor(plan: GamePlan, players: readonly Member[], ally = 1): GameSetup {
  const { mode, options, level, ranked, save } = plan;
  if (save) return { mode, options: {}, ranked, save };
  const { online } = MODES[mode];
  const unlocks = online?.kind === 'shared' ? online.unlocks : undefined;
  // Only what every player has counts as found, so that each can still find what they lack.
  const known = players[0].profile.unlocks.filter((id) => players.every(({ profile }) => profile.unlocks.includes(id)));
  const handicaps = players.map(({ handicap }) => handicap);
  const agreed = {
    aspect: agreedAspect(players),
    ...(unlocks && { [unlocks.option]: known }),
    ...(hasTeams(plan) && { ally }),
    ...(hasHandicaps(plan) && handicaps.some((handicap) => handicap !== 'even') && { handicaps }),
  };
  return withBots(
    { mode, level, ranked, options: { seed: randomInt(2 ** 32), ...options, ...agreed } },
    players.length,
  );
}

/** Rejects options here, which would otherwise make every member's game fail to start. */
export function checkOptions(setup: GameSetup, players: number, level?: Level): void {
  try {
    if (!setup.save) readOptions(runOptionsOf(setup, players + botsIn(setup), level), '');
  } catch {
    throw new ProtocolError('options that start no run');
  }
}
