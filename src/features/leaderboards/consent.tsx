import type { VNode } from 'preact';
import { t } from '../../text';
import { rich } from '../../text/rich';
import { useScreen, useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Panel } from '../../ui/parts/panel';
import { Row } from '../../ui/parts/row';
import { askName, useNameOnce } from '../saves/name-flow';
import { useBoards } from './hooks';
import { OperatorNotice } from './operator';

/** Asks whether to publish. `agreed` is called after a yes. */
export function Consent({ agreed }: { agreed?(): void }): VNode {
  const screen = useScreen();
  const services = useServices();
  const { nav, saves, notices } = services;
  const { client, publisher } = useBoards();
  const { name } = saves.profile;
  useNameOnce();
  const agree = (): void => {
    nav.close(screen);
    publisher
      .turnOn()
      .then(agreed, ({ message }: Error) =>
        notices.say('bad', t('An earlier run could not be sent. {reason}', { reason: message })),
      );
  };
  const decline = (): void => {
    nav.close(screen);
    void publisher.turnOff();
  };
  const footer = (
    <>
      <Button kind="primary" first onPress={agree}>
        {t('Publish my runs')}
      </Button>
      <Button onPress={decline}>{t('No thanks')}</Button>
    </>
  );
  return (
    <Panel title={t('Join the leaderboards?')} readOnly footer={footer}>
      <Row name={name} note={t('The name that everyone will see. There is no account.')}>
        <Button kind="chip" onPress={() => askName(services)}>
          {t('Change name')}
        </Button>
      </Row>
      <dl class="terms">
        <dt>{t('Which runs')}</dt>
        <dd>
          {t('Your best of Arcade, Siege, Storm and each trick shot so far, and each that you finish from now on.')}
        </dd>
        <dt>{t('Anyone can see')}</dt>
        <dd>{t('The name, the score, the date and the replay, which is your controls and your window’s shape.')}</dd>
        <dt>{t('Also sent')}</dt>
        <dd>
          {rich(
            'When each run starts, and a random key that marks your runs as yours. It all goes to {host}, which sees your IP address as any site does.',
            { host: <b>{client.host}</b> },
          )}
        </dd>
      </dl>
      <OperatorNotice />
      <p class="note">
        {t('You can stop, and remove any run or all of them, under Records → Leaderboards → My runs.')}
      </p>
    </Panel>
  );
}
