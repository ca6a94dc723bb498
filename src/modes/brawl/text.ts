import type { ArenaLevel } from '../../game/levels/level';
import type { ModeOptions } from '../../game/modes';
import type { ArenaName } from '../../game/modes/brawl/arenas';
import type { MatchSettings } from '../../game/modes/brawl/options';
import type { BotLevel, BrawlState, ReadonlyBrawlState } from '../../game/modes/brawl/state';
import { MAX_PLAYERS } from '../../game/players';
import { clamp } from '../../math/scalar';
import { type Message, msg, t } from '../../text';
import type { ModeText } from '../text';

export const LEVEL_NAMES: Record<BotLevel, Message> = { cadet: msg('Cadet'), veteran: msg('Veteran'), ace: msg('Ace') };

export const ARENA_TEXT: Record<ArenaName, { name: Message; hint: Message }> = {
  bumpers: { name: msg('Pinball'), hint: msg('Bumpers make a throw faster') },
  sun: { name: msg('Corona'), hint: msg('The sun bends every throw, and burns') },
  river: { name: msg('The Rapids'), hint: msg('The rocks are in the river, and the ends wrap') },
  minefield: { name: msg('Powder Keg'), hint: msg('Glowing rocks explode, even when shot') },
  wreck: { name: msg('The Hulk'), hint: msg('Take cover behind the wreck as it turns') },
  void: { name: msg('Open Space'), hint: msg('No walls: every edge wraps') },
};

/** A player's arena is told by its title and its author. */
export function arenaText({ made }: ReadonlyBrawlState, arena: ArenaName | 'made'): { name: string; hint?: string } {
  if (arena !== 'made') return { name: ARENA_TEXT[arena].name(), hint: ARENA_TEXT[arena].hint() };
  return { name: made?.title ?? '', hint: made?.author && t('by {author}', { author: made.author }) };
}

/** The match settings in a room's options, where `bots` counts the bots that would join a lone host. */
export function settingsIn({ bots = 1, level: given, teams = false, arena = 'all' }: ModeOptions): MatchSettings {
  // Another mode's `level` is a document.
  const level = typeof given === 'string' ? given : 'veteran';
  return {
    ships: clamp(Math.round(Number(bots) || 1) + 1, 2, MAX_PLAYERS),
    level,
    teams,
    arena: typeof arena === 'string' ? arena : 'all',
  };
}

export function arenaTitle(arena: MatchSettings['arena'] | ArenaLevel): string {
  if (typeof arena === 'object') return arena.title || t('Untitled');
  return arena === 'all' ? t('All six arenas') : ARENA_TEXT[arena].name();
}

function describe(options: ModeOptions): string {
  const { ships, level, teams } = settingsIn(options);
  const place = arenaTitle(options.arena ?? 'all');
  const size =
    ships === MAX_PLAYERS
      ? t('{ships, plural, one {# ship} other {# ships}}', { ships })
      : t('At least {ships, plural, one {# ship} other {# ships}}', { ships });
  const bots = t(
    '{level, select, cadet {Cadet bots in empty seats} veteran {Veteran bots in empty seats} other {Ace bots in empty seats}}',
    { level },
  );
  return `${teams ? t('Two against two') : size} · ${place} · ${bots}`;
}

export const BRAWL_TEXT: ModeText<BrawlState> = {
  name: msg('Brawl'),
  pitch: msg('Throw rocks at your friends, and catch theirs. Two to four ships, and bots in any seat.'),
  stage: msg('Round'),
  stageNumber: msg('Round {number}'),
  cardNote: msg('First to five'),
  rematch: msg('Rematch'),
  partyName: (ships) => t('Brawl for {ships, number}', { ships }),
  replayWords: (field) => ({
    headline: t('A match'),
    title: t('Replay', {}, 'noun'),
    deed: t('played', {}, 'follows a player’s name'),
    shareButton: t('Share the match'),
    invitation: t('Watch this {field}', { field }),
    promise: t('Your friend can watch the whole match, at any speed and from any angle.'),
  }),
  online: {
    name: msg('Brawl'),
    pitch: msg('Up to four throw rocks at each other. First to five rounds wins.'),
    describe,
  },
  isTeaching: ({ phase }) => phase === 'lesson',
  briefing: (_, { round, wins, phase }) => ({
    heading: phase === 'lesson' ? t('Lesson') : t('Round {number}', { number: round }),
    objective: wins.join(' – '),
    progress: 0,
    counters: [],
  }),
  summary: () => ({ title: t('The match is over'), facts: {} }),
};
