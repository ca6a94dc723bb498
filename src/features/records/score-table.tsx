import type { VNode } from 'preact';
import { MODE_TEXT } from '../../modes';
import type { Score } from '../../saves/model/schemas';
import { scoreText, tableOf } from '../../saves/model/score-tables';
import { t } from '../../text';
import { count, day } from '../../text/format';
import { useServices } from '../../ui/hooks';

function remarks({ mode, variant, slowed }: Score): string {
  return [MODE_TEXT[mode].variantName?.(variant) ?? variant, slowed && t('slowed')].filter(Boolean).join(' · ');
}

/** With `mixed`, the rows are from several tables, and each names its mode instead of its place. */
export function ScoreTable({ rows, mixed }: { rows: readonly Score[]; mixed?: boolean }): VNode {
  const { value: replays } = useServices().replays;
  const ScoreReplay = mixed ? undefined : replays?.ScoreReplay;
  if (rows.length === 0) return <p class="note">{t('No scores yet.')}</p>;
  return (
    <table class="scores">
      <thead>
        <tr>
          <th>{mixed ? t('Mode') : t('No.')}</th>
          <th>{t('Name')}</th>
          <th>{t('Score')}</th>
          <th>{mixed ? t('Wave') : MODE_TEXT[rows[0].mode].stage()}</th>
          <th>{t('Date')}</th>
          {ScoreReplay && <th>{t('Replay')}</th>}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row.runId}>
            <td>{mixed ? MODE_TEXT[row.mode].name() : tableOf(rows, row).indexOf(row) + 1}</td>
            <td>
              <bdi>{row.name}</bdi> <small>{remarks(row)}</small>
            </td>
            <td>{scoreText(row.mode, row.score)}</td>
            <td>{count(row.wave)}</td>
            <td>{day(row.date)}</td>
            {ScoreReplay && (
              <td>
                <ScoreReplay row={row} />
              </td>
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
