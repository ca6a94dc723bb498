import type { RaceGame, Racer } from '../../net/race-game';
import type { TapeResult } from '../../net/tape';
import type { TapeRequest } from './race-worker';

/** Confirms a race's results, by playing each racer's inputs through in a worker, one racer at a time. */
export class RaceChecker {
  private worker: Worker | undefined;
  /** So that one which cannot be checked is not tried for ever. */
  private readonly tried = new Set<Racer>();

  constructor(
    private readonly game: RaceGame,
    private readonly changed: () => void,
  ) {}

  /** Starts on the next racer whose run is complete, unless it is busy. */
  checkNext(): void {
    const { game, tried } = this;
    const racer = this.worker
      ? undefined
      : game.standings.find((each) => !tried.has(each) && (each.latest?.isOver || game.isClosed));
    if (!racer) return;
    const worker = new Worker(new URL('./race-worker.ts', import.meta.url), { type: 'module' });
    const finish = (result: TapeResult | undefined): void => {
      racer.confirmed = result;
      game.findCopies();
      this.stop();
      this.changed();
    };
    tried.add(racer);
    this.worker = worker;
    worker.onmessage = ({ data }: MessageEvent<TapeResult>): void => finish(data);
    worker.onerror = (): void => finish(undefined);
    worker.postMessage({
      options: game.options,
      tape: { upTo: racer.tape.length, changes: racer.tape.changes },
    } satisfies TapeRequest);
  }

  stop(): void {
    this.worker?.terminate();
    this.worker = undefined;
  }
}
