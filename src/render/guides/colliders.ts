import { Color } from 'three';
import { turnedWith } from '../../math/turning';
import { CELLS } from '../materials/atlas';
import type { Frame } from '../scene/frame';
import { drawnX, drawnY } from '../scene/interpolation';

const COLLIDER = new Color('#5dff8a');

export function drawColliders({ run, alpha, viewport, sprites }: Frame): void {
  sprites.tint(COLLIDER, 2);
  for (const body of run.plane.bodies) {
    for (const lobe of body.lobes ?? [{ x: 0, y: 0, radius: body.radius }]) {
      const out = turnedWith(body, lobe);
      viewport.each(drawnX({ body }, alpha) + out.x, drawnY({ body }, alpha) + out.y, lobe.radius, (x, y) =>
        sprites.add(CELLS.circle, x, y, lobe.radius / 0.97),
      );
    }
  }
}
