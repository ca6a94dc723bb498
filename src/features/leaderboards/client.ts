import * as v from 'valibot';
import type { BoardPage, OwnRun, Period, RunStatus } from '../../boards/api';
import {
  pageSchema,
  playerSchema,
  receiptSchema,
  refusalSchema,
  removalSchema,
  statusSchema,
  ticketSchema,
} from '../../boards/api';
import { BOARD_TROUBLES, refusalText } from '../../boards/refusals';
import type { UnsentRun } from '../../saves/replays/outbox';
import { hasServer } from '../../shell/browser/server-address';
import { isFromStaticHost } from '../../shell/browser/static-host';

const TIMEOUT_MS = { usual: 10_000, replay: 40_000 };
/** HTTP statuses that refuse the run itself. After any other failure the run is worth sending again. */
const FINAL_STATUSES = [400, 413, 422];

export class BoardsError extends Error {
  constructor(
    readonly code: string,
    reason: string,
    readonly isFinal = false,
  ) {
    super(reason);
  }
}

export interface PageRequest {
  period: Period;
  limit: number;
  after?: string;
  before?: string;
  around?: string;
}

interface Call {
  method?: 'POST' | 'PUT' | 'DELETE';
  token?: string;
  query?: object;
  body?: Uint8Array | string;
}

const localError = (code: keyof typeof BOARD_TROUBLES): BoardsError => new BoardsError(code, BOARD_TROUBLES[code]());

const errorFor = (response: Response | undefined): BoardsError =>
  localError(isFromStaticHost(response) && !hasServer() ? 'noServer' : 'unreachable');

/** The leaderboards' routes. Each method throws a `BoardsError`. */
export class BoardsClient {
  /** `server` ends with a slash. */
  constructor(
    private readonly server: string,
    private readonly wasReplaced: (token: string) => void,
  ) {}

  get host(): string {
    return new URL(this.server).host;
  }

  linkTo(run: string): string {
    return `${this.server}r/${run}`;
  }

  async publish({ token, file, ticket, isChosen }: Omit<UnsentRun, 'id' | 'board' | 'score'>): Promise<string> {
    const query = { ticket, automatic: isChosen ? undefined : '' };
    return (await this.ask(receiptSchema, 'runs', { method: 'POST', token, query, body: file })).id;
  }

  /** Renames all of the token's runs, or hands them to a new token. */
  async update(token: string, changes: { name?: string; token?: string }): Promise<void> {
    await this.ask(v.object({}), 'player', { method: 'PUT', token, body: JSON.stringify(changes) });
  }

  async ticket(token: string, start: { mode: string; seed: number }): Promise<string> {
    return (await this.ask(ticketSchema, 'tickets', { method: 'POST', token, query: start })).ticket;
  }

  async status(run: string): Promise<RunStatus> {
    const status = await this.ask(statusSchema, `runs/${run}`);
    return status.status === 'refused' ? { ...status, reason: refusalText(status) } : status;
  }

  async replay(run: string): Promise<Uint8Array> {
    const response = await this.send(`runs/${run}/replay`, {}, TIMEOUT_MS.replay);
    const bytes = await response.arrayBuffer().catch(() => undefined);
    if (!bytes) throw localError('unreachable');
    return new Uint8Array(bytes);
  }

  page(board: string, query: PageRequest, token?: string): Promise<BoardPage> {
    return this.ask(pageSchema, `boards/${board}`, { token, query });
  }

  async runsOf(token: string): Promise<OwnRun[]> {
    return (await this.ask(playerSchema, 'player', { token })).runs;
  }

  /** Removes one run or, without `run`, all of the token's. */
  async remove(token: string, run?: string): Promise<void> {
    await this.ask(removalSchema, run ? `runs/${run}` : 'player', { method: 'DELETE', token });
  }

  async ask<T>(schema: v.GenericSchema<unknown, T>, path: string, call: Call = {}): Promise<T> {
    const response = await this.send(path, call, TIMEOUT_MS[call.body ? 'replay' : 'usual']);
    const result = v.safeParse(schema, await response.json().catch(() => undefined));
    // Some static hosts answer every address with the game's page.
    if (!result.success) throw errorFor(response);
    return result.output;
  }

  private async send(path: string, { method, token, query = {}, body }: Call, timeoutMs: number): Promise<Response> {
    const search = new URLSearchParams(Object.entries(query).filter(([, value]) => value !== undefined)).toString();
    const response = await fetch(`${this.server}api/${path}${search && `?${search}`}`, {
      method,
      body: body as BodyInit | undefined,
      headers: token ? { Authorization: `Bearer ${token}` } : {},
      signal: AbortSignal.timeout(timeoutMs),
    }).catch(() => undefined);
    if (response?.ok) return response;
    const refusal = await response?.json().catch(() => undefined);
    if (token && refusal?.code === 'replacedToken') this.wasReplaced(token);
    if (response && v.is(refusalSchema, refusal))
      throw new BoardsError(
        refusal.code,
        refusalText(refusal),
        FINAL_STATUSES.includes(response.status) || refusal.code === 'barred',
      );
    throw errorFor(response);
  }
}
