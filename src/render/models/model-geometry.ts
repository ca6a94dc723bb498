import { BufferAttribute, BufferGeometry, Color, Euler, Matrix3, Matrix4, Quaternion, Vector2, Vector3 } from 'three';
import { toCreasedNormals } from 'three/addons/utils/BufferGeometryUtils.js';
import { hash } from '../../math/random';
import { NO_PANELS } from '../materials/panels';
import type { Stroke } from '../scene/strokes';
import type { Model, Part } from './part';
import { FINISHES } from './part';
import { nozzle, shapeOf } from './part-shapes';

const CREASE = 0.5;
/** Three welds corners that are within a hundredth, which at true size would be whole small parts. */
const WELDING_SCALE = 100;
/** As in `shaders/surfaces/hull.vert`, with the size of each. */
const ATTRIBUTES = { position: 3, normal: 3, paint: 4, trim: 4, part: 4, skin: 4, motion: 4, edges: 3 };
type Columns = Record<keyof typeof ATTRIBUTES, BufferAttribute>;

export interface Engine {
  place: Vector3;
  size: number;
}

export interface BuiltModel {
  geometry: BufferGeometry;
  engines: Engine[];
  strokes: Stroke[];
  isSmall: boolean;
}

/** The normal of each triangle, of any length. */
function facingsOf(corners: readonly Vector3[]): Vector3[] {
  const side = new Vector3();
  return Array.from({ length: corners.length / 3 }, (_, nth) =>
    new Vector3()
      .subVectors(corners[nth * 3 + 1], corners[nth * 3])
      .cross(side.subVectors(corners[nth * 3 + 2], corners[nth * 3])),
  );
}

/** For each corner, barycentric coordinates that reach zero only along creases, for the looks that draw edges as lines. */
function hardEdges(corners: readonly Vector3[]): Float32Array {
  const firstAt = new Map<number, number>();
  const points = corners.map(({ x, y, z }, at) => {
    const place = (Math.round(x * 500) * 2 ** 16 + Math.round(y * 500)) * 2 ** 16 + Math.round(z * 500);
    if (!firstAt.has(place)) firstAt.set(place, at);
    return firstAt.get(place) ?? at;
  });
  const after = (at: number, steps: number): number => at - (at % 3) + ((at + steps) % 3);
  /** The edge that faces a corner, or the same edge the other way. */
  const edge = (at: number, way: 1 | 2): number => points[after(at, way)] * points.length + points[after(at, 3 - way)];
  const facings = facingsOf(corners);
  const beside = new Map(corners.map((_, at) => [edge(at, 1), facings[Math.floor(at / 3)]]));
  const edges = new Float32Array(corners.length * 3).fill(1);
  for (let at = 0; at < corners.length; at++) {
    const [own, across] = [beside.get(edge(at, 1)), beside.get(edge(at, 2))];
    if (own && across && own.angleTo(across) < 1) continue;
    edges[after(at, 1) * 3 + (at % 3)] = 0;
    edges[after(at, 2) * 3 + (at % 3)] = 0;
  }
  return edges;
}

/** Where each copy of a part goes. */
function placingsOf(part: Part, seed: number): Matrix4[] {
  const {
    scale = [1, 1, 1],
    roll = 0,
    yaw = 0,
    at = [0, 0, 0],
    scatter,
    row = [1, 0, 0],
    repeat = 1,
    phase = 0,
  } = part;
  const turned = new Quaternion().setFromEuler(new Euler(roll, 0, yaw, 'ZYX'));
  const strewn = Array.from({ length: (scatter?.[0] ?? 1) * row[0] }, (_, nth) => {
    const dice = (which: number): number => hash(seed * 997 + nth, which);
    const place = new Vector3(...at).addScaledVector(new Vector3(row[1], row[2], 0), nth % row[0]);
    const size = new Vector3(...scale);
    if (scatter) {
      place.add(new Vector3((dice(1) - 0.5) * scatter[1], (dice(2) - 0.5) * scatter[2], 0).applyQuaternion(turned));
      size.multiply(new Vector3(0.3 + 0.7 * dice(3), 0.3 + 0.7 * dice(4), 0.3 + 0.7 * dice(5)));
    }
    return new Matrix4().compose(place, turned, size);
  });
  const paired = part.mirror
    ? [...strewn, ...strewn.map((each) => new Matrix4().makeScale(1, -1, 1).multiply(each))]
    : strewn;
  return Array.from({ length: repeat }, (_, nth) =>
    paired.map((each) => new Matrix4().makeRotationZ((2 * Math.PI * (nth + phase)) / repeat).multiply(each)),
  ).flat();
}

