export const DAY_MS = 86_400_000;
/** The `week` of the all-time lists. */
export const ALL_TIME = 0;

/** How long a run is kept if it is ranked but not its player's best, and if it was refused. */
export const KEPT_MS = { ranked: 90 * DAY_MS, refused: 7 * DAY_MS };

/** Weeks start on Monday, in UTC, and are counted from 1970. That year began on a Thursday. */
export function weekOf(time: number): number {
  return Math.floor((time / DAY_MS + 3) / 7);
}
