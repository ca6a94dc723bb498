import type { VNode } from 'preact';
import { useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Panel } from '../../ui/parts/panel';

interface MessageProps {
  title: string;
  detail: string;
  retry?(): void;
  retryVerb?: string;
}

export function MessageBox({ title, detail, retry, retryVerb = 'Try again' }: MessageProps): VNode {
  const { nav } = useServices();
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
          <Button first onPress={() => nav.back()}>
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
