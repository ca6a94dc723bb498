import { offerBinding } from '../features/settings/binding';
import type { PadButton } from '../input/pad';
import type { Services } from './context';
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
  const { app, controls } = services;
  const { screen } = app;
  if (services.replays.value?.takesButton(button)) return;
  const direction = DIRECTIONS[button];
  const { pause } = controls.pads.bindings;
  const flies = button !== pause && Object.values(controls.pads.bindings).includes(button);
  const allows = (does: Press['does']): boolean => guard.allows({ id: button, does, flies }, performance.now());
  const unpauses = button === pause && button !== 'A' && (screen?.name === 'pause' || screen?.name === 'interlude');
  if (screen?.name === 'capture' && screen.section === 'pad') {
    if (allows('confirm')) offerBinding(services, screen, button);
  } else if (direction) {
    if (allows('move')) move(direction);
  } else if (button === 'B' || unpauses) {
    if (allows('back')) app.back();
  } else if ((button === 'A' || button === 'Start') && document.activeElement instanceof HTMLElement) {
    // Start may have been meant as Pause, and on the results it would be Play again.
    if (allows(button === pause && screen?.name === 'results' ? 'back' : 'confirm')) document.activeElement.click();
  }
}
