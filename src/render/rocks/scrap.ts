import { Color } from 'three';
import type { ReadonlyRock } from '../../game/entities/rock';
import { ROCK_KINDS } from '../../game/entities/rock';
import { TICK_SECONDS } from '../../game/time';
import type { Point } from '../../math/wrap';
import { CELLS } from '../materials/atlas';
import type { Frame } from '../scene/frame';
import { drawnHeading } from '../scene/interpolation';
import { ROCK_LOOKS } from './rock-looks';

const EMBERS = new Color('#ff7a2a');
const COOLING_SECONDS = 3;

/** Scrap wobbles as it drifts, and glows for a while after it has been torn off. */
export function drawScrap(
  frame: Frame,
  rock: ReadonlyRock,
  { model, x, y, scale }: Point & { model: string; scale: number },
): void {
  const { models, sprites, time, alpha, hitFlashes } = frame;
  const { id, body, health, kind, size, fragment, born } = rock;
  const { accent } = ROCK_LOOKS[kind];
  if (accent) {
    const flash = hitFlashes.flash(id, time) * 0.5;
    models.add(model, x, y, { scale: body.radius * scale, heading: drawnHeading(rock, alpha), accent, flash });
    return;
  }
  const heat = fragment ? 1 - (time - born * TICK_SECONDS) / COOLING_SECONDS : 0;
  models.add(model, x, y, {
    scale: body.radius * scale * 1.1,
    heading: drawnHeading(rock, alpha) + id,
    bank: 0.5 * Math.sin(time * 0.7 + id),
    pitch: 0.3 * Math.sin(time * 0.5 + id * 2),
    accent: EMBERS,
    damage: 0.35 + 0.5 * (1 - health / ROCK_KINDS[kind].health[size]),
    flash: hitFlashes.flash(id, time) * 0.5,
  });
  if (heat > 0) sprites.tint(EMBERS, 0.3 * heat).add(CELLS.glow, x, y, body.radius * 1.8 * scale);
}
