import pLimit from 'p-limit';
import type { RankedStatus } from '../../boards/api';
import type { Outbox, UnsentRun } from '../../saves/replays/outbox';
import type { BoardsClient, BoardsError } from './client';

const RETRY_MS = { first: 5000, longest: 300_000 };
const POLL_MS = { first: 300, longest: 10_000, growth: 1.3 };

/** Refusals that end once the server is updated or the day comes. They do not hold up other runs. */
const TOO_EARLY = ['newer', 'dayToCome'];

/** How far a run has got on its way to a board. */
export type Publication =
  /** In the outbox. `problem` is why it has not gone yet. */
  | { state: 'unsent'; problem?: string }
  | { state: 'verifying' }
  | { state: 'ranked'; id: string; status: RankedStatus }
  | { state: 'refused'; code: string; reason: string };

export interface UploadQueueParts {
  client: Pick<BoardsClient, 'publish' | 'status'>;
  outbox: Pick<Outbox, 'of' | 'remove'>;
  /** The token of the profile in use, if it publishes. */
  sender(): string | undefined;
  /** Comes before each round, to tell the server of a new name or token. Throws a `BoardsError`. */
  prepare(): Promise<void>;
  progressed(run: UnsentRun, publication: Publication): void;
}

/** Empties the outbox, and keeps trying until it can. A run leaves the outbox only once the server has answered for it. */
export class UploadQueue {
  /** Runs work while no run is on its way. */
  readonly betweenRounds = pLimit(1);
  private retry: { timer?: ReturnType<typeof setTimeout>; waitMs: number } = { waitMs: RETRY_MS.first };

  constructor(private readonly parts: UploadQueueParts) {}

  /** Tries to send every waiting run. Settles when this round, and any before it, are over. */
  deliver(): Promise<void> {
    return this.betweenRounds(() => this.sendAll());
  }

  private async sendAll(): Promise<void> {
    const { outbox, sender, prepare, progressed } = this.parts;
    clearTimeout(this.retry.timer);
    let problem = (await prepare().catch((error: BoardsError) => error)) ?? undefined;
    let isAnyLeft = problem !== undefined;
    const token = sender();
    for (const run of token === undefined ? [] : await outbox.of(token)) {
      // The player may have said no, or changed profile, since the last run went.
      if (sender() !== token) return;
      if (!problem || TOO_EARLY.includes(problem.code)) problem = await this.send(run);
      if (problem) progressed(run, { state: 'unsent', problem: problem.message });
      isAnyLeft ||= problem !== undefined;
    }
    const { waitMs } = this.retry;
    this.retry = isAnyLeft
      ? { timer: setTimeout(() => this.deliver(), waitMs), waitMs: Math.min(2 * waitMs, RETRY_MS.longest) }
      : { waitMs: RETRY_MS.first };
  }

  /** Returns the error if the run has to be sent again. */
  private async send(run: UnsentRun): Promise<BoardsError | undefined> {
    const { client, outbox, progressed } = this.parts;
    try {
      const id = await client.publish(run);
      progressed(run, { state: 'verifying' });
      void this.follow(run, id);
    } catch (error) {
      const { code, message, isFinal } = error as BoardsError;
      if (!isFinal || TOO_EARLY.includes(code)) return error as BoardsError;
      progressed(run, { state: 'refused', code, reason: message });
    }
    await outbox.remove([run]);
    return undefined;
  }

  private async follow(run: UnsentRun, id: string): Promise<void> {
    const { client, progressed } = this.parts;
    for (let waitMs = POLL_MS.first; ; waitMs = Math.min(waitMs * POLL_MS.growth, POLL_MS.longest)) {
      await new Promise((resolve) => setTimeout(resolve, waitMs));
      const status = await client
        .status(id)
        .catch(({ code, message: reason }: BoardsError) =>
          code === 'noSuchRun' ? ({ status: 'refused', code, reason } as const) : undefined,
        );
      if (status?.status === 'ranked') return progressed(run, { state: 'ranked', id, status });
      if (status?.status === 'refused') return progressed(run, { state: 'refused', ...status });
    }
  }
}
