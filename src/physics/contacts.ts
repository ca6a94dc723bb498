import { type Body, ContactEquation, Narrowphase, type World } from 'cannon-es';
import { type Size, wrap } from '../math/wrap';
import type { Disc } from './disc';

/** The share of an overlap that is taken away in one step, and the most that a step may take. */
const PARTING_SHARE = 0.2;
const PARTING_LIMIT = 0.15;

/** A touch between two discs. The normal `ni` points from `bi` to `bj`. */
export class Contact<Owner = unknown> extends ContactEquation {
  declare bi: Disc<Owner>;
  declare bj: Disc<Owner>;
  /** How fast the two were approaching before the solver parted them; negative if they were already parting. */
  closingSpeed = 0;

  constructor(a: Disc<Owner>, b: Disc<Owner>) {
    super(a, b, Number.MAX_VALUE);
    // A pure velocity constraint. The stock spring terms lose a fifth of the energy in a head-on hit.
    this.restitution = 1;
    this.a = 0;
    this.b = 1;
    this.eps = 0;
  }
}

/** Makes contacts by nearest image, so that discs meet across the seams as they do anywhere else. */
export class WrappingNarrowphase extends Narrowphase {
  private readonly pool: Contact[] = [];

  constructor(
    world: World,
    private readonly size: Size,
  ) {
    super(world);
  }

  override getContacts(
    left: Body[],
    right: Body[],
    _: World,
    result: ContactEquation[],
    spent: ContactEquation[],
  ): void {
    // `spent` is shared by every World in the process, and grows without end unless it is emptied here.
    spent.length = 0;
    for (let index = 0; index < left.length; index++) {
      const a = left[index] as Disc;
      const b = right[index] as Disc;
      if (index === this.pool.length) this.pool.push(new Contact(a, b));
      result.push(this.describe(this.pool[index], a, b));
    }
  }

  private describe(contact: Contact, a: Disc, b: Disc): Contact {
    const dx = wrap(b.position.x - a.position.x, this.size.width);
    const dy = wrap(b.position.y - a.position.y, this.size.height);
    const gap = Math.sqrt(dx * dx + dy * dy);
    // Discs on the very same spot have no normal, and any fixed one parts them.
    const nx = gap > 0 ? dx / gap : 1;
    const ny = gap > 0 ? dy / gap : 0;
    contact.bi = a;
    contact.bj = b;
    contact.si = a.shapes[0];
    contact.sj = b.shapes[0];
    contact.ni.set(nx, ny, 0);
    contact.closingSpeed = (a.velocity.x - b.velocity.x) * nx + (a.velocity.y - b.velocity.y) * ny;
    const solid = a.solid && b.solid;
    contact.enabled = solid && contact.closingSpeed > 0;
    if (solid) {
      // By position, which adds no energy.
      const overlap = Math.max(0, a.radius + b.radius - gap);
      const push = Math.min(PARTING_LIMIT, overlap * PARTING_SHARE) / (a.invMass + b.invMass);
      a.position.x -= nx * push * a.invMass;
      a.position.y -= ny * push * a.invMass;
      b.position.x += nx * push * b.invMass;
      b.position.y += ny * push * b.invMass;
    }
    return contact;
  }
}
