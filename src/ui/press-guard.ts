/** Two presses of one button this close together are one double press. */
export const DOUBLE_MS = 350;
/** A control that flies the ship works a menu that broke in on play only once it has been left alone for this long. */
export const CALM_MS = 700;

export interface Opening {
  fromPlay: boolean;
  /** The screen opened by itself, and not because the player pressed Pause. */
  unasked: boolean;
}

export interface Press {
  /** A key's code, or a pad's button. */
  id: string;
  does: 'confirm' | 'back' | 'move';
  /** Whether the control also flies the ship. */
  flies: boolean;
}

/** Tells the keys and pad buttons that were meant for the screen before from those meant for this one. */
export class PressGuard {
  private readonly pressedAt = new Map<string, number>();
  private opening: Opening = { fromPlay: false, unasked: false };
  private openedAt = -Infinity;
  /** What was being pressed as this screen opened, and has not been left alone since. */
  private carried = new Set<string>();

  opened(opening: Opening, now: number): void {
    this.opening = opening;
    this.openedAt = now;
    const window = opening.fromPlay ? CALM_MS : DOUBLE_MS;
    this.carried = new Set([...this.pressedAt].filter(([, at]) => now - at < window).map(([id]) => id));
  }

  /** Records a press in play, or one that no menu has a use for. */
  note(id: string, now: number): void {
    this.pressedAt.set(id, now);
  }

  /** The player has done something here that shows that they have seen it. */
  seen(): void {
    if (!this.opening.unasked) this.carried.clear();
  }

  allows({ id, does, flies }: Press, now: number): boolean {
    const { fromPlay, unasked } = this.opening;
    const sinceOpen = now - this.openedAt;
    const sinceLast = now - (this.pressedAt.get(id) ?? -Infinity);
    this.note(id, now);
    if (does === 'move') {
      if (unasked && sinceOpen < CALM_MS) return false;
      this.seen();
      return true;
    }
    if (fromPlay && flies) {
      const isStray = (unasked && sinceOpen < CALM_MS) || (this.carried.has(id) && sinceLast < CALM_MS);
      if (isStray) this.carried.add(id);
      else this.carried.delete(id);
      return !isStray;
    }
    // Going back twice is what two presses mean, but an Esc that was meant to pause must not undo what came first.
    if (does === 'back') return !(unasked && sinceOpen < DOUBLE_MS);
    return !(this.carried.has(id) && sinceOpen < DOUBLE_MS);
  }
}
