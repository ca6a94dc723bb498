import type { VNode } from 'preact';
import { MODES } from '../../game/modes';
import { teamOf } from '../../game/modes/seats';
import { MAX_PLAYERS } from '../../game/players';
import type { MemberView, RoomView, TurnRule } from '../../net/messages';
import { hasHandicaps, hasTeams, seatsOf, TURN_RULES } from '../../net/messages';
import type { RoomClient } from '../../net/room-client';
import { type Message, msg, t } from '../../text';
import { HANDICAP_NAMES } from '../../text/handicaps';
import { useServices } from '../../ui/hooks';
import { Button, Chip } from '../../ui/parts/button';
import { Choice } from '../../ui/parts/choice';
import { Icon } from '../../ui/parts/icon';
import { askName, useNameOnce } from '../saves/name-flow';
import { askToRemove } from './flows';

/** Round trips, in milliseconds, below which a line is good, and fair. */
const LATENCY = { good: 100, fair: 200 };
const HULLS: Record<string, Message | undefined> = {
  wasp: msg('Wasp'),
  bulwark: msg('Bulwark'),
  wingman: msg('Wingman'),
};
/** The hulls of a shared game's ships after the first, whose hull the host picks. */
const PARTNER_HULLS = ['wingman', 'wasp', 'bulwark'];

const TURN_NAMES: Record<TurnRule, Message> = { takeTurns: msg('Take turns'), winnerStays: msg('Winner stays') };

function roleOf({ plan, host, isPublic }: RoomView, { id, seat, wantsToWatch, isNext, handicap }: MemberView): string {
  const hulls = MODES[plan.mode].online?.kind === 'race' ? [] : [String(plan.options.hull), ...PARTNER_HULLS];
  const waiting = wantsToWatch ? t('Watching') : isNext ? t('Plays next') : t('Waiting for a turn');
  return [
    id === host && !isPublic && t('Host', {}, 'noun'),
    seat === null ? waiting : (HULLS[hulls[seat]]?.() ?? t('Kestrel')),
    hasHandicaps(plan) && handicap !== 'even' && HANDICAP_NAMES[handicap](),
  ]
    .filter(Boolean)
    .join(' · ');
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

interface RoomProps {
  client: RoomClient;
  room: RoomView;
}

/** A seat's colour, which in teams is its team's. */
const classOf = ({ plan, ally }: RoomView, seat: number): string =>
  `player-${hasTeams(plan) ? 2 * teamOf(seat, ally) : seat}`;

/** For a player in the other team. */
function SwapButton({
  client,
  room,
  seat,
  name,
}: RoomProps & { seat: number | null; name: string }): VNode | undefined {
  const own = client.me?.seat ?? null;
  if (own === null || seat === null || room.isPlaying || !hasTeams(room.plan)) return undefined;
  if (teamOf(own, room.ally) === teamOf(seat, room.ally)) return undefined;
  return (
    <Chip
      text={t('Swap')}
      label={t('Swap teams with {name}', { name })}
      onPress={() => client.say({ type: 'swap', seat })}
    />
  );
}

function MemberRow({ client, room, member }: RoomProps & { member: MemberView }): VNode {
  const services = useServices();
  const { id, name, seat, latency, presence } = member;
  const line = latency < LATENCY.good ? 'good' : latency < LATENCY.fair ? 'fair' : 'poor';
  const isMe = member === client.me;
  const canHandicap = client.isHost && hasHandicaps(room.plan) && !room.isPlaying;
  return (
    <li class={seat === null ? 'watcher' : classOf(room, seat)}>
      <Icon name={seat === null ? 'ghost' : 'ship'} />
      <div class="grow">
        <strong>
          <bdi>{name}</bdi> {isMe && room.members.length > 1 && <small class="you">{t('you')}</small>}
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
      <SwapButton client={client} room={room} seat={seat} name={name} />
      {isMe && (
        <Button kind="small" label={t('Rename')} onPress={() => askName(services)}>
          <Icon name="pencil" />
        </Button>
      )}
      {canHandicap ? (
        <Button
          kind="small"
          label={t('More for {name}', { name })}
          onPress={() => services.nav.open({ name: 'member', id })}
        >
          <Icon name="more" />
        </Button>
      ) : (
        client.isHost &&
        id > room.host && (
          <Chip
            text={t('Remove')}
            label={t('Remove {name}', { name })}
            onPress={() => askToRemove(services, client, member)}
          />
        )
      )}
    </li>
  );
}

function Teams({ client, room }: RoomProps): VNode[] {
  return [0, 1].map((team) => {
    const title = t('Team {number}', { number: team + 1 });
    const seats = [...Array(MAX_PLAYERS).keys()].filter((seat) => teamOf(seat, room.ally) === team);
    return (
      <section key={team} class={`team player-${2 * team}`}>
        <h3>{title}</h3>
        <ul class="members" aria-label={title}>
          {seats.map((seat) => {
            const member = room.members.find((each) => each.seat === seat);
            return member ? (
              <MemberRow key={seat} client={client} room={room} member={member} />
            ) : (
              <li key={seat} class="empty">
                <Icon name="bot" />
                <span class="grow">{t('A bot')}</span>
                <SwapButton client={client} room={room} seat={seat} name={t('Bot {number}', { number: seat + 1 })} />
              </li>
            );
          })}
        </ul>
      </section>
    );
  });
}

export function Members({ client, room }: RoomProps): VNode {
  useNameOnce();
  const { members, plan, evening, isPlaying } = room;
  const players = members.filter(({ seat }) => seat !== null);
  const others = members.filter(({ seat }) => seat === null).sort((a, b) => Number(b.isNext) - Number(a.isNext));
  const isInTeams = hasTeams(plan);
  const listed = isInTeams ? others : [...players, ...others];
  const hasQueue = others.some(({ wantsToWatch }) => !wantsToWatch) && !plan.save;
  const canChoose = client.isHost && !isPlaying;
  return (
    <div class="party">
      {isInTeams && <Teams client={client} room={room} />}
      {listed.length > 0 && (
        <ul class="members" aria-label={t('In the room')}>
          {listed.map((member) => (
            <MemberRow key={member.id} client={client} room={room} member={member} />
          ))}
          {!isInTeams && players.length < seatsOf(plan) && (
            <li class="empty">
              <Icon name="ship" />
              <span class="grow">
                {room.isPublic ? t('Bots take the free seats') : t('A free seat. Send the link')}
              </span>
            </li>
          )}
        </ul>
      )}
      {canChoose && (hasQueue || isInTeams) && (
        <div class="chips">
          {hasQueue && (
            <Choice
              label={t('Who gets the seats')}
              options={TURN_RULES}
              value={evening.turns}
              name={(rule) => TURN_NAMES[rule]()}
              onChange={(rule) => client.say({ type: 'turns', rule })}
            />
          )}
          {isInTeams && <Chip text={t('Shuffle teams')} onPress={() => client.say({ type: 'shuffle' })} />}
        </div>
      )}
      {hasQueue && !canChoose && <p class="note">{TURN_NAMES[evening.turns]()}</p>}
    </div>
  );
}
