import type { BoardPage, OwnRun, Period, RunStatus } from '../../boards/api';
import { boardWithId, galleryLevelOf } from '../../boards/board';
import type { BoardRefusal } from '../../boards/refusals';
import { listedTitleOf } from '../gallery/store';
import type { HealthCheck } from '../health-check';
import { log } from '../log';
import { publicName } from '../names/name-filter';
import type { Sql } from '../storage/tables';
import { ALL_TIME, weekOf } from './calendar';
import { recountBytes } from './capacity';
import type { Upload } from './intake';
import { storeUpload } from './intake';
import { actionsAfter, isBarred, readBarred } from './moderation';
import { readNameRule, renamePlayer, shownName, storedName } from './names';
import type { PageQuery } from './pages';
import { bestTeamOf, readPage } from './pages';
import { BoardRefusalError } from './refusal';
import { noteRelayed, type RelayReport } from './relayed';
import { hasPublished, removeExpired, removeLevels, removeRuns } from './removal';
import type { ReplayThreads } from './replay-threads';
import type { PlayerChanges } from './request';
import { runsOf, statusOf } from './run-status';
import { secretIn, ticketFor } from './secrets';
import { playerWith, replaceToken } from './tokens';
import type { VerifierParts } from './verifier';
import { POLL_MS, Verifier } from './verifier';

const SWEEP_MS = 3_600_000;
/** Counting reads every row, so a full database is counted again only this often, or after a removal. */
const RECOUNT_MS = 10_000;
/** Rooms' reports are written together: one write costs as much as relaying a hundred messages. */
const RELAY_BATCH = { ms: 250, runs: 200 };
const EMPTY_PAGE: BoardPage = { entries: [], total: 0, previous: null, next: null };

export interface LeaderboardParts extends VerifierParts {
  work: ReplayThreads;
  health: HealthCheck;
  /** The operator's cap on what is stored. */
  maxBytes: number;
}

/** The leaderboards' operations, with no HTTP in them. Methods throw a `BoardRefusalError` to refuse. */
export class Leaderboards {
  readonly verifier: Verifier;
  /** Filters a name by the operator's latest lists. Returns '' for a name that strangers may not see. */
  publicName: (given: string) => string = publicName;
  /** The handles of barred players' tokens, as last read. */
  barred: ReadonlySet<string> = new Set();
  /** By run: the latest report that has yet to be written. */
  private readonly relayReports = new Map<string, RelayReport>();
  private timer: NodeJS.Timeout | undefined;
  private readonly startedAt = Date.now();
  private loggedSerial = 0;
  private sweptAt = 0;
  private recountedAt = 0;
  private isScrubDue = false;
  private isMaintaining = false;

  constructor(private readonly parts: LeaderboardParts) {
    this.verifier = new Verifier(parts);
  }

  /** Starts polling for runs that an earlier process left waiting, or that other processes receive. */
  start(): void {
    this.timer = setInterval(() => void this.maintain(), POLL_MS).unref();
    void this.parts.health.check();
    void this.maintain();
  }

  async stop(): Promise<void> {
    clearInterval(this.timer);
    this.verifier.stop();
    await this.writeRelayReports();
    await this.parts.database.close();
  }

  /** The player that a token's hash stands for, or undefined if the token has been replaced. */
  async playerWith(token: string): Promise<string | undefined> {
    const { database } = this.parts;
    return database.exists ? playerWith(await database.open(), token) : token;
  }

  async refuseBarred(player: string): Promise<void> {
    const { database } = this.parts;
    if (database.exists && (await isBarred(await database.open(), player))) throw new BoardRefusalError('barred');
  }

  /** The run is on disk when this returns. */
  async publish(file: Uint8Array, upload: Upload): Promise<string> {
    const { work, now, maxBytes } = this.parts;
    const receivedAt = now();
    // A room's report of this run decides whose it is.
    const [claim] = await Promise.all([work.examine(file, upload.address), this.writeRelayReports()]);
    if ('refusal' in claim) throw new BoardRefusalError(claim.refusal, claim.reason);
    const level = galleryLevelOf(boardWithId(claim.board));
    if (level) await this.found((sql) => listedTitleOf(sql, level), 'noBoard');
    return this.add((sql, serial) => storeUpload(sql, claim, upload, { serial, now: receivedAt, maxBytes }));
  }

  /** Records who flew a run in a room. Never throws: an unrecorded run belongs to whoever publishes it first. */
  noteRelayed(report: RelayReport): void {
    if (this.relayReports.size === 0) setTimeout(() => void this.writeRelayReports(), RELAY_BATCH.ms).unref();
    this.relayReports.set(report.id, report);
    if (this.relayReports.size === RELAY_BATCH.runs) void this.writeRelayReports();
  }

  /** `token` and `newToken` are hashes: of the request's token, and of its replacement. */
  async updatePlayer(player: string, token: string, { name, newToken }: PlayerChanges): Promise<void> {
    if (!(await this.hasPublished(player))) return;
    await this.parts.database.change(async (sql) => {
      if (name !== undefined) await renamePlayer(sql, player, storedName(name));
      if (newToken !== undefined) await replaceToken(sql, token, newToken);
    });
  }

  async ticket(player: string, start: { mode: string; seed: number }): Promise<string> {
    const now = this.parts.now();
    return ticketFor(await secretIn(await this.parts.database.open()), player, start, now);
  }

  status(id: string): Promise<RunStatus> {
    return this.found((sql) => statusOf(sql, id, this.parts.now()));
  }

