import { Color } from 'three';
import { CELLS } from '../materials/atlas';
import type { Frame } from '../scene/frame';
import { drawnX, drawnY } from '../scene/interpolation';

const COLLIDER = new Color('#5dff8a');

/** Every hit circle, for the debug panel. */
export function drawColliders({ run, alpha, viewport, sprites }: Frame): void {
  sprites.tint(COLLIDER, 2);
  for (const body of run.plane.discs) {
    const { radius } = body;
    viewport.each(drawnX({ body }, alpha), drawnY({ body }, alpha), radius, (x, y) =>
      sprites.add(CELLS.circle, x, y, radius / 0.97),
    );
  }
}
