import { Color } from 'three';
import { CELLS } from '../materials/atlas';
import type { Frame } from '../scene/frame';

const EDGE_COLOR = new Color('#6f9ad0');

function drawBorder({ run, sprites }: Frame): void {
  const x = run.arena.width / 2;
  const y = run.arena.height / 2;
  const width = run.mode.view.hasWalls ? 0.9 : 0.25;
  sprites.tint(EDGE_COLOR, 0.25);
  for (const side of [-1, 1]) {
    sprites.add(CELLS.line, 0, side * y, x, width);
    sprites.add(CELLS.line, side * x, 0, y, width, Math.PI / 2);
  }
}

export function drawWalls(frame: Frame): void {
  if (frame.run.mode.view.hasWalls) drawBorder(frame);
}

/** When the window is no longer the arena's shape, dims what lies outside it. */
export function drawMatte(frame: Frame, aspect: number): void {
  const { width, height } = frame.run.arena;
  const spareX = (height * aspect - width) / 2;
  const spareY = (width / aspect - height) / 2;
  if (Math.max(spareX, spareY) < 0.3) return;
  frame.overlays.tint(EDGE_COLOR, 0, 0.72);
  for (const side of [-1, 1]) {
    if (spareX > 0) frame.overlays.add(CELLS.matte, side * (width / 2 + spareX), 0, spareX, height);
    else frame.overlays.add(CELLS.matte, 0, side * (height / 2 + spareY), width, spareY);
  }
  drawBorder(frame);
}
