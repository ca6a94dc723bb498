import type { VNode } from 'preact';
import { useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Panel } from '../../ui/parts/panel';

interface ConfirmProps {
  question: string;
  detail: string;
  verb: string;
  proceed(): void;
}

export function Confirm({ question, detail, verb, proceed }: ConfirmProps): VNode {
  const { nav } = useServices();
  const agree = (): void => {
    nav.back();
    proceed();
  };
  return (
    <Panel
      title={question}
      size="narrow"
      final
      footer={
        <>
          <Button first onPress={() => nav.back()}>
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
