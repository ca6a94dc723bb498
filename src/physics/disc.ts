import { Body, Sphere } from 'cannon-es';
import { type Size, wrap } from '../math/wrap';

/** A cannon-es body held to the plane z = 0. It never rotates: tumbling is the renderer's business. */
export class Disc<Owner = unknown> extends Body {
  declare owner: Owner;
  radius = 1;
  /** Two solid discs bounce. Any other touching pair is only reported. */
  solid = false;
  /** Tested along its whole path for the step, so that it cannot jump over a small target. */
  swept = false;
  /** Set by `Plane.remove`; the disc stays in the world until `Plane.flush`. */
  removed = false;

  constructor(private readonly bounds: Size) {
    super({ mass: 1, shape: new Sphere(1), linearDamping: 0, angularDamping: 0, fixedRotation: true });
  }

  resize(radius: number, mass: number): void {
    this.radius = radius;
    this.boundingRadius = radius;
    (this.shapes[0] as Sphere).radius = radius;
    this.mass = mass;
    this.invMass = 1 / mass;
  }

  /** Moves without travelling, so that no frame is drawn part of the way. */
  place(x: number, y: number): void {
    this.position.set(wrap(x, this.bounds.width), wrap(y, this.bounds.height), 0);
    this.previousPosition.copy(this.position);
  }

  accelerate(dvx: number, dvy: number): void {
    this.velocity.x += dvx;
    this.velocity.y += dvy;
  }

  override integrate(dt: number): void {
    const { position, previousPosition, velocity, bounds } = this;
    const dx = velocity.x * dt;
    const dy = velocity.y * dt;
    position.x = wrap(position.x + dx, bounds.width);
    position.y = wrap(position.y + dy, bounds.height);
    // Kept on the same side of the seam as the position, so that interpolation never crosses the screen.
    previousPosition.x = position.x - dx;
    previousPosition.y = position.y - dy;
  }

  override updateSolveMassProperties(): void {
    this.invMassSolve = this.invMass;
  }
}
