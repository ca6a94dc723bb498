import type { Body } from 'cannon-es';
import type { Area, Motion, Point, Size } from '../math/wrap';
import { wrap } from '../math/wrap';
import type { Lobe, PlaneBody, Turning } from './body';
import { BodyList } from './body-list';
import { BodyStates } from './body-states';
import type { Contact } from './contacts';
import { Disc } from './disc';
import { AT_X, AT_Y, DiscPool } from './disc-pool';
import { WrappingGrid } from './grid';
import type { Tie } from './joint';
import { Joint } from './joint';
import { RigidBody } from './rigid-body';
import { PlanarWorld } from './world';

export interface BodyOptions {
  mass: number;
  /** Two bodies touch when the group of each is in the mask of the other. */
  group: number;
  mask: number;
  solid?: boolean;
  swept?: boolean;
  /** Makes the body a light `Disc`, which cannot turn, have lobes or change its size. */
  light?: boolean;
  turns?: boolean;
  isSlick?: boolean;
  lobes?: readonly Lobe[];
}

/** A plane as it was between two steps. It refers to that plane's own bodies, so it suits no other. */
export interface PlaneCheckpoint<Owner> {
  readonly states: BodyStates<Owner>;
  readonly rigidBodies: readonly Body[];
  readonly spareDiscs: readonly Disc<Owner>[];
  readonly discCount: number;
}

/** A wrapping plane of bodies: add them, tie them, step it, read the contacts. Bodies stay in the order they were added. */
export class Plane<Owner> {
  private readonly bodyList = new BodyList<Owner>();
  private readonly pool: DiscPool;
  private spareDiscs: Disc<Owner>[] = [];
  private readonly within: Owner[] = [];
  private readonly joints: Joint[] = [];
  private readonly grid: WrappingGrid;
  private readonly world: PlanarWorld;
  private removals: PlaneBody<Owner>[] = [];

  constructor(
    readonly size: Size,
    private readonly stepSeconds: number,
  ) {
    this.pool = new DiscPool(size);
    this.grid = new WrappingGrid(this.pool, this.bodyList);
    this.world = new PlanarWorld(size, this.grid);
  }

  get bodies(): readonly PlaneBody<Owner>[] {
    return this.bodyList.bodies;
  }

  /** The touches of the last step, valid until the next. */
  get contacts(): readonly Contact<Owner>[] {
    return this.world.contacts as Contact<Owner>[];
  }

  add(motion: Motion & { turning?: Turning }, options: BodyOptions): PlaneBody<Owner> {
    const body = options.light ? this.addDisc(motion.radius, options.mass) : this.addRigid(motion, options);
    body.place(motion.x, motion.y);
    body.velocity.set(motion.vx, motion.vy, 0);
    body.collisionFilterGroup = options.group;
    body.collisionFilterMask = options.mask;
    body.solid = options.solid ?? false;
    body.swept = options.swept ?? false;
    body.removed = false;
    this.bodyList.add(body);
    return body;
  }

  remove(body: PlaneBody): void {
    if (!body.removed) this.removals.push(body as PlaneBody<Owner>);
    body.removed = true;
  }

  /** Takes removed bodies out of the world, and keeps the discs for reuse. Returns their owners. */
  flush(): Owner[] {
    const { removals, world } = this;
    if (removals.length === 0) return [];
    this.removals = [];
    this.bodyList.remove(removals);
    for (const body of removals) if (body instanceof Disc) this.spareDiscs.push(body);
    if (removals.some((body) => body instanceof RigidBody))
      world.bodies = world.bodies.filter((body) => !(body as PlaneBody).removed);
    return removals.map(({ owner }) => owner);
  }

  /** Joins two bodies for the coming step only. So a joint has no state to save, and the rules decide the joints' order. */
  tie(a: PlaneBody, b: PlaneBody, tie: Tie): Pick<Joint, 'tension'> {
    const nth = this.world.constraints.length;
    this.joints[nth] ??= new Joint(a, b, this.size, this.stepSeconds);
    const joint = this.joints[nth];
    joint.bodyA = a;
    joint.bodyB = b;
    joint.tie = tie;
    this.world.addConstraint(joint);
    return joint;
  }

  step(): void {
    const { world, stepSeconds } = this;
    world.step(stepSeconds);
    world.constraints.length = 0;
    this.pool.integrate(stepSeconds);
  }

  /** Call only after a `flush`, and before any force or joint is added for the next step. */
  checkpoint(): PlaneCheckpoint<Owner> {
    return {
      states: new BodyStates(this.bodies),
      rigidBodies: [...this.world.bodies],
      spareDiscs: [...this.spareDiscs],
      discCount: this.pool.count,
    };
  }

  /** Bodies that were added since the checkpoint are marked as removed, and those that were removed since come back. */
  rewind({ states, rigidBodies, spareDiscs, discCount }: PlaneCheckpoint<Owner>): void {
    for (const body of this.bodies) body.removed = true;
    this.pool.count = discCount;
    this.spareDiscs = [...spareDiscs];
    this.world.bodies = [...rigidBodies];
    states.restore();
    this.bodyList.replaceAll(states.bodies);
  }

  /**
   * The owners of the bodies that may be within a distance of a spot, in no stated order. It reads the grid of the last
   * step, so it may be asked only between a step and the next `flush`, and knows nothing that was added since.
   */
  near(spot: Point, within: number): Owner[] {
    return this.grid.near(spot, within) as Owner[];
  }

  /**
   * Visits, in order, the owner of each body that may have its middle in an area. It may be called at any time. Far
   * discs are rejected by their packed positions, which is much cheaper than reading each body.
   */
  eachWithin(area: Area, visit: (owner: Owner) => void): void {
    const { bodies, packedAt } = this.bodyList;
    const { values } = this.pool;
    const { within } = this;
    const x = wrap(area.x, this.size.width);
    const y = wrap(area.y, this.size.height);
    const halfWidth = this.size.width / 2;
    const halfHeight = this.size.height / 2;
    const farX = halfWidth - area.halfWidth;
    const farY = halfHeight - area.halfHeight;
    let count = 0;
    for (let index = 0; index < bodies.length; index++) {
      const at = packedAt[index];
      // A far disc is near the opposite side of the plane, which can be tested without a branch.
      const isFar =
        at >= 0 &&
        Number(Math.abs(Math.abs(values[at + AT_X] - x) - halfWidth) < farX) |
          Number(Math.abs(Math.abs(values[at + AT_Y] - y) - halfHeight) < farY);
      if (!isFar) within[count++] = bodies[index].owner;
    }
    // Visiting is kept out of the search loop, so that the search's fetches from memory can overlap.
    for (let nth = 0; nth < count; nth++) visit(within[nth]);
  }

  private addDisc(radius: number, mass: number): Disc<Owner> {
    const disc = this.spareDiscs.pop() ?? new Disc<Owner>(this.pool);
    disc.resize(radius, mass);
    return disc;
  }

  private addRigid(
    { radius, turning }: Motion & { turning?: Turning },
    { mass, turns = false, isSlick = false, lobes }: BodyOptions,
  ): RigidBody<Owner> {
    const body = new RigidBody<Owner>(this.size, { radius, mass, turns, isSlick, lobes });
    if (turns && turning) {
      body.quaternion.set(0, 0, turning.z, turning.w);
      body.angularVelocity.z = turning.rate;
    }
    // `World.addBody` searches the whole list first, and files the body under an id that only events use.
    this.world.bodies.push(body);
    return body;
  }
}
