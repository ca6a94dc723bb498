import { Body, Sphere, Vec3 } from 'cannon-es';
import type { Point, Size } from '../math/wrap';
import { wrap } from '../math/wrap';
import type { Lobe, PlaneBody } from './body';

export interface RigidBodyOptions {
  radius: number;
  mass: number;
  turns: boolean;
  isSlick: boolean;
  lobes?: readonly Lobe[];
}

const MIDDLE = new Vec3();

/** An ordinary dynamic cannon-es body. The stock integrator moves and turns it, and then it is wrapped. */
export class RigidBody<Owner = unknown> extends Body implements PlaneBody<Owner> {
  declare owner: Owner;
  // Only declared: a field that starts as `undefined` keeps its numbers boxed, and boxes a disc's to match.
  declare radius: number;
  declare reach: number;
  readonly lobes: readonly Lobe[] | undefined;
  readonly turns: boolean;
  readonly isSlick: boolean;
  swept = false;
  removed = false;
  solid = false;
  bouncing = false;
  private readonly blow = new Vec3();

  constructor(
    private readonly bounds: Size,
    { radius, mass, turns, isSlick, lobes }: RigidBodyOptions,
  ) {
    // Damping calls `Math.pow`, which is the same in every engine only for 1. The rules apply drag instead.
    super({ mass, fixedRotation: !turns, linearDamping: 0, angularDamping: 0, allowSleep: false });
    this.radius = radius;
    this.lobes = lobes;
    this.turns = turns;
    this.isSlick = isSlick;
    for (const lobe of lobes ?? [{ x: 0, y: 0, radius }])
      for (const end of lobe.halfLength ? [-lobe.halfLength, lobe.halfLength] : [0])
        this.addShape(new Sphere(lobe.radius), new Vec3(lobe.x + end, lobe.y, 0));
    this.reach = this.boundingRadius;
  }

  /** Must not be called on a compound. */
  resize(radius: number, mass: number): void {
    if (radius === this.radius && mass === this.mass) return;
    const sphere = this.shapes[0] as Sphere;
    sphere.radius = radius;
    sphere.updateBoundingSphereRadius();
    this.radius = radius;
    this.reach = radius;
    this.mass = mass;
    this.updateMassProperties();
    this.updateBoundingRadius();
  }

  place(x: number, y: number): void {
    this.position.set(wrap(x, this.bounds.width), wrap(y, this.bounds.height), 0);
  }

  accelerate(dvx: number, dvy: number): void {
    this.velocity.x += dvx;
    this.velocity.y += dvy;
  }

  knock(dvx: number, dvy: number, at: Point): void {
    if (this.turns) this.applyImpulse(this.blow.set(dvx * this.mass, dvy * this.mass, 0), new Vec3(at.x, at.y, 0));
    else this.accelerate(dvx, dvy);
  }

  push(ax: number, ay: number): void {
    this.applyForce(this.blow.set(ax * this.mass, ay * this.mass, 0), MIDDLE);
  }

  override integrate(dt: number, normalises: boolean, roughly: boolean): void {
    super.integrate(dt, normalises, roughly);
    this.place(this.position.x, this.position.y);
  }

  /**
   * The inertia of flat discs, and the same about every axis. The stock one is that of the body's bounding box as it
   * lies at the moment, so a restored body would get another.
   */
  override updateMassProperties(): void {
    let area = 0;
    let moment = 0;
    for (const [at, { boundingSphereRadius: radius }] of this.shapes.entries()) {
      area += radius * radius;
      moment += radius * radius * ((radius * radius) / 2 + this.shapeOffsets[at].lengthSquared());
    }
    const inertia = area > 0 ? (this.mass * moment) / area : 0;
    const inverse = inertia > 0 && !this.fixedRotation ? 1 / inertia : 0;
    this.invMass = 1 / this.mass;
    this.inertia.set(inertia, inertia, inertia);
    this.invInertia.set(inverse, inverse, inverse);
    this.invInertiaWorld.setTrace(this.invInertia);
  }
}
