import type { GameEvent } from '../../game/events';
import { modeOf } from '../../game/modes';
import type { ReadonlyRun } from '../../game/readonly-run';
import { ticks } from '../../game/time';
import { MODE_TEXT } from '../../modes';
import type { Banner } from '../../modes/text';
import type { Observer } from '../../shell/runner';
import type { Session } from '../../shell/session';
import { t } from '../../text';

/** A banner with a second line stays longer. */
const SHOWN_TICKS = { short: ticks(1.8), long: ticks(3.2) };

function wording(run: ReadonlyRun, event: GameEvent): Banner | undefined {
  if (event.type === 'waveStarted') return { title: t('Wave {number}', { number: event.wave }) };
  if (event.type === 'announced') return MODE_TEXT[modeOf(run)].banner?.(event.news);
  if (event.type === 'bossPhase') return { title: t('Phase {number}', { number: event.phase }) };
  if (event.type === 'extraLife') return { title: t('Extra life') };
  return undefined;
}

/** The banner that is on show. Timed in the run's ticks, so it stays up through a pause. */
export class Banners implements Observer {
  shown: Banner | undefined;
  private until = 0;

  began(session: Session): void {
    this.until = 0;
    // The demo shows no banner, and wording one would make the title wait for the browser's locale data.
    if (session.demo) this.shown = undefined;
    else this.ticked(session);
  }

  ticked({ run }: Session): void {
    if (run.tick >= this.until) this.shown = undefined;
    for (const event of run.events) {
      const banner = wording(run, event);
      if (!banner) continue;
      this.shown = banner;
      this.until = run.tick + SHOWN_TICKS[banner.detail ? 'long' : 'short'];
    }
  }
}
