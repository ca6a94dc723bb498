import type { Point } from '../math/wrap';
import type { Opening } from './press-guard';
import { CALM_MS } from './press-guard';

/** Most systems take two clicks up to half a second apart as a double click. */
const DOUBLE_CLICK_MS = 450;
/** How far the second tap of a double tap may stray, in CSS pixels. */
const REACH = 40;

/**
 * Takes the clicks and taps that were meant for the screen before: the second half of a double press, near the first,
 * and any that are still firing as a screen breaks in on play.
 */
export class PointerShield {
  private readonly element = document.createElement('div');
  private last = { x: 0, y: 0, upAt: -Infinity, isStray: false };
  private cover: { until: number; around?: Point } = { until: -Infinity };
  private timer: number | undefined;

  constructor() {
    this.element.className = 'pointer-shield';
    this.element.hidden = true;
    document.body.append(this.element);
    // Or the press would take the focus from the screen.
    this.element.addEventListener('mousedown', (event) => event.preventDefault());
    const capture = { capture: true };
    window.addEventListener('pointerdown', (event) => this.down(event), capture);
    window.addEventListener(
      'pointerup',
      ({ timeStamp }) => {
        this.last.upAt = timeStamp;
      },
      capture,
    );
    window.addEventListener('click', (event) => this.click(event), capture);
  }

  opened({ unasked }: Opening, now: number): void {
    const { x, y, upAt } = this.last;
    // A press that is down as the screen changes began on the old one.
    this.last.isStray = true;
    if (unasked) this.raise(now + CALM_MS);
    else if (now - upAt < DOUBLE_CLICK_MS) this.raise(now + DOUBLE_CLICK_MS, { x, y });
    else this.raise(now);
  }

  private down({ clientX: x, clientY: y, timeStamp }: PointerEvent): void {
    const { until, around } = this.cover;
    // By the time of the press and not of its arrival, which on a slow machine may be after the shield has dropped.
    const isStray = timeStamp < until && (!around || Math.hypot(x - around.x, y - around.y) < REACH);
    this.last = { x, y, upAt: -Infinity, isStray };
    if (isStray && !around) this.raise(timeStamp + CALM_MS);
  }

  private click(event: MouseEvent): void {
    // A click that a key, a pad or a screen reader makes has no press of its own.
    const followsPress = event.detail > 0 && event.timeStamp - this.last.upAt < DOUBLE_CLICK_MS;
    if (!followsPress || !this.last.isStray || !(event.target as Element).closest('.screen')) return;
    event.preventDefault();
    event.stopPropagation();
  }

  private raise(until: number, around?: Point): void {
    const { element } = this;
    this.cover = { until, around };
    element.hidden = until <= performance.now();
    element.style.clipPath = around ? `circle(${REACH + 1}px at ${around.x}px ${around.y}px)` : '';
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => element.toggleAttribute('hidden', true), Math.ceil(until - performance.now()));
  }
}
