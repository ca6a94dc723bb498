import type { VNode } from 'preact';
import { MODES } from '../../game/modes';
import type { MemberView, RoomView } from '../../net/messages';
import { useScreenInput, useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Panel } from '../../ui/parts/panel';
import { Entering } from './entering';
import { askToLeave } from './flows';
import { GamePicker, onlineNameOf } from './game-picker';
import { Invitation } from './invitation';
import { Members } from './members';
import type { RoomSession } from './room-session';
import { WaysIn } from './ways-in';

const listOfNames = (members: readonly MemberView[]): string =>
  new Intl.ListFormat('en').format(members.map(({ name }) => name));

/** The absent players, once they are all that the next game is waiting for. */
function holdingUp({ members, isPlaying, isPublic }: RoomView): MemberView[] {
  const unready = members.filter(({ seat, isReady }) => seat !== null && !isReady);
  return isPlaying || isPublic || unready.some(({ presence }) => presence === 'here') ? [] : unready;
}

/** What the room is waiting for. */
function hintOf({ client, isHoldingBack }: RoomSession, room: RoomView): string {
  const players = room.members.filter(({ seat }) => seat !== null);
  if (!client.isConnected) return 'The connection has dropped. Reconnecting…';
  if (isHoldingBack) return 'The game has begun. The autopilot flies your ship until you join it.';
  if (room.isPlaying) return 'A game is still going. The next one starts from here.';
  if (room.isPublic) return `Starting in ${room.startsIn ?? 0} s. Bots take the empty seats, until other players come.`;
  if (players.length < 2 && MODES[room.plan.mode].botsFor)
    return 'Send the link, or press Ready to start against bots.';
  if (players.length < 2) return 'Send the link, show the QR code, or read out the room code.';
  if (holdingUp(room).length > 0)
    return `Waiting for ${listOfNames(holdingUp(room))}. The host can start without them.`;
  return 'The game starts when every player is ready.';
}

function Standby({ roomSession }: { roomSession: RoomSession }): VNode {
  const footer = (
    <Button kind="primary" first onPress={() => roomSession.connection.takeOver()}>
      Play here
    </Button>
  );
  return (
    <Panel title="Playing in another tab" size="narrow" footer={footer}>
      <p role="status">
        This room is open in another tab, which has your place. It comes back here when that one closes.
      </p>
    </Panel>
  );
}

export function Lobby(): VNode {
  const services = useServices();
  const { nav } = services;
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
  const stop = (): void =>
    nav.confirm('End the game for everyone?', 'The room stays together.', 'End it', () => client.say({ type: 'stop' }));
  const footer = (
    <>
      {roomSession.isHoldingBack && (
        <Button key="join" kind="primary" first onPress={() => roomSession.showGame()}>
          Join the game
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
          {me.isReady ? 'Not ready after all' : 'Ready'}
        </Button>
      )}
      {absent.length > 0 && (
        <Button key="begin" onPress={() => roomSession.begin()}>
          Start without them
        </Button>
      )}
      {client.isHost && room.isPlaying && (
        <Button key="stop" onPress={stop}>
          End the game
        </Button>
      )}
      {!isAlone && !room.isPublic && (
        <Button key="watch" onPress={() => client.say({ type: 'watch', wantsToWatch: !me.wantsToWatch })}>
          {me.wantsToWatch ? 'Take a seat' : me.seat === null ? 'Keep watching' : 'Just watch'}
        </Button>
      )}
      {room.hasResults && (
        <Button key="results" onPress={() => client.say({ type: 'review' })}>
          Last results
        </Button>
      )}
    </>
  );
  return (
    // A new key when the first friend comes, which moves the focus from the link to Ready.
    <Panel
      key={isAlone ? 'alone' : 'together'}
      title={room.isPublic ? 'Quick match' : 'Play online'}
      size="wide"
      aside={<b class="planned-game">{onlineNameOf(room.plan.mode)}</b>}
      footer={footer}
    >
      <div class="lobby">
        <div>
          <Members client={client} room={room} />
          <GamePicker roomSession={roomSession} plan={room.plan} />
        </div>
        <Invitation link={invitation} code={code} first={isAlone} pages={service.pages} />
      </div>
      <p class="note" role="status">
        {hintOf(roomSession, room)}
      </p>
    </Panel>
  );
}
