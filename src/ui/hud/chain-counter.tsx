import type { VNode } from 'preact';
import { ticks } from '../../game/time';
import type { Viewpoint } from '../../game/viewpoint';
import type { Observer } from '../../shell/runner';
import type { Session } from '../../shell/session';
import { t } from '../../text';

const SHORTEST_SHOWN = 3;
const LINGERING_TICKS = ticks(1.2);
/** The counter grows a size at each of these counts. */
const STEPS = [10, 25, 50];

/** The count of the longest chain that this screen's players have going, or 0 if that is too short to show. */
export function shownChain(viewpoint: Viewpoint): number {
  const longest = viewpoint.run.chains.reduce(
    (max, { player, count }) => (viewpoint.owns(player) ? Math.max(max, count) : max),
    0,
  );
  return longest >= SHORTEST_SHOWN ? longest : 0;
}

/** The longest chain that is going, which stays on show for a moment after its end. */
export class ChainCount implements Observer {
  count = 0;
  private until = 0;

  began(): void {
    this.count = 0;
  }

  ticked({ run, viewpoint }: Session): void {
    const longest = shownChain(viewpoint);
    if (longest > 0) {
      this.count = longest;
      this.until = run.tick + LINGERING_TICKS;
    } else if (run.tick >= this.until) this.count = 0;
  }
}

export function ChainCounter({ count }: { count: number }): VNode {
  return (
    <p class="chain" data-step={STEPS.filter((step) => count >= step).length}>
      <span class="label">{t('Chain')}</span>
      <b key={count}>{count}</b>
    </p>
  );
}
