import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { serverAddress } from '../../shell/browser/server-address';
import { t } from '../../text';
import { Panel } from '../../ui/parts/panel';
import { RoomIdentity } from './identity';

/** Shown until a room has answered, so that a reload in the middle of a game does not show the title. */
export function Entering({ invitation }: { invitation?: string }): VNode {
  const lastRoom = useMemo(() => new RoomIdentity(serverAddress()).lastRoom, []);
  const isReturn = lastRoom !== undefined && invitation?.endsWith(lastRoom);
  const doing = invitation ? t('Joining a room…') : t('One moment…');
  return (
    <Panel title={isReturn ? t('Rejoining') : t('Play online')} size="narrow">
      <p role="status">{isReturn ? t('Taking you back to your room…') : doing}</p>
    </Panel>
  );
}
