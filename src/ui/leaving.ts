const LEAVING_MS = 160;

export const prefersStillness = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;

/**
 * Lets the screen that is showing be seen to leave. What leaves is a dead copy, so the real one closes at once, and no
 * press waits for an animation or lands on it. Call it before the page is drawn again.
 */
export function seeOff(root: HTMLElement): void {
  const screen = root.querySelector(':scope > :not([hidden]) > .screen');
  if (!screen || prefersStillness()) return;
  const ghost = document.createElement('div');
  ghost.className = 'leaving';
  ghost.inert = true;
  ghost.ariaHidden = 'true';
  ghost.append(screen.cloneNode(true));
  root.before(ghost);
  ghost.animate({ opacity: 0, scale: 0.98 }, { duration: LEAVING_MS, easing: 'ease-in', fill: 'forwards' });
  // By the clock, because on a slow machine the animation would not even start until the next frame.
  setTimeout(() => ghost.remove(), LEAVING_MS);
}
