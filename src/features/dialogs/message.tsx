import type { VNode } from 'preact';
import type { Screen } from '../../shell/screen-types';
import { useServices } from '../../ui/context';
import { Button } from '../../ui/parts/button';
import { Panel } from '../../ui/parts/panel';

export function Message({
  title,
  detail,
  retry,
  retryVerb = 'Try again',
}: Omit<Extract<Screen, { name: 'message' }>, 'name'>): VNode {
  const { app } = useServices();
  return (
    <Panel
      title={title}
      final
      footer={
        <>
          {retry && (
            <Button kind="primary" first onPress={retry}>
              {retryVerb}
            </Button>
          )}
          <Button first onPress={() => app.back()}>
            {retry ? 'Close' : 'OK'}
          </Button>
        </>
      }
    >
      <p role="alert" class="selectable">
        {detail}
      </p>
    </Panel>
  );
}
