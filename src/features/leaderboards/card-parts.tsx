import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { hasServer } from '../../shell/browser/server-address';
import { useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Icon } from '../../ui/parts/icon';
import { copyOrShowLink } from '../../ui/share';
import type { OpenReplay } from '../replays/open-replay';
import { useBoards } from './hooks';
import { obstacleTo } from './publisher';
import { PublicationLine } from './result-place';

/** On a replay's card: the short link of a run from a board, or the way to put one's own there. */
export function BoardAction({ opened }: { opened: OpenReplay }): VNode | undefined {
  const services = useServices();
  const { publisher } = useBoards();
  const { link, replay, isFriend, verification } = opened;
  const isEligible = useMemo(() => !isFriend && !obstacleTo(replay), [opened]);
  const send = (): void => void publisher.publish(replay, { isChosen: true });
  if (link)
    return (
      <Button kind="chip" onPress={() => void copyOrShowLink(services, link)}>
        Copy link
      </Button>
    );
  return isEligible && verification.state.value.result?.over && (publisher.isOn || hasServer()) ? (
    <Button
      kind="chip"
      unavailable={(publisher.publicationOf(replay)?.state ?? 'refused') !== 'refused'}
      onPress={() => (publisher.isOn ? send() : services.nav.open({ name: 'consent', agreed: send }))}
    >
      Publish
    </Button>
  ) : undefined;
}

export function CardPlace({ opened }: { opened: OpenReplay }): VNode | undefined {
  const publication = useBoards().publisher.publicationOf(opened.replay);
  return (
    publication && (
      <div class="board-strip">
        <Icon name="medal" />
        <div class="grow" aria-live="polite">
          <PublicationLine publication={publication} />
        </div>
      </div>
    )
  );
}
