import type { IncomingMessage } from 'node:http';
import { matchMaker, Protocol } from '@colyseus/core';
import { WebSocketTransport } from '@colyseus/ws-transport';

type Arrival = Parameters<WebSocketTransport['onConnection']>;

/** Colyseus prints a stack trace for each bad frame and each stale reservation, with which anyone could fill the log. */
export class QuietTransport extends WebSocketTransport {
  protected override async onConnection(socket: Arrival[0], request: IncomingMessage): Promise<void> {
    const { pathname, searchParams } = new URL(request.url ?? '', 'ws://server');
    const room = matchMaker.getLocalRoomById(pathname.slice(pathname.lastIndexOf('/') + 1));
    const hasPlace = room?.hasReservedSeat(searchParams.get('sessionId') ?? '');
    const joining = hasPlace ? super.onConnection(socket, request) : socket.close(Protocol.WS_CLOSE_WITH_ERROR);
    // The socket closes itself after an error.
    socket.removeAllListeners('error').on('error', () => {});
    await joining;
  }
}
