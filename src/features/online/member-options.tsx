import type { VNode } from 'preact';
import { HANDICAPS } from '../../game/modes/seats';
import { t } from '../../text';
import { HANDICAP_NAMES, HANDICAP_NOTE } from '../../text/handicaps';
import { useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Choice } from '../../ui/parts/choice';
import { Panel } from '../../ui/parts/panel';
import { askToRemove } from './flows';

/** What the host can do about one member. */
export function MemberOptions({ id }: { id: number }): VNode | undefined {
  const services = useServices();
  const client = services.online.loadedValue.service.roomSession?.client;
  const member = client?.member(id);
  if (!client?.room || !member) return undefined;
  const footer = id > client.room.host && (
    <Button kind="danger" text={t('Remove from the room')} onPress={() => askToRemove(services, client, member)} />
  );
  return (
    <Panel title={member.name} size="narrow" footer={footer}>
      <Choice
        first
        label={t('Handicap')}
        options={HANDICAPS}
        value={member.handicap}
        name={(handicap) => HANDICAP_NAMES[handicap]()}
        onChange={(handicap) => client.say({ type: 'handicap', member: id, handicap })}
      />
      <p class="note">{HANDICAP_NOTE()}</p>
    </Panel>
  );
}
