import { clamp } from '../../math/scalar';
import { Noise, smoothstep } from './noise';

const CELL = 128;
const COLUMNS = 8;
const ROWS = 4;
export const ATLAS_SIZE = { width: COLUMNS * CELL, height: ROWS * CELL };

/** Tinted light, white-hot light, and cover, for a point of a cell that runs from −1 to 1. Sprites point along +x. */
type Painter = (x: number, y: number, r: number, noise: Noise) => [number, number, number];

const band = (value: number, width: number): number => smoothstep(width, 0, Math.abs(value));
const fall = (r: number, power: number): number => Math.max(0, 1 - r) ** power;

/** Heaped like a cauliflower: bright on the lumps, and dark in the creases between them. */
function billows(x: number, y: number, noise: Noise): number {
  const [u, w] = [x + 0.12 * noise.at(x * 3, y * 3, 20), y + 0.12 * noise.at(x * 3, y * 3, 25)];
  const lump = (scale: number, layer: number): number => Math.abs(noise.at(u * scale + layer, w * scale, layer));
  return lump(2.3, 3) * 0.9 + lump(5.1, 9) * 0.5 + lump(11, 5) * 0.25;
}

/** Sprites that lie in the plane of play. */
const FLAT = {
  shock: (x, y, r, noise) => {
    const wake =
      smoothstep(0.45, 0.92, r) ** 3 *
      smoothstep(0.98, 0.92, r) *
      (0.75 + 0.25 * noise.at((x / r) * 7, (y / r) * 7, 0));
    return [wake * 0.7 + band(r - 0.92, 0.05) * 0.2, band(r - 0.92, 0.035) * 0.2, 0];
  },
  circle: (_x, _y, r) => [band(r - 0.95, 0.045), 0, 0],
  line: (x, y) => [
    fall(Math.abs(y), 2) * smoothstep(1, 0.96, Math.abs(x)),
    band(y, 0.25) * smoothstep(1, 0.96, Math.abs(x)) * 0.6,
    0,
  ],
  chevron: (x, y) => [
    smoothstep(0.2, 0.16, Math.abs(x - 0.6 + Math.abs(y) * 1.1)) * smoothstep(0.85, 0.82, Math.abs(y)),
    0,
    0,
  ],
  swirl: (x, y, r) => {
    const arms = 0.5 + 0.5 * Math.sin(Math.atan2(y, x) * 3 + Math.log(r + 0.01) * 7);
    return [
      (0.25 + 0.75 * arms * arms) * fall(r, 1.1) * smoothstep(0.1, 0.15, r),
      band(r - 0.14, 0.035),
      smoothstep(0.3, 0.1, r),
    ];
  },
  matte: () => [0, 0, 1],
} satisfies Record<string, Painter>;

/** Sprites that face the camera. */
const UPRIGHT = {
  glow: (_x, _y, r) => [fall(r, 2.2), 0, 0],
  spark: (_x, _y, r) => [fall(r, 1.4), fall(r * 1.7, 1.5) * 0.8, 0],
  flare: (x, y, r) => {
    const rays = band(y, 0.05) * fall(Math.abs(x), 1.5) + band(x, 0.04) * fall(Math.abs(y) * 1.6, 2) * 0.6;
    return [fall(r, 3) + rays * 0.7, fall(r * 2.6, 1.6), 0];
  },
  bolt: (x, y) => {
    const r = Math.hypot(x > 0.55 ? (x - 0.55) / 0.45 : (0.55 - x) / 1.55, y);
    return [fall(r, 1.6), smoothstep(0.42, 0.16, r), 0];
  },
  orb: (_x, _y, r) => [
    smoothstep(0.6, 0.48, r) * (0.62 + 0.38 * band(r - 0.42, 0.16)),
    smoothstep(0.36, 0.2, r) + 0.42 * band(r - 0.44, 0.16),
    smoothstep(1, 0.75, r),
  ],
  plume: (x, y) => {
    const along = (1 - x) / 2;
    const r = Math.abs(y) / (0.15 + 0.85 * Math.sqrt(Math.min(1, along * 6)) * (1 - along * 0.75));
    const lit = smoothstep(0, 0.05, along) * (1 - along);
    return [fall(r, 1.2) * lit, fall(r * 1.9, 1) * lit * (1 - along) * (0.8 + 0.2 * Math.cos(along * 34)), 0];
  },
  cloud: (x, y, r, noise) => {
    const lumps =
      noise.at(x * 2.6, y * 2.6, 3) * 0.5 + noise.at(x * 6, y * 6, 9) * 0.28 + noise.at(x * 13, y * 13, 5) * 0.14;
    const thick = clamp((1 - r) * (1.05 + lumps * 1.3), 0, 1) * smoothstep(1, 0.6, r);
    return [thick, 0, thick];
  },
  fire: (x, y, r, noise) => {
    const thick = clamp((1 - r) * (0.55 + billows(x, y, noise) * 1.25), 0, 1) * smoothstep(1, 0.75, r);
    return [thick, smoothstep(0.55, 1.2, thick), Math.min(1, thick * 1.5)];
  },
  shade: (_x, _y, r) => [fall(r, 1.3), 0, smoothstep(1, 0.3, r)],
  diamond: (x, y) => {
    const out = Math.abs(x) + Math.abs(y);
    return [band(out - 0.82, 0.11) * smoothstep(0.12, 0.2, Math.min(Math.abs(x), Math.abs(y))), 0, 0];
  },
  bubble: (_x, _y, r) => [
    (0.1 + 0.75 * r ** 6) * smoothstep(0.95, 0.88, r) + band(r - 0.9, 0.09) * 0.3,
    band(r - 0.89, 0.035) * 0.4,
    0,
  ],
} satisfies Record<string, Painter>;

