import type { BoardPage, OwnRun, Period, RunStatus } from '../../boards/api';
import { boardWithId } from '../../boards/board';
import type { Sql } from '../storage/tables';
import { ALL_TIME, weekOf } from './calendar';
import type { Upload } from './intake';
import { secretIn, takeIn } from './intake';
import { shownName } from './names';
import type { PageQuery } from './pages';
import { readPage } from './pages';
import { BoardRefusalError } from './refusal';
import { hasRuns, removeExpired, removeRuns } from './removal';
import type { ReplayWork } from './replay-threads';
import { runsOf, statusOf } from './run-status';
import { ticketFor } from './secrets';
import type { VerifierParts } from './verifier';
import { LOOK_MS, Verifier } from './verifier';

const SWEEP_MS = 3_600_000;
const EMPTY_PAGE: BoardPage = { entries: [], total: 0, previous: null, next: null };

export interface LeaderboardParts extends VerifierParts {
  work: ReplayWork;
}

/** All that can be asked of the boards, with no HTTP in it. A method throws a `BoardRefusalError` to say no. */
export class Leaderboards {
  readonly verifier: Verifier;
  private timer: NodeJS.Timeout | undefined;
  private sweptAt = 0;
  private isTending = false;

  constructor(private readonly parts: LeaderboardParts) {
    this.verifier = new Verifier(parts);
  }

  /** Takes up what an earlier process left waiting, and from then on what other processes receive. */
  start(): void {
    this.timer = setInterval(() => void this.tend(), LOOK_MS).unref();
    void this.tend();
  }

  async stop(): Promise<void> {
    clearInterval(this.timer);
    this.verifier.stop();
    await this.parts.database.close();
  }

  /** The run is on disk when this returns. */
  async publish(file: Uint8Array, upload: Upload): Promise<string> {
    const { database, work, now } = this.parts;
    const receivedAt = now();
    const claim = await work.examine(file, upload.address);
    if ('refusal' in claim) throw new BoardRefusalError(claim.refusal, claim.reason);
    const id = await database.change((sql, serial) => takeIn(sql, serial, claim, upload, receivedAt));
    void this.verifier.look();
    return id;
  }

  async ticket(player: string, start: { mode: string; seed: number }): Promise<string> {
    const now = this.parts.now();
    return ticketFor(await secretIn(await this.parts.database.open()), player, start, now);
  }

  status(id: string): Promise<RunStatus> {
    return this.found((sql) => statusOf(sql, id, this.parts.now()));
  }

  async replay(id: string, address: string): Promise<Uint8Array> {
    const { file, name, nameInFile } = await this.found((sql) =>
      sql
        .selectFrom('runs')
        .innerJoin('replays', 'replays.run', 'runs.id')
        .select(['file', 'runs.name as nameInFile', shownName])
        .where((the) => the.and({ id, status: 'ranked' }))
        .executeTakeFirst(),
    );
    return name === nameInFile ? file : this.parts.work.rename(file, name, address);
  }

  /** `around` is a run's id, or `me` for the viewer. */
  async page(board: string, period: Period, query: PageQuery): Promise<BoardPage> {
    const { database, now } = this.parts;
    const known = boardWithId(board);
    if (!known) throw new BoardRefusalError('noSuchBoard');
    if (!database.exists) return EMPTY_PAGE;
    const week = period === 'week' && !known.day ? weekOf(now()) : ALL_TIME;
    const playerOfRun = async (sql: Sql, id: string): Promise<string | undefined> =>
      (await sql.selectFrom('runs').select('player').where('id', '=', id).executeTakeFirst())?.player;
    return database.read(async (sql) => {
      const around = query.around === 'me' ? query.viewer : query.around && (await playerOfRun(sql, query.around));
      return readPage(sql, { week, board }, { ...query, around });
    });
  }

  async runsOf(player: string): Promise<OwnRun[]> {
    const { database } = this.parts;
    return database.exists ? runsOf(await database.open(), player) : [];
  }

  /** With no id, all of the player's. Says how many went. */
  async remove(player: string, id?: string): Promise<number> {
    const { database, now } = this.parts;
    // A change takes everyone's turn and waits for the disk, so a request that would remove nothing makes none.
    const hasAny = database.exists && (await hasRuns(await database.open(), player, id));
    return hasAny ? database.change((sql) => removeRuns(sql, player, id, now())) : 0;
  }

  /** The work that no request asks for. */
  async tend(): Promise<void> {
    const { database, now, report } = this.parts;
    if (this.isTending || !database.exists) return;
    this.isTending = true;
    try {
      await this.verifier.renewLeases();
      await this.verifier.look();
      const isSweepDue = now() - this.sweptAt >= SWEEP_MS;
      if (isSweepDue && !(await database.change((sql) => removeExpired(sql, now())))) this.sweptAt = now();
    } catch (error) {
      report(error);
    }
    this.isTending = false;
  }

  private async found<T>(find: (sql: Sql) => Promise<T | undefined>): Promise<T> {
    const { database } = this.parts;
    const result = database.exists ? await database.read(find) : undefined;
    if (result === undefined) throw new BoardRefusalError('noSuchRun');
    return result;
  }
}
