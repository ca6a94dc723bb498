import { ArrayCollisionMatrix, GSSolver, World } from 'cannon-es';
import type { Size } from '../math/wrap';
import { WrappingNarrowphase } from './contacts';
import type { Disc } from './disc';
import { WrappingGrid } from './grid';

/** The stock matrix is cleared in O(n²) each step and serves only `collide` events, which nothing here uses. */
class NoCollisionMatrix extends ArrayCollisionMatrix {
  /** "Touched before" keeps the world from dispatching an event. */
  override get(): number {
    return 1;
  }
  override set(): void {}
  override reset(): void {}
  override setNumObjects(): void {}
}

/** The stock solver visits every body three times a step. This shows it only those that are bouncing. */
class SparseSolver extends GSSolver {
  private readonly scene = { bodies: [] as Disc[] };

  override solve(dt: number): number {
    const { bodies } = this.scene;
    const enlist = (disc: Disc): void => {
      if (!disc.bouncing) bodies.push(disc);
      disc.bouncing = true;
    };
    for (const { bi, bj } of this.equations) {
      enlist(bi as Disc);
      enlist(bj as Disc);
    }
    const iterations = super.solve(dt, this.scene as unknown as World);
    for (const disc of bodies) disc.bouncing = false;
    bodies.length = 0;
    return iterations;
  }
}

/** A cannon-es world that wraps, and keeps none of the books behind contact events. */
export class PlanarWorld extends World {
  constructor(size: Size) {
    super({ broadphase: new WrappingGrid(size), solver: new SparseSolver() });
    this.narrowphase = new WrappingNarrowphase(this, size);
    this.collisionMatrix = new NoCollisionMatrix();
    this.collisionMatrixPrevious = this.collisionMatrix;
    this.bodyOverlapKeeper.set = (): void => {};
    this.shapeOverlapKeeper.set = (): void => {};
  }

  /** The rules change velocities and never apply a force, so there is none to clear. */
  override clearForces(): void {}
}
