import type { VNode } from 'preact';
import { useScreenInput } from '../../ui/hooks';
import { Panel } from '../../ui/parts/panel';

/** A dialog that the player cannot dismiss, for work that must not be interrupted. Its opener closes it. */
export function Working({ title, detail }: { title: string; detail: string }): VNode {
  useScreenInput({ back() {} });
  return (
    <Panel title={title} size="narrow" final readOnly>
      <p class="finding">
        {detail} <progress aria-label={title} />
      </p>
    </Panel>
  );
}
