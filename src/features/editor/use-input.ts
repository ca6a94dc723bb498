import type { RefObject } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { isShortcut, isTyping } from '../../input/keyboard';
import type { Point } from '../../math/wrap';
import { useScreen, useScreenInput, useServices } from '../../ui/hooks';
import { type Desk, pressAtCursor, runKey, runPadButton, stepBy } from './commands';
import { leave, tryLevel } from './flows';
import type { FieldPointers } from './pointers';
import type { OpenDraft } from './service';

/** By the name of a pad's button, which is also the end of an arrow key's. */
const WAYS: Record<string, Point | undefined> = {
  Left: { x: -1, y: 0 },
  Right: { x: 1, y: 0 },
  Up: { x: 0, y: -1 },
  Down: { x: 0, y: 1 },
};

/** Keys, pads and pointers work the level while it has the focus. Elsewhere the arrows go from control to control, as in any menu. */
export function useEditorInput(
  desk: Desk,
  open: OpenDraft,
  pointers: FieldPointers,
  field: RefObject<HTMLElement | null>,
): void {
  const services = useServices();
  const screen = useScreen();
  const { nav, controls } = services;
  const { editor } = desk;
  const isInField = (): boolean => document.activeElement === field.current;
  const handled = (work: () => void): true => {
    if (!pointers.isDragging) work();
    return true;
  };
  useScreenInput({
    // Each press lets go of one thing, and the last leaves.
    back(): void {
      if (pointers.isDragging) pointers.abandon();
      else if (isTyping(document.activeElement) || (!isInField() && controls.device === 'pad')) field.current?.focus();
      else if (editor.tool.value) editor.tool.value = undefined;
      else if (editor.selected.length > 0) editor.select([]);
      else leave(services);
    },
    key(event): boolean {
      const { code, shiftKey, repeat, target } = event;
      const way = WAYS[code.replace('Arrow', '')];
      if (isTyping(target) && code === 'Enter') return handled(() => field.current?.focus());
      if (isTyping(target) || code === 'Escape') return false;
      if (controls.keyboard.actionOf(code) === 'pause') return handled(() => repeat || tryLevel(services, open));
      if (way && isInField()) return handled(() => stepBy(desk, way, shiftKey));
      if (['Enter', 'Space'].includes(code) && isInField())
        return handled(() => repeat || pressAtCursor(desk, shiftKey));
      return pointers.isDragging || runKey(desk, event);
    },
    button(button): boolean {
      const way = WAYS[button];
      if (button === controls.pads.bindings.pause) return handled(() => tryLevel(services, open));
      if (button === 'Y')
        return handled(() =>
          (isInField() ? document.querySelector<HTMLElement>('.editor-inspector button') : field.current)?.focus(),
        );
      if (way && isInField()) return handled(() => stepBy(desk, way, false));
      if (button === 'A' && isInField()) return handled(() => pressAtCursor(desk, false));
      return runPadButton(desk, button);
    },
  });
  useLayoutEffect(() => {
    const listening = new AbortController();
    // The menus leave every key with Ctrl to the browser.
    const onShortcut = (event: KeyboardEvent): void => {
      const isOurs = isShortcut(event) && nav.top === screen && !isTyping(event.target) && !pointers.isDragging;
      if (isOurs && runKey(desk, event)) event.preventDefault();
    };
    window.addEventListener('keydown', onShortcut, { signal: listening.signal });
    if (field.current) pointers.listen(field.current, listening.signal);
    return () => listening.abort();
  }, [desk]);
}
