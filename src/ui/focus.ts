export type Direction = 'up' | 'down' | 'left' | 'right';

const FOCUSABLE = 'button:not(:disabled), input:not([hidden]), a[href], [tabindex="0"]';
/** Distance up or down counts for this much more than distance across, so that the focus keeps to rows. */
const ROW_COST = 40;

function candidates(): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>(`#ui .screen :is(${FOCUSABLE})`)].filter(
    // A region that scrolls is a stop of its own only if there is none inside it.
    (element) => element.offsetParent !== null && !element.querySelector(FOCUSABLE),
  );
}

function cost(from: DOMRect, to: DOMRect, direction: Direction): number {
  const gaps = {
    up: from.top - to.bottom,
    down: to.top - from.bottom,
    left: from.left - to.right,
    right: to.left - from.right,
  };
  const vertical = direction === 'up' || direction === 'down';
  const aside = Math.max(0, ...(vertical ? [gaps.left, gaps.right] : [gaps.up, gaps.down]));
  // Going up or down never skips a row, however far to the side its controls are.
  if (vertical)
    return gaps[direction] < -4 ? Infinity : gaps[direction] * ROW_COST + aside + Math.abs(to.left - from.left) / 100;
  return gaps[direction] < -4 ? Infinity : gaps[direction] + aside * ROW_COST;
}

/** A scrolling region with no controls of its own is read by scrolling it, before the focus moves on. */
function scrollWithin(element: Element, direction: Direction): boolean {
  if (direction === 'left' || direction === 'right') return false;
  const before = element.scrollTop;
  element.scrollTop += direction === 'down' ? 80 : -80;
  return element.scrollTop !== before;
}

/** Moves to the nearest control in a direction, wrapping round at the top and bottom. */
export function moveFocus(direction: Direction): void {
  const all = candidates();
  const current = all.find((element) => element === document.activeElement);
  if (current?.matches('.body') && scrollWithin(current, direction)) return;
  let best: HTMLElement | undefined;
  let bestCost = Infinity;
  // Controls scrolled out of a list overlap those around it, so the list's own come first.
  const list = direction === 'up' || direction === 'down' ? current?.parentElement?.closest('.body') : undefined;
  for (const pool of current ? [all.filter((element) => list?.contains(element)), all] : []) {
    if (!best && pool === all && list?.matches('[tabindex]') && scrollWithin(list, direction)) return;
    for (const element of best ? [] : pool) {
      const price =
        element === current || !current
          ? Infinity
          : cost(current.getBoundingClientRect(), element.getBoundingClientRect(), direction);
      if (price < bestCost) [best, bestCost] = [element, price];
    }
  }
  if (!best && (!current || direction === 'down')) best = all[0];
  if (!best && direction === 'up') best = all.at(-1);
  best?.focus();
}

/** `remembered` is where the focus was when the screen was last on top, if that control is still there. */
export function focusFirst(remembered?: Element | null): void {
  const all = candidates();
  const usual = all.find((element) => element.hasAttribute('data-first')) ?? all[0];
  (all.find((element) => element === remembered) ?? usual)?.focus();
}
