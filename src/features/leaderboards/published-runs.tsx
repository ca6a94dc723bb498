import type { VNode } from 'preact';
import type { OwnRun } from '../../boards/api';
import { boardWithId } from '../../boards/board';
import { boardName } from '../../boards/words';
import { scoreText } from '../../saves/model/score-tables';
import { t } from '../../text';
import { day } from '../../text/format';
import { useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Choice } from '../../ui/parts/choice';
import { Icon } from '../../ui/parts/icon';
import { Panel } from '../../ui/parts/panel';
import { Row } from '../../ui/parts/row';
import { copyOrShowLink } from '../../ui/share-flows';
import { openPublished } from './flows';
import { useBoards, useFetched } from './hooks';

/** Another tab or device may publish or remove a run, and the server may come back. */
const REFRESH_MS = 5000;

function noteOn({ board, date, best }: OwnRun): string {
  const known = boardWithId(board);
  return [known ? boardName(known) : board, !known?.day && day(date), best && t('your best')]
    .filter(Boolean)
    .join(' · ');
}

/** Lists this profile's runs on the server, with the ways to remove them. */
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
    nav.confirm(question, detail, t('Remove'), () =>
      publisher
        .remove(id)
        .catch(({ message }: Error) => notices.say('bad', t('Nothing was removed. {reason}', { reason: message }))),
    );
  const removeAll = (): void =>
    remove(
      t('Remove everything?'),
      t(
        'All your runs leave the server, their short links stop working, and publishing is turned off. Your own records stay.',
      ),
    );
  const removeOne = ({ run }: OwnRun): void =>
    remove(t('Remove this run?'), t('Its short link stops working, and your next best run takes its place.'), run);
  const replaceKey = (): void =>
    nav.confirm(
      t('Replace your key?'),
      t(
        'Your runs stay yours here. The old key stops working in every exported file, and on any other device until you import a new export there.',
      ),
      t('Replace'),
      async () =>
        (await publisher.replaceToken())
          ? notices.say('good', t('Your key is replaced'))
          : notices.say(
              'bad',
              t('The server cannot be reached. The old key works until it can, and is replaced then.'),
            ),
    );
  const publishNote =
    unsent > 0
      ? t('Waiting to be sent: {unsent, number}', { unsent })
      : t('While it is off, your published runs stay, under the name that they have.');
  const keyNote = publisher.isReplacingToken
    ? t('It is replaced as soon as the server can be reached.')
    : t('Replace it if a file that holds it has leaked.');
  const aside = token && (
    <Button kind="chip" onPress={removeAll}>
      {t('Remove everything')}
    </Button>
  );
  return (
    <Panel title={t('My runs')} size="tall" aside={aside} readOnly>
      <Row name={t('Publish my runs')} note={publishNote}>
        <Choice
          first
          label={t('Publish my runs')}
          options={[false, true]}
          value={isOn}
          name={(on) => (on ? t('On') : t('Off'))}
          onChange={(on) => (on ? isOn || nav.open({ name: 'consent' }) : void publisher.turnOff())}
        />
      </Row>
      {own.problem && (
        <Row name={t('Your runs could not be fetched')} note={own.problem}>
          <Button kind="chip" onPress={own.again}>
            {t('Try again')}
          </Button>
        </Row>
      )}
      {own.value?.length === 0 && <p class="note">{t('The server has no run of yours.')}</p>}
      {own.value?.map((run) => {
        const score = scoreText(boardWithId(run.board)?.mode ?? 'arcade', run.score);
        const open = (): void => void openPublished(services, run.run);
        const copy = (): void => void copyOrShowLink(services, client.linkTo(run.run));
        return (
          <Row key={run.run} name={score} note={noteOn(run)}>
            <Button kind="small" label={t('Replay of {score}', { score })} onPress={open}>
              <Icon name="play" />
            </Button>
            <Button kind="chip" label={t('Copy link to {score}', { score })} onPress={copy}>
              {t('Copy link')}
            </Button>
            <Button kind="chip" label={t('Remove {score}', { score })} onPress={() => removeOne(run)}>
              {t('Remove')}
            </Button>
          </Row>
        );
      })}
      {token && (
        <Row name={t('Your secret key')} note={keyNote}>
          <Button kind="chip" label={t('Replace key')} onPress={replaceKey}>
            {t('Replace')}
          </Button>
        </Row>
      )}
    </Panel>
  );
}
