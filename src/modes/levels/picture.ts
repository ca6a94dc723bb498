// What a trick shot and an arena have in common: pieces, and edges that wrap.

import { Color } from 'three';
import type { Course } from '../../game/levels/course';
import { hasSides, hasTopAndBottom, type Level } from '../../game/levels/level';
import { COLORS } from '../../game/levels/pieces/painter';
import { NUMBERS } from '../../render/effects/data';
import { show } from '../../render/effects/show';
import { CELLS } from '../../render/materials/atlas';
import type { Effects } from '../../render/mode-layer';
import type { Frame } from '../../render/scene/frame';
import { FramePainter } from './painter';

const PLAIN = new Color(COLORS.plain);
/** How much is hidden of everything beyond an edge that wraps. */
const COVER = 0.96;
const MATTE = 300;

const painters = new WeakMap<Frame, FramePainter>();

export function drawPieces(frame: Frame, { pieces }: Course): void {
  const { run, hitFlashes, time } = frame;
  const paint = painters.get(frame) ?? new FramePainter(frame);
  painters.set(frame, paint);
  for (const placed of pieces) {
    // A whole wall that flashed at each bounce would outshine the throw.
    paint.flash = 'x2' in placed.piece ? 0 : hitFlashes.flash(placed.firstId, time) * 0.5;
    placed.kind.draw(paint, placed, run);
  }
}

/** Beyond an edge that wraps, things would show twice. Must be drawn last. */
export function drawWrappingEdges({ run, overlays, rig }: Frame, level: Pick<Level, 'edges'>): void {
  const [x, y] = [run.arena.width / 2, run.arena.height / 2];
  const cover = Number(rig.showsWholeField) * COVER;
  for (const side of [-1, 1]) {
    if (!hasSides(level)) {
      overlays.tint(PLAIN, 0, cover).add(CELLS.matte, side * (x + MATTE), 0, MATTE, hasTopAndBottom(level) ? MATTE : y);
      overlays.tint(PLAIN, 0.6);
      for (let along = 3 - y; along < y; along += 6)
        overlays.add(CELLS.chevron, side * (x + 1), along, 0.7, 0.8, side < 0 ? Math.PI : 0);
    }
    if (hasTopAndBottom(level)) continue;
    overlays.tint(PLAIN, 0, cover).add(CELLS.matte, 0, side * (y + MATTE), x + MATTE, MATTE);
    overlays.tint(PLAIN, 0.6);
    for (let along = 3 - x; along < x; along += 6)
      overlays.add(CELLS.chevron, along, side * (y + 1), 0.7, 0.8, (side * Math.PI) / 2);
  }
}

export const PIECE_EFFECTS: Effects = {
  triggered(kit, event) {
    show(kit, NUMBERS.triggered, event, { color: new Color(event.color) });
    if (event.id !== 0) kit.hitFlashes.add(event.id, kit.now);
  },
};