/** Sprites that face the camera and take their angle from the screen, as do the glyphs after them. */
const ON_SCREEN = {
  marker: (x, y) => {
    const inside = Math.min(0.8 - x - Math.abs(y) * 1.7, x + 0.3 + Math.abs(y) * 0.5) / 2;
    return [smoothstep(0, 0.04, inside), 0, smoothstep(-0.09, -0.04, inside)];
  },
} satisfies Record<string, Painter>;

const PAINTERS: Record<string, Painter> = { ...FLAT, ...UPRIGHT, ...ON_SCREEN };
export const GLYPHS = '0123456789+×';

export const CELLS = Object.fromEntries(Object.keys(PAINTERS).map((name, at) => [name, at])) as Record<
  keyof typeof FLAT | keyof typeof UPRIGHT | keyof typeof ON_SCREEN,
  number
>;
export const FIRST_GLYPH = Object.keys(PAINTERS).length;

export const ATLAS_DEFINES = {
  ATLAS_COLUMNS: COLUMNS.toFixed(1),
  ATLAS_ROWS: ROWS.toFixed(1),
  FLAT_CELLS: Object.keys(FLAT).length.toFixed(1),
  FIRST_SCREEN_CELL: CELLS.marker.toFixed(1),
  FIRE_CELL: CELLS.fire.toFixed(1),
  SMOKE_CELL: CELLS.cloud.toFixed(1),
  GLOW_CELL: CELLS.glow.toFixed(1),
};

function glyphPainter(context: OffscreenCanvasRenderingContext2D, glyph: string): Painter {
  context.clearRect(0, 0, CELL, CELL);
  context.strokeText(glyph, CELL / 2, CELL / 2);
  context.fillText(glyph, CELL / 2, CELL / 2);
  const { data } = context.getImageData(0, 0, CELL, CELL);
  return (x, y) => {
    const at = (Math.floor(((1 - y) / 2) * CELL) * CELL + Math.floor(((x + 1) / 2) * CELL)) * 4;
    return [(data[at] * data[at + 3]) / 255 ** 2, 0, data[at + 3] / 255];
  };
}

function paintCells(bytes: Uint8Array, painters: readonly Painter[], first: number): Uint8Array {
  const texels = new Uint8ClampedArray(bytes.buffer);
  const noise = new Noise(11);
  for (const [nth, paint] of painters.entries()) {
    const cell = first + nth;
    for (let at = 0; at < CELL * CELL; at++) {
      const column = at % CELL;
      const row = Math.floor(at / CELL);
      const x = (2 * column + 1) / CELL - 1;
      const y = (2 * row + 1) / CELL - 1;
      const painted = paint(x, y, Math.sqrt(x * x + y * y), noise);
      const texel = ((Math.floor(cell / COLUMNS) * CELL + row) * COLUMNS * CELL + (cell % COLUMNS) * CELL + column) * 4;
      for (let channel = 0; channel < 3; channel++) texels[texel + channel] = painted[channel] * 255;
    }
  }
  return bytes;
}

/** Every sprite's shape in one texture: on a software renderer one lookup is cheaper than a shader with branches. */
export function bakeSprites(): Uint8Array {
  return paintCells(new Uint8Array(ATLAS_SIZE.width * ATLAS_SIZE.height * 4), Object.values(PAINTERS), 0);
}

/** Adds the digits, on the page's thread, which has the font. */
export function withGlyphs(sprites: Uint8Array, fontFamily: string): Uint8Array {
  const context = new OffscreenCanvas(CELL, CELL).getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('This browser gave no 2D canvas to draw the digits on.');
  Object.assign(context, {
    font: `700 96px ${fontFamily}`,
    textAlign: 'center',
    textBaseline: 'middle',
    fillStyle: '#fff',
    lineWidth: 14,
  });
  const painters = [...GLYPHS].map((glyph) => glyphPainter(context, glyph));
  return paintCells(sprites, painters, FIRST_GLYPH);
}
