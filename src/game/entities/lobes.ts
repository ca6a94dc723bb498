import { hash } from '../../math/random';
import { cos, sin, TAU } from '../../math/trig';
import type { Lobe } from '../../physics/body';

// Compound colliders, in the radii of their bodies.

const GIANT = { hub: 0.66, count: 4, out: 0.52, smallest: 0.32, largest: 0.5, stray: 0.45 };

function lobeAt(angle: number, out: number, radius: number): Lobe {
  return { x: cos(angle) * out, y: sin(angle) * out, radius };
}

export function rosette({
  hub,
  count,
  out,
  radius,
  first = 0,
}: {
  hub: number;
  count: number;
  out: number;
  radius: number;
  first?: number;
}): Lobe[] {
  return [
    lobeAt(0, 0, hub),
    ...Array.from({ length: count }, (_, at) => lobeAt(first + (at * TAU) / count, out, radius)),
  ];
}

/** A giant's lobes follow from its id, so they need no saving and the renderer can draw the same ones. */
export function giantLobes(id: number): Lobe[] {
  const { hub, count, out, smallest, largest, stray } = GIANT;
  const knobs = Array.from({ length: count }, (_, at) =>
    lobeAt(((at + hash(id, 10 + at) * stray) * TAU) / count, out, smallest + (largest - smallest) * hash(id, 20 + at)),
  );
  return [lobeAt(0, 0, hub), ...knobs];
}

export function scaledLobes(lobes: readonly Lobe[], by: number): Lobe[] {
  return lobes.map(({ x, y, radius }) => ({ x: x * by, y: y * by, radius: radius * by }));
}

/** Lobes of one radius, in a row along x. */
export function inLine(places: readonly number[], radius: number): Lobe[] {
  return places.map((x) => ({ x, y: 0, radius }));
}
