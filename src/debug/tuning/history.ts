const STEPS_KEPT = 200;

export interface Step {
  undo(): void;
  redo(): void;
}

/** The panel's undo and redo. */
export class UndoHistory {
  private readonly done: Step[] = [];
  private readonly undone: Step[] = [];

  /** Makes a change, and remembers it. */
  apply(step: Step): void {
    step.redo();
    this.undone.length = 0;
    if (this.done.push(step) > STEPS_KEPT) this.done.shift();
  }

  undo(): void {
    this.move(this.done, this.undone)?.undo();
  }

  redo(): void {
    this.move(this.undone, this.done)?.redo();
  }

  private move(from: Step[], to: Step[]): Step | undefined {
    const step = from.pop();
    if (step) to.push(step);
    return step;
  }
}
