import type { ReadonlyRun } from '../../game/readonly-run';
import type { Point } from '../../math/wrap';

const BLOCKS = '.hud-left, .hud-middle, .hud-right, .radar, .lesson, .chain';
/** Half the screen is 1. A thing counts this far from its middle. */
const MARGIN = 0.05;
/** No block reaches this near the middle. Measuring the blocks lays out the page, so it is done only when it may matter. */
const CLEAR = 0.3;

/** What must not be hidden. In a vast field some rock is always under the HUD, and is far from the ship. */
function mattering(run: ReadonlyRun): Point[] {
  const ships = run.ships.filter(({ status }) => status === 'flying');
  const shots = run.shots.filter(({ player }) => player === null);
  return [...ships, ...run.enemies, ...shots, ...run.pickups, ...(run.mode.vast ? [] : run.rocks)].map(
    ({ body }) => body.position,
  );
}

/** Fades each block of the HUD while something passes under it. */
export function fadeCoveringBlocks(root: HTMLElement, run: ReadonlyRun, project: (at: Point) => Point): void {
  const spots = mattering(run)
    .map(project)
    .filter(({ x, y }) => Math.max(Math.abs(x), Math.abs(y)) > CLEAR);
  if (spots.length === 0) {
    for (const block of root.querySelectorAll('[data-covering]')) block.removeAttribute('data-covering');
    return;
  }
  const { clientWidth, clientHeight } = root;
  for (const block of root.querySelectorAll(BLOCKS)) {
    const boxes = [...(block.children.length > 0 ? block.children : [block])].map((part) =>
      part.getBoundingClientRect(),
    );
    const covers = boxes.some(({ left, right, top, bottom }) =>
      spots.some(
        ({ x, y }) =>
          Math.abs(x + 1 - (left + right) / clientWidth) < (right - left) / clientWidth + MARGIN &&
          Math.abs(1 - y - (top + bottom) / clientHeight) < (bottom - top) / clientHeight + MARGIN,
      ),
    );
    block.toggleAttribute('data-covering', covers);
  }
}
