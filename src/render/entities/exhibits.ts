import { Color } from 'three';
import type { Frame } from '../scene/frame';
import { drawFittings, drawOrbiters } from './fittings';
import { modelOf } from './ships';

const DOCK_LAMPS = new Color('#4fdcff');
const TURNTABLE = 0.28;
const SHIP = { scale: 1.85, pad: 3.7, padDepth: -1.25, orbits: 0.62 };
const EXHIBIT_SIZE = 2.1;

/** A model shown on its own. An enemy that has not been met is only a dark shape. */
export interface Exhibit {
  model: string;
  isKnown: boolean;
}

export function drawDocked(frame: Frame): void {
  const { run, rig, time, models, shading } = frame;
  const { x, y } = rig.subject;
  const ship = frame.viewpoint.focus;
  const pose = {
    scale: SHIP.scale,
    heading: time * TURNTABLE,
    z: 0.06 * Math.sin(time * 1.3),
    stretch: 1,
    accent: shading.sideColor(ship.player),
    damage: 0.6 * (1 - ship.health / ship.maxHealth),
  };
  models.add('cradle', x, y, { scale: SHIP.pad, heading: 0, z: SHIP.padDepth, accent: DOCK_LAMPS });
  models.add(modelOf(run, ship), x, y, pose);
  drawFittings(frame, x, y, pose);
  drawOrbiters(frame, { x, y }, pose, SHIP.orbits);
}

/** Draws an exhibit on a turntable. A known enemy pulses with its warning glow. */
export function drawExhibit({ rig, time, models, shading }: Frame, { model, isKnown }: Exhibit): void {
  models.add(model, rig.subject.x, rig.subject.y, {
    scale: EXHIBIT_SIZE,
    heading: -time * TURNTABLE * 3,
    accent: isKnown ? shading.color('hostileColor') : new Color(0.02, 0.03, 0.06),
    charge: isKnown ? Math.max(0, Math.sin(time * 3)) ** 4 : 0,
    haze: isKnown ? 0 : 0.95,
  });
}
