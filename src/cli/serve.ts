import { createServer, type Server } from 'node:http';
import sirv from 'sirv';

const REASONS: Record<string, (host: string, port: number) => string> = {
  EADDRINUSE: (_, port) =>
    `Port ${port} is already in use. If Asteroids 3D is running there, just open it; otherwise stop the program that has the port.\n` +
    'The game does not move to another port by itself, because the browser keeps saves for each address and yours would seem to be gone.',
  EACCES: (_, port) => `This user may not listen on port ${port}. Ports below 1024 need special rights.`,
  EADDRNOTAVAIL: (host) => `${host} is not an address of this machine.`,
  ENOTFOUND: (host) => `No address is known for the host name "${host}".`,
};

/** The command lives in the folder that it serves, and is no part of the game. */
const COMMAND = /cli\.js$/;

export function serve(folder: string, host: string, port: number): Promise<Server> {
  // sirv lists the folder once, now, and answers only for what is on that list.
  const files = sirv(folder, {
    etag: true,
    extensions: ['html'],
    setHeaders: (response, path) => {
      response.setHeader('Cache-Control', path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache');
      response.setHeader('X-Content-Type-Options', 'nosniff');
    },
  });
  const server = createServer((request, response) => {
    const refuse = (status: number, text: string): void =>
      void response.writeHead(status, { 'Content-Type': 'text/plain' }).end(text);
    const path = (request.url ?? '/').split(/[?#]/)[0].replace(/\/+$/, '');
    if (request.method !== 'GET' && request.method !== 'HEAD') refuse(405, 'Method not allowed');
    // No file of the game has a name that needs escaping, so an escape could only disguise another.
    else if (path.includes('%') || COMMAND.test(path)) refuse(404, 'Not found');
    else files(request, response, () => refuse(404, 'Not found'));
  });
  return new Promise((resolve, reject) => {
    server.once('error', (error: NodeJS.ErrnoException) =>
      reject(new Error(REASONS[error.code ?? '']?.(host, port) ?? error.message)),
    );
    server.listen(port, host, () => resolve(server));
  });
}
