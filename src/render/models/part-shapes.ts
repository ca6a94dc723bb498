import { BufferGeometry, ExtrudeGeometry, IcosahedronGeometry, LatheGeometry, Shape, Vector2, Vector3 } from 'three';
import type { Part, Triple } from './part';

const WIDEST_BEVEL = 0.045;
/** A block's top, as a share of its base. */
const TAPER = 0.82;

/** Joins rings of equally many points, each anticlockwise as seen from the last, and closes both ends. */
function skinned(rings: readonly Vector3[][]): BufferGeometry {
  const points: Vector3[] = [];
  const [first, last] = [rings[0], rings[rings.length - 1]];
  for (const at of first.keys()) {
    const next = (at + 1) % first.length;
    for (let ring = 1; ring < rings.length; ring++) {
      const [from, to] = [rings[ring - 1], rings[ring]];
      points.push(from[at], from[next], to[next], from[at], to[next], to[at]);
    }
    if (at > 0 && next > 0) points.push(first[0], first[next], first[at], last[0], last[at], last[next]);
  }
  return new BufferGeometry().setFromPoints(points);
}

function section([x, half, above, below]: readonly number[]): Vector3[] {
  const side = [
    [0.5, -below],
    [1, -below * 0.25],
    [1, above * 0.25],
    [0.5, above],
  ];
  return [...side, ...side.toReversed().map(([y, z]) => [-y, z])].map(([y, z]) => new Vector3(x, y * half, z));
}

function block([length, width, height]: Triple): BufferGeometry {
  const inset = Math.min(length, width) * (1 - TAPER);
  const ring = (z: number, less: number): Vector3[] =>
    [
      [1, -1],
      [1, 1],
      [-1, 1],
      [-1, -1],
    ].map(([x, y]) => new Vector3((x * (length - less)) / 2, (y * (width - less)) / 2, z));
  return skinned([ring(-height / 2, 0), ring(height / 2, inset)]);
}

function plate(points: Vector2[], thickness: number): BufferGeometry {
  const bevel = Math.min(WIDEST_BEVEL, thickness * 0.42);
  const depth = thickness - 2 * bevel;
  const options = { depth, bevelThickness: bevel, bevelSize: bevel, bevelOffset: -bevel, bevelSegments: 1 };
  return new ExtrudeGeometry(new Shape(points), options).translate(0, 0, -depth / 2);
}

/** A part's shape at the origin, as loose triangles. */
export function shapeOf(part: Part): BufferGeometry {
  const points = (part.plate ?? part.disc ?? part.tube ?? []).map(([x, y]) => new Vector2(x, y));
  if (part.loft) return skinned(part.loft.map(section));
  if (part.box) return block(part.box);
  if (part.plate) return plate(points, part.thickness ?? 0.1);
  if (part.disc) return new LatheGeometry(points, part.sides ?? 24).rotateX(Math.PI / 2).toNonIndexed();
  if (part.tube) return new LatheGeometry(points, part.sides ?? 8).rotateZ(-Math.PI / 2).toNonIndexed();
  return new IcosahedronGeometry(part.ball, part.sides ?? 0);
}

/** The parts that an engine stands for: a bell, and the fire inside it. */
export function nozzle({ engine: size = 0, color = 'accent', ...placing }: Part): Part[] {
  const bell = [
    [0.72, 0.3],
    [0.82, -0.2],
    [1, -0.1],
    [1.08, 0.7],
    [0.9, 1.2],
  ];
  return [
    {
      ...placing,
      tube: bell.map(([radius, x]) => [radius * size, x * size]),
      sides: 10,
      color: '#4a5060',
      finish: 'polished',
    },
    {
      ...placing,
      tube: [
        [0, -size * 0.25],
        [size * 0.78, size * 0.1],
      ],
      sides: 10,
      color,
      glow: 2.2,
      signal: 4,
    },
  ];
}
