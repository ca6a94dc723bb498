import { Color } from 'three';
import { isCargo } from '../../game/entities';
import { roleOf } from '../../game/entities/structure';
import { WELL_RANGE } from '../../game/systems/gravity';
import { beyond } from '../../game/systems/places';
import { hash } from '../../math/random';
import { TAU } from '../../math/trig';
import { CELLS } from '../materials/atlas';
import type { Frame } from '../scene/frame';
import { shadeBehind } from '../scene/frame';
import { drawnHeading, drawnX, drawnY } from '../scene/interpolation';
import type { Exhausts } from './exhausts';

export const STATION_COLOR = new Color('#6cf0b0');
const TERRAIN_LAMPS = new Color('#ffc070');
const HAULER_ENGINES = new Color('#7cc0ff');
const WELL_COLOR = new Color('#8a6cff');
const WELL_MOTES = 26;
const SUN_COLOR = new Color('#ff8a30');
const SUN_FLAMES = 12;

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

function drawCorona({ sprites, underlays, lights, time }: Frame, x: number, y: number, radius: number): void {
  lights.shine(x, y, SUN_COLOR, 3.5, 42);
  underlays.tint(SUN_COLOR, 0.9).add(CELLS.glow, x, y, radius * 5.5, undefined, 0, -2);
  underlays.tint(SUN_COLOR, 0.22).add(CELLS.swirl, x, y, WELL_RANGE * 0.8, undefined, time * 0.35, -2);
  for (let nth = 0; nth < SUN_FLAMES; nth++) {
    const swell = Math.sin(time * (1.3 + hash(nth, 1)) + nth * 2);
    const spot = beyond({ x, y }, (nth * TAU) / SUN_FLAMES + time * 0.12, radius * (0.72 + 0.08 * swell));
    sprites.tint(SUN_COLOR, 1.2).add(CELLS.fire, spot.x, spot.y, radius * 0.55, undefined, nth + time * 0.5);
  }
}

export function drawStructures(frame: Frame, exhausts: Exhausts): void {
  const { run, time, alpha, viewport, models, hitFlashes } = frame;
  for (const structure of run.structures) {
    const { id, kind, body, health, maxHealth } = structure;
    // Its piece draws it.
    if (kind === 'fixture') continue;
    const isFriend = roleOf(structure) !== 'terrain' || kind === 'depot';
    viewport.each(
      drawnX(structure, alpha),
      drawnY(structure, alpha),
      kind === 'well' ? WELL_RANGE : body.radius * 2,
      (x, y, scale) => {
        if (kind === 'well') {
          drawWell(frame, x, y, scale);
          return;
        }
        const pose = {
          scale: body.radius * scale,
          heading: drawnHeading(structure, alpha),
          accent: isFriend ? STATION_COLOR : TERRAIN_LAMPS,
          damage: kind === 'hulk' ? 0.45 : 1 - health / maxHealth,
          flash: hitFlashes.flash(id, time) * 0.4,
        };
        models.add(kind, x, y, pose);
        if (kind === 'sun' && !frame.shading.isVector) drawCorona(frame, x, y, pose.scale);
        exhausts.draw(frame, { id, model: kind, color: HAULER_ENGINES, power: 0.7 }, x, y, pose);
        if (isCargo(structure)) shadeBehind(frame, STATION_COLOR, x, y, body.radius * 2.4 * scale);
      },
    );
  }
}
