import { ArrayCollisionMatrix, World } from 'cannon-es';
import type { Size } from '../math/wrap';
import { WrappingNarrowphase } from './contacts';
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

/** A cannon-es world that wraps, and keeps none of the books behind contact events. */
export class PlanarWorld extends World {
  constructor(size: Size) {
    super({ broadphase: new WrappingGrid(size) });
    this.narrowphase = new WrappingNarrowphase(this, size);
    this.collisionMatrix = new NoCollisionMatrix();
    this.collisionMatrixPrevious = this.collisionMatrix;
    this.bodyOverlapKeeper.set = (): void => {};
    this.shapeOverlapKeeper.set = (): void => {};
  }

  /** The rules change velocities and never apply a force, so there is none to clear. */
  override clearForces(): void {}
}
