import { Gallery } from '../gallery/gallery';
import { HealthCheck } from '../health-check';
import type { DatabasePlace } from '../storage/database';
import { Database } from '../storage/database';
import type { DatabaseFigures } from './figures';
import { NO_FIGURES, readFigures } from './figures';
import { type LeaderboardParts, Leaderboards } from './leaderboards';
import { ReplayThreads, VERIFYING_THREADS } from './replay-threads';

const TIMEOUT_MS = { query: 30_000, healthCheck: 5000 };

export interface BoardOptions {
  database: DatabasePlace;
  maxDatabaseBytes: number;
}

interface OpenBoards {
  boards: Leaderboards;
  gallery: Gallery;
  health: HealthCheck;
  /** Undefined while the database cannot be used. */
  figures(): Promise<DatabaseFigures | undefined>;
}

/** Never throws. If the database cannot be used, the boards' routes answer 503 and the rest of the server runs. */
export function openBoards(options: BoardOptions): OpenBoards {
  const database = new Database(options.database, { timeoutMs: TIMEOUT_MS.query });
  const health = new HealthCheck({
    label: 'Leaderboards',
    probe: (wasFailing) => database.check(wasFailing),
    timeoutMs: TIMEOUT_MS.healthCheck,
  });
  const parts: LeaderboardParts = {
    database,
    health,
    maxBytes: options.maxDatabaseBytes,
    work: new ReplayThreads(),
    threads: VERIFYING_THREADS,
    now: () => Date.now(),
    report: (error) => health.failed(error),
  };
  const boards = new Leaderboards(parts);
  boards.start();
  const figures = async (): Promise<DatabaseFigures | undefined> => {
    if (!(await health.check())) return undefined;
    return database.exists ? database.read((sql) => readFigures(sql, Date.now())).catch(() => undefined) : NO_FIGURES;
  };
  return { boards, gallery: new Gallery(parts, boards), health, figures };
}
