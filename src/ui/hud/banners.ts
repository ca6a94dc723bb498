import type { Observer } from '../../app/app';
import type { Session } from '../../app/session';
import type { GameEvent } from '../../game/events';
import { modeOf } from '../../game/modes';
import type { ReadonlyRun } from '../../game/readonly-run';
import { ticks } from '../../game/time';
import { MODE_TEXT } from '../modes';

/** One with a second line stays longer. */
const SHOWN_TICKS = { short: ticks(1.8), long: ticks(3.2) };

function wording(run: ReadonlyRun, event: GameEvent): string | undefined {
  if (event.type === 'waveStarted') return `Wave ${event.wave}`;
  if (event.type === 'announced') return MODE_TEXT[modeOf(run)].banner?.(event.news);
  if (event.type === 'bossPhase') return `Phase ${event.phase}`;
  if (event.type === 'extraLife') return 'Extra life';
  return undefined;
}

/** The line of text that announces a moment of the run. It keeps the run's time, so it waits out a pause. */
export class Banners implements Observer {
  text = '';
  private until = 0;

  began(session: Session): void {
    this.until = 0;
    this.ticked(session);
  }

  ticked({ run }: Session): void {
    if (run.tick >= this.until) this.text = '';
    for (const event of run.events) {
      const text = wording(run, event);
      if (text === undefined) continue;
      this.text = text;
      this.until = run.tick + SHOWN_TICKS[text.includes('\n') ? 'long' : 'short'];
    }
  }
}
