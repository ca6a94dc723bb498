import { beyond } from '../../game/systems/places';
import { STATION_COLOR } from '../entities/structures';
import { CELLS } from '../materials/atlas';
import type { Frame } from '../scene/frame';

const DASHES = 20;

export function drawWaypoints({ run, viewpoint, viewport, sprites, time }: Frame): void {
  for (const { x: atX, y: atY, radius } of run.mode.view.waypoints?.(run, viewpoint.focus) ?? []) {
    if (!radius) continue;
    viewport.each(atX, atY, radius, (x, y) => {
      sprites.tint(STATION_COLOR, 0.12).add(CELLS.circle, x, y, radius / 0.95);
      sprites.tint(STATION_COLOR, 1.2);
      for (let dash = 0; dash < DASHES; dash++) {
        const angle = (dash * 2 * Math.PI) / DASHES + time * 0.15;
        const spot = beyond({ x, y }, angle, radius + 0.8 + 0.5 * Math.sin(time * 4));
        sprites.add(CELLS.chevron, spot.x, spot.y, 0.9, 1, angle + Math.PI);
      }
    });
  }
}
