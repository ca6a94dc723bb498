import { type Body, ContactEquation, FrictionEquation, Narrowphase, type World } from 'cannon-es';
import { clamp } from '../math/scalar';
import { turnedWith } from '../math/turning';
import { closestApproachSquared, offset, type Size, wrap } from '../math/wrap';
import type { Lobe, PlaneBody } from './body';

/** The share of an overlap that is taken away in one step, and the most that a step may take. */
const PARTING_SHARE = 0.2;
const PARTING_LIMIT = 0.15;
/** Friction applies only where at least one of the two bodies turns. */
export const FRICTION = 0.25;

/** A touch between two bodies. The normal `ni` points from `bi` to `bj`. */
export class Contact<Owner = unknown> extends ContactEquation {
  declare bi: PlaneBody<Owner>;
  declare bj: PlaneBody<Owner>;
  /** How fast the two were approaching before the solver parted them; negative if they were already parting. */
  closingSpeed = 0;
  /** How fast the bodies were sliding past each other, and the part of the closing speed that came from their spin. */
  slidingSpeed = 0;
  closingBySpin = 0;

  constructor(a: PlaneBody<Owner>, b: PlaneBody<Owner>) {
    super(a, b, Number.MAX_VALUE);
    // A pure velocity constraint. The stock spring terms lose a fifth of the energy in a head-on hit.
    this.restitution = 1;
    this.a = 0;
    this.b = 1;
    this.eps = 0;
  }

  /** The stock equation leaves turning out of the bounce. */
  override computeB(dt: number): number {
    return super.computeB(dt) + this.closingBySpin;
  }

  /** For a pair that the solver has left alone: bounces one of the two off the other, as off a wall. */
  rebound(body: PlaneBody): void {
    const change = this.closingSpeed * (body === this.bi ? -2 : 2);
    body.accelerate(this.ni.x * change, this.ni.y * change);
  }

  /** Takes back a share of the bounce that the last step gave one of the two. */
  soften(body: PlaneBody, share: number, stepSeconds: number): void {
    const change = this.multiplier * stepSeconds * body.invMass * (body === this.bi ? share : -share);
    body.accelerate(this.ni.x * change, this.ni.y * change);
  }
}

/** Sets `sphere` to a body's nth lobe as it lies on the plane or, for a round body, to the whole body. */
function placeLobe(sphere: Lobe, body: PlaneBody, nth: number): void {
  const lobe = body.lobes?.[nth];
  if (lobe) turnedWith(body, lobe, sphere);
  else setSphere(sphere, 0, 0, 0);
  sphere.radius = (lobe ?? body).radius;
}

/** If that lobe is a capsule, moves its sphere along it to be nearest to (x, y), an offset from the body's middle. */
function slideLobe(sphere: Lobe, body: PlaneBody, nth: number, x: number, y: number): void {
  const lobe = body.lobes?.[nth];
  if (!lobe?.halfLength) return;
  const axis = turnedWith(body, { x: 1, y: 0 });
  const along = clamp(x * axis.x + y * axis.y - lobe.x, -lobe.halfLength, lobe.halfLength);
  turnedWith(body, { x: lobe.x + along, y: lobe.y }, sphere);
}

/** Makes contacts by nearest image, so that bodies meet across the seams as they do anywhere else. */
export class WrappingNarrowphase extends Narrowphase {
  private readonly contacts: Contact[] = [];
  private readonly frictions: FrictionEquation[] = [];
  /** The sphere of each of the two bodies that is touching, as an offset on the plane. */
  private readonly sphereA: Lobe = { x: 0, y: 0, radius: 0 };
  private readonly sphereB: Lobe = { x: 0, y: 0, radius: 0 };
  /** The pair of lobes that is being tested. */
  private readonly one: Lobe = { x: 0, y: 0, radius: 0 };
  private readonly other: Lobe = { x: 0, y: 0, radius: 0 };

  constructor(
    world: World,
    private readonly size: Size,
  ) {
    super(world);
  }

  override getContacts(
    left: Body[],
    right: Body[],
    world: World,
    contacts: ContactEquation[],
    spentContacts: ContactEquation[],
    frictions: FrictionEquation[],
    spentFrictions: FrictionEquation[],
  ): void {
    // cannon-es shares these pools among all Worlds, and they grow without end unless they are emptied here.
    spentContacts.length = 0;
    spentFrictions.length = 0;
    for (let index = 0; index < left.length; index++) {
      const a = left[index] as PlaneBody;
      const b = right[index] as PlaneBody;
      if (!this.findSpheres(a, b, world.dt)) continue;
      this.contacts[contacts.length] ??= new Contact(a, b);
      const contact = this.describe(this.contacts[contacts.length], a, b);
      contacts.push(contact);
      if (!contact.enabled || !(a.turns || b.turns) || a.isSlick || b.isSlick) continue;
      this.frictions[frictions.length] ??= new FrictionEquation(a, b, 0);
      frictions.push(setFriction(this.frictions[frictions.length], contact));
    }
  }

