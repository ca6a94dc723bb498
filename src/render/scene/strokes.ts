import { hash } from '../../math/random';
import { CELLS } from '../materials/atlas';
import type { Shading } from '../materials/shading';
import type { Sprites } from './sprites';

/** A line through points, in hit radii. */
export type Stroke = readonly (readonly [number, number])[];

export interface StrokePose {
  scale: number;
  heading: number;
  /** Seconds since the figure broke. Its lines then drift apart, turn, and fade. */
  broken?: number;
  brightness?: number;
  /** The width of a pixel at the figure, in units, for lines that must not thin away with distance. */
  hairline?: number;
}

const FADE_SECONDS = 2;
const MIN_HAIRLINES = 1.6;

/** The beam of a vector display. Lines overlap a little, so that each corner burns brighter, as the beam dwelt there. */
export class Strokes {
  constructor(
    private readonly shading: Shading,
    private readonly sprites: Sprites,
  ) {}

  draw(
    figure: readonly Stroke[],
    x: number,
    y: number,
    { scale, heading, broken = 0, brightness = 1, hairline = 0 }: StrokePose,
  ): void {
    const { shading, sprites } = this;
    const { outlineGlow, outlineWidth, glow } = shading.look;
    const [cos, sin] = [Math.cos(heading) * scale, Math.sin(heading) * scale];
    const width = Math.max(Math.max(0.1, outlineWidth) * 1.35, hairline * MIN_HAIRLINES);
    const left = Math.max(0, 1 - broken / FADE_SECONDS);
    sprites.tint(shading.color('outlineColor'), (outlineGlow * brightness * left * left) / Math.max(0.1, glow));
    for (const stroke of figure) {
      for (let at = 1; at < stroke.length; at++) {
        const [[fromX, fromY], [toX, toY]] = [stroke[at - 1], stroke[at]];
        const dice = broken > 0 ? hash(at, stroke.length) : 0;
        const out = 0.5 + broken * (0.5 + dice);
        const [along, across] = [(fromX + toX) * out, (fromY + toY) * out];
        const half = (Math.hypot(toX - fromX, toY - fromY) * scale) / 2 + width * 0.45;
        const angle = heading + Math.atan2(toY - fromY, toX - fromX) + broken * (dice - 0.5) * 5;
        sprites.add(CELLS.line, x + along * cos - across * sin, y + along * sin + across * cos, half, width, angle);
      }
    }
  }
}
