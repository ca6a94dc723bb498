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
  const askTime = (end) => end.send(JSON_MESSAGE, encodeJson({ type: 'time', sent: 1, latency: 1, isLooking: true }));
  // A player who is silent is replaced by the autopilot.
  const heartbeat = setInterval(() => askTime(guest), 250);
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
          () => askTime(host),
          (kind) => kind === JSON_MESSAGE,
        ),
      );
    }
  };
  await measure(LEAD_IN_MS / 1000 + 1);
  return { measure };
}
