import type { ModeId } from '../../game/modes';
import { dailyBest, dailyOptions } from '../../modes/storm/daily';
import type { Profile } from '../../saves/model/schemas';
import type { PlayOptions } from '../../shell/session';
import { t } from '../../text';

export interface Suggestion {
  /** The label of its button. */
  name: string;
  reason: string;
  /** The run to start. If only a mode is given, that mode's setup screen opens first, where it has one. */
  options: PlayOptions;
}

/** The one thing to try after a run of some mode: the tether first, then today's Daily, then a mode not yet flown. */
export function suggestionFor(profile: Profile, justPlayed: ModeId): Suggestion | undefined {
  const hasFlown = (mode: ModeId): boolean => [...profile.recent, ...profile.scores].some((run) => run.mode === mode);
  const candidates: (Suggestion | false)[] = [
    !hasFlown('storm') &&
      profile.settings.accessibility.tetherLesson && {
        name: t('Try Storm'),
        reason: t('You can hook a rock, swing it and throw it.'),
        options: { mode: 'storm', rocks: 500 },
      },
    dailyBest(profile) === undefined && {
      name: t('Fly the Daily'),
      reason: t('Three minutes, on the field that everyone has today.'),
      options: dailyOptions(),
    },
    !hasFlown('expedition') && {
      name: t('Try Expedition'),
      reason: t('Build up a ship over fifteen sectors, with bosses.'),
      options: { mode: 'expedition' },
    },
    !hasFlown('siege') && {
      name: t('Try Siege'),
      reason: t('One life, and rocks from every side.'),
      options: { mode: 'siege' },
    },
    { name: t('Try Brawl'), reason: t('Throw rocks at your friends, or at bots.'), options: { mode: 'brawl' } },
  ];
  // After a run that was not saved, the profile does not know of it yet.
  return candidates
    .filter((each) => each !== false)
    .find(({ options }) => options.mode !== justPlayed || options.daily);
}
