import type { HttpBindings } from '@hono/node-server';
import type { Context } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { HTTPException } from 'hono/http-exception';
import { timeout } from 'hono/timeout';

/** Gives a Hono handler Node's own request, as `c.env.incoming`. */
export type NodeEnv = { Bindings: HttpBindings };

export const JSON_BODY = { bytes: 4096, milliseconds: 5000 };

/**
 * Returns the body, or the limit that it broke. A body that is cut off counts as too slow. The middleware is called here,
 * and not put on a route, so that the time limit covers the body's arrival and not the work that follows.
 */
export async function readBody(
  c: Context<NodeEnv>,
  limits: typeof JSON_BODY,
): Promise<Buffer | 'tooLarge' | 'tooSlow'> {
  const read = async (): Promise<void> => void (await c.req.arrayBuffer());
  try {
    await timeout(limits.milliseconds)(c, async () => void (await bodyLimit({ maxSize: limits.bytes })(c, read)));
    return Buffer.from(await c.req.arrayBuffer());
  } catch (error) {
    // A half-read stream would stay paused, and stall the next request on this connection. Hono bounds the draining.
    c.env.incoming.removeAllListeners('data').resume();
    return error instanceof HTTPException && error.status === 413 ? 'tooLarge' : 'tooSlow';
  }
}
