import type { VNode } from 'preact';
import { boardIdOf, boardOf } from '../../boards/board';
import { RUN_REFUSALS, STAND_IN_NAME } from '../../boards/refusals';
import { hasServer } from '../../shell/browser/server-address';
import { count } from '../../text/format';
import { useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Icon } from '../../ui/parts/icon';
import { openPublished } from './flows';
import { useBoards, useFetched } from './hooks';
import type { Publication } from './upload-queue';
import { placesIn } from './words';

/** How far a run has got on its way to a board, or where it has landed. */
export function PublicationLine({ publication }: { publication: Publication }): VNode {
  const { saves } = useServices();
  if (publication.state === 'refused') return <p class="problem">Not on the leaderboard. {publication.reason}</p>;
  if (publication.state === 'unsent' && publication.trouble)
    return <p class="note">{publication.trouble} Your run is kept, and will be sent later.</p>;
  if (publication.state !== 'ranked')
    return (
      <p class="finding">
        Finding your place <progress aria-label="The server is verifying your run" />
      </p>
    );
  const { id, status } = publication;
  const isRenamed = status.name.split(' & ')[0] === STAND_IN_NAME && saves.profile.name !== STAND_IN_NAME;
  return (
    <div class="places">
      {placesIn(id, status).map(({ text, period, isNew }) => (
        <p key={period} class={isNew ? 'new' : ''}>
          {!isNew && 'Your best is '}
          <b>{text}</b> {period}
        </p>
      ))}
      {isRenamed && <small>Your name cannot be shown, so you are listed as {STAND_IN_NAME}.</small>}
    </div>
  );
}

function Offer(): VNode {
  const { nav } = useServices();
  const { publisher } = useBoards();
  return (
    <div class="board-strip">
      <Icon name="medal" />
      <p class="grow">How does that compare with everyone else?</p>
      <div class="chips">
        <Button kind="chip" onPress={() => nav.open({ name: 'consent' })}>
          Join the leaderboard
        </Button>
        <Button kind="chip" onPress={() => void publisher.turnOff()}>
          No thanks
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
          <bdi>{leader.name}</bdi> leads with <b class="points">{count(leader.score)}</b>
        </small>
      )}
      <div class="chips">
        {leader && [
          <Button key="watch" kind="chip" onPress={() => openPublished(services, leader.run, 'watch')}>
            Watch the leader
          </Button>,
          <Button key="race" kind="chip" onPress={() => openPublished(services, leader.run, 'race')}>
            Race the leader
          </Button>,
        ]}
        <Button key="board" kind="chip" onPress={() => nav.open({ name: 'boards', board })}>
          Leaderboard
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
  if (!ended) return undefined;
  if (!isOn) return !wasAsked && !ended.obstacle && hasServer() ? <Offer /> : undefined;
  const obstacle = ended.obstacle && session.mark === 'autopilot' ? 'autopilot' : ended.obstacle;
  const publication = obstacle
    ? ({ state: 'refused', code: obstacle, reason: RUN_REFUSALS[obstacle]() } as const)
    : publisher.publicationOf(ended.replay);
  return (
    <div class="board-strip">
      <Icon name="medal" />
      <div class="grow" aria-live="polite">
        {publication && <PublicationLine publication={publication} />}
      </div>
      {board && !session.drive && <Leader board={boardIdOf(board)} isRanked={publication?.state === 'ranked'} />}
    </div>
  );
}
