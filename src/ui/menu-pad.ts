import type { PadButton } from '../input/pads';
import type { Services } from './context';
import { type Direction, moveFocus } from './focus';
import { offerBinding } from './screens/bindings';

const DIRECTIONS: Partial<Record<PadButton, Direction>> = { Up: 'up', Down: 'down', Left: 'left', Right: 'right' };
/** A is also fire. On a screen that has opened by itself, it counts only after it has been left alone for this long. */
export const CALM_MS = 700;

/** Drives the menus from a gamepad. Call `opened` whenever another screen comes to the top. */
export class MenuPad {
  private calmAt = 0;

  constructor(private readonly services: Services) {}

  opened(fromPlay: boolean): void {
    this.calmAt = fromPlay && this.services.app.screenCameUnasked ? performance.now() + CALM_MS : 0;
  }

  press(button: PadButton): void {
    const { app, controls } = this.services;
    const { screen } = app;
    const focused = document.activeElement;
    const direction = DIRECTIONS[button];
    if (screen?.name === 'capture' && screen.section === 'pad') {
      offerBinding(this.services, screen, button);
    } else if (performance.now() < this.calmAt && !direction) {
      this.calmAt = performance.now() + CALM_MS;
    } else if (
      focused instanceof HTMLInputElement &&
      focused.type === 'range' &&
      (direction === 'left' || direction === 'right')
    ) {
      focused.stepUp(direction === 'left' ? -1 : 1);
      focused.dispatchEvent(new Event('input', { bubbles: true }));
    } else if (direction) {
      this.calmAt = 0;
      moveFocus(direction);
    } else if (
      button === 'B' ||
      (button === controls.pads.bindings.pause &&
        (screen?.name === 'pause' || screen?.name === 'interlude') &&
        button !== 'A')
    ) {
      app.back();
    } else if ((button === 'A' || button === 'Start') && focused instanceof HTMLElement) {
      focused.click();
    }
  }
}
