import type { VNode } from 'preact';
import { t } from '../../text';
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
  const footer = (
    <>
      <Button text={t('Cancel')} first onPress={() => nav.back()} />
      <Button text={verb} kind="danger" onPress={agree} />
    </>
  );
  return (
    <Panel title={question} size="narrow" final footer={footer}>
      <p>{detail}</p>
    </Panel>
  );
}
