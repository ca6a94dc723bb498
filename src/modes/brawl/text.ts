import type { ArenaLevel } from '../../game/levels/level';
import type { ModeOptions } from '../../game/modes';
import type { ArenaName } from '../../game/modes/brawl/arenas';
import type { MatchSettings } from '../../game/modes/brawl/options';
import type { BotLevel, BrawlState, ReadonlyBrawlState } from '../../game/modes/brawl/state';
import type { VariantName } from '../../game/modes/brawl/variants';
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

export const VARIANT_TEXT: Record<VariantName, { name: Message; rule: Message }> = {
  classic: { name: msg('Classic'), rule: msg('One hit wrecks you. Catch it, block it or shield') },
  dodgeball: { name: msg('Dodgeball'), rule: msg('A catch wrecks the thrower, and there are no shields') },
  sumo: { name: msg('Sumo'), rule: msg('Only fire wrecks. Knock your rivals out of the ring') },
  ricochet: { name: msg('Ricochet'), rule: msg('A throw stays deadly for seven seconds, bounce after bounce') },
  oneBall: { name: msg('One Ball'), rule: msg('There is one ball, and it never breaks. Get to it first') },
  wrestling: { name: msg('Wrestling'), rule: msg('No rocks. Hook a rival, and throw them at a wall') },
  blackIce: { name: msg('Black Ice'), rule: msg('Nothing slows you down, and a hard crash wrecks you') },
};

/** A player's arena is told by its title and its author. */
export function arenaText({ made }: ReadonlyBrawlState, arena: ArenaName | 'made'): { name: string; hint?: string } {
  if (arena !== 'made') return { name: ARENA_TEXT[arena].name(), hint: ARENA_TEXT[arena].hint() };
  return { name: made?.title ?? '', hint: made?.author && t('by {author}', { author: made.author }) };
}

/** The match settings in a room's options, where `bots` counts the bots that would join a lone host. */
export function settingsIn(options: ModeOptions): MatchSettings {
  const { bots = 1, level: given, teams = false, arena = 'all', variant, toWin } = options;
  // Another mode's `level` is a document.
  const level = typeof given === 'string' ? given : 'veteran';
  return {
    ships: clamp(Math.round(Number(bots) || 1) + 1, 2, MAX_PLAYERS),
    level,
    teams,
    variant,
    toWin,
    arena: typeof arena === 'string' ? arena : 'all',
  };
}

export function arenaTitle(arena: MatchSettings['arena'] | ArenaLevel): string {
  if (typeof arena === 'object') return arena.title || t('Untitled');
  return arena === 'all' ? t('All six arenas') : ARENA_TEXT[arena].name();
}

function describe(options: ModeOptions): string {
  const { ships, level, teams, variant = 'classic', toWin } = settingsIn(options);
  const place = arenaTitle(options.arena ?? 'all');
  const size =
    ships === MAX_PLAYERS
      ? t('{ships, plural, one {# ship} other {# ships}}', { ships })
      : t('At least {ships, plural, one {# ship} other {# ships}}', { ships });
  const bots = t(
    '{level, select, cadet {Cadet bots in empty seats} veteran {Veteran bots in empty seats} other {Ace bots in empty seats}}',
    { level },
  );
  const rules = [variant !== 'classic' && VARIANT_TEXT[variant].name(), toWin && t('First to {wins}', { wins: toWin })];
  return [...rules, teams ? t('Two against two') : size, place, bots].filter(Boolean).join(' · ');
}

export const BRAWL_TEXT: ModeText<BrawlState> = {
  name: msg('Brawl'),
  pitch: msg('Throw rocks at your friends, and catch theirs. Two to four ships, and bots in any seat.'),
  stage: msg('Round'),
  stageNumber: msg('Round {number}'),
  cardNote: msg('Seven ways to play'),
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
    pitch: msg('Up to four throw rocks at each other, in rounds of one life.'),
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
