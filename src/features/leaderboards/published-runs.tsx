import type { VNode } from 'preact';
import type { OwnRun } from '../../boards/api';
import { boardWithId } from '../../boards/board';
import { boardName } from '../../boards/words';
import { count, day } from '../../text/format';
import { useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Choice } from '../../ui/parts/choice';
import { Icon } from '../../ui/parts/icon';
import { Panel } from '../../ui/parts/panel';
import { Row } from '../../ui/parts/row';
import { copyOrShowLink } from '../../ui/share';
import { openPublished } from './flows';
import { useBoards, useFetched } from './hooks';

/** Another tab or device may publish or remove a run, and the server may come back. */
const REFRESH_MS = 5000;

function noteOn({ board, date, best }: OwnRun): string {
  const known = boardWithId(board);
  return [known ? boardName(known) : board, !known?.day && day(date), best && 'your best'].filter(Boolean).join(' · ');
}

/** What the server has of this profile's, and the ways to take it back. */
export function PublishedRuns(): VNode {
  const services = useServices();
  const { nav, notices } = services;
  const { client, publisher } = useBoards();
  const { token, isOn } = publisher;
  const own = useFetched(
    [token, publisher.revision.value],
    async () => (token ? client.runsOf(token) : []),
    REFRESH_MS,
  );
  const unsent = useFetched([isOn, own.isLoading], () => publisher.unsentCount()).value ?? 0;
  const remove = (question: string, detail: string, id?: string): void =>
    nav.confirm(question, detail, 'Remove', () =>
      publisher.remove(id).catch(({ message }: Error) => notices.say('bad', `Nothing was removed. ${message}`)),
    );
  const removeAll = (): void =>
    remove(
      'Remove everything?',
      'All your runs leave the server, their short links stop working, and publishing is turned off. Your own records stay.',
    );
  const removeOne = ({ run }: OwnRun): void =>
    remove('Remove this run?', 'Its short link stops working, and your next best run takes its place.', run);
  const replaceKey = (): void =>
    nav.confirm(
      'Replace your key?',
      'Your runs stay yours here. The old key stops working in every exported file, and on any other device until you import a new export there.',
      'Replace',
      async () =>
        (await publisher.replaceToken())
          ? notices.say('good', 'Your key is replaced')
          : notices.say('bad', 'The server cannot be reached. The old key works until it can, and is replaced then.'),
    );
  const aside = token && (
    <Button kind="chip" onPress={removeAll}>
      Remove everything
    </Button>
  );
  return (
    <Panel title="My runs" size="tall" aside={aside} readOnly>
      <Row
        name="Publish my runs"
        note={
          unsent > 0
            ? `Waiting to be sent: ${unsent}`
            : 'While it is off, your published runs stay, under the name that they have.'
        }
      >
        <Choice
          first
          label="Publish my runs"
          options={[false, true]}
          value={isOn}
          name={(on) => (on ? 'On' : 'Off')}
          onChange={(on) => (on ? isOn || nav.open({ name: 'consent' }) : void publisher.turnOff())}
        />
      </Row>
      {own.problem && (
        <Row name="Your runs could not be fetched" note={own.problem}>
          <Button kind="chip" onPress={own.again}>
            Try again
          </Button>
        </Row>
      )}
      {own.value?.length === 0 && <p class="note">The server has no run of yours.</p>}
      {own.value?.map((run) => {
        const score = count(run.score);
        return (
          <Row key={run.run} name={score} note={noteOn(run)}>
            <Button kind="small" label={`Replay of ${score}`} onPress={() => openPublished(services, run.run)}>
              <Icon name="play" />
            </Button>
            <Button
              kind="chip"
              label={`Copy link to ${score}`}
              onPress={() => void copyOrShowLink(services, client.linkTo(run.run))}
            >
              Copy link
            </Button>
            <Button kind="chip" label={`Remove ${score}`} onPress={() => removeOne(run)}>
              Remove
            </Button>
          </Row>
        );
      })}
      {token && (
        <Row
          name="Your secret key"
          note={
            publisher.isReplacingToken
              ? 'It is replaced as soon as the server can be reached.'
              : 'Replace it if a file that holds it has leaked.'
          }
        >
          <Button kind="chip" label="Replace key" onPress={replaceKey}>
            Replace
          </Button>
        </Row>
      )}
    </Panel>
  );
}
