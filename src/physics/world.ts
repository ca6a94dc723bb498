import { ArrayCollisionMatrix, GSSolver, World } from 'cannon-es';
import type { Size } from '../math/wrap';
import type { PlaneBody } from './body';
import { WrappingNarrowphase } from './contacts';

import type { WrappingGrid } from './grid';

/** The stock matrix is cleared in O(n²) each step and serves only `collide` events, which nothing here uses. */
class NoCollisionMatrix extends ArrayCollisionMatrix {
  /** Reporting every pair as "touched before" keeps the world from dispatching an event. */
  override get(): number {
    return 1;
  }
  override set(): void {}
  override reset(): void {}
  override setNumObjects(): void {}
}

/** The stock solver visits every body three times a step. This shows it only those that are bouncing. */
class SparseSolver extends GSSolver {
  private readonly scene = { bodies: [] as PlaneBody[] };

  override solve(dt: number): number {
    const { bodies } = this.scene;
    const { equations } = this;
    for (let at = 0; at < equations.length; at++) {
      this.enlist(equations[at].bi as PlaneBody);
      this.enlist(equations[at].bj as PlaneBody);
    }
    const iterations = super.solve(dt, this.scene as unknown as World);
    // Empty the list by popping, because an array whose length is set to 0 gives up its storage.
    for (let body = bodies.pop(); body; body = bodies.pop()) body.bouncing = false;
    return iterations;
  }

  private enlist(body: PlaneBody): void {
    if (!body.bouncing) this.scene.bodies.push(body);
    body.bouncing = true;
  }
}

/** A cannon-es world that wraps, and skips the bookkeeping behind contact events. */
export class PlanarWorld extends World {
  constructor(size: Size, grid: WrappingGrid) {
    super({ broadphase: grid, solver: new SparseSolver() });
    this.narrowphase = new WrappingNarrowphase(this, size);
    this.collisionMatrix = new NoCollisionMatrix();
    this.collisionMatrixPrevious = this.collisionMatrix;
    this.bodyOverlapKeeper.set = (): void => {};
    this.shapeOverlapKeeper.set = (): void => {};
  }
}
