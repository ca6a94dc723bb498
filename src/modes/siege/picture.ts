import { clamp } from '../../math/scalar';
import { CELLS } from '../../render/materials/atlas';
import type { ModeLayer } from '../../render/mode-layer';
import type { Frame } from '../../render/scene/frame';
import { drawnX, drawnY } from '../../render/scene/interpolation';

/** A marker where each rock that is still outside will cross the arena's edge. */
function drawIncomingRocks({ run, alpha, time, sprites, shading }: Frame): void {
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
    sprites.tint(shading.color('cautionColor'), Math.min(1, wait * 6) * (1.5 + 0.5 * Math.sin(time * 14)));
    sprites.add(CELLS.chevron, atX, atY, 1.2 + radius * 0.2, 1.2 + radius * 0.2, Math.atan2(velocity.y, velocity.x));
  }
}

export const SIEGE_LAYER: ModeLayer = { drawSigns: drawIncomingRocks };
