import type { DatabasePlace } from '../storage/database';
import { Database } from '../storage/database';
import { Leaderboards } from './leaderboards';
import { ReplayThreads, VERIFYING_THREADS } from './replay-threads';
import type { BoardRouteParts } from './routes';
import { BoardRoutes } from './routes';

const DATABASE_PATIENCE_MS = 30_000;
const REPEAT_MS = 60_000;

/** A database that is down fails every request in the same way, and the log needs to say so only now and then. */
function reporter(): (error: unknown) => void {
  let last = { line: '', at: 0 };
  return (error) => {
    const line = `Leaderboards: ${error instanceof Error ? error.message : error}`.replace(/\p{Cc}/gu, ' ');
    if (line === last.line && Date.now() - last.at < REPEAT_MS) return;
    last = { line, at: Date.now() };
    console.error(line);
  };
}

/** It never fails. If the database cannot be used, the boards' routes say so and the rest of the server runs. */
export function openBoards(
  place: DatabasePlace,
  parts: Omit<BoardRouteParts, 'boards' | 'report'>,
): { routes: BoardRoutes; stop(): Promise<void> } {
  const report = reporter();
  const boards = new Leaderboards({
    database: new Database(place, DATABASE_PATIENCE_MS),
    work: new ReplayThreads(),
    threads: VERIFYING_THREADS,
    now: () => Date.now(),
    report,
  });
  boards.start();
  return { routes: new BoardRoutes({ ...parts, boards, report }), stop: () => boards.stop() };
}
