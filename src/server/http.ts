import type { IncomingMessage, ServerResponse } from 'node:http';

export function answer(response: ServerResponse, status: number, body: object): void {
  // The rest of a body that has been refused is not waited for.
  if (status >= 400 && !response.req.complete) response.setHeader('Connection', 'close');
  response.writeHead(status, { 'Content-Type': 'application/json' }).end(JSON.stringify(body));
}

export function setCommonHeaders({ headers: { origin } }: IncomingMessage, response: ServerResponse): void {
  response.setHeader('Cache-Control', 'no-store');
  response.setHeader('X-Content-Type-Options', 'nosniff');
  // Even a refusal may be read by any page, so that its player can be told why. It holds nothing else.
  if (origin && URL.canParse(origin)) response.setHeader('Access-Control-Allow-Origin', new URL(origin).origin);
  response.setHeader('Vary', 'Origin');
}

export interface BodyLimits {
  bytes: number;
  milliseconds: number;
}

/** The body, or the limit that it passed. One that is broken off counts as too slow. */
export function readBody(request: IncomingMessage, limits: BodyLimits): Promise<Buffer | 'tooLarge' | 'tooSlow'> {
  return new Promise((resolve) => {
    const chunks: Buffer[] = [];
    let length = 0;
    const finish: typeof resolve = (result) => {
      clearTimeout(timer);
      // Whatever else comes is dropped as it arrives.
      request.off('data', take);
      resolve(result);
    };
    const take = (chunk: Buffer): void => {
      length += chunk.length;
      if (length > limits.bytes) finish('tooLarge');
      else chunks.push(chunk);
    };
    const timer = setTimeout(() => finish('tooSlow'), limits.milliseconds);
    request
      .on('data', take)
      .on('end', () => finish(Buffer.concat(chunks)))
      .on('error', () => finish('tooSlow'));
  });
}

/** A HEAD is answered as a GET is, and Node leaves the body out. */
export const methodOf = ({ method = '' }: IncomingMessage): string => (method === 'HEAD' ? 'GET' : method);
