import { Vector3 } from 'three';
import type { Random } from '../../math/random';
import { clamp } from '../../math/scalar';
import type { Noise } from '../materials/noise';
import { smoothstep } from '../materials/noise';

/** A rock's surface in one direction. Where the shade is below about 0.7, whatever glows inside it shows through. */
export interface SurfaceSample {
  radius: number;
  shade: number;
}

type Geology = (random: Random, noise: Noise) => (direction: Vector3) => SurfaceSample;

interface Feature {
  axis: Vector3;
  size: number;
}

/** Spread evenly with some jitter, so that no side of the rock goes without. */
export function scatter(random: Random, count: number, size: () => number = () => 1): Feature[] {
  const phase = random.range(0, 7);
  return Array.from({ length: count }, (_, at) => {
    const axis = new Vector3().setFromSphericalCoords(1, Math.acos(1 - (2 * at + 1) / count), phase + at * 2.4);
    const jitter = new Vector3(random.spread(0.3), random.spread(0.3), random.spread(0.3));
    return { axis: axis.add(jitter).normalize(), size: size() };
  });
}

/** Cuts a ball with planes, which meet as softly as `rounding` says. */
function chisel(direction: Vector3, facets: readonly Feature[], rounding: number, uncut = 1.25): number {
  let radius = uncut;
  for (const { axis, size } of facets) {
    const facing = axis.dot(direction);
    if (facing < 0.3) continue;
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
    height += size * (0.08 * smoothstep(0.4, 0, Math.abs(out - 1)) - 0.26 * smoothstep(1, 0.4, out));
  }
  return height;
}

/** Roughness at three scales, and the cracks that wander through it. */
function weathering(
  { x, y, z }: Vector3,
  noise: Noise,
  shift: number,
): { relief: number; mottle: number; crack: number } {
  const broad = noise.at(x * 2.1 + shift, y * 2.1, z * 2.1);
  const middle = noise.at(y * 5.3, z * 5.3 + shift, x * 5.3);
  const fine = noise.at(z * 12.7, x * 12.7, y * 12.7 + shift);
  const crack = smoothstep(0.1, 0, Math.abs(broad + middle * 0.3 + fine * 0.05));
  return {
    relief: broad * 0.05 - Math.abs(middle) * 0.034 + fine * 0.009 - crack * 0.007,
    mottle: middle + fine + broad,
    crack,
  };
}

/** Slabs and craters. */
const rubble: Geology = (random, noise) => {
  const facets = scatter(random, 15, () => random.range(0.72, 1.04));
  const craters = scatter(random, 16, () => 0.07 + 0.33 * random.next() ** 3);
  const shift = random.range(0, 32);
  return (direction) => {
    const { relief, mottle, crack } = weathering(direction, noise, shift);
    const dent = crater(direction, craters);
    const shade = clamp(0.86 + dent * 2.2 + mottle * 0.06, 0.68, 1) * (1 - crack * 0.32);
    return { radius: chisel(direction, facets, 0.035) + dent + relief, shade };
  };
};

/** Six-sided prisms with pointed ends, grown through each other. */
const crystal: Geology = (random, noise) => {
  const prisms = scatter(random, 6)
    .slice(0, 3)
    .map(({ axis }, nth) => {
      const side = new Vector3(0.3, 0.5, 0.8).cross(axis).normalize();
      const width = nth === 0 ? 0.74 : random.range(0.5, 0.62);
      return Array.from({ length: 18 }, (_, at) => {
        const end = Math.floor(at / 6) - 1;
        const normal = side
          .clone()
          .applyAxisAngle(axis, (at * Math.PI) / 3)
          .addScaledVector(axis, end * 0.9)
          .normalize();
        return { axis: normal, size: end === 0 ? width : random.range(0.88, 1) };
      });
    });
  return (direction) => {
    const { crack } = weathering(direction, noise, 3);
    return {
      radius: Math.max(...prisms.map((faces) => chisel(direction, faces, 0.004, 1.5))),
      shade: 0.96 - crack * 0.3,
    };
  };
};

/** A blunt ingot, thumbed all over as iron is by melting. */
const metal: Geology = (random) => {
  const facets = scatter(random, 9, () => random.range(0.74, 0.92));
  const dimples = scatter(random, 44, () => random.range(0.16, 0.3));
  return (direction) => {
    const dent = crater(direction, dimples) * 0.6;
    return { radius: chisel(direction, facets, 0.09) + dent, shade: clamp(0.98 + dent * 5, 0.74, 1) };
  };
};

/** Swollen plates of crust, with deep fissures between them. */
const slag: Geology = (random, noise) => {
  const plates = scatter(random, 22, () => random.range(0.9, 1.1));
  const shift = random.range(0, 32);
  const bent = new Vector3();
  return (direction) => {
    const { relief, mottle, crack } = weathering(direction, noise, shift);
    bent
      .copy(direction)
      .addScalar(mottle * 0.045)
      .normalize();
    let [nearest, next, height] = [-1, -1, 1];
    for (const { axis, size } of plates) {
      const facing = axis.dot(bent);
      if (facing > nearest) [nearest, next, height] = [facing, nearest, size];
      else next = Math.max(next, facing);
    }
    const inland = nearest - next;
    const radius = 0.87 + (height - 0.82) * smoothstep(0, 0.09, inland) + relief;
    return { radius, shade: 0.36 + (0.58 - crack * 0.3) * smoothstep(0.002, 0.042, inland) };
  };
};

/** Blocky stone, studded with four-sided gems. */
const lode: Geology = (random, noise) => {
  const facets = scatter(random, 12, () => random.range(0.74, 0.92));
  const gems = scatter(random, 13, () => random.range(0.2, 0.34)).map(({ axis, size }) => {
    const across = new Vector3(random.spread(1), 0.5, 0.8).cross(axis).normalize();
    return { axis, size, across, along: axis.clone().cross(across) };
  });
  const shift = random.range(0, 32);
  return (direction) => {
    const { relief, mottle, crack } = weathering(direction, noise, shift);
    let gem = 0;
    for (const { axis, size, across, along } of gems)
      if (axis.dot(direction) > 0.9)
        gem = Math.max(gem, size - Math.abs(across.dot(direction)) - Math.abs(along.dot(direction)));
    const radius = chisel(direction, facets, 0.02, 1.05) + (gem > 0 ? 0 : relief) + gem * 1.25;
    return { radius, shade: gem > 0 ? 0.56 - gem * 0.5 : (0.88 + mottle * 0.04) * (1 - crack * 0.3) };
  };
};

/** Each family, and how many different rocks of it there are. */
export const GEOLOGIES = {
  rubble: { count: 7, make: rubble },
  crystal: { count: 2, make: crystal },
  metal: { count: 2, make: metal },
  slag: { count: 2, make: slag },
  lode: { count: 2, make: lode },
};
export type ShapeFamily = keyof typeof GEOLOGIES;
