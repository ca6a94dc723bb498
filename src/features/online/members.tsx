import type { VNode } from 'preact';
import { MODES, onlineSeatsOf } from '../../game/modes';
import type { MemberView, RoomView } from '../../net/messages';
import type { RoomClient } from '../../net/room-client';
import { nameSchema } from '../../saves/model/schemas';
import { validate } from '../../schema/fields';
import { capitalised } from '../../ui/format';
import { useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Icon } from '../../ui/parts/icon';

/** Round trips, in milliseconds, below which a line is good, and fair. */
const LATENCY = { good: 100, fair: 200 };
/** The ships of a shared game, after the first, which flies the hull that the host picks. */
const PARTNER_SHIPS = ['Wingman', 'Wasp', 'Bulwark'];

function roleOf({ plan, host, isPublic }: RoomView, { id, seat }: MemberView): string {
  const firstShip = capitalised(String(plan.options.hull ?? 'kestrel'));
  const isRace = MODES[plan.mode].online?.kind === 'race';
  const role = seat === null ? 'Watching' : isRace ? 'Kestrel' : [firstShip, ...PARTNER_SHIPS][seat];
  return id === host && !isPublic ? `Host · ${role}` : role;
}

function Readiness({ member: { presence, seat, isReady } }: { member: MemberView }): VNode | undefined {
  if (presence === 'dropped') return <span class="readiness">Reconnecting</span>;
  if (seat === null) return undefined;
  return (
    <span class={`readiness ${isReady ? 'ready' : ''}`}>
      {isReady && <Icon name="check" />}
      {isReady ? 'Ready' : presence === 'away' ? 'Away' : 'Not ready'}
    </span>
  );
}

export function Members({ client, room }: { client: RoomClient; room: RoomView }): VNode {
  const { nav, saves } = useServices();
  const rename = (): void =>
    nav.open({
      name: 'ask',
      title: 'Your name',
      label: 'Name',
      initial: saves.profile.name,
      note: 'Everyone in the room sees it. It is also your profile’s name.',
      verb: 'Rename',
      async submit(text) {
        const name = validate(nameSchema, text, 'The name');
        await saves.update((profile) => ({ ...profile, name }));
      },
    });
  const remove = (member: MemberView): void =>
    nav.confirm(`Remove ${member.name}?`, 'They are put out of this room.', 'Remove', () =>
      client.say({ type: 'remove', member: member.id }),
    );
  const hasFreeSeat =
    room.members.filter(({ seat }) => seat !== null).length < (room.plan.save?.ships ?? onlineSeatsOf(room.plan.mode));
  return (
    <ul class="members" aria-label="In the room">
      {room.members.map((member) => {
        const { id, name, seat, latency, presence } = member;
        return (
          <li key={id} class={seat === null ? 'watcher' : `player-${seat}`}>
            <Icon name={seat === null ? 'ghost' : 'ship'} />
            <div class="grow">
              <strong>
                <bdi>{name}</bdi> {member === client.me && room.members.length > 1 && <small class="you">you</small>}
              </strong>
              <small>
                {roleOf(room, member)}
                {presence !== 'dropped' && latency > 0 && (
                  <span
                    class="latency"
                    data-line={latency < LATENCY.good ? 'good' : latency < LATENCY.fair ? 'fair' : 'poor'}
                  >
                    {latency} ms
                  </span>
                )}
              </small>
            </div>
            <Readiness member={member} />
            {member === client.me && (
              <Button kind="chip" onPress={rename}>
                Rename
              </Button>
            )}
            {id > room.host && client.isHost && (
              <Button kind="chip" label={`Remove ${name}`} onPress={() => remove(member)}>
                Remove
              </Button>
            )}
          </li>
        );
      })}
      {hasFreeSeat && (
        <li class="empty">
          <Icon name="ship" />
          <span class="grow">{room.isPublic ? 'Bots take the free seats' : 'A free seat. Send the link'}</span>
        </li>
      )}
    </ul>
  );
}
