import type { BrawlState, Level } from '../../../game/modes/brawl/state';
import type { ModeText } from '../text';

export const LEVEL_NAMES: Record<Level, string> = { cadet: 'Cadet', veteran: 'Veteran', ace: 'Ace' };

export const BRAWL_TEXT: ModeText<BrawlState> = {
  name: 'Brawl',
  pitch: 'Throw rocks at your friends, and catch theirs. Two to four ships, and bots in any seat.',
  stage: 'Round',
  hasSetup: true,
  online: {
    name: 'Brawl',
    pitch: 'Up to four throw rocks at each other. First to five rounds wins.',
    describe: ({ teams, level = 'veteran' }) =>
      `${teams ? 'Two against two' : 'Free for all'} · ${LEVEL_NAMES[level]} bots`,
  },
  isTeaching: ({ phase }) => phase === 'lesson',
  briefing: (_, { round, wins }) => ({
    heading: `Round ${round}`,
    objective: wins.join(' – '),
    progress: 0,
    counters: [],
  }),
  summary: () => ({ title: 'The match is over', facts: {} }),
};
