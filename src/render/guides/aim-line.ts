import { beyond } from '../../game/systems/places';
import { CELLS } from '../materials/atlas';
import type { Frame } from '../scene/frame';
import { eachOwnImage } from '../scene/frame';
import { drawnShip, drawnShipAngle } from '../scene/interpolation';

const LINE = { from: 5, longest: 40, gap: 2.2 };

/** Dashes from each of this screen's ships to where its gun points. With a load, the line of the throw takes their place. */
export function drawAimLines(frame: Frame): void {
  const { run, viewpoint, sprites, shading, rig, alpha } = frame;
  for (const ship of rig.kind.isCloseUp ? [] : viewpoint.ships) {
    if (ship.status !== 'flying' || ship.grip) continue;
    const { shotSpeed, shotLife } = run.mode.rules.shipSpec(run, ship);
    const reach = Math.min(LINE.longest, shotSpeed * shotLife);
    const angle = drawnShipAngle(viewpoint, ship, alpha);
    eachOwnImage(frame, drawnShip(viewpoint, ship, alpha), reach, (x, y) => {
      for (let along = LINE.from; along < reach; along += LINE.gap) {
        const dash = beyond({ x, y }, angle, along);
        sprites.tint(shading.sideColor(ship.player), 1.8 * (1.15 - along / reach));
        sprites.add(CELLS.line, dash.x, dash.y, LINE.gap / 3.4, 0.36, angle);
      }
    });
  }
}
