import { Client, type SeatReservation } from 'colyseus.js';
import { ROOM_LIMITS } from '../../net/limits';
import type { Hello } from '../../net/messages';
import { REFUSALS } from '../../net/messages';
import type { Line } from '../../net/wire';
import type { RoomProblem } from '../../text/online';
import { ROOM_PROBLEMS } from '../../text/online';

const PATIENCE_MS = 8000;

export class RoomProblemError extends Error {
  constructor(readonly problem: RoomProblem) {
    super(`${ROOM_PROBLEMS[problem].title}. ${ROOM_PROBLEMS[problem].detail}`);
  }
}

export interface SocketEvents {
  receive(kind: number, bytes: Uint8Array): void;
  closed(): void;
}

export interface RoomSocket extends Line {
  readonly code: string;
  /** Where other devices can open the game, if the server knows. */
  readonly page: string | undefined;
  /** No event follows this. */
  close(): void;
}

async function reserve(
  server: string,
  code: string | undefined,
  hello: Hello,
): Promise<SeatReservation & { page?: string }> {
  // As plain text, which a browser sends to another origin without asking first.
  const request = { method: 'POST', body: JSON.stringify(hello), signal: AbortSignal.timeout(PATIENCE_MS) };
  const response = await fetch(`${server}api/rooms${code ? `/${code}` : ''}`, request).catch(() => undefined);
  const body = await response?.json().catch(() => undefined);
  if (response?.ok && body?.sessionId) return body;
  const refusal = REFUSALS.find((reason) => reason === body?.reason);
  // A proxy answers in the 500s when the server behind it is down. A static host says that it has no such thing.
  throw new RoomProblemError(refusal ?? (!response || response.status >= 502 ? 'unreachable' : 'noServer'));
}

/** Opens a room or, given a code, joins one. `server` ends with a slash. Throws a `RoomProblemError`. */
export async function openSocket(
  server: string,
  code: string | undefined,
  hello: Hello,
  events: SocketEvents,
): Promise<RoomSocket> {
  const reservation = await reserve(server, code, hello);
  const joining = new Client(`${server}api/play`).consumeSeatReservation(reservation);
  const tooLong = new Promise<undefined>((resolve) =>
    AbortSignal.timeout(ROOM_LIMITS.joiningMs).addEventListener('abort', () => resolve(undefined)),
  );
  const room = await Promise.race([joining.catch(() => undefined), tooLong]);
  if (!room) {
    joining.then((late) => late.leave(false)).catch(() => {});
    throw new RoomProblemError('unreachable');
  }
  let isOpen = true;
  room.onMessage('*', (kind, bytes: Uint8Array) => isOpen && events.receive(Number(kind), bytes));
  room.onLeave(() => isOpen && events.closed());
  return {
    code: room.roomId,
    page: reservation.page,
    send: (kind, bytes) => void (room.connection.isOpen && room.sendBytes(kind, bytes)),
    close(): void {
      isOpen = false;
      void room.leave(false);
    },
  };
}
