import { BufferAttribute, BufferGeometry, Color, Euler, Matrix3, Matrix4, Quaternion, Vector3 } from 'three';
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
type Columns = Record<keyof typeof ATTRIBUTES, number[]>;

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

/** For each corner, barycentric coordinates that reach zero only along creases, for the looks that draw edges as lines. */
function hardEdges(corners: readonly Vector3[]): number[][] {
  const names = corners.map(({ x, y, z }) => `${Math.round(x * 500)},${Math.round(y * 500)},${Math.round(z * 500)}`);
  const others = (at: number): [number, number] => [at - (at % 3) + ((at + 1) % 3), at - (at % 3) + ((at + 2) % 3)];
  const normals = new Map<string, Vector3>();
  corners.forEach((corner, at) => {
    const [a, b] = others(at);
    normals.set(`${names[a]}|${names[b]}`, corners[a].clone().sub(corner).cross(corners[b].clone().sub(corner)));
  });
  const edges = corners.map(() => [1, 1, 1]);
  corners.forEach((_, at) => {
    const [a, b] = others(at);
    const own = normals.get(`${names[a]}|${names[b]}`);
    const across = normals.get(`${names[b]}|${names[a]}`);
    if (own && across && own.angleTo(across) < 1) return;
    edges[a][at % 3] = 0;
    edges[b][at % 3] = 0;
  });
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
function platingOf(corners: readonly Vector3[], plating: number, shift: number): number[][] {
  const facing = corners[1].clone().sub(corners[0]).cross(corners[2].clone().sub(corners[0]));
  const [x, y, z] = facing.toArray().map(Math.abs);
  const laid = (point: Vector3): number[] =>
    z >= x && z >= y ? [point.x, point.y] : y >= x ? [point.x, point.z] : [point.y, point.z];
  return corners.map((corner) => laid(corner).map((along) => along * plating + shift));
}

function addPart(columns: Columns, part: Part, seed: number, plating: number): void {
  const shape = toCreasedNormals(shapeOf(part).scale(WELDING_SCALE, WELDING_SCALE, WELDING_SCALE), CREASE);
  const read = (name: string): Vector3[] =>
    Array.from({ length: shape.attributes[name].count }, (_, at) =>
      new Vector3().fromBufferAttribute(shape.attributes[name], at),
    );
  const [corners, normals] = [read('position').map((corner) => corner.divideScalar(WELDING_SCALE)), read('normal')];
  const edges = hardEdges(corners);
  const middle = corners.reduce((sum, corner) => sum.add(corner), new Vector3()).divideScalar(corners.length);
  const { color = '#8a93a6', glow = 0, signal = 0, spin = 0, swivel = 0, blink = 0, slide = [0, 0, 0] } = part;
  const { roughness, metalness, plated } = FINISHES[part.finish ?? (glow > 0.5 ? 'lamp' : 'paint')];
  const sized = corners.map((corner) => corner.clone().multiply(new Vector3(...(part.scale ?? [1, 1, 1]))));
  const plates = corners.flatMap((_, at) =>
    at % 3 === 0 ? platingOf(sized.slice(at, at + 3), plating, hash(seed, 7)) : [],
  );

  for (const [nth, placing] of placingsOf(part, seed).entries()) {
    const dice = hash(seed * 997 + nth, 0);
    const paint = new Color(color === 'accent' ? '#fff' : color).multiplyScalar(part.scatter ? 0.55 + 0.6 * dice : 1);
    const [centre, turning] = [middle.clone().applyMatrix4(placing), new Matrix3().getNormalMatrix(placing)];
    const slid = new Vector3(...slide).transformDirection(placing).multiplyScalar(Math.hypot(...slide));
    // Mirroring turns triangles inside out, so two corners of each change places.
    const order = placing.determinant() < 0 ? [0, 1, -1] : [0, 0, 0];
    for (let count = 0; count < corners.length; count++) {
      const at = count + order[count % 3];
      columns.position.push(...corners[at].clone().applyMatrix4(placing));
      columns.normal.push(...normals[at].clone().applyNormalMatrix(turning));
      columns.paint.push(paint.r, paint.g, paint.b, roughness);
      columns.trim.push(glow, Number(color === 'accent'), signal, spin);
      columns.part.push(centre.x, centre.y, centre.z, dice);
      columns.skin.push(plated ? plates[at][0] : NO_PANELS, plated ? plates[at][1] : NO_PANELS, metalness, blink);
      columns.motion.push(slid.x, slid.y, slid.z, swivel);
      columns.edges.push(...edges[at]);
    }
  }
}

export function buildModel({ parts, plating, isSmall = false }: Model): BuiltModel {
  const columns: Columns = { position: [], normal: [], paint: [], trim: [], part: [], skin: [], motion: [], edges: [] };
  const built: BuiltModel = { geometry: new BufferGeometry(), engines: [], strokes: [], isSmall };
  for (const [seed, part] of parts.entries()) {
    const { engine, stroke } = part;
    for (const placing of engine || stroke ? placingsOf(part, seed) : []) {
      const placed = (x: number, y: number): Vector3 => new Vector3(x, y, 0).applyMatrix4(placing);
      if (engine) built.engines.push({ place: placed(0, 0), size: engine });
      if (stroke) built.strokes.push(stroke.map(([x, y]) => [placed(x, y).x, placed(x, y).y]));
    }
    if (!stroke) for (const solid of engine ? nozzle(part) : [part]) addPart(columns, solid, seed, plating);
  }
  for (const [name, size] of Object.entries(ATTRIBUTES))
    built.geometry.setAttribute(name, new BufferAttribute(new Float32Array(columns[name as keyof Columns]), size));
  return built;
}
