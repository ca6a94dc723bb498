import { BufferAttribute, BufferGeometry, IcosahedronGeometry, Triangle, Vector3 } from 'three';
import { mergeVertices } from 'three/addons/utils/BufferGeometryUtils.js';
import { hash, Random } from '../../math/random';
import { welded } from '../scene/batch';
import { scatter } from './geology';

/** How deep under the surface a piece's walls bend, and where they meet. */
const WAIST = 0.66;
const ROOT = 0.36;

/** A unit sphere whose positions double as normals, because Three shades a mesh without normals flat. */
export function ball(subdivision: number): BufferGeometry {
  const shape = welded(new IcosahedronGeometry(1, subdivision));
  return shape.setAttribute('normal', shape.getAttribute('position'));
}

/**
 * The same ball in pieces: each is the triangles nearest to one seed, with walls that run down to a root. The rock's
 * shader shapes it as it does a whole one, so at the moment of the break the pieces are exactly the rock that broke.
 */
export function brokenBall(subdivision: number, count: number): BufferGeometry {
  const whole = ball(subdivision);
  const index = [...(whole.index?.array ?? [])];
  const corners = Array.from({ length: whole.attributes.position.count }, (_, at) =>
    new Vector3().fromBufferAttribute(whole.attributes.position, at),
  );
  const seeds = scatter(Random.seeded(6), count).map(({ axis }) => axis);
  const triangles = Array.from({ length: index.length / 3 }, (_, at) => index.slice(at * 3, at * 3 + 3));
  const owners = triangles.map(([a, b, c]) => {
    const middle = corners[a].clone().add(corners[b]).add(corners[c]);
    return seeds.reduce((best, seed) => (seed.dot(middle) > best.dot(middle) ? seed : best));
  });
  const edgesOf = ([a, b, c]: number[]): number[][] => [
    [a, b],
    [b, c],
    [c, a],
  ];
  const ownerOfEdge = new Map(
    triangles.flatMap((triangle, at) => edgesOf(triangle).map((edge) => [edge.join(), owners[at]])),
  );

  const [positions, normals, pieces]: number[][] = [[], [], []];
  const face = (points: Vector3[], seed: Vector3, isInner: boolean): void => {
    const flat = new Triangle(points[0], points[1], points[2]).getNormal(new Vector3());
    for (const point of points) {
      positions.push(...point);
      normals.push(...(isInner ? flat : point));
      pieces.push(...seed.clone().multiplyScalar(0.72), Number(isInner));
    }
  };
  for (const [at, triangle] of triangles.entries()) {
    const seed = owners[at];
    const below = (corner: number): Vector3 =>
      corners[corner]
        .clone()
        .lerp(seed, 0.12)
        .setLength(WAIST + 0.12 * (hash(corner, 2) - 0.5));
    face(
      triangle.map((corner) => corners[corner]),
      seed,
      false,
    );
    for (const [a, b] of edgesOf(triangle).filter(([from, to]) => ownerOfEdge.get(`${to},${from}`) !== seed)) {
      face([corners[b], corners[a], below(a)], seed, true);
      face([corners[b], below(a), below(b)], seed, true);
      face([below(b), below(a), seed.clone().multiplyScalar(ROOT)], seed, true);
    }
  }
  return mergeVertices(
    new BufferGeometry()
      .setAttribute('position', new BufferAttribute(new Float32Array(positions), 3))
      .setAttribute('normal', new BufferAttribute(new Float32Array(normals), 3))
      .setAttribute('piece', new BufferAttribute(new Float32Array(pieces), 4)),
  );
}
