import { readFile } from 'node:fs/promises';
import { createServer, IncomingMessage, type Server, type ServerResponse, STATUS_CODES } from 'node:http';
import { join } from 'node:path';
import send from 'send';
import { ESCAPED_TAIL } from '../schema/link';

const REASONS: Record<string, (host: string, port: number) => string> = {
  EADDRINUSE: (_, port) =>
    `Port ${port} is already in use. If Asteroids 3D is running there, just open it; otherwise stop the program that has the port.\n` +
    'The game does not move to another port by itself, because the browser keeps saves for each address and yours would seem to be gone.',
  EACCES: (_, port) => `This user may not listen on port ${port}. Ports below 1024 need special rights.`,
  EADDRNOTAVAIL: (host) => `${host} is not an address of this machine.`,
  ENOTFOUND: (host) => `No address is known for the host name "${host}".`,
};

/** The command lives in the folder that it serves, and is no part of the game. */
const COMMAND = /^[/\\.]*cli\b/i;
const NO_SERVER_NAMED = '<meta name="asteroids-server" content="">';

/** Adds routes to a server that is not listening yet. What it returns is given each request first, and says whether it took it. */
export type Extension = (server: Server) => Promise<(request: IncomingMessage, response: ServerResponse) => boolean>;

/** The page is told that it has a server, so that it can offer leaderboards without first making a request to find out. */
async function sendPage(folder: string, response: ServerResponse): Promise<void> {
  const page = await readFile(join(folder, 'index.html'), 'utf8');
  response.setHeader('Content-Type', 'text/html; charset=utf-8');
  response.end(page.replace(NO_SERVER_NAMED, NO_SERVER_NAMED.replace('""', '"./"')));
}

/** Node hands every request with an `Upgrade` header to the WebSocket server. One for HTTP/2 may simply be ignored. */
class Request extends IncomingMessage {
  declare private wantsUpgrade: boolean;

  get upgrade(): boolean {
    return this.wantsUpgrade && /websocket/i.test(this.headers.upgrade ?? '');
  }

  set upgrade(wantsUpgrade: boolean) {
    this.wantsUpgrade = wantsUpgrade;
  }
}

export async function serve(folder: string, host: string, port: number, extension?: Extension): Promise<Server> {
  const server = createServer({ IncomingMessage: Request });
  const isTaken = await extension?.(server);
  server.on('request', (request, response) => {
    if (isTaken?.(request, response)) return;
    const refuse = (status: number, headers: Record<string, string> = {}): void => {
      // A file that goes while it is being sent can only be broken off.
      if (response.headersSent) return void response.destroy();
      for (const name of response.getHeaderNames()) response.removeHeader(name);
      response.writeHead(status, { ...headers, 'Content-Type': 'text/plain' }).end(STATUS_CODES[status]);
    };
    const [path] = (request.url ?? '/').split(/[?#]/);
    if (request.method !== 'GET' && request.method !== 'HEAD') return refuse(405);
    // A chat program has escaped a link's mark. The address is relative, so that it holds behind a proxy too.
    const [, folderPath, tail] = ESCAPED_TAIL.exec(request.url ?? '') ?? [];
    if (folderPath === '/') return refuse(302, { Location: `./${'../'.repeat(path.split('/').length - 2)}#${tail}` });
    // No file of the game has a name that needs escaping, so an escape could only disguise another.
    if (path.includes('%') || path.includes('..') || COMMAND.test(path)) return refuse(404);
    response.setHeader('Cache-Control', path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache');
    response.setHeader('X-Content-Type-Options', 'nosniff');
    if (isTaken && /^\/(index(\.html)?)?$/.test(path)) return void sendPage(folder, response).catch(() => refuse(404));
    send(request, path, { root: folder, extensions: ['html'] })
      .on('directory', () => refuse(404))
      .on('error', ({ status = 500, headers }) => refuse(status, headers))
      .pipe(response);
  });
  return new Promise((resolve, reject) => {
    // In place of the others, which would print the same fault as a stack trace.
    const others = server.listeners('error') as ((error: Error) => void)[];
    server
      .removeAllListeners('error')
      .once('error', (error: NodeJS.ErrnoException) =>
        reject(new Error(REASONS[error.code ?? '']?.(host, port) ?? error.message)),
      );
    server.listen(port, host, () => {
      for (const listener of others) server.on('error', listener);
      resolve(server);
    });
  });
}
