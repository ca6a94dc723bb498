import type { VNode } from 'preact';
import type { BoardEntry } from '../../boards/api';
import { MODES, type ModeId } from '../../game/modes';
import { scoreText } from '../../saves/model/score-tables';
import { msg, t } from '../../text';
import { count } from '../../text/format';
import { duration } from '../../ui/format';
import { useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Icon } from '../../ui/parts/icon';
import { openPublished } from './flows';

export const TIMED_MEANING = msg('Timed: the server saw the run start and end');

function Entry({
  entry,
  mode,
  top,
  isApart,
}: {
  entry: BoardEntry;
  mode: ModeId;
  top: number;
  isApart?: boolean;
}): VNode {
  const services = useServices();
  const { rank, name, score, run, ticks, timed, own } = entry;
  const label = t('Replay of {score} by {name}', { score: scoreText(mode, score), name });
  const { ticksOf } = MODES[mode];
  const share = ticksOf ? ticksOf(top) / ticks : score / Math.max(1, top);
  return (
    <tr
      class={`${own ? 'own' : ''} ${isApart ? 'apart' : ''}`}
      data-rank={rank}
      style={{ '--share': `${100 * share}%` }}
    >
      <td>
        <span class="rank">{count(rank)}</span>
      </td>
      <td>
        <bdi>{name}</bdi> {own && <small>{t('you')}</small>}
      </td>
      <td>{scoreText(mode, score)}</td>
      <td>
        {timed && (
          <span class="timed" role="img" aria-label={t('Timed')} title={TIMED_MEANING()}>
            <Icon name="clock" />
          </span>
        )}{' '}
        {!ticksOf && duration(ticks)}
      </td>
      <td>
        <Button kind="small" label={label} onPress={() => openPublished(services, run)}>
          <Icon name="play" />
        </Button>
      </td>
    </tr>
  );
}

/** `own` is the player's entry, which is shown apart if the page does not have it. */
export function BoardTable({
  entries,
  own,
  mode,
}: {
  entries: readonly BoardEntry[];
  own?: BoardEntry;
  mode: ModeId;
}): VNode {
  const apart = entries.some((entry) => entry.own) ? undefined : own;
  const top = Math.max(entries[0].score, apart?.score ?? 0);
  return (
    <table class="board">
      <thead class="unseen">
        <tr>
          {[t('Rank'), t('Name'), t('Score'), t('Time'), t('Replay')].map((heading, at) => (
            <th key={at}>{heading}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {entries.map((entry) => (
          <Entry key={entry.run} entry={entry} mode={mode} top={top} />
        ))}
        {apart && <Entry entry={apart} mode={mode} top={top} isApart />}
      </tbody>
    </table>
  );
}
