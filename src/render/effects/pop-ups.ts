import { Vector3 } from 'three';
import type { Point, Size } from '../../math/wrap';
import { distance, wrap } from '../../math/wrap';
import { FIRST_GLYPH, GLYPHS } from '../materials/atlas';
import { smoothstep } from '../materials/noise';
import type { Frame } from '../scene/frame';

const SECONDS = 1;
/** Points that are won this near a figure that is still showing are added to it. */
const MERGING_REACH = 9;
/** While this many figures are showing, new points are added to the nearest, however far away. */
const MAX_SHOWING = 5;
/** A figure fades out between these heights on the screen, where 1 is its top, so that it is never among the readouts. */
const UNDER_READOUTS = { from: 0.62, to: 0.74 };
const GLYPH_PITCH = 0.9;
/** Half a glyph's height, as a share of the picture's shorter side. */
const SIZE = { min: 0.015, max: 0.026 };

const FADE_DISTANCE = 1.5;
/** A ship, and a threat with its outline, are drawn out to this many of their radii. */
const SHIP_REACH = 2.4;
const THREAT_REACH = 1.4;

interface PopUp extends Point {
  points: number;
  text: string;
  touched: number;
}

/**
 * 0…1: a figure fades away as it nears a ship or a threat on the screen, and is gone before it touches one. `seen` is its
 * middle, as the camera sees it.
 */
function roomAt({ run, rig }: Frame, at: Point, seen: Vector3, halfWidth: number, halfHeight: number): number {
  const view = rig.camera.matrixWorldInverse.elements;
  const { width, height } = run.plane.size;
  let gap = FADE_DISTANCE;
  for (const list of [run.ships, run.enemies, run.shots]) {
    for (let nth = 0; nth < list.length; nth++) {
      const thing = list[nth];
      if (thing.type === 'shot' && thing.player !== null) continue;
      const { position, radius } = thing.body;
      const x = at.x + wrap(position.x - at.x, width);
      const y = at.y + wrap(position.y - at.y, height);
      // Everything is scaled to the figure's distance from the camera.
      const scale = seen.z / (view[2] * x + view[6] * y + view[14]);
      if (scale < 0) continue;
      const across = Math.abs((view[0] * x + view[4] * y + view[12]) * scale - seen.x) - halfWidth;
      const up = Math.abs((view[1] * x + view[5] * y + view[13]) * scale - seen.y) - halfHeight;
      const reach = radius * (thing.type === 'ship' ? SHIP_REACH : THREAT_REACH) * scale;
      gap = Math.min(gap, Math.sqrt(Math.max(0, across) ** 2 + Math.max(0, up) ** 2) - reach);
    }
  }
  return Math.max(0, gap / FADE_DISTANCE);
}

export class PopUps {
  showing: PopUp[] = [];
  private readonly right = new Vector3();
  private readonly seen = new Vector3();

  clear(): void {
    this.showing = [];
  }

  add({ x, y, points }: Point & { points: number }, now: number, plane: Size): void {
    this.showing = this.showing.filter(({ touched }) => now - touched < SECONDS);
    let near: PopUp | undefined;
    let reach = this.showing.length < MAX_SHOWING ? MERGING_REACH : Infinity;
    for (const other of this.showing) {
      const gap = distance(other, { x, y }, plane);
      if (gap >= reach) continue;
      near = other;
      reach = gap;
    }
    if (near) Object.assign(near, { points: near.points + points, text: `+${near.points + points}`, touched: now });
    else this.showing.push({ x, y, points, text: `+${points}`, touched: now });
  }

  draw(frame: Frame): void {
    const { sprites, shading, time, rig, lines } = frame;
    const right = this.right.setFromMatrixColumn(rig.camera.matrixWorld, 0);
    for (const popUp of rig.kind.isCloseUp ? [] : this.showing) {
      const spent = Math.max(0, time - popUp.touched) / SECONDS;
      if (spent >= 1) continue;
      const { text } = popUp;
      const share =
        Math.min(SIZE.max, SIZE.min * Math.max(1, Math.log10(popUp.points) / 2)) * (1 + 0.35 * Math.exp(-spent * 12));
      const image = rig.imageOf(popUp);
      const { x, y } = image;
      const size = (share * lines) / frame.pixelsPerUnit(image);
      const rise = size * (5.5 + 2.5 * Math.sqrt(spent));
      const up = rise * Math.cos(rig.tilt);
      const middleX = x - right.y * up;
      const middleY = y + right.x * up;
      const z = rise * Math.sin(rig.tilt);
      const seen = this.seen.set(middleX, middleY, z).applyMatrix4(rig.camera.matrixWorldInverse);
      const room = roomAt(frame, image, seen, (text.length * GLYPH_PITCH * size) / 2, size);
      const headroom = rig.showsWholeField
        ? 1
        : smoothstep(UNDER_READOUTS.to, UNDER_READOUTS.from, seen.applyMatrix4(rig.camera.projectionMatrix).y);
      const fade = Math.min((1 - spent) * 3, room, headroom);
      sprites.tint(shading.color('scoreColor'), 1.1 * fade, fade);
      for (let at = 0; at < text.length; at++) {
        const along = (at - (text.length - 1) / 2) * GLYPH_PITCH * size;
        sprites.add(
          FIRST_GLYPH + GLYPHS.indexOf(text[at]),
          middleX + right.x * along,
          middleY + right.y * along,
          size,
          size,
          0,
          z,
        );
      }
    }
  }
}
