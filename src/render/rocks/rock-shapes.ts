import { Vector3 } from 'three';
import { Random } from '../../math/random';
import { clamp } from '../../math/scalar';
import { Noise } from '../materials/noise';
import type { ShapeFamily } from './geology';
import { GEOLOGIES } from './geology';

// Every rock is the same ball, pushed into shape by one layer of this texture. A layer is the sphere unfolded as
// an octahedron: RGB is the surface normal, shortened where the surface is dark, and alpha is the radius.

export const SHAPE = { size: 160, lowest: 0.55, span: 0.9 };
const { size: SIDE } = SHAPE;

const LAYERS = Object.values(GEOLOGIES).flatMap((geology) => Array.from({ length: geology.count }, () => geology));

export const SHAPE_COUNT = LAYERS.length;

export function layersOf(family: ShapeFamily): { first: number; count: number } {
  return { first: LAYERS.indexOf(GEOLOGIES[family]), count: GEOLOGIES[family].count };
}

function unfold(column: number, row: number): Vector3 {
  const u = (2 * column) / (SIDE - 1) - 1;
  const w = (2 * row) / (SIDE - 1) - 1;
  const z = 1 - Math.abs(u) - Math.abs(w);
  const fold = Math.max(0, -z);
  return new Vector3(u - Math.sign(u) * fold, w - Math.sign(w) * fold, z).normalize();
}

function bakeLayer(texels: Uint8Array, layer: number, directions: readonly Vector3[], noise: Noise): void {
  const ground = directions.map(LAYERS[layer].make(Random.seeded(layer + 40), noise));
  // The mean radius is made the hit circle's, so that the outline is true to it.
  const scale = (0.98 * ground.length) / ground.reduce((sum, { radius }) => sum + radius, 0);
  const across = new Vector3();
  const along = new Vector3();
  const between = (into: Vector3, from: number, to: number): Vector3 =>
    into.copy(directions[to]).multiplyScalar(ground[to].radius).addScaledVector(directions[from], -ground[from].radius);
  for (let at = 0; at < directions.length; at++) {
    const column = at % SIDE;
    between(across, column > 0 ? at - 1 : at, column < SIDE - 1 ? at + 1 : at);
    between(along, at >= SIDE ? at - SIDE : at, at + SIDE < directions.length ? at + SIDE : at);
    const normal = across.cross(along).setLength(127 * ground[at].shade);
    if (normal.dot(directions[at]) < 0) normal.negate();
    const texel = (layer * directions.length + at) * 4;
    texels[texel] = 128 + normal.x;
    texels[texel + 1] = 128 + normal.y;
    texels[texel + 2] = 128 + normal.z;
    texels[texel + 3] = 255 * clamp((ground[at].radius * scale - SHAPE.lowest) / SHAPE.span, 0, 1);
  }
}

export function bakeRockShapes(): Uint8Array {
  const directions = Array.from({ length: SIDE * SIDE }, (_, at) => unfold(at % SIDE, Math.floor(at / SIDE)));
  const texels = new Uint8Array(directions.length * LAYERS.length * 4);
  const noise = new Noise(1979);
  for (let layer = 0; layer < LAYERS.length; layer++) bakeLayer(texels, layer, directions, noise);
  return texels;
}
