import { BINDABLE_KEYS } from '../input/bindings';
import { isShortcut, isTyping } from '../input/keyboard';
import type { Services } from './context';
import { type Direction, moveFocus } from './focus';
import { CALM_MS } from './menu-pad';
import { offerBinding } from './screens/bindings';

const DIRECTIONS: Record<string, Direction | undefined> = {
  ArrowUp: 'up',
  ArrowDown: 'down',
  ArrowLeft: 'left',
  ArrowRight: 'right',
  KeyW: 'up',
  KeyS: 'down',
  KeyA: 'left',
  KeyD: 'right',
};

export function listenForMenuKeys(services: Services): void {
  const { app, controls } = services;
  // Enter may be bound to fire, and must still work the menus: it does once it has been left alone for a moment.
  let enteredAt = 0;
  let hammered = false;
  // A player who is still hammering fire as the results or the dock open must not press anything there.
  const isStrayFire = (event: KeyboardEvent): boolean =>
    app.screenCameUnasked && controls.keyboard.actionOf(event.code) === 'fire' && (event.code !== 'Enter' || hammered);

  window.addEventListener('keydown', (event) => {
    const { code, target } = event;
    if (code === 'Enter') {
      hammered = event.timeStamp - enteredAt < CALM_MS;
      enteredAt = event.timeStamp;
      if (!event.repeat) app.wake();
    }
    if (isShortcut(event) || event.defaultPrevented || !document.querySelector('.screen')) return;
    const { screen } = app;
    // Esc cancels, unless it is wanted back for the one thing that it usually does.
    if (
      screen?.name === 'capture' &&
      screen.section !== 'pad' &&
      BINDABLE_KEYS.includes(code) &&
      (code !== 'Escape' || screen.action === 'pause')
    ) {
      event.preventDefault();
      if (!event.repeat) offerBinding(services, screen, code);
      return;
    }
    const direction = DIRECTIONS[code];
    const typing = isTyping(target);
    const sideways = direction === 'left' || direction === 'right';
    const belongsToField = typing
      ? !code.startsWith('Arrow') || sideways
      : sideways && target instanceof HTMLInputElement;
    const unpauses = app.screen?.name === 'pause' && controls.keyboard.actionOf(code) === 'pause';
    if (isStrayFire(event) || (event.repeat && code === 'Enter')) {
      event.preventDefault();
    } else if (code === 'Escape' || unpauses) {
      if (!event.repeat) app.back();
    } else if (direction && !belongsToField) {
      event.preventDefault();
      moveFocus(direction);
    }
  });
  window.addEventListener('keyup', (event) => {
    if (isStrayFire(event)) event.preventDefault();
  });
}
