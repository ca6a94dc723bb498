import type { ReadonlyRun } from '../../game/readonly-run';
import type { Area, Point } from '../../math/wrap';

const BLOCKS = '.hud-left, .hud-middle, .hud-right, .radar, .lesson, .chain, .banner, .notice';
/** How near a block an object must come to fade it, where half the screen is 1. */
const MARGIN = 0.05;
/** No block comes this near the middle of the screen. */
const CLEAR = 0.3;
/** Blocks seldom move, so they are measured again only this often. */
const MEASURE_MS = 250;

/** The positions that the HUD must not hide. A large arena's rocks are left out, as one is always under the HUD. */
function importantPoints(run: ReadonlyRun): Point[] {
  const ships = run.ships.filter(({ status }) => status === 'flying');
  const shots = run.shots.filter(({ player }) => player === null);
  return [...ships, ...run.enemies, ...shots, ...run.pickups, ...(run.mode.rules.hasLargeArena ? [] : run.rocks)].map(
    ({ body }) => body.position,
  );
}

/** A part of a block, where half the screen is 1 and up is positive. */
function areaOf(part: Element, { clientWidth, clientHeight }: HTMLElement): Area {
  const { left, right, top, bottom } = part.getBoundingClientRect();
  return {
    x: (left + right) / clientWidth - 1,
    y: 1 - (top + bottom) / clientHeight,
    halfWidth: (right - left) / clientWidth + MARGIN,
    halfHeight: (bottom - top) / clientHeight + MARGIN,
  };
}

/** Fades each block of the HUD while something passes under it. */
export class SeeThrough {
  private blocks: { element: Element; parts: Area[] }[] = [];
  private measuredAt = -Infinity;

  constructor(private readonly root: HTMLElement) {}

  update(run: ReadonlyRun, project: (at: Point) => Point): void {
    const spots = importantPoints(run).map(project);
    const now = performance.now();
    if (now - this.measuredAt > MEASURE_MS && spots.some(({ x, y }) => Math.max(Math.abs(x), Math.abs(y)) > CLEAR)) {
      this.measuredAt = now;
      // Measure after this frame's layout. Measuring now would force a second layout.
      setTimeout(() => this.measure());
    }
    const isOver = ({ x, y, halfWidth, halfHeight }: Area): boolean =>
      spots.some((spot) => Math.abs(spot.x - x) < halfWidth && Math.abs(spot.y - y) < halfHeight);
    for (const { element, parts } of this.blocks) element.toggleAttribute('data-covering', parts.some(isOver));
  }

  private measure(): void {
    this.blocks = [...this.root.querySelectorAll(BLOCKS)].map((element) => ({
      element,
      parts: [...(element.children.length > 0 && !element.matches('.banner') ? element.children : [element])].map(
        (part) => areaOf(part, this.root),
      ),
    }));
  }
}
