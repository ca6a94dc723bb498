import type { VNode } from 'preact';
import { hasBots } from '../../game/modes';
import type { MemberView, RoomView } from '../../net/messages';
import { hasTeams } from '../../net/messages';
import { t } from '../../text';
import { andList } from '../../text/format';
import { useScreenInput, useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Panel } from '../../ui/parts/panel';
import { Entering } from './entering';
import { EveningTable, EveningWinner } from './evening';
import { askToLeave, askToStop } from './flows';
import { GamePicker } from './game-picker';
import { onlineNameOf } from './games';
import { Invitation } from './invitation';
import { Members } from './members';
import type { RoomSession } from './room-session';
import { WaysIn } from './ways-in';

/** The absent players, once they are all that the next game is waiting for. */
function holdingUp({ members, isPlaying, isPublic }: RoomView): MemberView[] {
  const unready = members.filter(({ seat, isReady }) => seat !== null && !isReady);
  return isPlaying || isPublic || unready.some(({ presence }) => presence === 'here') ? [] : unready;
}

/** What the room is waiting for. */
function hintOf({ client, isHoldingBack }: RoomSession, room: RoomView): string {
  const players = room.members.filter(({ seat }) => seat !== null);
  if (!client.isConnected) return t('The connection has dropped. Reconnecting…');
  if (isHoldingBack) return t('The game has begun. The autopilot flies your ship until you join it.');
  if (room.isPlaying) return t('A game is still going. The next one starts from here.');
  if (room.isPublic)
    return t('Starting in {seconds, number} s. Bots take the empty seats, until other players come.', {
      seconds: room.startsIn ?? 0,
    });
  if (players.length < 2 && hasBots(room.plan.mode)) return t('Send the link, or press Ready to start against bots.');
  if (players.length < 2) return t('Send the link, show the QR code, or read out the room code.');
  const names = andList(holdingUp(room).map(({ name }) => name));
  if (names) return t('Waiting for {names}. The host can start without them.', { names });
  if (client.me?.isNext) return t('You watch this game, and play the next.');
  return t('The game starts when every player is ready.');
}

function Standby({ roomSession }: { roomSession: RoomSession }): VNode {
  const footer = (
    <Button kind="primary" first onPress={() => roomSession.connection.takeOver()}>
      {t('Play here')}
    </Button>
  );
  return (
    <Panel title={t('Playing in another tab')} size="narrow" footer={footer}>
      <p role="status">
        {t('This room is open in another tab, which has your place. It comes back here when that one closes.')}
      </p>
    </Panel>
  );
}

export function Lobby(): VNode {
  const services = useServices();
  const { service } = services.online.loadedValue;
  useScreenInput({ back: () => askToLeave(services, service) });
  const { roomSession, invitation } = service;
  if (!roomSession) return <WaysIn service={service} />;
  const { client, connection } = roomSession;
  const { room, me } = client;
  const { code } = connection;
  if (client.isStandby) return <Standby roomSession={roomSession} />;
  // The game that is going comes just after the room.
  const isGameComing = room?.isPlaying && !client.game && !me?.isDone;
  if (!room || !me || !code || !invitation || isGameComing) return <Entering invitation={code} />;
  const isAlone = room.members.length < 2 && !room.isPublic;
  const absent = client.isHost ? holdingUp(room) : [];
  const footer = (
    <>
      {roomSession.isHoldingBack && (
        <Button key="join" kind="primary" first onPress={() => roomSession.showGame()}>
          {t('Join the game')}
        </Button>
      )}
      {me.seat !== null && !roomSession.isHoldingBack && (
        <Button
          key="ready"
          kind={me.isReady ? undefined : 'primary'}
          first={!isAlone}
          unavailable={room.isPlaying}
          onPress={() => (me.isReady ? client.setReady(false) : roomSession.getReady())}
        >
          {me.isReady ? t('Not ready after all') : t('Ready', {}, 'button: I am ready')}
        </Button>
      )}
      {absent.length > 0 && (
        <Button key="begin" onPress={() => roomSession.begin()}>
          {t('Start without them')}
        </Button>
      )}
      {client.isHost && room.isPlaying && (
        <Button key="stop" onPress={() => askToStop(services, service)}>
          {t('End the game')}
        </Button>
      )}
      {!isAlone && !room.isPublic && (
        <Button key="watch" onPress={() => client.say({ type: 'watch', wantsToWatch: !me.wantsToWatch })}>
          {me.wantsToWatch ? t('Take a seat') : t('Just watch')}
        </Button>
      )}
      {room.hasResults && (
        <Button key="results" onPress={() => client.say({ type: 'review' })}>
          {t('Last results')}
        </Button>
      )}
    </>
  );
  return (
    // A new key when the first friend comes, which moves the focus from the link to Ready.
    <Panel
      key={isAlone ? 'alone' : 'together'}
      title={room.isPublic ? t('Quick match') : t('Play online')}
      size={room.members.length > 2 || hasTeams(room.plan) ? 'widest' : 'wide'}
      aside={<b class="planned-game">{onlineNameOf(room.plan.mode)}</b>}
      footer={footer}
    >
      <EveningWinner evening={room.evening} />
      <div class="lobby">
        <Members client={client} room={room} />
        <GamePicker roomSession={roomSession} room={room} />
        <div class="lobby-side">
          <EveningTable client={client} room={room} />
          <Invitation link={invitation} code={code} first={isAlone} pages={service.pages} />
        </div>
      </div>
      <p class="note" role="status">
        {hintOf(roomSession, room)}
      </p>
    </Panel>
  );
}
