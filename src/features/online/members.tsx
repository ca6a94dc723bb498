import type { VNode } from 'preact';
import { MODES, onlineSeatsOf } from '../../game/modes';
import type { MemberView, RoomView } from '../../net/messages';
import type { RoomClient } from '../../net/room-client';
import { type Message, msg, t } from '../../text';
import { useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Icon } from '../../ui/parts/icon';
import { askName, useNameOnce } from '../saves/name-flow';

/** Round trips, in milliseconds, below which a line is good, and fair. */
const LATENCY = { good: 100, fair: 200 };
const HULLS: Record<string, Message | undefined> = {
  wasp: msg('Wasp'),
  bulwark: msg('Bulwark'),
  wingman: msg('Wingman'),
};
/** The hulls of a shared game's ships after the first, whose hull the host picks. */
const PARTNER_HULLS = ['wingman', 'wasp', 'bulwark'];

function roleOf({ plan, host, isPublic }: RoomView, { id, seat }: MemberView): string {
  const hulls = MODES[plan.mode].online?.kind === 'race' ? [] : [String(plan.options.hull), ...PARTNER_HULLS];
  const role = seat === null ? t('Watching') : (HULLS[hulls[seat]]?.() ?? t('Kestrel'));
  return id === host && !isPublic ? `${t('Host', {}, 'noun')} · ${role}` : role;
}

function Readiness({ member: { presence, seat, isReady } }: { member: MemberView }): VNode | undefined {
  if (presence === 'dropped') return <span class="readiness">{t('Reconnecting')}</span>;
  if (seat === null) return undefined;
  return (
    <span class={`readiness ${isReady ? 'ready' : ''}`}>
      {isReady && <Icon name="check" />}
      {isReady ? t('Ready', {}, 'state of a player') : presence === 'away' ? t('Away') : t('Not ready')}
    </span>
  );
}

export function Members({ client, room }: { client: RoomClient; room: RoomView }): VNode {
  const services = useServices();
  const { nav } = services;
  useNameOnce();
  const remove = (member: MemberView): void =>
    nav.confirm(t('Remove {name}?', { name: member.name }), t('They are put out of this room.'), t('Remove'), () =>
      client.say({ type: 'remove', member: member.id }),
    );
  const hasFreeSeat =
    room.members.filter(({ seat }) => seat !== null).length < (room.plan.save?.ships ?? onlineSeatsOf(room.plan.mode));
  return (
    <ul class="members" aria-label={t('In the room')}>
      {room.members.map((member) => {
        const { id, name, seat, latency, presence } = member;
        const line = latency < LATENCY.good ? 'good' : latency < LATENCY.fair ? 'fair' : 'poor';
        return (
          <li key={id} class={seat === null ? 'watcher' : `player-${seat}`}>
            <Icon name={seat === null ? 'ghost' : 'ship'} />
            <div class="grow">
              <strong>
                <bdi>{name}</bdi>{' '}
                {member === client.me && room.members.length > 1 && <small class="you">{t('you')}</small>}
              </strong>
              <small>
                {roleOf(room, member)}
                {presence !== 'dropped' && latency > 0 && (
                  <span class="latency" data-line={line}>
                    {t('{latency, number} ms', { latency })}
                  </span>
                )}
              </small>
            </div>
            <Readiness member={member} />
            {member === client.me && (
              <Button kind="chip" onPress={() => askName(services)}>
                {t('Rename')}
              </Button>
            )}
            {id > room.host && client.isHost && (
              <Button kind="chip" label={t('Remove {name}', { name })} onPress={() => remove(member)}>
                {t('Remove')}
              </Button>
            )}
          </li>
        );
      })}
      {hasFreeSeat && (
        <li class="empty">
          <Icon name="ship" />
          <span class="grow">{room.isPublic ? t('Bots take the free seats') : t('A free seat. Send the link')}</span>
        </li>
      )}
    </ul>
  );
}
