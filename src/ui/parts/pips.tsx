import type { VNode } from 'preact';
import { t } from '../../text';

export function Pips({ name, filled, of }: { name: string; filled: number; of: number }): VNode {
  const label = t('{name} {filled, number} of {total, number}', { name, filled, total: of });
  return (
    <span class="pips" role="img" aria-label={label}>
      {Array.from({ length: of }, (_, at) => (
        <i key={at} class={at < filled ? 'filled' : ''} />
      ))}
    </span>
  );
}
