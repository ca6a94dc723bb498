import { on } from 'node:events';
import { decodeInputs, encodeInputs, encodeJson, INPUTS_MESSAGE, JSON_MESSAGE } from '../../../src/net/wire';
import { LEAD_IN_MS } from '../../../src/server/rooms/relay';
import { sleep } from '../../support/server';
import { realRoom } from './load';

/** From sending something until a frame comes that `isAnswer` accepts. A frame is Colyseus's byte, its kind, and its bytes. */
async function timeUntil({ socket }, send, isAnswer) {
  const frames = on(socket, 'message', { signal: AbortSignal.timeout(5000) });
  const start = performance.now();
  send();
  for await (const [frame] of frames) if (isAnswer(frame[1], frame.subarray(2))) break;
  return performance.now() - start;
}

/**
 * A room of two with a game on. `relay` is from one player's input to the other's having it, which includes the wait for
 * its tick. `echo` is the round trip of a message that the server answers at once.
 */
export async function timedRoom(server) {
  const { ends, begin } = await realRoom(server);
  const [host, guest] = ends;
  const askTime = (end, sent) =>
    end.send(JSON_MESSAGE, encodeJson({ type: 'time', sent, latency: 1, isLooking: true }));
  // A player who is silent is replaced by the autopilot.
  const beat = () => ends.map((end) => askTime(end, 0));
  const heartbeat = setInterval(beat, 250);
  beat();
  guest.socket.once('close', () => clearInterval(heartbeat));
  begin();
  let input = 0;
  const press = () =>
    host.send(INPUTS_MESSAGE, encodeInputs({ game: 1, seat: 0, upTo: 0, changes: [{ tick: 0, seat: 0, input }] }));
  const hasPress = (kind, bytes) =>
    kind === INPUTS_MESSAGE &&
    decodeInputs(bytes).changes.some((change) => change.seat === 0 && change.input === input);
  const measure = async (seconds, delays = { relay: [], echo: [] }) => {
    for (const end = performance.now() + seconds * 1000; performance.now() < end; await sleep(Math.random() * 17)) {
      input = (input % 3) + 1;
      delays.relay.push(await timeUntil(guest, press, hasPress));
      delays.echo.push(
        await timeUntil(
          host,
          () => askTime(host, 1),
          (kind, bytes) => kind === JSON_MESSAGE && JSON.parse(bytes).sent === 1,
        ),
      );
    }
  };
  // The server forgets what a seat holds when it sends that player the game.
  await sleep(LEAD_IN_MS);
  await measure(1);
  return { measure };
}
