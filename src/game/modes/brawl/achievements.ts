import type { Condition } from '../../achievements/conditions';
import { doneHere } from '../../achievements/conditions';
import type { Kill, ReadonlyBrawlState, Seat } from './state';
import { areRivals, handicapOf, sideOf } from './state';

type BrawlCondition = Condition<ReadonlyBrawlState>;

/** A player at this screen has just wrecked an opponent. Kills by a bot in their seat do not count. */
function killed(is: (kill: Readonly<Kill>) => boolean): BrawlCondition {
  return (viewpoint, state) =>
    state.kills.some((kill) => {
      const { tick, killer, victim } = kill;
      const isOwn = killer !== null && viewpoint.owns(killer) && !state.seats[killer].isBot;
      return tick === viewpoint.run.tick && isOwn && areRivals(state, killer, victim) && is(kill);
    });
}

/** A newcomer may have missed the first round, and no more. */
export const hasPlayedItAll = ({ isBot, botRounds }: Readonly<Seat>): boolean => !isBot && botRounds <= 1;

function wonMatch(is: (state: ReadonlyBrawlState, player: number) => boolean): BrawlCondition {
  return ({ run, ships }, state) =>
    run.over &&
    ships.some(
      ({ player }) =>
        state.wins[player] === Math.max(...state.wins) && hasPlayedItAll(state.seats[player]) && is(state, player),
    );
}

/** The most wins by which a player has trailed in this match. */
export function deepestDeficit(state: ReadonlyBrawlState, player: number): number {
  const wins = state.wins.map(() => 0);
  let deepest = 0;
  for (const { winner } of state.history) {
    if (winner !== null) wins[sideOf(state, winner)]++;
    deepest = Math.max(deepest, Math.max(...wins) - wins[sideOf(state, player)]);
  }
  return deepest;
}

const hasAceRival = (state: ReadonlyBrawlState, player: number): boolean =>
  state.level === 'ace' &&
  (state.toWin ?? Infinity) >= 3 &&
  state.seats.every((_, seat) => handicapOf(state, seat) === 'even') &&
  state.seats.some(({ botRounds }, other) => botRounds === state.round && areRivals(state, player, other));

export const BRAWL_ACHIEVEMENTS = {
  brawler: wonMatch(() => true),
  backAtYou: killed(({ cause, returns }) => cause === 'throw' && returns > 0),
  longRally: doneHere('caught', ({ returns, player }, { run }) => returns >= 4 && !run.mode.rules.isBot?.(player)),
  hammerThrow: killed(({ cause }) => cause === 'slam'),
  comeback: wonMatch((state, player) => deepestDeficit(state, player) >= 3),
  aceBreaker: wonMatch(hasAceRival),
} satisfies Record<string, BrawlCondition>;
