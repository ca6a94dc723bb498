import type { VNode } from 'preact';
import type { Screen } from '../../shell/screen-types';
import { useServices } from '../../ui/context';
import { Button } from '../../ui/parts/button';
import { Panel } from '../../ui/parts/panel';

export function Confirm({ question, detail, verb, proceed }: Extract<Screen, { name: 'confirm' }>): VNode {
  const { app } = useServices();
  const agree = (): void => {
    app.back();
    proceed();
  };
  return (
    <Panel
      title={question}
      size="narrow"
      final
      footer={
        <>
          <Button first onPress={() => app.back()}>
            Cancel
          </Button>
          <Button kind="danger" onPress={agree}>
            {verb}
          </Button>
        </>
      }
    >
      <p>{detail}</p>
    </Panel>
  );
}
