import { beyond, polar } from '../../../game/systems/places';
import type { Point } from '../../../math/wrap';
import { FIRST_GLYPH, GLYPHS } from '../../../render/materials/atlas';
import type { Frame } from '../../../render/scene/frame';

/** Half a number's height, in units; and the least that it may be, in pixels. */
export const NUMBER = { size: 1.4, minPixels: 9 };
/** Two numbers touch when their middles are this many half-heights apart. */
const TOUCHING = 1.5;
const SPREADING_ROUNDS = 8;

export interface NumberSign extends Point {
  player: number;
  strength: number;
  size: number;
}

/** `lift` puts the number that far above the spot, as the screen has it. */
export function numberAt(frame: Frame, player: number, at: Point, strength: number, lift = 0): NumberSign {
  const size = Math.max(NUMBER.size, NUMBER.minPixels / frame.pixelsPerUnit(at));
  return { ...beyond(at, frame.rig.yaw + Math.PI / 2, lift && lift + size), player, strength, size };
}

const gapBetween = (one: NumberSign, other: NumberSign): number =>
  Math.hypot(one.x - other.x, one.y - other.y) - (TOUCHING * (one.size + other.size)) / 2;

/** Keeps numbers off each other, with no jumps: ships' numbers slide apart, and a rock's fades as it nears another. */
export function withoutOverlaps(ofShips: NumberSign[], ofRocks: readonly NumberSign[]): NumberSign[] {
  for (let round = 0; round < SPREADING_ROUNDS; round++)
    for (const [at, one] of ofShips.entries())
      for (const other of ofShips.slice(at + 1)) {
        const push = polar(Math.atan2(other.y - one.y, other.x - one.x), Math.max(0, -gapBetween(one, other)) * 0.6);
        Object.assign(one, { x: one.x - push.x, y: one.y - push.y });
        Object.assign(other, { x: other.x + push.x, y: other.y + push.y });
      }
  const shown = [...ofShips];
  for (const sign of ofRocks) {
    const share = Math.min(1, ...shown.map((other) => gapBetween(sign, other)));
    if (share > 0) shown.push({ ...sign, strength: sign.strength * share });
  }
  return shown;
}

export function drawNumber({ sprites, shading }: Frame, { player, x, y, strength, size }: NumberSign): void {
  sprites.tint(shading.sideColor(player), strength, Math.min(1, strength));
  sprites.add(FIRST_GLYPH + GLYPHS.indexOf(String(player + 1)), x, y, size);
}
