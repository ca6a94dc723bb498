import type { Input } from '../../game/input';
import { snapshot } from '../../game/snapshot';
import type { Snapshot } from '../../game/snapshot/schema';
import { ticks } from '../../game/time';
import type { Observer } from '../../shell/runner';
import type { Session } from '../../shell/session';

/** The run is copied this often, so that a replay of a hitch starts between one and two of these before it. */
const COPY_TICKS = ticks(2);
/** Enough for the last hitch that starts from a copy, and what follows it. */
const KEPT_TICKS = ticks(4.25);

/** A copy of a run, and the inputs of the ticks after it, for as long as a replay from it could need them. */
export interface Stretch {
  state: Snapshot;
  players: number[];
  inputs: (readonly Input[])[];
}

/** Keeps the last few seconds of the session's run, in any mode. Online that is the confirmed run. */
export class Tape implements Observer {
  /** Oldest first. */
  private stretches: Stretch[] = [];
  private session: Session | undefined;

  began(session: Session): void {
    this.session = session;
    this.stretches = [];
    this.copyIfDue();
  }

  ticked({ run }: Session, _: boolean, inputs: readonly Input[]): void {
    for (const { state, inputs: kept } of this.stretches)
      if (run.tick === state.tick + kept.length + 1 && kept.length < KEPT_TICKS) kept.push(inputs);
  }

  /** Call between frames: a copy of a large field takes as long as a frame's script. */
  copyIfDue(): void {
    const { run, viewpoint } = this.session ?? {};
    if (!run || !viewpoint || run.tick - (this.stretches.at(-1)?.state.tick ?? -Infinity) < COPY_TICKS) return;
    const players = viewpoint.ships.map(({ player }) => player);
    this.stretches = [...this.stretches.slice(-2), { state: snapshot(run), players, inputs: [] }];
  }

  /** What plays the run up to a tick, from a second or more before it if there is that much. */
  leadingTo(tick: number): Stretch | undefined {
    const reaching = this.stretches.filter(({ state }) => state.tick <= tick && tick < state.tick + KEPT_TICKS);
    return reaching.findLast(({ state }) => state.tick <= tick - COPY_TICKS / 2) ?? reaching[0];
  }
}