  /** Between compounds only the deepest pair of lobes counts, so that two bodies that meet are one hit. */
  private findSpheres(a: PlaneBody, b: PlaneBody, dt: number): boolean {
    const { sphereA, sphereB } = this;
    if (!a.lobes && !b.lobes) {
      setSphere(sphereA, 0, 0, a.radius);
      setSphere(sphereB, 0, 0, b.radius);
      return true;
    }
    const apart = offset(a.position, b.position, this.size);
    const span = a.swept || b.swept ? dt : 0;
    const moveX = (b.velocity.x - a.velocity.x) * span;
    const moveY = (b.velocity.y - a.velocity.y) * span;
    const { one, other } = this;
    let deepest = 0;
    for (let ofA = 0; ofA < (a.lobes?.length ?? 1); ofA++) {
      placeLobe(one, a, ofA);
      for (let ofB = 0; ofB < (b.lobes?.length ?? 1); ofB++) {
        placeLobe(other, b, ofB);
        slideLobe(one, a, ofA, apart.x + other.x, apart.y + other.y);
        slideLobe(other, b, ofB, one.x - apart.x, one.y - apart.y);
        const nearest = closestApproachSquared(apart.x + other.x - one.x, apart.y + other.y - one.y, moveX, moveY);
        const depth = one.radius + other.radius - Math.sqrt(nearest);
        if (depth <= deepest) continue;
        deepest = depth;
        setSphere(sphereA, one.x, one.y, one.radius);
        setSphere(sphereB, other.x, other.y, other.radius);
      }
    }
    return deepest > 0;
  }

  private describe(contact: Contact, a: PlaneBody, b: PlaneBody): Contact {
    const { sphereA, sphereB } = this;
    const dx = wrap(b.position.x - a.position.x, this.size.width) + sphereB.x - sphereA.x;
    const dy = wrap(b.position.y - a.position.y, this.size.height) + sphereB.y - sphereA.y;
    const gap = Math.sqrt(dx * dx + dy * dy);
    // Spheres on the very same spot have no normal, and any fixed one parts them.
    const nx = gap > 0 ? dx / gap : 1;
    const ny = gap > 0 ? dy / gap : 0;
    const armA = a.turns ? sphereA.radius : 0;
    const armB = b.turns ? sphereB.radius : 0;
    const { ri, rj } = contact;
    const vx = a.velocity.x - b.velocity.x;
    const vy = a.velocity.y - b.velocity.y;
    contact.bi = a;
    contact.bj = b;
    contact.si = a.shapes[0];
    contact.sj = b.shapes[0];
    contact.ni.set(nx, ny, 0);
    ri.set(sphereA.x + nx * armA, sphereA.y + ny * armA, 0);
    rj.set(sphereB.x - nx * armB, sphereB.y - ny * armB, 0);
    contact.multiplier = 0;
    contact.closingBySpin =
      a.angularVelocity.z * (ri.x * ny - ri.y * nx) - b.angularVelocity.z * (rj.x * ny - rj.y * nx);
    contact.closingSpeed = vx * nx + vy * ny + contact.closingBySpin;
    contact.slidingSpeed = vy * nx - vx * ny;
    const solid = a.solid && b.solid;
    contact.enabled = solid && contact.closingSpeed > 0;
    if (solid) {
      // Overlap is resolved by moving the bodies, which adds no energy.
      const overlap = Math.max(0, sphereA.radius + sphereB.radius - gap);
      const push = Math.min(PARTING_LIMIT, overlap * PARTING_SHARE) / (a.invMass + b.invMass);
      a.position.x -= nx * push * a.invMass;
      a.position.y -= ny * push * a.invMass;
      b.position.x += nx * push * b.invMass;
      b.position.y += ny * push * b.invMass;
    }
    return contact;
  }
}

function setSphere(sphere: Lobe, x: number, y: number, radius: number): void {
  sphere.x = x;
  sphere.y = y;
  sphere.radius = radius;
}

/** The stock friction is limited by a body's weight. Nothing has one here, so it is limited by the force of the bounce. */
function setFriction(friction: FrictionEquation, { bi, bj, ri, rj, ni, closingSpeed }: Contact): FrictionEquation {
  friction.bi = bi;
  friction.bj = bj;
  friction.ri.copy(ri);
  friction.rj.copy(rj);
  friction.t.set(-ni.y, ni.x, 0);
  friction.b = 1;
  friction.eps = 0;
  friction.maxForce = (FRICTION * 2 * closingSpeed) / (bi.invMass + bj.invMass);
  friction.minForce = -friction.maxForce;
  return friction;
}
