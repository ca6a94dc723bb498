import type { Action } from '../schema/actions';
import type { PadSet } from './bindings';
import { PAD_BUTTONS } from './bindings';

export type PadButton = PadSet[Action];

export const PRESSED = 0.5;
/** An axis this near the middle is at rest, and one that has moved this far has been touched. */
const AT_REST = 0.3;
const TOUCHED = 0.25;
/** A pad that has not changed for this long, while the player uses something else, has been put down. */
const PUT_DOWN_MS = 3000;

/**
 * One connected pad, filtered of input that is not the player's. Wheels, pedals and throttles are listed as pads too,
 * and rest with axes at their ends and switches down. So a pad has no effect until it is used, and neither has any axis
 * or button of a non-standard pad until that has been seen at rest.
 */
export class Pad {
  inUse = false;
  /** Buttons that are down; that were pressed in play since the last tick; and that went down in a menu. */
  readonly down = new Set<PadButton>();
  readonly tapped = new Set<PadButton>();
  readonly spent = new Set<PadButton>();
  /** The last button pressed in a menu, and when it next repeats. A button held over from play never repeats. */
  repeat: { button: PadButton; at: number } | undefined;
  seat = 1;
  private readonly rested = new Set<string>();
  private lastAxes: number[];
  private pushed = new Set<number>();
  private touchedAt = 0;

  constructor(public device: Gamepad) {
    this.lastAxes = [...device.axes];
  }

  get isStandard(): boolean {
    return this.device.mapping === 'standard';
  }

  /** The left stick's x or y. */
  axis(at: 0 | 1): number {
    return this.counts(`axis ${at}`) ? this.device.axes[at] || 0 : 0;
  }

  pull(button: PadButton): number {
    const at = PAD_BUTTONS.indexOf(button);
    return this.counts(`button ${at}`) ? this.device.buttons[at]?.value || 0 : 0;
  }

  follow(device: Gamepad, now: number): void {
    this.device = device;
    const { axes, buttons } = device;
    const pushed = buttons.flatMap(({ value }, at) => (value > PRESSED ? at : []));
    const isPressed = pushed.some((at) => !this.pushed.has(at) && (this.isStandard || this.rested.has(`button ${at}`)));
    const isMoved = [0, 1].some((at) => Math.abs(axes[at] - this.lastAxes[at]) > TOUCHED);
    this.pushed = new Set(pushed);
    if (isPressed || (isMoved && (this.isStandard || this.inUse))) {
      this.inUse = true;
      this.touchedAt = now;
      this.lastAxes = [...axes];
    }
    for (const at of [0, 1]) if (Math.abs(axes[at]) < AT_REST) this.rested.add(`axis ${at}`);
    for (const at of buttons.keys()) if (!this.pushed.has(at)) this.rested.add(`button ${at}`);
  }

  /** Call when the player uses another device. A pad that has been idle for long enough stops counting. */
  passOver(now: number): void {
    if (now - this.touchedAt > PUT_DOWN_MS) this.inUse = false;
  }

  private counts(part: string): boolean {
    return this.inUse && (this.isStandard || this.rested.has(part));
  }
}
