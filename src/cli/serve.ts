import { once } from 'node:events';
import { createServer, IncomingMessage, type Server } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import { Hono } from 'hono';
import type { OnlineServer } from '../server';
import type { NodeEnv } from '../server/http';
import { staticFiles } from './static-files';

const REASONS: Record<string, (host: string, port: number) => string> = {
  EADDRINUSE: (_, port) =>
    `Port ${port} is already in use. If Asteroids 3D is running there, just open it; otherwise stop the program that has the port.\n` +
    'The game does not move to another port by itself, because the browser keeps saves for each address and yours would seem to be gone.',
  EACCES: (_, port) => `This user may not listen on port ${port}. Ports below 1024 need special rights.`,
  EADDRNOTAVAIL: (host) => `${host} is not an address of this machine.`,
  ENOTFOUND: (host) => `No address is known for the host name "${host}".`,
};

/** Given a server that is not listening yet, returns routes that go before the game's files. */
export type Extension = (server: Server) => Promise<Pick<OnlineServer, 'routes' | 'siteOf'>>;

/** Node hands every request with an `Upgrade` header to the WebSocket server. One for HTTP/2 may simply be ignored. */
class WebSocketOnlyRequest extends IncomingMessage {
  declare private wantsUpgrade: boolean;

  get upgrade(): boolean {
    return this.wantsUpgrade && /websocket/i.test(this.headers.upgrade ?? '');
  }

  set upgrade(wantsUpgrade: boolean) {
    this.wantsUpgrade = wantsUpgrade;
  }
}

export async function serve(folder: string, host: string, port: number, extension?: Extension): Promise<Server> {
  const server = createServer({ IncomingMessage: WebSocketOnlyRequest });
  // Paths stay escaped. No route or file has a name that needs escaping, so an escape could only disguise another.
  const app = new Hono<NodeEnv>({ getPath: ({ url }) => new URL(url).pathname });
  const online = await extension?.(server);
  if (online) app.route('/', online.routes);
  app.route('/', staticFiles(folder, online?.siteOf));
  // `hostname` stands in for a missing Host header, as in a load balancer's HTTP/1.0 health check.
  server.on('request', getRequestListener(app.fetch, { hostname: 'localhost' }));
  // The WebSocket server's listeners would print a failure to listen as a stack trace.
  const listeners = server.listeners('error') as ((error: Error) => void)[];
  await once(server.removeAllListeners('error').listen(port, host), 'listening').catch(
    (error: NodeJS.ErrnoException) => {
      throw new Error(REASONS[error.code ?? '']?.(host, port) ?? error.message);
    },
  );
  for (const listener of listeners) server.on('error', listener);
  return server;
}
