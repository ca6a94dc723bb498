import type { Medal, TrickState } from '../../game/modes/trick/state';
import { TICK_SECONDS } from '../../game/time';
import { type Message, msg, t } from '../../text';
import { stopwatch } from '../../text/format';
import { numberedTitleOf, SHIPPED_LEVELS, shippedTitleOf } from '../../text/levels';
import type { ModeText } from '../text';

export const MEDAL_NAMES: Record<Medal, Message> = {
  bronze: msg('Bronze'),
  silver: msg('Silver'),
  gold: msg('Gold'),
  author: msg('Author’s medal'),
};

const FAILURES: Record<NonNullable<TrickState['failure']>, Message> = {
  wrecked: msg('Wrecked'),
  podLost: msg('The pod is lost'),
  noThrows: msg('Out of throws'),
  noRocks: msg('Out of rocks'),
  time: msg('Out of time'),
};

export const timeText = (ticks: number): string => stopwatch(ticks * TICK_SECONDS);

/** One of our own levels has its number, and its title in the player's language. */
export const titleOf = ({ levelId, level }: { levelId: string; level: { title: string } }): string =>
  numberedTitleOf(levelId) ?? (level.title || t('Untitled'));

export const TRICK_TEXT: ModeText<TrickState> = {
  name: msg('Trick shots'),
  pitch: msg('Short, made levels against the clock. Hook a rock, and find the one great throw.'),
  cardNote: () => t('{count, plural, one {# level} other {# levels}}', { count: SHIPPED_LEVELS.length }),
  stage: msg('Level'),
  stageNumber: msg('Level {number}'),
  online: {
    name: msg('Time trial'),
    pitch: msg('Up to eight fly one trick shot again and again, as ghosts to each other. The best time wins.'),
  },
  variantName: shippedTitleOf,
  briefing: ({ tick, over }, state) => ({
    heading: timeText(over ? state.endedAt : tick),
    objective: titleOf(state),
    progress: 0,
    counters: [],
  }),
  summary: (_, { failure, endedAt }) => ({
    title: failure ? FAILURES[failure]() : t('Cleared in {time}', { time: timeText(endedAt) }),
    facts: {},
  }),
};
