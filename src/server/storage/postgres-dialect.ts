import { Socket } from 'node:net';
import type { Dialect } from 'kysely';
import { PostgresDialect } from 'kysely';
import pg from 'pg';

const CONNECTIONS = 8;
const CONNECT_PATIENCE_MS = 5000;
/** A process that freezes or loses its network in a transaction would otherwise hold up every other. */
const IDLE_TRANSACTION_MS = 15_000;

/** A connection that has gone silent would otherwise hold its query for as long as TCP keeps trying. */
function limitsOf(patienceMs: number): pg.PoolConfig {
  const stream = (): Socket => {
    const socket = new Socket();
    return socket.setTimeout(patienceMs, () => socket.destroy(new Error('The database does not answer.')));
  };
  return { stream, lock_timeout: Math.round(patienceMs / 6) };
}

/** Without `patienceMs`, a query may take any time. */
export function postgresDialect(connectionString: string, patienceMs?: number): Dialect {
  const types = new pg.TypeOverrides();
  // These come as text by default. None of ours is too large for a number.
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({
    connectionString,
    types,
    max: CONNECTIONS,
    connectionTimeoutMillis: CONNECT_PATIENCE_MS,
    idle_in_transaction_session_timeout: IDLE_TRANSACTION_MS,
    ...(patienceMs !== undefined && limitsOf(patienceMs)),
  });
  // An error that nothing listens for ends the process. The query that meets a broken connection reports it.
  pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}));
  return new PostgresDialect({ pool });
}
