import * as v from 'valibot';
import { ROOM_LIMITS } from '../../net/limits';
import { type Hello, REFUSALS, reservationSchema } from '../../net/messages';
import { ROOM_PROBLEMS, type RoomProblem } from '../../net/problems';
import { QUICK_MATCH } from '../../net/room-code';
import { FRAMES, type Line } from '../../net/wire';
import { isFromStaticHost } from '../../shell/browser/static-host';

const REQUEST_TIMEOUT_MS = 8000;

export class RoomProblemError extends Error {
  constructor(readonly problem: RoomProblem) {
    super(`${ROOM_PROBLEMS[problem].title()}. ${ROOM_PROBLEMS[problem].detail()}`);
  }
}

export interface SocketEvents {
  receive(kind: number, bytes: Uint8Array): void;
  closed(): void;
}

export interface RoomSocket extends Line {
  readonly code: string;
  /** The address of the process that has the room. */
  readonly server: string;
  /** Closes the socket without firing any further event. */
  close(): void;
}

/** Follows the server to another process of its cluster, if that has the room. */
async function reserve(
  server: string,
  code: string | undefined,
  hello: Hello,
): Promise<{ server: string; code: string; socket: string }> {
  // As plain text, which a browser sends to another origin without asking first.
  const request = { method: 'POST', body: JSON.stringify(hello), signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS) };
  const response = await fetch(`${server}api/rooms${code ? `/${code}` : ''}`, request).catch(() => undefined);
  const body = await response?.json().catch(() => undefined);
  if (!v.is(reservationSchema, body)) {
    const refusal = REFUSALS.find((reason) => reason === body?.reason);
    throw new RoomProblemError(refusal ?? (isFromStaticHost(response) ? 'noServer' : 'unreachable'));
  }
  if ('socket' in body) return { ...body, server: body.server ?? server };
  if (hello.isReferred) throw new RoomProblemError('unavailable');
  const referred = { ...hello, isReferred: true };
  // Should the other process have died, this one makes the Quick match, or takes the room over.
  return reserve(body.elsewhere, code, referred).catch((error: RoomProblemError) =>
    code === QUICK_MATCH || error.problem === 'unreachable'
      ? reserve(server, code, { ...referred, unreachable: body.elsewhere })
      : Promise.reject(error),
  );
}

/** Opens a room or, given a code, joins one. `server` ends with a slash. Throws a `RoomProblemError`. */
export async function openSocket(
  server: string,
  code: string | undefined,
  hello: Hello,
  events: SocketEvents,
): Promise<RoomSocket> {
  const place = await reserve(server, code, hello);
  const socket = new WebSocket(place.server.replace(/^http/, 'ws') + place.socket);
  socket.binaryType = 'arraybuffer';
  const close = (): void => {
    socket.onmessage = null;
    socket.onclose = null;
    socket.close();
  };
  const send = (kind: number, bytes: Uint8Array): void => {
    const frame = new Uint8Array(2 + bytes.length);
    frame.set([FRAMES.message, kind]);
    frame.set(bytes, 2);
    if (socket.readyState === WebSocket.OPEN) socket.send(frame);
  };
  return new Promise((resolve, reject) => {
    // Chromium makes one handshake at a time with each host, so one that has stalled would hold up every later try.
    const giveUp = (): void => {
      clearTimeout(timer);
      close();
      reject(new RoomProblemError('unreachable'));
    };
    const timer = setTimeout(giveUp, ROOM_LIMITS.joiningMs);
    // An error is always followed by a close.
    socket.onerror = (): void => {};
    socket.onclose = giveUp;
    socket.onmessage = ({ data }: MessageEvent<ArrayBuffer>): void => {
      const frame = new Uint8Array(data);
      if (frame[0] === FRAMES.message) events.receive(frame[1], frame.subarray(2));
      if (frame[0] !== FRAMES.handshake) return;
      clearTimeout(timer);
      socket.onclose = (): void => events.closed();
      socket.send(Uint8Array.of(FRAMES.handshake));
      resolve({ code: place.code, server: place.server, send, close });
    };
  });
}
