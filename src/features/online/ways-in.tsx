import type { VNode } from 'preact';
import { codeIn, QUICK_MATCH, spokenCode } from '../../net/room-code';
import { useServices } from '../../ui/hooks';
import { Menu } from '../../ui/parts/menu';
import { Panel } from '../../ui/parts/panel';
import type { OnlineService } from './service';

/** For a player who is in no room: the ways into one, under the reason if the last try failed. */
export function WaysIn({ service }: { service: OnlineService }): VNode {
  const { nav } = useServices();
  const setback = service.setback.value;
  const { lastRoom } = service.identity;
  const askForCode = (): void =>
    nav.open({
      name: 'ask',
      title: 'Join a friend',
      label: 'Room code or link',
      verb: 'Join',
      submit: async (text) => void (await service.enter(codeIn(text))),
    });
  return (
    <Panel key={setback?.title} title={setback?.title ?? 'Play online'} size="narrow">
      {setback && (
        <p role="alert" class="selectable">
          {setback.detail}
        </p>
      )}
      <Menu
        label="Ways to play online"
        items={[
          setback?.retry && { name: setback.retry.verb, does: setback.retry.run },
          !setback?.retry &&
            lastRoom !== undefined && {
              name: 'Back to your room',
              detail: spokenCode(lastRoom),
              does: () => service.go(lastRoom),
            },
          { name: 'Open a room', detail: 'Invite by a link', does: () => service.go() },
          { name: 'Join with a code', does: askForCode },
          { name: 'Quick match', detail: 'Brawl with anyone', does: () => service.go(QUICK_MATCH) },
        ]}
      />
    </Panel>
  );
}
