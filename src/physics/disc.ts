import { Body, Sphere, Vec3 } from 'cannon-es';
import { wrap } from '../math/wrap';
import type { PlaneBody } from './body';
import type { DiscPool } from './disc-pool';
import { AT_VX, AT_VY, AT_X, packedVector } from './disc-pool';

/**
 * A body has some fifty fields, most of them about turning, forces and sleep, and a disc changes none of those. So
 * discs inherit them from one real body instead of each having its own.
 */
function SharedBody(): void {}
SharedBody.prototype = new Body({
  mass: 1,
  shape: new Sphere(1),
  fixedRotation: true,
});

/**
 * A light body, for shots, pickups and Storm's thousands of rocks. It never turns, and a force changes its velocity at
 * once. The world's solver bounces it and ties it like any other body, but its passes over every body leave it out.
 */
export class Disc<Owner = unknown> extends (SharedBody as unknown as typeof Body) implements PlaneBody<Owner> {
  /** The offset of this disc's values in the pool. */
  readonly packedAt: number;
  override position: Vec3;
  override velocity: Vec3;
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

  constructor(private readonly pool: DiscPool) {
    super();
    this.packedAt = pool.claim();
    this.position = packedVector(pool, this.packedAt + AT_X);
    this.velocity = packedVector(pool, this.packedAt + AT_VX);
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
    this.position.set(wrap(x, this.pool.size.width), wrap(y, this.pool.size.height), 0);
  }

  accelerate(dvx: number, dvy: number): void {
    this.pool.values[this.packedAt + AT_VX] += dvx;
    this.pool.values[this.packedAt + AT_VY] += dvy;
  }

  knock(dvx: number, dvy: number): void {
    this.accelerate(dvx, dvy);
  }

  push(ax: number, ay: number, stepSeconds: number): void {
    this.accelerate(ax * stepSeconds, ay * stepSeconds);
  }

  override updateSolveMassProperties(): void {
    this.invMassSolve = this.invMass;
  }
}
