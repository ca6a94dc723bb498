import { deepestDeficit } from '../../game/modes/brawl/achievements';
import type { Cause, Kill, ReadonlyBrawlState } from '../../game/modes/brawl/state';
import { areRivals, type LESSON_STEPS } from '../../game/modes/brawl/state';
import type { Controls } from '../../input/controls';
import type { SeatDevice } from '../../input/seating';
import type { SessionDriver } from '../../shell/drivers/driver';
import { type Message, msg, t } from '../../text';
import { andList } from '../../text/format';
import type { Lesson } from '../text';

export const LESSONS: Record<(typeof LESSON_STEPS)[number], Lesson> = {
  hook: {
    text: msg('Hold to hook the rock ahead'),
    toggleText: msg('Press to hook the rock ahead'),
    swipeText: msg('Swipe to hook the rock ahead'),
    controls: ['tether'],
  },
  throw: {
    text: msg('Point at your rival, and let go to throw'),
    toggleText: msg('Point at your rival, and press the tether again to throw'),
    swipeText: msg('Point at your rival, and swipe again to throw'),
    controls: ['left', 'right'],
  },
  catch: { text: msg('Catch: tap as their rock reaches the dashed circle'), controls: ['tether'] },
  shield: { text: msg('Or raise your shield just before the hit'), controls: ['shield'] },
};

/** What the players are called. */
export interface Names {
  of(player: number): string;
  /** A player alone or, in teams, with their ally. */
  sideOf(player: number): string;
}

/** What the driver knows, and the rules do not, about who is in each seat. */
export type Roster = Pick<SessionDriver, 'nameOf' | 'takeovers' | 'viewpoint'>;

/** The round from which a seat has been its present player's or bot's. */
export function firstRoundOf({ seats }: ReadonlyBrawlState, { takeovers }: Roster, player: number): number {
  const { isBot, botRounds } = seats[player];
  return takeovers?.[player]?.round ?? (isBot ? 1 : botRounds + 1);
}

/** Bots are named "Bot" and their ship's number. Given a `round`, returns the names as they were in that round. */
export function namesIn(state: ReadonlyBrawlState, roster: Roster, ownName: string, round = Infinity): Names {
  const { nameOf, viewpoint } = roster;
  const of = (player: number): string => {
    const { isBot, botRounds } = state.seats[player];
    const firstRound = firstRoundOf(state, roster, player);
    const number = player + 1;
    if (round < firstRound && (isBot || botRounds < firstRound - 1)) return t('Ship {number}', { number });
    if (round < firstRound || isBot) return t('Bot {number}', { number });
    const people = state.seats.filter((seat) => !seat.isBot).length;
    return nameOf?.(player) ?? (viewpoint.isShared && people > 1 ? t('Player {number}', { number }) : ownName);
  };
  const allies = (player: number): number[] =>
    [...state.seats.keys()].filter((other) => !areRivals(state, player, other));
  return { of, sideOf: (player) => andList(allies(player).map(of)) };
}

const BY_KILLER: Record<Cause, Message> = {
  throw: msg('{killer} hit {victim}'),
  swing: msg('{killer} swung a rock into {victim}'),
  slam: msg('{killer} slammed {victim}'),
  blast: msg('{killer} blew up {victim}'),
  crash: msg('{killer} shoved {victim} into a rock'),
  sun: msg('{killer} sent {victim} into the sun'),
  ring: msg('{killer} sent {victim} into the fire'),
  hazard: msg('{killer} sent {victim} into the blades'),
  catch: msg('{killer} caught {victim} out'),
};
const BY_ACCIDENT: Partial<Record<Cause, Message>> = {
  blast: msg('{victim} was caught in a blast'),
  sun: msg('{victim} fell into the sun'),
  ring: msg('{victim} burnt in the ring'),
};

export function killLine({ killer, victim, cause, returns }: Readonly<Kill>, names: Names): string {
  const values = { victim: names.of(victim), killer: names.of(killer ?? victim), returns };
  if (killer === null || killer === victim) return BY_ACCIDENT[cause]?.(values) ?? t('{victim} crashed', values);
  if (returns === 0) return BY_KILLER[cause](values);
  if (returns === 1) return t('{killer} caught it, and hit {victim}', values);
  return t('{killer} beat {victim} in a rally of {returns, number}', values);
}

export function championOf({ wins }: ReadonlyBrawlState): number {
  return wins.indexOf(Math.max(...wins));
}

function victoryText(state: ReadonlyBrawlState, names: Names, roster?: Roster): string {
  const { history, wins } = state;
  const champion = championOf(state);
  const [side, won] = [names.sideOf(champion), wins[champion]];
  const lost = Math.max(...wins.filter((_, player) => areRivals(state, player, champion)));
  const deficit = deepestDeficit(state, champion);
  const lastLoss = history.findLastIndex(({ winner }) => winner === null || areRivals(state, winner, champion));
  const streak = history.length - 1 - lastLoss;
  const round = roster ? firstRoundOf(state, roster, champion) : 1;
  if (round > 1) return t('{name} took the winning ship over in round {round}.', { name: names.of(champion), round });
  if (lost === 0) return t('{side} did not lose a round.', { side });
  if (deficit >= 2)
    return t('{side} came back from {deficit, plural, one {# round} other {# rounds}} behind.', { side, deficit });
  if (lost === won - 1) return t('It came down to the last round, and {side} took it.', { side });
  if (streak >= 3)
    return t('{side} ran away with the last {streak, plural, one {round} other {# rounds}}.', { side, streak });
  return t('{side} won by {won, plural, one {# round} other {# rounds}} to {lost, number}.', { side, won, lost });
}

/** A sentence or two on how the match was won. */
export function storyOf(state: ReadonlyBrawlState, names: Names, roster?: Roster): string {
  const [victory, rally] = [victoryText(state, names, roster), state.longestRally];
  if (rally < 2) return victory;
  return `${victory} ${t('The longest rally had {rally, plural, one {# catch} other {# catches}}.', { rally })}`;
}

export function deviceName({ kind, index }: SeatDevice, { keyboard }: Controls): string {
  if (kind === 'pad') return t('Pad {number}', { number: index + 1 });
  const { forward, left, reverse, right } = keyboard.sets[index];
  return [forward, left, reverse, right].map((code) => keyboard.labels.of(code)).join(' ');
}
