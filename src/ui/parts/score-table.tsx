import type { VNode } from 'preact';
import { MODES } from '../../game/modes';
import type { Score } from '../../saves/model/schemas';
import { count, day } from '../format';

/** With `mixed`, the rows are from several tables, and each names its mode instead of its place. */
export function ScoreTable({ rows, mixed }: { rows: readonly Score[]; mixed?: boolean }): VNode {
  if (rows.length === 0) return <p class="note">No scores yet.</p>;
  return (
    <table class="scores">
      <thead>
        <tr>
          <th>{mixed ? 'Mode' : 'No.'}</th>
          <th>Name</th>
          <th>Score</th>
          <th>{mixed ? 'Wave' : MODES[rows[0].mode].stage}</th>
          <th>Date</th>
        </tr>
      </thead>
      <tbody>
        {rows.map((row, at) => (
          <tr key={row.runId}>
            <td>{mixed ? MODES[row.mode].name : at + 1}</td>
            <td>
              <bdi>{row.name}</bdi> <small>{[row.variant, row.slowed && 'slowed'].filter(Boolean).join(' · ')}</small>
            </td>
            <td>{count(row.score)}</td>
            <td>{row.wave}</td>
            <td>{day(row.date)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
