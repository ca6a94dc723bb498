const LEAVING_MS = 160;

export const prefersReducedMotion = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;

/**
 * Lets the screen that is showing be seen to leave. What leaves is a dead copy, so the real one closes at once, and no
 * press waits for an animation or lands on it. Call it before the page is drawn again.
 */
export function fadeOutScreen(root: HTMLElement): void {
  const screen = root.querySelector(':scope > :not([hidden]) > .screen');
  if (!screen || prefersReducedMotion()) return;
  const copy = document.createElement('div');
  copy.className = 'leaving';
  copy.inert = true;
  copy.ariaHidden = 'true';
  copy.append(screen.cloneNode(true));
  root.before(copy);
  copy.animate({ opacity: 0, scale: 0.98 }, { duration: LEAVING_MS, easing: 'ease-in', fill: 'forwards' });
  // By the clock, because on a slow machine the animation would not even start until the next frame.
  setTimeout(() => copy.remove(), LEAVING_MS);
}