  async replay(id: string, address: string): Promise<Uint8Array> {
    const { file, name, board } = await this.found((sql) =>
      sql
        .selectFrom('runs')
        .innerJoin('replays', 'replays.run', 'runs.id')
        .select(['file', 'board', shownName])
        .where((eb) => eb.and({ id, status: 'ranked' }))
        .executeTakeFirst(),
    );
    const level = galleryLevelOf(boardWithId(board));
    const title = level && (await this.found((sql) => listedTitleOf(sql, level)));
    return this.parts.work.rename({ file, name, title }, address);
  }

  /** `around` is a run's id, or `me` for the viewer. */
  async page(board: string, period: Period, query: PageQuery): Promise<BoardPage> {
    const { database, now } = this.parts;
    const known = boardWithId(board);
    if (!known) throw new BoardRefusalError('noSuchBoard');
    const level = galleryLevelOf(known);
    if (level) await this.found((sql) => listedTitleOf(sql, level), 'noSuchBoard');
    if (!database.exists) return EMPTY_PAGE;
    const week = period === 'week' && !known.day ? weekOf(now()) : ALL_TIME;
    const teamInTheMiddle = async (sql: Sql, { around, viewer = '' }: PageQuery): Promise<string | undefined> => {
      if (around === 'me') return bestTeamOf(sql, { week, board }, viewer);
      return around && (await sql.selectFrom('runs').select('team').where('id', '=', around).executeTakeFirst())?.team;
    };
    return database.read(async (sql) =>
      readPage(sql, { week, board }, { ...query, around: await teamInTheMiddle(sql, query) }),
    );
  }

  async runsOf(player: string): Promise<OwnRun[]> {
    const { database } = this.parts;
    return database.exists ? runsOf(await database.open(), player) : [];
  }

  /** Removes one run or level or, with no `id`, all that the player has published. Returns how many were removed. */
  async remove(player: string, id?: string, of: 'runs' | 'levels' = 'runs'): Promise<number> {
    const { database, now } = this.parts;
    if (!(await this.hasPublished(player, id))) return 0;
    const removed = await database.change(async (sql) => {
      const runs = of === 'runs' ? await removeRuns(sql, player, id, now()) : 0;
      return runs + (of === 'levels' || id === undefined ? await removeLevels(sql, player, id, now()) : 0);
    });
    this.recountedAt = 0;
    // The removal stands even if this fails, and is then tried again.
    this.isScrubDue = !(await database.scrub().catch(() => false));
    return removed;
  }

  /** Background work: renews leases, polls the queue, follows the operator's commands and deletes what has expired. */
  async maintain(): Promise<void> {
    const { database, health, now, report } = this.parts;
    if (this.isMaintaining || !(database.exists || health.isFailing)) return;
    this.isMaintaining = true;
    try {
      await this.verifier.renewLeases();
      if ((await health.check()) && database.exists) {
        await this.verifier.poll();
        await this.followOperator(await database.open());
        if (now() - this.sweptAt >= SWEEP_MS) await this.sweep();
        if (this.isScrubDue) this.isScrubDue = !(await database.scrub());
      }
    } catch (error) {
      report(error);
    }
    this.isMaintaining = false;
  }

  private async followOperator(sql: Sql): Promise<void> {
    this.publicName = await readNameRule(sql);
    this.barred = await readBarred(sql);
    for (const { serial, action } of await actionsAfter(sql, this.loggedSerial, this.startedAt)) {
      this.loggedSerial = serial;
      log.info(`Moderation: ${action}`);
    }
  }

  private async writeRelayReports(): Promise<void> {
    const { now, maxBytes, report } = this.parts;
    const reports = [...this.relayReports.values()];
    this.relayReports.clear();
    if (reports.length === 0) return;
    await this.add((sql, serial) => noteRelayed(sql, reports, { serial, now: now(), maxBytes })).catch(
      (error: unknown) => error instanceof BoardRefusalError || report(error),
    );
  }

  private async sweep(): Promise<void> {
    const { database, now } = this.parts;
    const hasMore = await database.change((sql) => removeExpired(sql, now()));
    if (!hasMore) this.sweptAt = now();
    this.isScrubDue = true;
  }

  /** Checked before a write, since a write blocks all others and waits for the disk. */
  private async hasPublished(player: string, id?: string): Promise<boolean> {
    const { database } = this.parts;
    return database.exists && hasPublished(await database.open(), player, id);
  }

  /** Runs a write that stores a run or a level. If the database seems full, recounts it and retries: deleted runs may still be counted. */
  async add<T>(work: (sql: Sql, serial: number) => Promise<T>): Promise<T> {
    const { database, health, now } = this.parts;
    try {
      const result = await database.change(work);
      void this.verifier.poll();
      return result;
    } catch (error) {
      if (!(error instanceof BoardRefusalError && error.code === 'databaseFull')) throw error;
      if (Math.abs(now() - this.recountedAt) < RECOUNT_MS) {
        health.log('The database has reached --max-database, and takes no more runs.');
        throw error;
      }
      this.recountedAt = now();
      await database.change(recountBytes);
      return this.add(work);
    }
  }

  /** Runs a read, and refuses if that finds nothing. */
  async found<T>(find: (sql: Sql) => Promise<T | undefined>, refusal: BoardRefusal = 'noSuchRun'): Promise<T> {
    const { database } = this.parts;
    const result = database.exists ? await database.read(find) : undefined;
    if (result === undefined) throw new BoardRefusalError(refusal);
    return result;
  }
}
