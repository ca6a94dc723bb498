import { isComposing, isShortcut, isTyping } from '../input/keyboard';
import type { Services } from '../shell/services';
import type { Direction } from './focus';
import { moveFocus } from './focus';
import type { Press, PressGuard } from './press-guard';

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
const CONFIRMS = ['Enter', 'NumpadEnter', 'Space'];

/** What a key does on the screen that is open, if anything. */
function meaningOf({ nav, controls }: Services, { code, target }: KeyboardEvent): Press['does'] | undefined {
  const typing = isTyping(target);
  const sideways = DIRECTIONS[code] === 'left' || DIRECTIONS[code] === 'right';
  const belongsToField = typing
    ? !code.startsWith('Arrow') || sideways
    : sideways && target instanceof HTMLInputElement;
  // The pause key also resumes, unless the menu needs it.
  const isMenuKey = CONFIRMS.includes(code) || code.startsWith('Arrow');
  if (code === 'Escape' || (nav.top?.name === 'pause' && controls.keyboard.actionOf(code) === 'pause' && !isMenuKey))
    return 'back';
  if (CONFIRMS.includes(code) && !(typing && code === 'Space')) return 'confirm';
  return DIRECTIONS[code] && !belongsToField ? 'move' : undefined;
}

export function listenForMenuKeys(services: Services, guard: PressGuard): void {
  const { nav, runner, controls } = services;
  /** Space presses a button as it comes up, so that has to be stopped too. */
  const stopped = new Set<string>();

  const isAllowed = (event: KeyboardEvent, does: Press['does']): boolean => {
    const { code, repeat, timeStamp } = event;
    const action = controls.keyboard.actionOf(code);
    if (repeat && does !== 'move') return false;
    // The other pause key is never sent by the browser, and is always meant.
    if (does === 'back' && code !== 'Escape') return true;
    // Where a run has ended or docked, Space is fire for as long as the player likes, and Enter is the way on.
    if (action === 'fire' && code === 'Space' && ['results', 'interlude'].includes(nav.top?.name ?? '')) return false;
    return guard.allows({ id: code, does, flies: action !== undefined && action !== 'pause' }, timeStamp);
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const { code } = event;
    const { top, input } = nav;
    // Such as a field of the debug panel, whose arrow keys change its value.
    const isForOtherField = isTyping(event.target) && !(event.target as Element).closest('#ui') && code !== 'Escape';
    if (isComposing(event) || isShortcut(event) || isForOtherField) return;
    if (!top || event.defaultPrevented) {
      guard.note(code, event.timeStamp);
      if (code === 'Enter' && !event.repeat) runner.wake();
      return;
    }
    if (input.key?.(event)) {
      event.preventDefault();
      return;
    }
    const does = meaningOf(services, event);
    if (does && !isAllowed(event, does)) {
      stopped.add(code);
      event.preventDefault();
      event.stopPropagation();
    } else if (input.capture?.device === 'keyboard' && input.capture.accepts(code)) {
      stopped.add(code);
      event.preventDefault();
      if (!event.repeat) input.capture.take(code);
    } else if (does === 'back') {
      nav.back();
    } else if (does === 'move') {
      event.preventDefault();
      moveFocus(DIRECTIONS[code] ?? 'down');
    } else if (code === 'Tab') {
      guard.seen();
    }
  };

  window.addEventListener('keydown', onKeyDown, { capture: true });
  window.addEventListener('keyup', (event) => stopped.delete(event.code) && event.preventDefault());
  window.addEventListener('input', () => guard.seen());
}
