import {
  BufferAttribute,
  type BufferGeometry,
  Color,
  ExtrudeGeometry,
  IcosahedronGeometry,
  LatheGeometry,
  Shape,
  Vector2,
  Vector3,
} from 'three';
import { mergeGeometries, toCreasedNormals } from 'three/addons/utils/BufferGeometryUtils.js';
import { hash } from '../../math/random';

/** One part of a model in `assets/models/`. A model points along +x, z is up, and its hit circle has radius 1. */
export interface Part {
  /** An outline, extruded to this thickness with a bevel; or */
  plate?: [number, number][];
  thickness?: number;
  /** a profile of [radius, height] turned about z, or of [radius, x] turned about x; or */
  disc?: [number, number][];
  tube?: [number, number][];
  sides?: number;
  /** a ball of this radius. */
  ball?: number;
  scale?: [number, number, number];
  /** Radians about x, before it is moved. */
  roll?: number;
  at?: [number, number, number];
  /** A second copy across the centre line, and a number of copies around z. */
  mirror?: boolean;
  repeat?: number;
  /** A colour, or "accent" for the colour of its owner. */
  color: string;
  gloss?: number;
  glow?: number;
  /** Its glow when the owner is about to act. */
  signal?: number;
  /** Radians per second about z. */
  spin?: number;
}

const CREASE = 0.6;

function solid(part: Part): BufferGeometry {
  const points = (part.plate ?? part.disc ?? part.tube ?? []).map(([x, y]) => new Vector2(x, y));
  if (part.plate) {
    const bevel = (part.thickness ?? 0.1) / 2;
    return new ExtrudeGeometry(new Shape(points), {
      depth: 0.01,
      bevelThickness: bevel,
      bevelSize: bevel * 0.8,
      bevelOffset: -bevel * 0.8,
      bevelSegments: 1,
    });
  }
  if (part.disc) return new LatheGeometry(points, part.sides ?? 24).rotateX(Math.PI / 2);
  if (part.tube) return new LatheGeometry(points, part.sides ?? 12).rotateZ(-Math.PI / 2);
  return new IcosahedronGeometry(part.ball, part.sides ?? 1);
}

/** Mirroring turns triangles inside out, so two corners of each change places. */
function mirrored(geometry: BufferGeometry): BufferGeometry {
  const copy = geometry.clone().scale(1, -1, 1);
  const count = copy.getAttribute('position').count;
  return copy.setIndex(Array.from({ length: count }, (_, at) => at + [0, 1, -1][at % 3])).toNonIndexed();
}

/** Barycentric coordinates that reach zero only along the creases, for the looks that draw edges as lines. */
function hardEdges(geometry: BufferGeometry): BufferAttribute {
  const positions = geometry.getAttribute('position');
  const corners = Array.from({ length: positions.count }, (_, at) => new Vector3().fromBufferAttribute(positions, at));
  const names = corners.map((corner) =>
    corner
      .toArray()
      .map((value) => Math.round(value * 500))
      .join(),
  );
  const others = (at: number): [number, number] => [at - (at % 3) + ((at + 1) % 3), at - (at % 3) + ((at + 2) % 3)];
  const normals = new Map<string, Vector3>();
  corners.forEach((corner, at) => {
    const [a, b] = others(at);
    normals.set(`${names[a]}|${names[b]}`, corners[a].clone().sub(corner).cross(corners[b].clone().sub(corner)));
  });
  const edges = new Float32Array(corners.length * 3).fill(1);
  corners.forEach((_, at) => {
    const [a, b] = others(at);
    const own = normals.get(`${names[a]}|${names[b]}`);
    const across = normals.get(`${names[b]}|${names[a]}`);
    if (own && across && own.angleTo(across) < 1) return;
    edges[a * 3 + (at % 3)] = 0;
    edges[b * 3 + (at % 3)] = 0;
  });
  return new BufferAttribute(edges, 3);
}

function dress(shape: BufferGeometry, part: Part, seed: number): BufferGeometry {
  const geometry = toCreasedNormals(shape, CREASE);
  const { count } = geometry.getAttribute('position');
  const same = (values: number[]): BufferAttribute =>
    new BufferAttribute(
      new Float32Array(count * 4).map((_, at) => values[at % 4]),
      4,
    );
  const accent = part.color === 'accent';
  geometry.computeBoundingSphere();
  return geometry
    .setAttribute('paint', same([...new Color(accent ? '#fff' : part.color), part.gloss ?? 0.5]))
    .setAttribute('trim', same([part.glow ?? 0, Number(accent), part.signal ?? 0, part.spin ?? 0]))
    .setAttribute('part', same([...(geometry.boundingSphere?.center ?? new Vector3()), hash(seed, 1)]))
    .setAttribute('edges', hardEdges(geometry));
}

function copiesOf(part: Part): BufferGeometry[] {
  const made = solid(part).deleteAttribute('uv').deleteAttribute('normal');
  const one = (made.index ? made.toNonIndexed() : made)
    .scale(...(part.scale ?? [1, 1, 1]))
    .rotateX(part.roll ?? 0)
    .translate(...(part.at ?? [0, 0, 0]));
  const pair = part.mirror ? [one, mirrored(one)] : [one];
  const repeat = part.repeat ?? 1;
  return Array.from({ length: repeat }, (_, at) =>
    pair.map((copy) => copy.clone().rotateZ((2 * Math.PI * at) / repeat)),
  ).flat();
}

export function buildModel(parts: readonly Part[]): BufferGeometry {
  return mergeGeometries(
    parts.flatMap((part, at) => copiesOf(part).map((copy, nth) => dress(copy, part, at * 64 + nth))),
  );
}
