import type { RankedStatus } from '../../boards/api';
import type { Outbox, UnsentRun } from '../../saves/replays/outbox';
import type { BoardsClient, BoardsError } from './client';

const RETRY_MS = { first: 5000, longest: 300_000 };
const POLL_MS = { first: 300, longest: 10_000, growth: 1.3 };

/** How far a run has got on its way to a board. */
export type Publication =
  /** In the outbox. `trouble` is why it has not gone yet. */
  | { state: 'unsent'; trouble?: string }
  | { state: 'verifying' }
  | { state: 'ranked'; id: string; status: RankedStatus }
  | { state: 'refused'; code: string; reason: string };

export interface CourierParts {
  client: Pick<BoardsClient, 'publish' | 'status'>;
  outbox: Pick<Outbox, 'of' | 'remove'>;
  /** The profile in use and its token, if it publishes. */
  sender(): { owner: string; token: string } | undefined;
  progressed(run: UnsentRun, publication: Publication): void;
}

/** Empties the outbox, and keeps trying until it can. A run leaves the outbox only once the server has answered for it. */
export class Courier {
  private round: Promise<void> = Promise.resolve();
  private retry: { timer?: ReturnType<typeof setTimeout>; waitMs: number } = { waitMs: RETRY_MS.first };

  constructor(private readonly parts: CourierParts) {}

  /** It settles when this try, and any before it, are over. */
  deliver(): Promise<void> {
    this.round = this.round.then(() => this.sendAll());
    return this.round;
  }

  private async sendAll(): Promise<void> {
    const { outbox, sender, progressed } = this.parts;
    clearTimeout(this.retry.timer);
    const owner = sender()?.owner;
    const runs = owner === undefined ? [] : await outbox.of(owner);
    for (const [at, run] of runs.entries()) {
      // The player may have said no, or changed profile, since the last run went.
      const from = sender();
      if (!from || from.owner !== owner) return;
      const trouble = await this.send(run, from.token);
      if (trouble === undefined) continue;
      for (const left of runs.slice(at)) progressed(left, { state: 'unsent', trouble });
      const { waitMs } = this.retry;
      this.retry = { timer: setTimeout(() => this.deliver(), waitMs), waitMs: Math.min(2 * waitMs, RETRY_MS.longest) };
      return;
    }
    this.retry = { waitMs: RETRY_MS.first };
  }

  /** Says why, if it has to be sent again. */
  private async send(run: UnsentRun, token: string): Promise<string | undefined> {
    const { client, outbox, progressed } = this.parts;
    try {
      const id = await client.publish(token, run.file, run.ticket);
      progressed(run, { state: 'verifying' });
      void this.follow(run, id);
    } catch (error) {
      const { code, message, isFinal } = error as BoardsError;
      if (!isFinal) return message;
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
