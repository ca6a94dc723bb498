import { Vector3 } from 'three';
import type { ReadonlyRun } from '../../game/readonly-run';
import type { Point, Size } from '../../math/wrap';
import { distance } from '../../math/wrap';
import { FIRST_GLYPH, GLYPHS } from '../materials/atlas';
import { smoothstep } from '../materials/noise';
import type { Frame } from '../scene/frame';

const SECONDS = 1;
/** Points that are won this near a figure that is still showing are added to it. */
const MERGING_REACH = 9;
/** So are points anywhere, to the nearest, while this many figures are showing. */
const MOST_SHOWING = 5;
/** A figure fades out between these heights on the screen, where 1 is its top, so that it is never among the readouts. */
const UNDER_READOUTS = { from: 0.62, to: 0.74 };
const GLYPH_PITCH = 0.9;
/** Half a glyph's height, as a share of the picture's shorter side. */
const SIZE = { least: 0.015, most: 0.026 };

const ELBOW_ROOM = 1.5;
/** A ship is drawn out to this many of its radii. */
const SHIP_REACH = 2.4;

interface PopUp extends Point {
  points: number;
  text: string;
  touched: number;
}

/** 0…1: a figure fades away as it nears a ship or a threat, and is gone before it touches one. */
function roomAt(run: ReadonlyRun, at: Point, halfWidth: number): number {
  let gap = ELBOW_ROOM;
  for (const list of [run.ships, run.enemies, run.shots]) {
    for (let nth = 0; nth < list.length; nth++) {
      const thing = list[nth];
      if (thing.type === 'shot' && thing.player !== null) continue;
      const reach = thing.body.radius * (thing.type === 'ship' ? SHIP_REACH : 1);
      gap = Math.min(gap, distance(at, thing.body.position, run.plane.size) - reach - halfWidth);
    }
  }
  return Math.max(0, gap / ELBOW_ROOM);
}

/** The figures that float up where points are won. */
export class PopUps {
  showing: PopUp[] = [];
  private readonly right = new Vector3();

  clear(): void {
    this.showing = [];
  }

  add({ x, y, points }: Point & { points: number }, now: number, plane: Size): void {
    this.showing = this.showing.filter(({ touched }) => now - touched < SECONDS);
    let near: PopUp | undefined;
    let reach = this.showing.length < MOST_SHOWING ? MERGING_REACH : Infinity;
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
        Math.min(SIZE.most, SIZE.least * Math.max(1, Math.log10(popUp.points) / 2)) *
        (1 + 0.35 * Math.exp(-spent * 12));
      const image = rig.imageOf(popUp);
      const { x, y } = image;
      const size = (share * lines) / frame.pixelsPerUnit(image);
      const rise = size * (5.5 + 2.5 * Math.sqrt(spent));
      const up = rise * Math.cos(rig.tilt);
      // Where it seems to lie on the plane.
      const seen = { x: x - (right.y * rise) / Math.cos(rig.tilt), y: y + (right.x * rise) / Math.cos(rig.tilt) };
      const room = roomAt(frame.run, seen, (text.length * GLYPH_PITCH * size) / 2);
      const headroom = rig.showsWholeField
        ? 1
        : smoothstep(UNDER_READOUTS.to, UNDER_READOUTS.from, rig.project(seen).y);
      const fade = Math.min((1 - spent) * 3, room, headroom);
      sprites.tint(shading.color('scoreColor'), 1.1 * fade, fade);
      for (let at = 0; at < text.length; at++) {
        const along = (at - (text.length - 1) / 2) * GLYPH_PITCH * size;
        sprites.add(
          FIRST_GLYPH + GLYPHS.indexOf(text[at]),
          x + right.x * along - right.y * up,
          y + right.y * along + right.x * up,
          size,
          size,
          0,
          rise * Math.sin(rig.tilt),
        );
      }
    }
  }
}
