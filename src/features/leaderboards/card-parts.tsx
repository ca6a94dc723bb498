import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { hasServer } from '../../shell/browser/server-address';
import { t } from '../../text';
import { useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { copyOrShowLink } from '../../ui/share-flows';
import type { OpenReplay } from '../replays/verification';
import { useBoards } from './hooks';
import { PublicationStrip } from './result-place';

/** On a replay's card: the short link of a run from a board, or the way to put one's own there. */
export function BoardAction({ opened }: { opened: OpenReplay }): VNode | undefined {
  const services = useServices();
  const { publisher } = useBoards();
  const { link, replay, isFriend, verification } = opened;
  const isEligible = useMemo(() => !isFriend && !publisher.obstacleTo(replay), [opened]);
  const send = (): void => void publisher.publish(replay, { isChosen: true });
  if (link)
    return (
      <Button kind="chip" onPress={() => void copyOrShowLink(services, link)}>
        {t('Copy link')}
      </Button>
    );
  return isEligible && verification.state.value.result?.over && (publisher.isOn || hasServer()) ? (
    <Button
      kind="chip"
      unavailable={(publisher.publicationOf(replay)?.state ?? 'refused') !== 'refused'}
      onPress={() => (publisher.isOn ? send() : services.nav.open({ name: 'consent', agreed: send }))}
    >
      {t('Publish')}
    </Button>
  ) : undefined;
}

export function CardPlace({ opened }: { opened: OpenReplay }): VNode | undefined {
  const publication = useBoards().publisher.publicationOf(opened.replay);
  return publication && <PublicationStrip publication={publication} />;
}
