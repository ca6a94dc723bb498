import type { ComponentChild, RenderableProps, VNode } from 'preact';
import { boardIdOf, boardOf } from '../../boards/board';
import { RUN_REFUSALS, STAND_IN_NAME } from '../../boards/refusals';
import { modeOf } from '../../game/modes';
import { scoreText } from '../../saves/model/score-tables';
import { hasServer } from '../../shell/browser/server-address';
import { t } from '../../text';
import { rich } from '../../text/rich';
import { useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Icon } from '../../ui/parts/icon';
import { openPublished } from './flows';
import { useBoards, useFetched } from './hooks';
import type { Publication } from './upload-queue';
import { placesIn } from './words';

const placeLine = (isNew: boolean, values: Record<string, ComponentChild>): ComponentChild =>
  isNew
    ? rich(
        '{period, select, today {{place} today} day {{place} on {day}} week {{place} this week} other {{place} overall}}',
        values,
      )
    : rich(
        '{period, select, today {Your best is {place} today} day {Your best is {place} on {day}} week {Your best is {place} this week} other {Your best is {place} overall}}',
        values,
      );

/** How far a run has got on its way to a board, or where it has landed. */
function PublicationLine({ publication }: { publication: Publication }): VNode {
  const { saves } = useServices();
  if (publication.state === 'refused')
    return <p class="problem">{t('Not on the leaderboard. {reason}', { reason: publication.reason })}</p>;
  if (publication.state === 'unsent' && publication.problem)
    return (
      <p class="note">{t('{reason} Your run is kept, and will be sent later.', { reason: publication.problem })}</p>
    );
  if (publication.state !== 'ranked')
    return (
      <p class="finding">
        {t('Finding your place')} <progress aria-label={t('The server is verifying your run')} />
      </p>
    );
  const { id, status } = publication;
  const isRenamed = status.name.split(' & ')[0] === STAND_IN_NAME && saves.profile.name !== STAND_IN_NAME;
  return (
    <div class="places">
      {placesIn(id, status).map(({ place, period, day, isNew }) => (
        <p key={period} class={isNew ? 'new' : ''}>
          {placeLine(isNew, { place: <b>{place}</b>, period, day })}
        </p>
      ))}
      {isRenamed && (
        <small>{t('Your name cannot be shown, so you are listed as {name}.', { name: STAND_IN_NAME })}</small>
      )}
    </div>
  );
}

export function PublicationStrip({ publication, children }: RenderableProps<{ publication?: Publication }>): VNode {
  return (
    <div class="board-strip">
      <Icon name="medal" />
      <div class="grow" aria-live="polite">
        {publication && <PublicationLine publication={publication} />}
      </div>
      {children}
    </div>
  );
}

function Offer(): VNode {
  const { nav } = useServices();
  const { publisher } = useBoards();
  return (
    <div class="board-strip">
      <Icon name="medal" />
      <p class="grow">{t('How does that compare with everyone else?')}</p>
      <div class="chips">
        <Button kind="chip" onPress={() => nav.open({ name: 'consent' })}>
          {t('Join the leaderboard')}
        </Button>
        <Button kind="chip" onPress={() => void publisher.turnOff()}>
          {t('No thanks')}
        </Button>
      </div>
    </div>
  );
}

function Leader({ board, isRanked }: { board: string; isRanked: boolean }): VNode {
  const services = useServices();
  const { nav } = services;
  const { client, publisher } = useBoards();
  const top = useFetched([board, isRanked], () => client.page(board, { period: 'all', limit: 1 }, publisher.token));
  const leader = top.value?.entries.find(({ own }) => !own);
  return (
    <div class="rivals">
      {leader && (
        <small>
          {rich('{name} leads with {score}', {
            name: <bdi>{leader.name}</bdi>,
            score: <b class="points">{scoreText(modeOf(services.runner.session.run), leader.score)}</b>,
          })}
        </small>
      )}
      <div class="chips">
        {leader && [
          <Button key="watch" kind="chip" onPress={() => openPublished(services, leader.run, 'watch')}>
            {t('Watch the leader')}
          </Button>,
          <Button key="race" kind="chip" onPress={() => openPublished(services, leader.run, 'race')}>
            {t('Race the leader')}
          </Button>,
        ]}
        <Button key="board" kind="chip" onPress={() => nav.open({ name: 'boards', board })}>
          {t('Leaderboard')}
        </Button>
      </div>
    </div>
  );
}

/** The leaderboard's part of the results. A player who has said no sees none of it. */
export function ResultPlace(): VNode | undefined {
  const { session } = useServices().runner;
  const { publisher } = useBoards();
  const { isOn, wasAsked } = publisher;
  const ended = publisher.ended.value;
  const board = ended && boardOf(ended.replay);
  if (!ended || ended.obstacle === 'noBoard') return undefined;
  if (!isOn) return !wasAsked && !ended.obstacle && hasServer() ? <Offer /> : undefined;
  const obstacle = ended.obstacle && session.mark === 'autopilot' ? 'autopilot' : ended.obstacle;
  const publication = obstacle
    ? ({ state: 'refused', code: obstacle, reason: RUN_REFUSALS[obstacle]() } as const)
    : publisher.publicationOf(ended.replay);
  return (
    <PublicationStrip publication={publication}>
      {board && !session.drive && <Leader board={boardIdOf(board)} isRanked={publication?.state === 'ranked'} />}
    </PublicationStrip>
  );
}
