import type { VNode } from 'preact';
import { useServices } from '../context';
import { Button } from '../parts/button';
import { Panel } from '../parts/panel';

export function Message({ title, detail }: { title: string; detail: string }): VNode {
  const { app } = useServices();
  return (
    <Panel
      title={title}
      final
      footer={
        <Button first onPress={() => app.back()}>
          OK
        </Button>
      }
    >
      <p role="alert" class="selectable">
        {detail}
      </p>
    </Panel>
  );
}
