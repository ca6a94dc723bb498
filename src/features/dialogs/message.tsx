import type { VNode } from 'preact';
import { t } from '../../text';
import { useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Panel } from '../../ui/parts/panel';

interface MessageProps {
  title: string;
  detail: string;
  retry?(): void;
  retryVerb?: string;
}

export function MessageBox({ title, detail, retry, retryVerb = t('Try again') }: MessageProps): VNode {
  const { nav } = useServices();
  const footer = (
    <>
      {retry && <Button text={retryVerb} kind="primary" first onPress={retry} />}
      <Button text={retry ? t('Close') : t('OK')} first onPress={() => nav.back()} />
    </>
  );
  return (
    <Panel title={title} final footer={footer}>
      <p role="alert" class="selectable">
        {detail}
      </p>
    </Panel>
  );
}
