import type { RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

/** A smaller overflow is only padding. */
const SLACK_PIXELS = 8;

/** Whether an element can be scrolled further down. Phones show a scroll bar only while scrolling. */
export function useMoreBelow(): [RefObject<HTMLDivElement | null>, boolean] {
  const scroller = useRef<HTMLDivElement>(null);
  const [hasMore, setHasMore] = useState(false);
  // Runs after every render, since any render may change the content.
  useLayoutEffect(() => {
    const { current } = scroller;
    if (!current) return undefined;
    const look = (): void => setHasMore(current.scrollHeight - current.scrollTop - current.clientHeight > SLACK_PIXELS);
    const sizes = new ResizeObserver(look);
    for (const element of [current, ...current.children]) sizes.observe(element);
    current.addEventListener('scroll', look, { passive: true });
    return () => {
      sizes.disconnect();
      current.removeEventListener('scroll', look);
    };
  });
  return [scroller, hasMore];
}
