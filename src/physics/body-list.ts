import type { PlaneBody } from './body';
import { Disc } from './disc';

/** Bodies up to this radius are filed in the grid's cells. Larger and swept ones roam: they search the cells around them. */
export const FILED_RADIUS = 3.4;

const FEW = 24;

/** The bodies in the order in which they were added, and beside them what the grid needs, so that it visits no disc. */
export class BodyList<Owner = unknown> {
  readonly bodies: PlaneBody<Owner>[] = [];
  /** For a filed disc: the offset of its values in the pool, and its radius. For any other body, −1 and 0. */
  readonly packedAt: number[] = [];
  readonly radii: number[] = [];

  add(body: PlaneBody<Owner>): void {
    this.put(this.bodies.length, body);
  }

  replaceAll(bodies: readonly PlaneBody<Owner>[]): void {
    for (let at = 0; at < bodies.length; at++) this.put(at, bodies[at]);
    this.truncate(bodies.length);
  }

  /** Keeps the remaining bodies in order. */
  remove(gone: readonly PlaneBody<Owner>[]): void {
    const { bodies, packedAt, radii } = this;
    // Searching for a few compares only pointers, where a sweep would visit every body.
    const places =
      gone.length > FEW
        ? bodies.flatMap((body, at) => (body.removed ? at : []))
        : gone.map((body) => bodies.indexOf(body)).sort((a, b) => a - b);
    let kept = places[0];
    for (const [nth, place] of places.entries()) {
      for (let at = place + 1, end = places[nth + 1] ?? bodies.length; at < end; at++, kept++) {
        bodies[kept] = bodies[at];
        packedAt[kept] = packedAt[at];
        radii[kept] = radii[at];
      }
    }
    this.truncate(kept);
  }

  private put(at: number, body: PlaneBody<Owner>): void {
    const isFiled =
      body instanceof Disc && !body.swept && body.radius <= FILED_RADIUS && body.collisionFilterMask !== 0;
    this.bodies[at] = body;
    this.packedAt[at] = isFiled ? body.packedAt : -1;
    this.radii[at] = isFiled ? body.radius : 0;
  }

  private truncate(length: number): void {
    for (const list of [this.bodies, this.packedAt, this.radii]) list.length = length;
  }
}
