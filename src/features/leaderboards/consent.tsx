import type { VNode } from 'preact';
import { nameSchema } from '../../saves/model/schemas';
import { validate } from '../../schema/fields';
import { useScreen, useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Panel } from '../../ui/parts/panel';
import { Row } from '../../ui/parts/row';
import { useBoards } from './hooks';

/** Asks whether to publish. `agreed` follows a yes. */
export function Consent({ agreed }: { agreed?(): void }): VNode {
  const screen = useScreen();
  const { nav, saves, notices } = useServices();
  const { client, publisher } = useBoards();
  const { name } = saves.profile;
  const rename = async (text: string): Promise<void> => {
    const chosen = validate(nameSchema, text, 'The name');
    await saves.update((profile) => ({ ...profile, name: chosen }));
  };
  const askName = (): void =>
    nav.open({ name: 'ask', title: 'Your name', label: 'Name', verb: 'Save', initial: name, submit: rename });
  const agree = (): void => {
    nav.close(screen);
    publisher
      .turnOn()
      .then(agreed, ({ message }: Error) => notices.say('bad', `An earlier run could not be sent. ${message}`));
  };
  const decline = (): void => {
    nav.close(screen);
    void publisher.turnOff();
  };
  const footer = (
    <>
      <Button kind="primary" first onPress={agree}>
        Publish my runs
      </Button>
      <Button onPress={decline}>No thanks</Button>
    </>
  );
  return (
    <Panel title="Join the leaderboards?" readOnly footer={footer}>
      <Row name={name} note="The name that everyone will see. There is no account.">
        <Button kind="chip" onPress={askName}>
          Change name
        </Button>
      </Row>
      <dl class="terms">
        <dt>Which runs</dt>
        <dd>Your best of Arcade, Siege and Storm so far, and each that you finish from now on.</dd>
        <dt>Anyone can see</dt>
        <dd>The name, the score, the date and the replay, which is your controls and your window’s shape.</dd>
        <dt>Also sent</dt>
        <dd>
          When each run starts, and a random key that marks your runs as yours. It all goes to <b>{client.host}</b>,
          which sees your IP address as any site does.
        </dd>
      </dl>
      <p class="note">You can stop, and remove any run or all of them, under Records → Leaderboards → My runs.</p>
    </Panel>
  );
}
