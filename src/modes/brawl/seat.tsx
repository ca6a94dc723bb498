import type { VNode } from 'preact';
import type { ReadonlyRun } from '../../game/readonly-run';
import { t } from '../../text';

/** The CSS class that gives a seat its colour. */
export const seatClass = (run: ReadonlyRun, player: number): string =>
  `player-${run.mode.view.colorOf?.(player) ?? player}`;

/** The number that is on a player's ship and rocks. */
export function SeatNumber({ player }: { player: number }): VNode {
  return (
    <b class="seat-number" aria-hidden="true">
      {player + 1}
    </b>
  );
}

/** The first `inherited` of the wins were made in this ship before its present player or bot had it. */
export function Wins({ wins, of, inherited = 0 }: { wins: number; of: number; inherited?: number }): VNode {
  const values = { wins, of, inherited };
  const label = inherited
    ? t('{wins} of {of, plural, one {# round} other {# rounds}}, {inherited} before the takeover', values)
    : t('{wins} of {of, plural, one {# round} other {# rounds}}', values);
  return (
    <span class="wins" role="img" aria-label={label}>
      {Array.from({ length: of }, (_, at) => (
        <i key={at} class={at < inherited ? 'inherited' : at < wins ? 'won' : undefined} />
      ))}
    </span>
  );
}
