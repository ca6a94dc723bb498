import { hash } from '../../math/random';
import { EDGE_COLOR } from '../guides/arena-edge';
import { CELLS } from '../materials/atlas';
import type { Frame } from '../scene/frame';

const SPACING = 9;

/** Dust just under the plane, which shows a following camera that it is moving. */
export function drawDust({ run, viewport, sprites, shading }: Frame): void {
  const { width, height } = run.plane.size;
  const columns = Math.round(width / SPACING);
  const rows = Math.round(height / SPACING);
  const firstColumn = Math.floor(((viewport.x - viewport.halfWidth) / width) * columns);
  const firstRow = Math.floor(((viewport.y - viewport.halfHeight) / height) * rows);
  sprites.tint(EDGE_COLOR, 0.5 * shading.look.starBrightness);
  for (let column = firstColumn; (column * width) / columns < viewport.x + viewport.halfWidth; column++) {
    for (let row = firstRow; (row * height) / rows < viewport.y + viewport.halfHeight; row++) {
      const id = ((column + columns * 9) % columns) * rows + ((row + rows * 9) % rows);
      const x = ((column + hash(id, 1)) * width) / columns;
      const y = ((row + hash(id, 2)) * height) / rows;
      sprites.add(CELLS.glow, x, y, 0.2, 0.2, 0, -1 - 7 * hash(id, 3));
    }
  }
}
