import type { VNode } from 'preact';
import type { OnlineService } from '../../app/online/service';
import { MODES } from '../../game/modes';
import type { RoomView } from '../../net/messages';
import type { RoomClient } from '../../net/room-client';
import { codeIn, QUICK_MATCH } from '../../net/room-code';
import { ONLINE_ERRORS } from '../../text/online';
import { useServices } from '../context';
import { Button } from '../parts/button';
import { Panel } from '../parts/panel';
import { GamePicker } from './game-picker';
import { Invitation } from './invitation';
import { Members } from './members';

/** What the room is waiting for. */
function hintOf({ isConnected }: RoomClient, room: RoomView): string {
  const players = room.members.filter(({ seat }) => seat !== null);
  if (!isConnected) return 'The connection has dropped. Reconnecting…';
  if (room.isPlaying) return 'A game is still going. The next one starts from here.';
  if (room.isPublic) return `Starting in ${room.startsIn ?? 0} s. Bots take the empty seats, until other players come.`;
  if (players.length < 2 && MODES[room.plan.mode].botsFor)
    return 'Send the link, or press Ready to start against bots.';
  if (players.length < 2) return 'Send the link, show the QR code, or read out the room code.';
  return 'The game starts when every player is ready.';
}

export function Lobby({ service }: { service: OnlineService }): VNode {
  const { app } = useServices();
  const { visit, invitation } = service;
  const { room, me } = visit?.client ?? {};
  const code = visit?.connection.code;
  if (!visit || !room || !me || !code || !invitation)
    return (
      <Panel title="Play online" size="narrow">
        <p role="status">
          {code === QUICK_MATCH ? 'Looking for a match…' : code ? 'Joining the room…' : 'Opening a room…'}
        </p>
      </Panel>
    );
  const { client } = visit;
  const isAlone = room.members.length < 2 && !room.isPublic;
  const askForCode = (): void =>
    app.open({
      name: 'ask',
      title: 'Join a friend',
      label: 'Room code or link',
      verb: 'Join',
      async submit(text) {
        const wanted = codeIn(text);
        if (!wanted) throw new Error(ONLINE_ERRORS.notACode);
        if (wanted !== code) service.enter(wanted).catch(() => {});
      },
    });
  const footer = (
    <>
      {me.seat !== null && (
        <Button
          key="ready"
          kind={me.isReady ? undefined : 'primary'}
          first={!isAlone}
          unavailable={room.isPlaying}
          onPress={() => client.say({ type: 'ready', isReady: !me.isReady })}
        >
          {me.isReady ? 'Not ready after all' : 'Ready'}
        </Button>
      )}
      {!isAlone && !room.isPublic && (
        <Button key="watch" onPress={() => client.say({ type: 'watch', wantsToWatch: !me.wantsToWatch })}>
          {me.wantsToWatch ? 'Take a seat' : 'Just watch'}
        </Button>
      )}
      {isAlone && (
        <Button key="code" onPress={askForCode}>
          Join with a code
        </Button>
      )}
      {isAlone && (
        <Button key="quick" onPress={() => service.enter(QUICK_MATCH).catch(() => {})}>
          Quick match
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
      footer={footer}
    >
      <div class="lobby">
        <div>
          <Members client={client} room={room} />
          <GamePicker visit={visit} plan={room.plan} />
        </div>
        <Invitation link={invitation} code={code} first={isAlone} />
      </div>
      <p class="note" role="status">
        {hintOf(client, room)}
      </p>
    </Panel>
  );
}
