import { MODES } from '../../game/modes';
import type { Profile, Save } from './schemas';
import { withProgress } from './scores';

/** What a save adds to its profile. An unranked run adds nothing. */
export function creditSave(profile: Profile, { runId, ranked, slowed, savedAt, run }: Save): Profile {
  if (!ranked || run.tick === 0) return profile;
  const { mode, score, wave, tally } = run;
  // To the second, which is all that survives a spreadsheet.
  const date = `${savedAt.slice(0, 19)}Z`;
  const state = run[mode] ?? {};
  const variant = MODES[mode].variant?.(state) ?? '';

  return withProgress(
    { ...profile, ...MODES[mode].credit?.(profile, state) },
    {
      runId,
      mode,
      players: run.ships.length,
      score,
      wave,
      ticks: run.tick,
      date,
      slowed,
      variant,
      tally,
    },
  );
}
