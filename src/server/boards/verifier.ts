import pLimit from 'p-limit';
import type { Database } from '../storage/database';
import type { Sql, Tables } from '../storage/tables';
import type { ReplayThreads } from './replay-threads';
import { settle } from './verdict';

/** A process renews its leases at each poll. The leases of a process that has died run out. */
export const LEASE_MS = 5000;
export const POLL_MS = 1500;

type Job = Pick<Tables['jobs'], 'run' | 'player' | 'sender' | 'field'> & { ticks: number };

export interface VerifierParts {
  database: Database;
  work: Pick<ReplayThreads, 'playThrough'>;
  /** How many runs are played through at once. */
  threads: number;
  now(): number;
  report(error: unknown): void;
}

/**
 * Works through the queue, which is in the database and which any number of processes may share. A player has at most
 * one of this process's threads, and an address never has them all. So nobody's runs wait for one sender's.
 */
export class Verifier {
  private readonly running = new Set<Job>();
  private readonly oneAtATime = pLimit(1);
  private isStopped = false;

  constructor(private readonly parts: VerifierParts) {}

  /** Starts as many jobs as there are free threads. One waiting call is enough to find whatever has been queued. */
  async poll(): Promise<void> {
    if (this.oneAtATime.pendingCount > 0) return;
    await this.oneAtATime(async () => {
      while (!this.isStopped && this.running.size < this.parts.threads && (await this.startNext()));
    }).catch(this.parts.report);
  }

  async renewLeases(): Promise<void> {
    const runs = [...this.running].map(({ run }) => run);
    if (runs.length > 0) await this.parts.database.change((sql) => this.lease(sql, runs));
  }

  stop(): void {
    this.isStopped = true;
  }

  private async lease(sql: Sql, runs: string[]): Promise<void> {
    const leased_until = this.parts.now() + LEASE_MS;
    await sql.updateTable('jobs').set({ leased_until }).where('run', 'in', runs).execute();
  }

  private nextIn(sql: Sql): Promise<Job | undefined> {
    const { threads, now } = this.parts;
    const running = [...this.running];
    let jobs = sql
      .selectFrom('jobs')
      .innerJoin('runs', 'runs.id', 'jobs.run')
      .select(['run', 'jobs.player', 'sender', 'jobs.field', 'ticks'])
      .where('leased_until', '<=', now())
      // An upload waits for what has been relayed of its field, since it may be a copy of that.
      .where(({ or, not, exists, selectFrom, eb }) =>
        or([
          eb('jobs.field', 'is not', null),
          not(
            exists(
              selectFrom('jobs as relayed')
                .select('relayed.run')
                .whereRef('relayed.field', '=', 'runs.field')
                .whereRef('relayed.due_at', '<=', 'jobs.due_at'),
            ),
          ),
        ]),
      );
    for (const { player, sender } of running) {
      jobs = jobs.where('jobs.player', '!=', player);
      if (running.filter((job) => job.sender === sender).length >= threads - 1)
        jobs = jobs.where('sender', '!=', sender);
    }
    return jobs.orderBy('due_at').limit(1).executeTakeFirst();
  }

  private async startNext(): Promise<boolean> {
    const { database } = this.parts;
    // Most polls find nothing, so read before taking the write lock.
    if (!database.exists || !(await this.nextIn(await database.open()))) return false;
    const leased = await database.change(async (sql) => {
      const job = await this.nextIn(sql);
      if (!job) return undefined;
      const { run } = job;
      await this.lease(sql, [run]);
      const { file } = await sql.selectFrom('replays').select('file').where('run', '=', run).executeTakeFirstOrThrow();
      return { job, file };
    });
    if (leased) void this.verify(leased.job, leased.file);
    return leased !== undefined;
  }

  /** If the server itself fails, the job stays in the queue, and is tried again when its lease runs out. */
  private async verify(job: Job, file: Uint8Array): Promise<void> {
    const { database, work, now, report } = this.parts;
    this.running.add(job);
    try {
      const outcome = await work.playThrough(file, job.field !== null);
      if (!this.isStopped) await database.change((sql) => settle(sql, job.run, job.ticks, outcome, now()));
    } catch (error) {
      report(error);
    }
    this.running.delete(job);
    await this.poll();
  }
}
