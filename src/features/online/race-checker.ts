import { wrap } from 'comlink';
import type { RaceGame, Racer } from '../../net/race-game';
import type { playTimeline, RaceResult } from '../../net/race-run';

/** Confirms a race's results, by playing each racer's inputs through in a worker, one racer at a time. */
export class RaceChecker {
  private worker: Worker | undefined;
  /** Keeps a racer whose check fails from being tried for ever. */
  private readonly tried = new Set<Racer>();

  constructor(private readonly game: RaceGame) {}

  /** Starts on the next racer whose run is complete, unless a check is under way. */
  checkNext(): void {
    if (this.worker) return;
    const { game, tried } = this;
    const racer = game.standings.find((each) => !tried.has(each) && (each.latest?.isOver || game.isClosed));
    if (!racer) return;
    const worker = new Worker(new URL('./race-worker.ts', import.meta.url), { type: 'module' });
    const finish = (result?: RaceResult): void => {
      racer.confirmed = result;
      game.findCopies();
      this.stop();
    };
    tried.add(racer);
    this.worker = worker;
    worker.onerror = (): void => finish();
    const inputs = { upTo: racer.timeline.length, changes: racer.timeline.changes };
    wrap<typeof playTimeline>(worker)(game.options, inputs).then(finish, () => finish());
  }

  stop(): void {
    this.worker?.terminate();
    this.worker = undefined;
  }
}
