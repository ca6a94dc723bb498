import type { PadButton } from '../input/pad';
import type { Services } from '../shell/services';
import type { Direction } from './focus';
import { moveFocus } from './focus';
import type { Press, PressGuard } from './press-guard';

const DIRECTIONS: Partial<Record<PadButton, Direction>> = { Up: 'up', Down: 'down', Left: 'left', Right: 'right' };

function move(direction: Direction): void {
  const focused = document.activeElement;
  if (
    focused instanceof HTMLInputElement &&
    focused.type === 'range' &&
    (direction === 'left' || direction === 'right')
  ) {
    focused.stepUp(direction === 'left' ? -1 : 1);
    focused.dispatchEvent(new Event('input', { bubbles: true }));
  } else {
    moveFocus(direction);
  }
}

/** Drives the menus from a gamepad. */
export function pressPadButton(services: Services, guard: PressGuard, button: PadButton): void {
  const { nav, controls } = services;
  const { top: screen, input } = nav;
  if (input.button?.(button)) return;
  const direction = DIRECTIONS[button];
  const { pause } = controls.pads.bindings;
  const flies = button !== pause && Object.values(controls.pads.bindings).includes(button);
  const allows = (does: Press['does']): boolean => guard.allows({ id: button, does, flies }, performance.now());
  const unpauses = button === pause && button !== 'A' && (screen?.name === 'pause' || screen?.name === 'interlude');
  if (input.capture?.device === 'pad') {
    if (allows('confirm')) input.capture.take(button);
  } else if (direction) {
    if (allows('move')) move(direction);
  } else if (button === 'B' || unpauses) {
    if (allows('back')) nav.back();
  } else if ((button === 'A' || button === 'Start') && document.activeElement instanceof HTMLElement) {
    // Start may have been meant as Pause, and on the results it would be Play again.
    if (allows(button === pause && screen?.name === 'results' ? 'back' : 'confirm')) document.activeElement.click();
  }
}
