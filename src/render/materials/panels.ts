import { Random } from '../../math/random';
import { Noise } from './noise';

export const PANELS_SIZE = 512;
const SMALLEST = 36;
/** A part without panels reads the middle of a blank patch of this size, in the corner. */
const BLANK = 24;
export const NO_PANELS = BLANK / 2 / PANELS_SIZE;

interface Panel {
  x: number;
  y: number;
  width: number;
  height: number;
}

function divide(panel: Panel, random: Random): Panel[] {
  const { x, y, width, height } = panel;
  const longer = Math.max(width, height);
  if (longer < SMALLEST * 2 || (longer < SMALLEST * 3.6 && random.next() < 0.4)) return [panel];
  const cut = Math.round(longer * random.range(0.35, 0.65));
  const halves =
    width > height
      ? [
          { ...panel, width: cut },
          { ...panel, x: x + cut, width: width - cut },
        ]
      : [
          { ...panel, height: cut },
          { ...panel, y: y + cut, height: height - cut },
        ];
  return halves.flatMap((half) => divide(half, random));
}

/** The shade of a point of a panel: a seam round it, a rivet in each corner, and on some a vent or a hatch. */
function markings(u: number, w: number, { width, height }: Panel, style: number): number {
  const inU = Math.min(u, width - 1 - u);
  const inW = Math.min(w, height - 1 - w);
  const inside = Math.min(inU, inW);
  if (inside < 2) return inside === 0 ? 0.25 : 0.55;
  if (Math.abs(inU - 7) < 2 && Math.abs(inW - 7) < 2) return 0.55;
  if (style < 0.12 && inside > 9) return u % 7 < 3 ? 0.3 : 0.8;
  return style > 0.86 && (inside === 11 || inside === 12) ? 0.55 : 1;
}

/** Hull plating, which tiles: red is its shade, green its wear, and blue the order in which damage spreads over it. */
export function bakePanels(): Uint8Array {
  const random = Random.seeded(5);
  const noise = new Noise(9);
  const texels = new Uint8ClampedArray(PANELS_SIZE * PANELS_SIZE * 4);
  for (const panel of divide({ x: 0, y: 0, width: PANELS_SIZE, height: PANELS_SIZE }, random)) {
    const [shade, wear, style, frailty] = [random.range(0.74, 1), random.next(), random.next(), random.next()];
    for (let at = 0; at < panel.width * panel.height; at++) {
      const u = at % panel.width;
      const w = Math.floor(at / panel.width);
      const x = panel.x + u;
      const y = panel.y + w;
      const stain = noise.at(x / 64, y / 64, 0, 7) * 0.7 + noise.at(x / 16, y / 16, 4) * 0.3;
      const isBlank = x < BLANK && y < BLANK;
      const texel = (y * PANELS_SIZE + x) * 4;
      texels[texel] = isBlank ? 255 : 255 * shade * markings(u, w, panel, style) * (0.95 + stain * 0.07);
      texels[texel + 1] = isBlank ? 0 : 255 * (wear * 0.6 + stain * 0.3);
      texels[texel + 2] = isBlank ? 255 : 255 * (0.34 + stain * 0.55 + frailty * 0.3);
    }
  }
  return new Uint8Array(texels.buffer);
}
