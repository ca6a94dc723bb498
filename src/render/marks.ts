import { Color } from 'three';
import { hash } from '../math/random';
import { clamp } from '../math/scalar';
import { CELLS } from './atlas';
import { drawnX, drawnY } from './camera';
import type { Frame } from './frame';

// Things drawn to help the player read the field, which are not in it.

const EDGE = new Color('#6f9ad0');
const WARNING = new Color('#ffb347');
const COLLIDER = new Color('#5dff8a');
const MOTE_SPACING = 9;

function drawBorder({ run, sprites }: Frame): void {
  const x = run.arena.width / 2;
  const y = run.arena.height / 2;
  const width = run.mode.openSpace ? 0.9 : 0.25;
  sprites.tint(EDGE, 0.25);
  for (const side of [-1, 1]) {
    sprites.add(CELLS.line, 0, side * y, x, width);
    sprites.add(CELLS.line, side * x, 0, y, width, Math.PI / 2);
  }
}

/** When the window is no longer the arena's shape, dims what lies outside it. */
export function drawMatte(frame: Frame, aspect: number): void {
  const { width, height } = frame.run.arena;
  const spareX = (height * aspect - width) / 2;
  const spareY = (width / aspect - height) / 2;
  // In open space the edge is a wall, so it always shows.
  if (frame.run.mode.openSpace) drawBorder(frame);
  if (Math.max(spareX, spareY) < 0.3) return;
  frame.sprites.tint(EDGE, 0, 0.72);
  for (const side of [-1, 1]) {
    if (spareX > 0) frame.sprites.add(CELLS.matte, side * (width / 2 + spareX), 0, spareX, height);
    else frame.sprites.add(CELLS.matte, 0, side * (height / 2 + spareY), width, spareY);
  }
  drawBorder(frame);
}

/** Dust just under the plane, which shows a following camera that it is moving. */
export function drawMotes(frame: Frame): void {
  const { run, viewport, sprites, shading } = frame;
  const { width, height } = run.plane.size;
  const columns = Math.round(width / MOTE_SPACING);
  const rows = Math.round(height / MOTE_SPACING);
  const first = (centre: number, half: number, size: number, cells: number): number =>
    Math.floor(((centre - half) / size) * cells);
  sprites.tint(EDGE, 0.5 * shading.look.starBrightness);
  for (
    let column = first(viewport.x, viewport.halfWidth, width, columns);
    (column * width) / columns < viewport.x + viewport.halfWidth;
    column++
  ) {
    for (
      let row = first(viewport.y, viewport.halfHeight, height, rows);
      (row * height) / rows < viewport.y + viewport.halfHeight;
      row++
    ) {
      const id = ((column + columns * 9) % columns) * rows + ((row + rows * 9) % rows);
      sprites.add(
        CELLS.glow,
        ((column + hash(id, 1)) * width) / columns,
        ((row + hash(id, 2)) * height) / rows,
        0.2,
        0.2,
        0,
        -1 - 7 * hash(id, 3),
      );
    }
  }
  if (run.mode.openSpace) drawBorder(frame);
}

/** In open space, a marker where each rock that is still outside will cross the arena's edge. */
export function drawWarnings({ run, alpha, time, sprites }: Frame): void {
  if (!run.mode.openSpace) return;
  const halfWidth = run.arena.width / 2;
  const halfHeight = run.arena.height / 2;
  for (const rock of run.rocks) {
    const x = drawnX(rock, alpha);
    const y = drawnY(rock, alpha);
    const { velocity, radius } = rock.body;
    const waitX = (Math.abs(x) - halfWidth + radius) / (-Math.sign(x) * velocity.x);
    const waitY = (Math.abs(y) - halfHeight + radius) / (-Math.sign(y) * velocity.y);
    const wait = Math.max(Math.abs(x) > halfWidth - radius ? waitX : 0, Math.abs(y) > halfHeight - radius ? waitY : 0);
    if (!(wait > 0)) continue;
    const atX = clamp(x + velocity.x * wait, 2.5 - halfWidth, halfWidth - 2.5);
    const atY = clamp(y + velocity.y * wait, 2.5 - halfHeight, halfHeight - 2.5);
    sprites.tint(WARNING, Math.min(1, wait * 6) * (1.5 + 0.5 * Math.sin(time * 14)));
    sprites.add(CELLS.chevron, atX, atY, 1.2 + radius * 0.2, 1.2 + radius * 0.2, Math.atan2(velocity.y, velocity.x));
  }
}

export function drawColliders({ run, alpha, viewport, sprites }: Frame): void {
  sprites.tint(COLLIDER, 2);
  for (const { owner, radius } of run.plane.discs) {
    viewport.each(drawnX(owner, alpha), drawnY(owner, alpha), radius, (x, y) =>
      sprites.add(CELLS.circle, x, y, radius / 0.97),
    );
  }
}
