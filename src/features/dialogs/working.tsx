import type { VNode } from 'preact';
import { Panel } from '../../ui/parts/panel';

export function Working({ title, detail }: { title: string; detail: string }): VNode {
  return (
    <Panel title={title} size="narrow" final readOnly>
      <p class="finding">
        {detail} <progress aria-label={title} />
      </p>
    </Panel>
  );
}
