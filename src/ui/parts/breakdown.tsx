import type { VNode } from 'preact';
import type { Summary } from '../../modes/text';
import { count, percent } from '../../text/format';
import { capitalised } from '../format';
import { Icon } from './icon';

/** The marks that a score can earn. Those that it has earned are lit and ticked. */
export function Marks({ marks: { scores, won } }: { marks: NonNullable<Summary['marks']> }): VNode {
  return (
    <ul class="marks" aria-label="Marks">
      {Object.entries(scores).map(([name, score]) => {
        const isEarned = won !== undefined && score <= scores[won];
        return (
          <li key={name} class={isEarned ? `${name} earned` : name}>
            <Icon name="medal" />
            <b>{capitalised(name)}</b>
            {isEarned ? <Icon name="check" /> : count(score)}
            {isEarned && <span class="unseen">earned</span>}
          </li>
        );
      })}
    </ul>
  );
}

export function Sources({ sources }: { sources: NonNullable<Summary['sources']> }): VNode {
  const top = Math.max(1, ...sources.map(({ points }) => points));
  return (
    <dl class="sources">
      {sources.map(({ name, points }) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>
            <span class="track">
              <span style={{ width: percent(points / top) }} />
            </span>
            <b>{count(points)}</b>
          </dd>
        </div>
      ))}
    </dl>
  );
}