/** Plating is laid on from whichever side a triangle faces most. */
function platingOf(corners: readonly Vector3[], plating: number, shift: number): Vector2[] {
  const facings = facingsOf(corners);
  return corners.map(({ x, y, z }, at) => {
    const facing = facings[Math.floor(at / 3)];
    const isSideOn = Math.abs(facing.y) >= Math.abs(facing.x);
    const isFlat = Math.abs(facing.z) >= Math.abs(isSideOn ? facing.y : facing.x);
    return new Vector2(isFlat || isSideOn ? x : y, isFlat ? y : z).multiplyScalar(plating).addScalar(shift);
  });
}

/** One solid part at the origin, and where its copies go. */
interface Solid {
  part: Part;
  seed: number;
  shape: BufferGeometry;
  placings: Matrix4[];
}

/** Writes the part's copies from vertex `first` on, and returns where the next part's begin. Every start waits for this loop. */
function addSolid(columns: Columns, first: number, { part, seed, shape, placings }: Solid, plating: number): number {
  const read = (name: string): Vector3[] =>
    Array.from({ length: shape.attributes[name].count }, (_, at) =>
      new Vector3().fromBufferAttribute(shape.attributes[name], at),
    );
  const [corners, normals] = [read('position').map((corner) => corner.divideScalar(WELDING_SCALE)), read('normal')];
  const edges = hardEdges(corners);
  const middle = corners.reduce((sum, corner) => sum.add(corner), new Vector3()).divideScalar(corners.length);
  const { color = '#8a93a6', glow = 0, signal = 0, spin = 0, swivel = 0, blink = 0, slide = [0, 0, 0] } = part;
  const { roughness, metalness, plated } = FINISHES[part.finish ?? (glow > 0.5 ? 'lamp' : 'paint')];
  const size = new Vector3(...(part.scale ?? [1, 1, 1]));
  const sized = plated ? corners.map((corner) => corner.clone().multiply(size)) : [];
  const plates = platingOf(sized, plating, hash(seed, 7));
  const moved = new Vector3();
  let next = first;

  for (const [nth, placing] of placings.entries()) {
    const dice = hash(seed * 997 + nth, 0);
    const paint = new Color(color === 'accent' ? '#fff' : color).multiplyScalar(part.scatter ? 0.55 + 0.6 * dice : 1);
    const [centre, turning] = [middle.clone().applyMatrix4(placing), new Matrix3().getNormalMatrix(placing)];
    const slid = new Vector3(...slide).transformDirection(placing).multiplyScalar(Math.hypot(...slide));
    // Mirroring turns triangles inside out, so two corners of each change places.
    const order = placing.determinant() < 0 ? [0, 1, -1] : [0, 0, 0];
    for (let count = 0; count < corners.length; count++, next++) {
      const at = count + order[count % 3];
      moved
        .copy(corners[at])
        .applyMatrix4(placing)
        .toArray(columns.position.array, next * 3);
      moved
        .copy(normals[at])
        .applyNormalMatrix(turning)
        .toArray(columns.normal.array, next * 3);
      columns.paint.setXYZW(next, paint.r, paint.g, paint.b, roughness);
      columns.trim.setXYZW(next, glow, Number(color === 'accent'), signal, spin);
      columns.part.setXYZW(next, centre.x, centre.y, centre.z, dice);
      columns.skin.setXYZW(
        next,
        plated ? plates[at].x : NO_PANELS,
        plated ? plates[at].y : NO_PANELS,
        metalness,
        blink,
      );
      columns.motion.setXYZW(next, slid.x, slid.y, slid.z, swivel);
      columns.edges.setXYZ(next, edges[at * 3], edges[at * 3 + 1], edges[at * 3 + 2]);
    }
  }
  return next;
}

export function buildModel({ parts, plating, isSmall = false }: Model): BuiltModel {
  const built: BuiltModel = { geometry: new BufferGeometry(), engines: [], strokes: [], isSmall };
  const solids: Solid[] = [];
  for (const [seed, whole] of parts.entries()) {
    const { engine, stroke } = whole;
    const placings = placingsOf(whole, seed);
    for (const placing of engine || stroke ? placings : []) {
      const placed = (x: number, y: number): Vector3 => new Vector3(x, y, 0).applyMatrix4(placing);
      if (engine) built.engines.push({ place: placed(0, 0), size: engine });
      if (stroke) built.strokes.push(stroke.map(([x, y]) => [placed(x, y).x, placed(x, y).y]));
    }
    if (stroke) continue;
    for (const part of engine ? nozzle(whole) : [whole]) {
      const shape = toCreasedNormals(shapeOf(part).scale(WELDING_SCALE, WELDING_SCALE, WELDING_SCALE), CREASE);
      solids.push({ part, seed, shape, placings });
    }
  }
  const count = solids.reduce((sum, { shape, placings }) => sum + shape.attributes.position.count * placings.length, 0);
  for (const [name, size] of Object.entries(ATTRIBUTES))
    built.geometry.setAttribute(name, new BufferAttribute(new Float32Array(count * size), size));
  let next = 0;
  for (const solid of solids) next = addSolid(built.geometry.attributes as Columns, next, solid, plating);
  return built;
}
