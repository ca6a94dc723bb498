import type { Motion, Size } from '../math/wrap';
import type { Contact } from './contacts';
import { Disc } from './disc';
import { PlanarWorld } from './world';

export interface Build {
  mass: number;
  /** Two discs touch when the group of each is in the mask of the other. */
  group: number;
  mask: number;
  solid?: boolean;
  swept?: boolean;
}

/** A wrapping plane of discs: add them, step it, read the contacts. Discs stay in the order they were added. */
export class Plane<Owner> {
  private readonly world: PlanarWorld;
  private readonly spare: Disc<Owner>[] = [];
  private removals = 0;

  constructor(
    readonly size: Size,
    private readonly stepSeconds: number,
  ) {
    this.world = new PlanarWorld(size);
  }

  get discs(): readonly Disc<Owner>[] {
    return this.world.bodies as Disc<Owner>[];
  }

  /** The touches of the last step, valid until the next. */
  get contacts(): readonly Contact<Owner>[] {
    return this.world.contacts as Contact<Owner>[];
  }

  /** The caller sets the disc's `owner`. */
  add(motion: Motion, build: Build): Disc<Owner> {
    const disc = this.spare.pop() ?? new Disc<Owner>(this.size);
    disc.resize(motion.radius, build.mass);
    disc.place(motion.x, motion.y);
    disc.velocity.set(motion.vx, motion.vy, 0);
    disc.collisionFilterGroup = build.group;
    disc.collisionFilterMask = build.mask;
    disc.solid = build.solid ?? false;
    disc.swept = build.swept ?? false;
    disc.removed = false;
    // World.addBody searches the whole list first, which makes filling a large field quadratic.
    this.world.bodies.push(disc);
    return disc;
  }

  remove(disc: Disc): void {
    disc.removed = true;
    this.removals++;
  }

  /** Takes removed discs out of the world and keeps them for reuse. Says whether there were any. */
  flush(): boolean {
    if (this.removals === 0) return false;
    const discs = this.world.bodies as Disc<Owner>[];
    let kept = 0;
    for (const disc of discs) {
      if (disc.removed) this.spare.push(disc);
      else discs[kept++] = disc;
    }
    discs.length = kept;
    this.removals = 0;
    return true;
  }

  step(): void {
    this.world.step(this.stepSeconds);
  }
}
