import type { Warning } from '../../game/mode/view';
import { CELLS } from '../materials/atlas';
import type { Frame } from '../scene/frame';

const ARROW_GAP = 8.8;

/** The path that something hostile is about to take: a line or, if it has a width, two with arrows between them. */
export function drawLane(
  { sprites, viewport, shading }: Frame,
  { x, y, angle, length, halfWidth, charge }: Warning,
): void {
  const half = length / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  viewport.each(x + cos * half, y + sin * half, half, (atX, atY) => {
    sprites.tint(shading.color('hostileColor'), 0.2 + charge * 0.7);
    for (const side of halfWidth > 0 ? [-halfWidth, halfWidth] : [0])
      sprites.add(CELLS.line, atX - sin * side, atY + cos * side, half, 0.22 + charge * 0.14, angle);
    if (halfWidth === 0) return;
    for (let along = ((charge * 3) % 1) * ARROW_GAP - half; along < half; along += ARROW_GAP)
      sprites.add(CELLS.chevron, atX + cos * along, atY + sin * along, halfWidth * 0.35, halfWidth * 0.7, angle);
  });
}

export function drawWarnings(frame: Frame): void {
  for (const warning of frame.run.mode.view.warnings?.() ?? []) drawLane(frame, warning);
}
