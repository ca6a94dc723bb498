import type { Body } from 'cannon-es';
import { cos, sin } from '../math/trig';
import type { Point } from '../math/wrap';

/** One sphere of a compound, in its body's own frame. */
export interface Lobe extends Point {
  radius: number;
  /** Draws the sphere out into a capsule, this far to either side along x. Two capsules must never be able to touch. */
  halfLength?: number;
}

/** How a body that turns is turned: the z and w of its quaternion, and its radians per second. */
export interface Turning {
  z: number;
  w: number;
  rate: number;
}

/** A cannon-es body on the wrapping plane z = 0: a `RigidBody`, or a light `Disc` where there are many. */
export interface PlaneBody<Owner = unknown> extends Body {
  owner: Owner;
  /** The size that the rules use. A compound's lobes may stop short of it, or reach further. */
  readonly radius: number;
  /** The radius of the bounding circle. */
  readonly reach: number;
  /** The spheres of a compound; undefined for a round body. */
  readonly lobes: readonly Lobe[] | undefined;
  /** Whether the body turns about z, and so has friction. */
  readonly turns: boolean;
  /** The body has no friction, so things bounce off it as light does off a mirror. */
  readonly isSlick?: boolean;
  /** Tested along its whole path for the step, so that it cannot jump over a small target. */
  swept: boolean;
  /** Set by `Plane.remove`. The body stays in the world until `Plane.flush`. */
  removed: boolean;
  /** Two solid bodies bounce. Any other touching pair is only reported. */
  solid: boolean;
  /** Whether the body is in the solver's list for this step. */
  bouncing: boolean;
  resize(radius: number, mass: number): void;
  place(x: number, y: number): void;
  /** Changes the velocity at once. */
  accelerate(dvx: number, dvy: number): void;
  /** Changes the velocity by an impulse `at` an offset from the middle, which may also spin the body. */
  knock(dvx: number, dvy: number, at: Point): void;
  /** Applies the force that gives this acceleration through the coming step. */
  push(ax: number, ay: number, stepSeconds: number): void;
}

/** `Quaternion.setFromAxisAngle` calls `Math.sin`, which is not the same in every engine. */
export function face({ quaternion }: Body, heading: number): void {
  quaternion.set(0, 0, sin(heading / 2), cos(heading / 2));
}
