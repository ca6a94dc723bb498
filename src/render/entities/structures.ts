import { Color } from 'three';
import { WELL_RANGE } from '../../game/systems/gravity';
import { CELLS } from '../materials/atlas';
import type { Frame } from '../scene/frame';

export const STATION_COLOR = new Color('#6cf0b0');
const WELL_COLOR = new Color('#8a6cff');
const WELL_MOTES = 26;

function drawWell({ sprites, time }: Frame, x: number, y: number, scale: number): void {
  sprites.tint(WELL_COLOR, 1.1, 1).add(CELLS.swirl, x, y, 11 * scale, 11 * scale, time * 1.6);
  // Dust that spirals in shows how far the pull reaches.
  for (let mote = 0; mote < WELL_MOTES; mote++) {
    const fallen = (time * 0.22 + mote * 0.618) % 1;
    const out = WELL_RANGE * 0.85 * Math.sqrt(1 - fallen) * scale;
    const angle = mote * 2.1 + fallen * fallen * 3;
    sprites
      .tint(WELL_COLOR, 2 * Math.sin(fallen * Math.PI))
      .add(CELLS.glow, x + Math.cos(angle) * out, y + Math.sin(angle) * out, 1, 0.22, angle + 2.6);
  }
}

export function drawStructures(frame: Frame): void {
  const { run, time, viewport, models, hitFlashes } = frame;
  for (const { id, kind, body, health, maxHealth } of run.structures) {
    viewport.each(body.position.x, body.position.y, kind === 'well' ? WELL_RANGE : body.radius * 1.5, (x, y, scale) => {
      if (kind === 'well') drawWell(frame, x, y, scale);
      else {
        models.add(kind, x, y, {
          scale: body.radius * scale,
          heading: 0,
          accent: STATION_COLOR,
          damage: 1 - health / maxHealth,
          flash: hitFlashes.flash(id, time) * 0.4,
        });
      }
    });
  }
}
