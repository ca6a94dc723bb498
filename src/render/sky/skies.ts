import { Color } from 'three';
import SKIES from '../../../assets/skies.json';

/** The debug panel edits these in place. */
export { SKIES };

/**
 * One place: its nebula's colours; a great sight, a planet and a moon at [x, y, radius], where the screen runs from −1 to
 * 1 and a radius of 0 leaves one out; a belt; the model of the wrecks that drift there; and its `traffic`.
 */
export type Sky = (typeof SKIES)[number];

/** What `shaders/sky/sights.glsl` can paint, in its order, each with the radius of its middle that no star shows through. */
export const SIGHTS: Readonly<Record<string, number>> = {
  galaxy: 0,
  blackHole: 0.3,
  eclipse: 0.42,
  comet: 0,
  pulsar: 0,
  eye: 0,
  aurora: 0,
  pillars: 0,
  twinSuns: 0,
  ringWorld: 0,
};

export function skyAt(index: number): Sky {
  return SKIES[index % SKIES.length];
}

/** Skies that share a palette still differ in their clouds and their coasts. */
export function seedOf(index: number): number {
  return (index * 0.283 + 0.11) % 1;
}

/** The colour that what is far off fades to. */
export function hazeOf({ thin, space }: Sky): Color {
  return new Color(thin).multiplyScalar(0.14).add(new Color(space));
}
