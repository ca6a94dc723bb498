import { Color } from 'three';
import SKIES from '../../../assets/skies.json';

/**
 * One place: its nebula's colours, a planet and a moon at [x, y, radius] where the screen runs from −1 to 1, a belt, and
 * the model of the wrecks that drift there.
 */
export type Sky = (typeof SKIES)[number];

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
