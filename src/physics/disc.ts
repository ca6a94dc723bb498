import { Body, Sphere, Vec3 } from 'cannon-es';
import { type Size, wrap } from '../math/wrap';
import type { PlaneBody } from './body';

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
});

/**
 * The body of a crowd: shots, pickups and Storm's thousands of rocks. It never turns, and a force changes its velocity
 * at once. The world's solver bounces it and ties it like any other body, but its passes over every body leave it out.
 */
export class Disc<Owner = unknown> extends (SharedBody as unknown as typeof Body) implements PlaneBody<Owner> {
  override position = new Vec3();
  override velocity = new Vec3();
  override collisionFilterMask = 0;
  radius = 1;
  swept = false;
  removed = false;
  solid = false;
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

  get reach(): number {
    return this.radius;
  }

  get lobes(): undefined {
    return undefined;
  }

  get turns(): boolean {
    return false;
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

  knock(dvx: number, dvy: number): void {
    this.accelerate(dvx, dvy);
  }

  push(ax: number, ay: number, stepSeconds: number): void {
    this.accelerate(ax * stepSeconds, ay * stepSeconds);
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
