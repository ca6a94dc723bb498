import type { VNode } from 'preact';
import type { Summary } from '../../modes/text';
import { t } from '../../text';
import { count } from '../../text/format';
import { Icon } from './icon';

/** The medals that a score can earn. The earned ones are lit and ticked. */
export function Marks({ marks }: { marks: NonNullable<Summary['marks']> }): VNode {
  return (
    <ul class="marks" aria-label={t('Marks', {}, 'medals')}>
      {marks.map(({ id, name, score, isEarned }) => (
        <li key={id} class={isEarned ? `${id} earned` : id}>
          <Icon name="medal" />
          <b>{name}</b>
          {isEarned ? <Icon name="check" /> : count(score)}
          {isEarned && <span class="unseen">{t('earned')}</span>}
        </li>
      ))}
    </ul>
  );
}

export function Sources({ sources }: { sources: NonNullable<Summary['sources']> }): VNode {
  const top = Math.max(1, ...sources.map(({ points }) => points));
  return (
    <dl class="sources">
      {sources.map(({ name, points }, at) => (
        <div key={at}>
          <dt>{name}</dt>
          <dd>
            <span class="track">
              <span style={{ width: `${(100 * points) / top}%` }} />
            </span>
            <b>{count(points)}</b>
          </dd>
        </div>
      ))}
    </dl>
  );
}
