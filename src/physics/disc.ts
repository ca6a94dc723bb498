import { Body, Sphere, Vec3 } from 'cannon-es';
import { type Size, wrap } from '../math/wrap';

/**
 * A body has some fifty fields, most of them about turning, forces and sleep, and a disc changes none of those. So
 * discs inherit them from one real body instead of each having its own. That matters because, in a large field, most
 * of a step is spent waiting for memory.
 */
function SharedBody(): void {}
SharedBody.prototype = new Body({
  mass: 1,
  shape: new Sphere(1),
  fixedRotation: true,
  // To the world this means "no gravity and no damping". The solver still bounces a disc by its mass, which
  // `updateSolveMassProperties` gives it.
  type: Body.KINEMATIC,
});

/** A cannon-es body held to the plane z = 0. It never rotates: tumbling is the renderer's business. */
export class Disc<Owner = unknown> extends (SharedBody as unknown as typeof Body) {
  override position = new Vec3();
  override velocity = new Vec3();
  override collisionFilterMask = 0;
  radius = 1;
  /** Tested along its whole path for the step, so that it cannot jump over a small target. */
  swept = false;
  /** Set by `Plane.remove`; the disc stays in the world until `Plane.flush`. */
  removed = false;
  /** Two solid discs bounce. Any other touching pair is only reported. */
  solid = false;
  /** Whether the solver has it in hand. */
  bouncing = false;
  override collisionFilterGroup = 0;
  override mass = 1;
  override invMass = 1;
  override invMassSolve = 1;
  override vlambda = new Vec3();
  declare owner: Owner;

  constructor(private readonly bounds: Size) {
    super();
  }

  resize(radius: number, mass: number): void {
    this.radius = radius;
    this.mass = mass;
    this.invMass = 1 / mass;
  }

  place(x: number, y: number): void {
    this.position.set(wrap(x, this.bounds.width), wrap(y, this.bounds.height), 0);
  }

  accelerate(dvx: number, dvy: number): void {
    this.velocity.x += dvx;
    this.velocity.y += dvy;
  }

  override integrate(dt: number): void {
    const { position, velocity, bounds } = this;
    position.x = wrap(position.x + velocity.x * dt, bounds.width);
    position.y = wrap(position.y + velocity.y * dt, bounds.height);
  }

  override updateSolveMassProperties(): void {
    this.invMassSolve = this.invMass;
  }
}
