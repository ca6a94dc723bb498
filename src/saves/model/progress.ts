import { MODES } from '../../game/modes';
import { withProgress } from './profile';
import { ENDED_RUNS, type Mark, type Profile, RECENT_RUNS, type Save } from './schemas';
import type { SaveSummary } from './summary';

/** Adds a run to the ended ones. A full list forgets its oldest run that has neither a stored save nor a score. */
function withEnded({ ended, scores }: Profile, runId: string, stored: ReadonlySet<string>): string[] {
  const all = [...new Set([...ended, runId])];
  if (all.length <= ENDED_RUNS) return all;
  const unsaved = all.filter((id) => !stored.has(id) && id !== runId);
  const forgotten = unsaved.find((id) => !scores.some((row) => row.runId === id)) ?? unsaved[0] ?? all[0];
  return all.filter((id) => id !== forgotten);
}

/** A run that is only unranked for where it came from was still played fairly, and keeps what it finds. */
export function earnsProgress({ ranked, mark }: Pick<Save, 'ranked' | 'mark'>): boolean {
  return ranked || (mark !== undefined && mark !== 'tuned');
}

/** A spreadsheet drops fractions of a second, so a score's date has none. */
export const toTheSecond = (moment: string): string => `${moment.slice(0, 19)}Z`;

/** What a save from play adds to its profile. `stored` has the ids of the runs that the profile has saves of. */
export function creditSave(
  profile: Profile,
  save: Save,
  owner: string,
  stored: ReadonlySet<string> = new Set(),
): Profile {
  const { runId, ranked, slowed, savedAt, run } = save;
  if (!earnsProgress(save) || run.tick === 0) return profile;
  const { mode, score, wave, tally } = run;
  const state = run[mode] ?? {};
  const credited = { ...profile, ...MODES[mode].credit?.(profile, state) };
  if (!ranked) return credited;
  if (run.over) credited.ended = withEnded(profile, runId, stored);
  const date = toTheSecond(savedAt);
  const variant = MODES[mode].variant?.(state, run.seed) ?? '';
  const players = run.ships.length;
  return withProgress(
    credited,
    { runId, mode, players, score, wave, ticks: run.tick, date, slowed, variant, tally },
    owner,
  );
}

/** Whether a stored save has got further than its profile knows, as when the save was written and the profile could not be. */
export function isUncredited({ recent, scores }: Profile, save: SaveSummary): boolean {
  if (!save.ranked || save.tick === 0) return false;
  const [counted, row] = [recent, scores].map((runs) => runs.find(({ runId }) => runId === save.runId));
  if (counted) return save.tick > counted.ticks || save.score > counted.score;
  if (row) return save.score > row.score;
  const isOfMode = ({ mode }: { mode: string }): boolean => mode === save.mode;
  // A full list has forgotten its oldest runs, and those must not be counted a second time.
  return (
    recent.length < RECENT_RUNS ||
    !recent.some(isOfMode) ||
    recent.some((run) => isOfMode(run) && run.date < toTheSecond(save.savedAt))
  );
}

export function unranked(save: Save, mark: Mark): Save {
  return save.ranked ? { ...save, ranked: false, mark } : save;
}

/** Unranks a run from a file, unless this profile is known to have played it. */
export function asImported(profile: Profile, save: Save): Save {
  const isKnown = [...profile.recent, ...profile.scores].some(({ runId }) => runId === save.runId);
  return isKnown ? save : unranked(save, 'imported');
}
