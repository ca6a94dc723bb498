import type { VNode } from 'preact';

export function Pips({ name, filled, of }: { name: string; filled: number; of: number }): VNode {
  return (
    <span class="pips" role="img" aria-label={`${name} ${filled} of ${of}`}>
      {Array.from({ length: of }, (_, at) => (
        <i key={at} class={at < filled ? 'filled' : ''} />
      ))}
    </span>
  );
}
