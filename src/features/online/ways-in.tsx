import type { VNode } from 'preact';
import { codeIn, QUICK_MATCH, spokenCode } from '../../net/room-code';
import { t } from '../../text';
import { useServices } from '../../ui/hooks';
import { Menu } from '../../ui/parts/menu';
import { Panel } from '../../ui/parts/panel';
import { useCampaignExport } from './leave';
import type { OnlineService } from './service';

/** For a player who is in no room: the ways into one, under the reason if the last try failed. */
export function WaysIn({ service }: { service: OnlineService }): VNode {
  const { nav } = useServices();
  const failure = service.failure.value;
  const { lastRoom } = service.identity;
  const exportCampaign = useCampaignExport();
  const askForCode = (): void =>
    nav.open({
      name: 'ask',
      title: t('Join a friend'),
      label: t('Room code or link'),
      verb: t('Join'),
      submit: async (text) => void (await service.enter(codeIn(text))),
    });
  return (
    <Panel key={failure} title={failure?.title ?? t('Play online')} size="narrow">
      {failure && (
        <p role="alert" class="selectable">
          {failure.detail}
        </p>
      )}
      <Menu
        label={t('Ways to play online')}
        items={[
          failure?.retry && { name: failure.retry.verb, does: failure.retry.run },
          failure && exportCampaign && { name: t('Save campaign as a file'), does: exportCampaign },
          !failure?.retry &&
            lastRoom !== undefined && {
              name: t('Back to your room'),
              detail: spokenCode(lastRoom),
              does: () => service.go(lastRoom),
            },
          { name: t('Open a room'), detail: t('Invite by a link'), does: () => service.go() },
          { name: t('Join with a code'), does: askForCode },
          { name: t('Quick match'), detail: t('Brawl with anyone'), does: () => service.go(QUICK_MATCH) },
        ]}
      />
    </Panel>
  );
}
