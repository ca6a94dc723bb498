import { DataArrayTexture, LinearFilter, LinearMipmapNearestFilter, Vector3 } from 'three';
import { Random } from '../../math/random';
import { clamp } from '../../math/scalar';
import { Noise, smoothstep } from '../materials/noise';

// Every rock is the same ball, pushed into shape by one layer of this texture. A layer is the sphere unfolded as
// an octahedron: RGB is the surface normal, shortened where the surface is dark, and alpha is the radius.

export const SHAPE_SIZE = 160;
const LOWEST = 0.6;
const SPAN = 0.6;

interface Geology {
  count: number;
  facets: number;
  /** How softly the facets meet. */
  rounding: number;
  craters: number;
  roughness: number;
}

const GEOLOGIES = {
  rubble: { count: 10, facets: 18, rounding: 0.04, craters: 24, roughness: 1 },
  crystal: { count: 2, facets: 24, rounding: 0.004, craters: 0, roughness: 0.08 },
  metal: { count: 2, facets: 16, rounding: 0.05, craters: 34, roughness: 0.15 },
} satisfies Record<string, Geology>;

export type ShapeFamily = keyof typeof GEOLOGIES;
const LAYERS = Object.values(GEOLOGIES).flatMap((geology): Geology[] => Array(geology.count).fill(geology));

export function layersOf(family: ShapeFamily): { first: number; count: number } {
  return { first: LAYERS.indexOf(GEOLOGIES[family]), count: GEOLOGIES[family].count };
}

interface Feature {
  axis: Vector3;
  size: number;
}

function unfold(column: number, row: number): Vector3 {
  const u = (2 * column) / (SHAPE_SIZE - 1) - 1;
  const w = (2 * row) / (SHAPE_SIZE - 1) - 1;
  const z = 1 - Math.abs(u) - Math.abs(w);
  const fold = Math.max(0, -z);
  return new Vector3(u - Math.sign(u) * fold, w - Math.sign(w) * fold, z).normalize();
}

/** Spread evenly with some jitter, so that no side of the rock goes without. */
function scatter(random: Random, count: number, size: () => number): Feature[] {
  const phase = random.range(0, 7);
  return Array.from({ length: count }, (_, at) => {
    const axis = new Vector3().setFromSphericalCoords(1, Math.acos(1 - (2 * at + 1) / count), phase + at * 2.4);
    const jitter = new Vector3(random.spread(0.36), random.spread(0.36), random.spread(0.36));
    return { axis: axis.add(jitter).normalize(), size: size() };
  });
}

function chisel(direction: Vector3, facets: readonly Feature[], rounding: number): number {
  let radius = 1.16;
  for (const { axis, size } of facets) {
    const facing = axis.dot(direction);
    if (facing < 0.5) continue;
    const cut = size / facing;
    const blend = Math.max(0, rounding - Math.abs(radius - cut)) / rounding;
    radius = Math.min(radius, cut) - (blend * blend * rounding) / 4;
  }
  return radius;
}

function crater(direction: Vector3, craters: readonly Feature[]): number {
  let height = 0;
  for (const { axis, size } of craters) {
    const reach = (2 - 2 * axis.dot(direction)) / (size * size);
    if (reach > 2.25) continue;
    const out = Math.sqrt(Math.max(0, reach));
    height += size * (0.09 * smoothstep(0.4, 0, Math.abs(out - 1)) - 0.3 * smoothstep(1, 0.45, out));
  }
  return height;
}

function bakeLayer(texels: Uint8Array, layer: number, directions: readonly Vector3[], noise: Noise): void {
  const { facets: facetCount, rounding, craters: craterCount, roughness } = LAYERS[layer];
  const random = Random.seeded(layer + 40);
  const facets = scatter(random, facetCount, () => random.range(0.74, 1.02));
  const craters = scatter(random, craterCount, () => 0.08 + 0.32 * random.next() ** 2.6);
  const radii = new Float32Array(directions.length);
  const shades = new Float32Array(directions.length);
  const shift = layer * 7.3;
  directions.forEach((direction, at) => {
    const { x, y, z } = direction;
    const broad = noise.at(x * 2.1 + shift, y * 2.1, z * 2.1);
    const middle = noise.at(y * 5.3, z * 5.3 + shift, x * 5.3);
    const fine = noise.at(z * 12.7, x * 12.7, y * 12.7 + shift);
    const grit = noise.at(x * 27 + shift, z * 27, y * 27);
    const crack = smoothstep(0.11, 0, Math.abs(broad + middle * 0.3 + fine * 0.05));
    const dent = crater(direction, craters);
    const relief = broad * 0.04 - Math.abs(middle) * 0.028 + fine * 0.009 + grit * 0.006 - crack * 0.007;
    radii[at] = chisel(direction, facets, rounding) + dent + relief * roughness;
    shades[at] = clamp(0.84 + dent * 2.6 + (middle + fine + grit) * 0.06 * roughness, 0.62, 1) * (1 - crack * 0.42);
  });
  // The mean radius is made the hit circle's, so that the outline is true to it.
  const scale = (0.98 * radii.length) / radii.reduce((sum, radius) => sum + radius);
  const across = new Vector3();
  const along = new Vector3();
  const between = (into: Vector3, from: number, to: number): Vector3 =>
    into.copy(directions[to]).multiplyScalar(radii[to]).addScaledVector(directions[from], -radii[from]);
  for (let at = 0; at < directions.length; at++) {
    const column = at % SHAPE_SIZE;
    between(across, column > 0 ? at - 1 : at, column < SHAPE_SIZE - 1 ? at + 1 : at);
    between(along, at >= SHAPE_SIZE ? at - SHAPE_SIZE : at, at + SHAPE_SIZE < directions.length ? at + SHAPE_SIZE : at);
    const normal = across.cross(along).setLength(127 * shades[at]);
    if (normal.dot(directions[at]) < 0) normal.negate();
    const texel = (layer * directions.length + at) * 4;
    texels[texel] = 128 + normal.x;
    texels[texel + 1] = 128 + normal.y;
    texels[texel + 2] = 128 + normal.z;
    texels[texel + 3] = 255 * clamp((radii[at] * scale - LOWEST) / SPAN, 0, 1);
  }
}

export function bakeRockShapes(): DataArrayTexture {
  const directions = Array.from({ length: SHAPE_SIZE * SHAPE_SIZE }, (_, at) =>
    unfold(at % SHAPE_SIZE, Math.floor(at / SHAPE_SIZE)),
  );
  const texels = new Uint8Array(directions.length * LAYERS.length * 4);
  const noise = new Noise(1979);
  for (let layer = 0; layer < LAYERS.length; layer++) bakeLayer(texels, layer, directions, noise);
  const texture = new DataArrayTexture(texels, SHAPE_SIZE, SHAPE_SIZE, LAYERS.length);
  texture.generateMipmaps = true;
  texture.minFilter = LinearMipmapNearestFilter;
  texture.magFilter = LinearFilter;
  texture.needsUpdate = true;
  return texture;
}
