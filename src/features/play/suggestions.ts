import type { ModeId } from '../../game/modes';
import { dailyBest, dailyOptions } from '../../modes/storm/daily';
import type { Profile } from '../../saves/model/schemas';
import type { PlayOptions } from '../../shell/session';

export interface Suggestion {
  /** What its button says, and why it is worth pressing. */
  name: string;
  reason: string;
  /** It starts with these. If they name only a mode that has choices of its own, it opens those. */
  options: PlayOptions;
}

/** The one thing to try after a run of some mode: the tether first, then today's Daily, then a mode not yet flown. */
export function suggestionFor(profile: Profile, justPlayed: ModeId): Suggestion | undefined {
  const hasFlown = (mode: ModeId): boolean => [...profile.recent, ...profile.scores].some((run) => run.mode === mode);
  const candidates: (Suggestion | false)[] = [
    !hasFlown('storm') &&
      profile.settings.accessibility.tetherLesson && {
        name: 'Try Storm',
        reason: 'You can hook a rock, swing it and throw it.',
        options: { mode: 'storm', rocks: 500 },
      },
    dailyBest(profile) === undefined && {
      name: 'Fly the Daily',
      reason: 'Three minutes, on the field that everyone has today.',
      options: dailyOptions(),
    },
    !hasFlown('expedition') && {
      name: 'Try Expedition',
      reason: 'Build up a ship over fifteen sectors, with bosses.',
      options: { mode: 'expedition' },
    },
    !hasFlown('siege') && {
      name: 'Try Siege',
      reason: 'One life, and rocks from every side.',
      options: { mode: 'siege' },
    },
    { name: 'Try Brawl', reason: 'Throw rocks at your friends, or at bots.', options: { mode: 'brawl' } },
  ];
  // After a run that was not saved, the profile does not know of it yet.
  return candidates
    .filter((each) => each !== false)
    .find(({ options }) => options.mode !== justPlayed || options.daily);
}
