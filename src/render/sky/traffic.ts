import { Color } from 'three';
import { hash } from '../../math/random';
import { CELLS } from '../materials/atlas';
import type { Frame } from '../scene/frame';
import type { Sky } from './skies';

// What goes on far below an arena that stands still. It is slow, dim and cold, so that none of it is taken for a threat.
// A place is given on the screen, from −1 to 1.

const DEPTH = 150;
const ENGINE = new Color('#6ea8ff');
const TRACERS = [new Color('#70e0b8'), new Color('#88a8ff')];
const PALE = new Color('#c8dcff');
const CROSSING_SECONDS = 110;
const VOLLEY_SECONDS = 3.4;

/** How many ships there are. A battle has two sides, so its number is even. */
const FLEETS = { full: { convoy: 7, battle: 6 }, spare: { convoy: 4, battle: 4 } };
const fleetsOf = ({ tier }: Frame): typeof FLEETS.full => (tier.hasExtras ? FLEETS.full : FLEETS.spare);

interface Far {
  x: number;
  y: number;
  z: number;
  /** Half the screen's shorter side, in units at that depth. */
  unit: number;
}

function farAt({ rig }: Frame, x: number, y: number): Far {
  const { position, projectionMatrix, aspect } = rig.camera;
  const ray = rig.rayThrough(x, y);
  const reach = (position.z + DEPTH) / -ray.z;
  const unit = ((position.z + DEPTH) / projectionMatrix.elements[5]) * Math.min(1, aspect);
  return { x: position.x + ray.x * reach, y: position.y + ray.y * reach, z: -DEPTH, unit };
}

function drawLiner(frame: Frame, { x, y, z, unit }: Far, size: number, heading: number): void {
  const scale = size * unit;
  frame.models.add('liner', x, y, { z, scale, heading, bank: 0.5, accent: PALE, haze: 0.74 });
  const [backX, backY] = [-Math.cos(heading) * scale * 1.55, -Math.sin(heading) * scale * 1.55];
  frame.underlays.tint(ENGINE, 0.6).add(CELLS.plume, x + backX, y + backY, scale * 0.6, scale * 0.13, heading, z);
}

function convoy(frame: Frame, presence: number): void {
  const { rig, time } = frame;
  const heading = rig.yaw + Math.atan2(0.22, rig.camera.aspect);
  const ships = fleetsOf(frame).convoy;
  for (let nth = 0; nth < ships; nth++) {
    const x = ((time / CROSSING_SECONDS + 0.5 - nth * 0.055 + 1) % 1) * 2.6 - 1.3;
    const place = farAt(frame, x, -0.5 + x * 0.22 + (hash(nth, 1) - 0.5) * 0.3);
    drawLiner(frame, place, (nth === 2 ? 0.15 : 0.05 + 0.04 * hash(nth, 2)) * presence, heading);
  }
}

function battle(frame: Frame, presence: number): void {
  const { rig, time, underlays } = frame;
  const placeOf = (nth: number): Far =>
    farAt(frame, (nth % 2 ? -0.3 : -0.78) + hash(nth, 4) * 0.16 + Math.sin(time * 0.04 + nth) * 0.04, 0.2 - nth * 0.13);
  const ships = fleetsOf(frame).battle;
  for (let nth = 0; nth < ships; nth++) {
    const from = placeOf(nth);
    drawLiner(
      frame,
      from,
      (0.04 + 0.045 * hash(nth, 5)) * presence,
      rig.yaw + (nth % 2 ? 2.3 : -0.9) + hash(nth, 6) * 0.3,
    );
    const beat = time / VOLLEY_SECONDS + hash(nth, 7);
    const to = placeOf(2 * Math.floor((ships / 2) * hash(nth, Math.floor(beat))) + 1 - (nth % 2));
    const angle = Math.atan2(to.y - from.y, to.x - from.x);
    for (const lag of [0, 0.14, 0.28]) {
      const share = (beat % 1) * 2 - lag;
      if (share > 0 && share < 1)
        underlays
          .tint(TRACERS[nth % 2], 0.7 * presence)
          .add(
            CELLS.glow,
            from.x + (to.x - from.x) * share,
            from.y + (to.y - from.y) * share,
            from.unit * 0.035,
            from.unit * 0.006,
            angle,
            from.z,
          );
    }
    const glow = Math.max(0, Math.sin(((beat % 1) - 0.5) * 2 * Math.PI));
    underlays.tint(PALE, 0.22 * glow * presence).add(CELLS.flare, to.x, to.y, to.unit * 0.09, undefined, 0, to.z + 20);
  }
}

function meteors(frame: Frame, presence: number): void {
  const { rig, time, underlays } = frame;
  const angle = rig.yaw + Math.atan2(-0.5, -0.4 * rig.camera.aspect);
  for (let nth = 0; nth < 9; nth++) {
    const beat = time / (3 + 2 * hash(nth, 8)) + hash(nth, 9);
    const [turn, share] = [Math.floor(beat) * 16 + nth, beat % 1];
    const { x, y, z, unit } = farAt(
      frame,
      hash(turn, 1) * 2.2 - 0.9 - share * 0.4,
      hash(turn, 2) * 1.6 - 0.4 - share * 0.5,
    );
    underlays
      .tint(PALE, 0.3 * Math.sin(share * Math.PI) * presence)
      .add(CELLS.plume, x, y, unit * (0.14 + 0.16 * hash(turn, 3)), unit * 0.007, angle, z);
  }
}

const KINDS: Readonly<Partial<Record<string, typeof convoy>>> = { convoy, battle, meteors };

/** `presence` is below 1 while one sky gives way to another. */
export function drawTraffic(frame: Frame, { traffic }: Sky, presence: number): void {
  const { rig, shading } = frame;
  const amount = shading.look.scenery * Math.min(1, shading.look.nebula) * presence;
  if (rig.showsWholeField && !frame.style.hidesDecor && amount > 0) KINDS[traffic]?.(frame, amount);
}
