import type { ReadonlyRock } from '../../game/entities/rock';
import type { ReadonlyRun } from '../../game/readonly-run';

/** The rocks that need more than their own picture. In a vast field those are few, and are looked for once a tick. */
export class NotableRocks {
  /** The rocks that may have a wake. */
  readonly flying: ReadonlyRock[] = [];
  /** The giants that the mode wants highlighted. */
  readonly giants: ReadonlyRock[] = [];
  private tick = Number.NaN;

  clear(): void {
    this.tick = Number.NaN;
  }

  of(run: ReadonlyRun): this {
    if (run.tick === this.tick) return this;
    const { flying, giants } = this;
    const { hasCrowdOfRocks, highlightsGiants } = run.mode.view;
    this.tick = run.tick;
    flying.length = 0;
    giants.length = 0;
    for (const rock of run.rocks) {
      if (!hasCrowdOfRocks || rock.hurled > 0) flying.push(rock);
      if (highlightsGiants && rock.body.lobes) giants.push(rock);
    }
    return this;
  }
}
