import type { ComponentChildren, VNode } from 'preact';

/** A line of a list: what it is on the left, and its controls on the right. */
export function Row({ name, note, children }: { name: string; note?: string; children?: ComponentChildren }): VNode {
  return (
    <div class="row">
      <div class="grow">
        <strong>
          <bdi>{name}</bdi>
        </strong>
        {note && <small>{note}</small>}
      </div>
      <div class="chips">{children}</div>
    </div>
  );
}
