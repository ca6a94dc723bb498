import { computed, signal } from '@preact/signals';
import type { PadButton } from '../input/pad';
import type { Driver } from './drivers/driver';

/** Each screen's name and props. `features/screens.ts` fills this in from its table, so the shell imports no screen. */
// biome-ignore lint/suspicious/noEmptyInterface: it is filled in by declaration merging
export interface ScreenProps {}

/** An open screen: its name in the table of screens, and its component's props. */
export type Screen = { [Name in keyof ScreenProps]: { name: Name } & ScreenProps[Name] }[keyof ScreenProps];

/** What a screen does with input in place of the usual. `key` and `button` return whether they have taken the press. */
export interface ScreenInput {
  back?(): void;
  key?(event: KeyboardEvent): boolean;
  button?(button: PadButton): boolean;
  /** The key or button is only recorded, so it passes the press guard first and works no control. */
  capture?: { device: 'keyboard' | 'pad'; accepts(code: string): boolean; take(code: string): void };
}

/** The stack of open screens. With none open, the player is flying. */
export class ScreenStack {
  readonly inputs = new WeakMap<Screen, ScreenInput>();
  private readonly stack = signal<readonly Screen[]>([]);
  private readonly topDriver = computed(() => this.screens.findLast((screen) => 'driver' in screen)?.driver);

  get screens(): readonly Screen[] {
    return this.stack.value;
  }

  get top(): Screen | undefined {
    return this.screens.at(-1);
  }

  /** A screen with a `driver` prop, such as the replay viewer, is drawn in place of the session's run, which waits. */
  get driver(): Driver | undefined {
    return this.topDriver.value;
  }

  /** What the top screen does with input. */
  get input(): ScreenInput {
    return (this.top && this.inputs.get(this.top)) ?? {};
  }

  has(screen: Screen): boolean {
    return this.screens.includes(screen);
  }

  open(screen: Screen): void {
    this.change((screens) => (screens.includes(screen) ? screens : [...screens, screen]));
  }

  /** Closes a screen if it is still open, whatever has opened since. */
  close(screen: Screen): void {
    this.change((screens) => (screens.includes(screen) ? screens.filter((other) => other !== screen) : screens));
  }

  change(make: (screens: readonly Screen[]) => readonly Screen[]): void {
    this.stack.value = make(this.stack.peek());
  }

  back(): void {
    const { back } = this.input;
    if (back) back();
    else this.change((screens) => screens.slice(0, -1));
  }

  confirm(question: string, detail: string, verb: string, proceed: () => void): void {
    this.open({ name: 'confirm', question, detail, verb, proceed });
  }

  show(screen: Screen, isWanted: boolean): void {
    if (isWanted) this.open(screen);
    else this.close(screen);
  }
}
