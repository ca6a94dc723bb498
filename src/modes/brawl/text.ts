import type { ModeOptions } from '../../game/modes';
import type { ArenaName } from '../../game/modes/brawl/arenas';
import type { MatchSettings } from '../../game/modes/brawl/options';
import type { BrawlState, Level } from '../../game/modes/brawl/state';
import { MAX_PLAYERS } from '../../game/players';
import { clamp } from '../../math/scalar';
import { msg } from '../../text';
import type { ModeText } from '../text';

export const LEVEL_NAMES: Record<Level, string> = { cadet: 'Cadet', veteran: 'Veteran', ace: 'Ace' };

export const ARENA_TEXT: Record<ArenaName, { name: string; hint: string }> = {
  bumpers: { name: 'Pinball', hint: 'Bumpers make a throw faster' },
  sun: { name: 'Corona', hint: 'The sun bends every throw, and burns' },
  river: { name: 'The Rapids', hint: 'The rocks are in the river, and the ends wrap' },
  minefield: { name: 'Powder Keg', hint: 'Glowing rocks explode, even when shot' },
  wreck: { name: 'The Hulk', hint: 'Take cover behind the wreck as it turns' },
  void: { name: 'Open Space', hint: 'No walls: every edge wraps' },
};

/** What a room's plan comes to. Its `bots` are those that would join a lone host. */
export function settingsIn({ bots = 1, level = 'veteran', teams = false, arena = 'all' }: ModeOptions): MatchSettings {
  return { ships: clamp(Math.round(Number(bots) || 1) + 1, 2, MAX_PLAYERS), level, teams, arena };
}

function describe({ ships, level, teams, arena }: MatchSettings): string {
  const place = arena === 'all' ? 'All six arenas' : ARENA_TEXT[arena]?.name;
  const size = teams ? 'Two against two' : `${ships === MAX_PLAYERS ? '' : 'At least '}${ships} ships`;
  return `${size} · ${place} · ${LEVEL_NAMES[level]} bots in empty seats`;
}

export const BRAWL_TEXT: ModeText<BrawlState> = {
  name: msg('Brawl'),
  pitch: msg('Throw rocks at your friends, and catch theirs. Two to four ships, and bots in any seat.'),
  stage: msg('Round'),
  stageNumber: msg('Round {number}'),
  cardNote: msg('First to five'),
  rematch: msg('Rematch'),
  partyName: (ships) => `Brawl for ${ships}`,
  replayWords: (field) => ({
    headline: 'A match',
    title: 'Replay',
    deed: 'played',
    shareButton: 'Share the match',
    invitation: `Watch this ${field}`,
    promise: 'Your friend can watch the whole match, at any speed and from any angle.',
  }),
  online: {
    name: msg('Brawl'),
    pitch: msg('Up to four throw rocks at each other. First to five rounds wins.'),
    describe: (options) => describe(settingsIn(options)),
  },
  isTeaching: ({ phase }) => phase === 'lesson',
  briefing: (_, { round, wins, phase }) => ({
    heading: phase === 'lesson' ? 'Lesson' : `Round ${round}`,
    objective: wins.join(' – '),
    progress: 0,
    counters: [],
  }),
  summary: () => ({ title: 'The match is over', facts: {} }),
};
