import { deepestDeficit } from '../../game/modes/brawl/achievements';
import type { Cause, Kill, ReadonlyBrawlState } from '../../game/modes/brawl/state';
import { areRivals, type LESSON_STEPS } from '../../game/modes/brawl/state';
import type { Controls } from '../../input/controls';
import type { SeatDevice } from '../../input/seating';
import type { SessionDriver } from '../../shell/drivers/driver';
import type { Lesson } from '../text';

export const LESSONS: Record<(typeof LESSON_STEPS)[number], Lesson> = {
  hook: {
    text: 'Hold to hook the rock ahead',
    toggleText: 'Press to hook the rock ahead',
    swipeText: 'Swipe to hook the rock ahead',
    controls: ['tether'],
  },
  throw: {
    text: 'Point at your rival, and let go to throw',
    toggleText: 'Point at your rival, and press the tether again to throw',
    swipeText: 'Point at your rival, and swipe again to throw',
    controls: ['left', 'right'],
  },
  catch: { text: 'Catch: tap as their rock reaches the dashed circle', controls: ['tether'] },
  shield: { text: 'Or raise your shield just before the hit', controls: ['shield'] },
};

/** What the players are called. */
export interface Names {
  of(player: number): string;
  /** A player alone or, in teams, with their ally. */
  sideOf(player: number): string;
}

/** Who has the seats, as far as the rules do not know it. */
export type Seating = Pick<SessionDriver, 'nameOf' | 'takeovers' | 'viewpoint'>;

/** The round from which a seat has been its present player's or bot's. */
export function firstRoundOf({ seats }: ReadonlyBrawlState, { takeovers }: Seating, player: number): number {
  const { isBot, botRounds } = seats[player];
  return takeovers?.[player]?.round ?? (isBot ? 1 : botRounds + 1);
}

/** A bot always says that it is one. Its number is the one on its ship. With `round`, the names are as they were then. */
export function namesIn(state: ReadonlyBrawlState, seating: Seating, ownName: string, round = Infinity): Names {
  const { nameOf, viewpoint } = seating;
  const of = (player: number): string => {
    const { isBot, botRounds } = state.seats[player];
    const firstRound = firstRoundOf(state, seating, player);
    if (round < firstRound) return `${!isBot && botRounds >= firstRound - 1 ? 'Bot' : 'Ship'} ${player + 1}`;
    if (isBot) return `Bot ${player + 1}`;
    const people = state.seats.filter((seat) => !seat.isBot).length;
    return nameOf?.(player) ?? (viewpoint.isShared && people > 1 ? `Player ${player + 1}` : ownName);
  };
  const allies = (player: number): number[] =>
    [...state.seats.keys()].filter((other) => !areRivals(state, player, other));
  return { of, sideOf: (player) => allies(player).map(of).join(' and ') };
}

const BY_RIVAL: Record<Cause, (killer: string, victim: string) => string> = {
  throw: (killer, victim) => `${killer} hit ${victim}`,
  swing: (killer, victim) => `${killer} swung a rock into ${victim}`,
  slam: (killer, victim) => `${killer} slammed ${victim}`,
  blast: (killer, victim) => `${killer} blew up ${victim}`,
  crash: (killer, victim) => `${killer} shoved ${victim} into a rock`,
  sun: (killer, victim) => `${killer} sent ${victim} into the sun`,
  ring: (killer, victim) => `${killer} sent ${victim} into the fire`,
};
const BY_ACCIDENT: Partial<Record<Cause, (victim: string) => string>> = {
  blast: (victim) => `${victim} was caught in a blast`,
  sun: (victim) => `${victim} fell into the sun`,
  ring: (victim) => `${victim} burnt in the ring`,
};

export function killLine({ killer, victim, cause, returns }: Readonly<Kill>, names: Names): string {
  const lost = names.of(victim);
  if (killer === null || killer === victim) return BY_ACCIDENT[cause]?.(lost) ?? `${lost} crashed`;
  if (returns === 0) return BY_RIVAL[cause](names.of(killer), lost);
  return returns === 1
    ? `${names.of(killer)} caught it, and hit ${lost}`
    : `${names.of(killer)} beat ${lost} in a rally of ${returns}`;
}

export function championOf({ wins }: ReadonlyBrawlState): number {
  return wins.indexOf(Math.max(...wins));
}

/** A sentence or two on how the match was won. */
export function storyOf(state: ReadonlyBrawlState, names: Names, seating?: Seating): string {
  const champion = championOf(state);
  const name = names.sideOf(champion);
  const best = Math.max(...state.wins.filter((_, player) => areRivals(state, player, champion)));
  const deficit = deepestDeficit(state, champion);
  const streak =
    state.history.length -
    1 -
    state.history.findLastIndex(({ winner }) => winner === null || areRivals(state, winner, champion));
  let story = `${name} won by ${state.wins[champion]} rounds to ${best}.`;
  const firstRound = seating ? firstRoundOf(state, seating, champion) : 1;
  if (firstRound > 1) story = `${names.of(champion)} took the winning ship over in round ${firstRound}.`;
  else if (best === 0) story = `${name} did not lose a round.`;
  else if (deficit >= 2) story = `${name} came back from ${deficit} rounds behind.`;
  else if (best === state.wins[champion] - 1) story = `It came down to the last round, and ${name} took it.`;
  else if (streak >= 3) story = `${name} ran away with the last ${streak} rounds.`;
  return state.longestRally >= 2 ? `${story} The longest rally had ${state.longestRally} catches.` : story;
}

export function deviceName({ kind, index }: SeatDevice, { keyboard }: Controls): string {
  if (kind === 'pad') return `Pad ${index + 1}`;
  const { forward, left, reverse, right } = keyboard.sets[index];
  return [forward, left, reverse, right].map((code) => keyboard.labels.of(code)).join(' ');
}
