import { createHash, createHmac, timingSafeEqual } from 'node:crypto';
import { RUN_ID_LENGTH } from '../../boards/api';
import { TICKS_PER_MS } from '../../net/limits';
import type { Sql } from '../storage/tables';

/** No letter that is mistaken for a digit, and no capital, so that a link survives being read out or lower-cased. */
const ID_LETTERS = '0123456789abcdefghjkmnpqrstvwxyz';
/** A run may seem shorter by the time that its ticket took to come, and longer by its hit-stops and its upload. */
const TIMING = { earlyMs: 3000, lateMs: 15_000, lateShare: 0.1 };

/** The server stores only this hash of a token. A token is long and random, so a fast hash is enough. */
export const tokenHash = (token: string): string => createHash('sha256').update(token).digest('hex');

/** A one-way stand-in for an id that must not be stored. It can still be matched against that id. */
export const anonymous = (id: string): string => tokenHash(`anonymous ${id}`).slice(0, 32);

export const fieldOf = ({ mode, players = 1, seed }: Start & { players?: number }): string =>
  `${mode} ${players} ${seed}`;

export async function secretIn(sql: Sql): Promise<string> {
  return (await sql.selectFrom('state').select('secret').executeTakeFirstOrThrow()).secret;
}

/** The same player's same run always gets the same id, which is what makes sending it twice harmless. */
export function runIdOf(player: string, identity: string): string {
  const bytes = createHash('sha256').update(`${player} ${identity}`).digest().subarray(0, RUN_ID_LENGTH);
  return Array.from(bytes, (byte) => ID_LETTERS[byte % ID_LETTERS.length]).join('');
}

export function signature(secret: string, ...parts: readonly unknown[]): string {
  return createHmac('sha256', secret).update(JSON.stringify(parts)).digest('hex').slice(0, 32);
}

type Start = { mode: string; seed: number };

/** A signed statement of when a player began a run, so that the server need store nothing. */
export function ticketFor(secret: string, player: string, { mode, seed }: Start, now: number): string {
  return `${now}.${signature(secret, 'ticket', player, mode, seed, now)}`;
}

/** Whether the ticket is this run's, and as much time has passed since as the run takes at full speed. */
export function isTimedBy(
  ticket: string,
  secret: string,
  player: string,
  claim: Start & { ticks: number },
  now: number,
): boolean {
  const startedAt = Number.parseInt(ticket, 10);
  const [given, right] = [ticket, ticketFor(secret, player, claim, startedAt)].map((text) => Buffer.from(text));
  const length = claim.ticks / TICKS_PER_MS;
  const extra = now - startedAt - length;
  const isInTime = extra >= -TIMING.earlyMs && extra <= TIMING.lateMs + TIMING.lateShare * length;
  return isInTime && given.length === right.length && timingSafeEqual(given, right);
}
