import type { GameEvent } from '../game/events';
import type { ReadonlyRun } from '../game/readonly-run';
import type { Checkpoint } from '../game/simulation';
import { Simulation } from '../game/simulation';
import { Viewpoint } from '../game/viewpoint';
import { Corrections } from './corrections';
import type { PackedInput, TickInputs } from './packed-input';
import { inputsFor } from './packed-input';
import { ShownEvents } from './shown-events';

interface Step {
  inputs: TickInputs;
  /** The state before this step. A step that was played on confirmed inputs needs none. */
  checkpoint?: Checkpoint;
}

const areSame = (guessed: TickInputs, confirmed: TickInputs): boolean =>
  guessed.choice === confirmed.choice && guessed.controls.every((input, seat) => input === confirmed.controls[seat]);

/**
 * The run that the player sees, which is ahead of the confirmed one. It guesses that the other players go on doing what
 * they last did. When a guess turns out wrong, it goes back to that tick and plays forward again.
 */
export class Prediction {
  readonly simulation: Simulation;
  readonly viewpoint: Viewpoint;
  readonly corrections: Corrections;
  /** Both lists start at this tick. Everything before it is settled. */
  private from: number;
  private readonly steps: Step[] = [];
  private readonly confirmed: TickInputs[] = [];
  private readonly shown: ShownEvents;
  private unshown: GameEvent[] = [];

  /** `guess` gives every seat's controls for a tick that is not confirmed yet. A watcher has no `seat`. */
  constructor(
    start: ReadonlyRun,
    seat: number | null,
    private readonly guess: (tick: number) => PackedInput[],
  ) {
    this.simulation = Simulation.copyOf(start);
    this.corrections = new Corrections(this.simulation.run);
    this.viewpoint = new Viewpoint(this.simulation.run, seat === null ? undefined : [seat], this.corrections.offsets);
    this.shown = new ShownEvents(seat);
    this.from = start.tick;
  }

  get tick(): number {
    return this.simulation.run.tick;
  }

  /** Queues the next confirmed tick's inputs for `reconcile`. */
  confirm(inputs: TickInputs): void {
    this.confirmed.push(inputs);
  }

  /** Returns how many ticks had to be played again. */
  reconcile(): number {
    const { steps, confirmed } = this;
    const count = Math.min(steps.length, confirmed.length);
    let wrong = 0;
    while (wrong < count && areSame(steps[wrong].inputs, confirmed[wrong])) wrong++;
    const replayed = wrong < count ? steps.length - wrong : 0;
    if (replayed > 0) this.corrections.during(() => this.replayFrom(wrong));
    steps.splice(0, count);
    confirmed.splice(0, count);
    this.from += count;
    return replayed;
  }

  /** Plays a new tick. Returns what has happened that is not shown yet, which includes what a rollback has turned up. */
  advance(): GameEvent[] {
    this.play();
    this.corrections.tick();
    const { unshown } = this;
    this.unshown = [];
    return unshown;
  }

  private replayFrom(step: number): void {
    const { tick, steps, simulation } = this;
    const [{ checkpoint }] = steps.splice(step);
    if (checkpoint) simulation.rewind(checkpoint);
    this.shown.rewound(this.tick);
    while (this.tick < tick) this.play();
  }

  private play(): void {
    const { simulation, tick } = this;
    const known: TickInputs | undefined = this.confirmed[tick - this.from];
    const step = known
      ? { inputs: known }
      : { inputs: { controls: this.guess(tick) }, checkpoint: simulation.checkpoint() };
    this.steps.push(step);
    simulation.tick(inputsFor(simulation.run, step.inputs));
    this.shown.takeNew(simulation.run, this.unshown);
  }
}
