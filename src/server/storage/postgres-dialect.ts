import { Socket } from 'node:net';
import type { Dialect } from 'kysely';
import { PostgresDialect, sql } from 'kysely';
import pg from 'pg';
import type { Sql } from './tables';

const CONNECTIONS = 8;
const CONNECT_TIMEOUT_MS = 5000;
/** A process that freezes or loses its network in a transaction would otherwise hold up every other. */
const IDLE_TRANSACTION_MS = 15_000;

/** Sets the time limits of the transaction that has just begun. PgBouncer refuses them as parameters of a connection. */
export async function limitTransaction(transaction: Sql, timeoutMs = 0): Promise<void> {
  await sql`select
    set_config('idle_in_transaction_session_timeout', ${String(IDLE_TRANSACTION_MS)}, true),
    set_config('lock_timeout', ${String(Math.round(timeoutMs / 6))}, true)`.execute(transaction);
}

/** A connection that has gone silent would otherwise hold its query for as long as TCP keeps trying. */
function socketWithTimeout(timeoutMs: number): Socket {
  const socket = new Socket();
  return socket.setTimeout(timeoutMs, () => socket.destroy(new Error('The database does not answer.')));
}

/** Without `timeoutMs`, a query may take any time. */
export function postgresDialect(connectionString: string, timeoutMs?: number): Dialect {
  const types = new pg.TypeOverrides();
  // 64-bit integers come as text by default. None of ours is too large for a number.
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({
    connectionString,
    types,
    max: CONNECTIONS,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    ...(timeoutMs !== undefined && { stream: () => socketWithTimeout(timeoutMs) }),
  });
  // An error that nothing listens for ends the process. The query that meets a broken connection reports it.
  pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}));
  return new PostgresDialect({ pool });
}
