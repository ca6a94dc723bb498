import type { VNode } from 'preact';
import type { Observer } from '../../app/app';
import type { Session } from '../../app/session';
import { ticks } from '../../game/time';

const SHORTEST_SHOWN = 3;
const LINGERING_TICKS = ticks(1.2);
/** It grows a size at each of these. */
const STEPS = [10, 25, 50];

/** The longest chain that is going, which stays on show for a moment after its end. */
export class ChainCount implements Observer {
  count = 0;
  private until = 0;

  began(): void {
    this.count = 0;
  }

  ticked({ run }: Session): void {
    const longest = run.chains.reduce((most, { count }) => Math.max(most, count), 0);
    if (longest >= SHORTEST_SHOWN) {
      this.count = longest;
      this.until = run.tick + LINGERING_TICKS;
    } else if (run.tick >= this.until) this.count = 0;
  }
}

export function ChainCounter({ count }: { count: number }): VNode {
  return (
    <p class="chain" data-step={STEPS.filter((step) => count >= step).length}>
      <span class="label">Chain</span>
      <b key={count}>{count}</b>
    </p>
  );
}
