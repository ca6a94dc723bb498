import type { PlaneBody } from './body';

// The offset of each field within a body's slice of `numbers`.
const X = 0;
const Y = 1;
const VX = 2;
const VY = 3;
const TURN_Z = 4;
const TURN_W = 5;
const SPIN = 6;
const RADIUS = 7;
const MASS = 8;
const GROUP = 9;
const MASK = 10;
const SOLID = 11;
const SWEPT = 12;
const STRIDE = 13;

/** All that can change about some bodies, as it was between two steps. */
export class BodyStates<Owner> {
  readonly bodies: readonly PlaneBody<Owner>[];
  /** A disc is reused once its owner is gone, so even its owner can change. */
  private readonly owners: readonly Owner[];
  private readonly numbers: Float64Array;

  constructor(bodies: readonly PlaneBody<Owner>[]) {
    const numbers = new Float64Array(bodies.length * STRIDE);
    for (let index = 0, at = 0; index < bodies.length; index++, at += STRIDE) {
      const body = bodies[index];
      numbers[at + X] = body.position.x;
      numbers[at + Y] = body.position.y;
      numbers[at + VX] = body.velocity.x;
      numbers[at + VY] = body.velocity.y;
      numbers[at + TURN_Z] = body.quaternion.z;
      numbers[at + TURN_W] = body.quaternion.w;
      numbers[at + SPIN] = body.angularVelocity.z;
      numbers[at + RADIUS] = body.radius;
      numbers[at + MASS] = body.mass;
      numbers[at + GROUP] = body.collisionFilterGroup;
      numbers[at + MASK] = body.collisionFilterMask;
      numbers[at + SOLID] = Number(body.solid);
      numbers[at + SWEPT] = Number(body.swept);
    }
    this.bodies = [...bodies];
    this.owners = bodies.map(({ owner }) => owner);
    this.numbers = numbers;
  }

  /** Puts the same body objects back as they were. */
  restore(): void {
    const { bodies, owners, numbers } = this;
    for (let index = 0, at = 0; index < bodies.length; index++, at += STRIDE) {
      const body = bodies[index];
      body.owner = owners[index];
      body.removed = false;
      body.position.set(numbers[at + X], numbers[at + Y], 0);
      body.velocity.set(numbers[at + VX], numbers[at + VY], 0);
      if (body.turns) {
        body.quaternion.set(0, 0, numbers[at + TURN_Z], numbers[at + TURN_W]);
        body.angularVelocity.z = numbers[at + SPIN];
      }
      body.resize(numbers[at + RADIUS], numbers[at + MASS]);
      body.collisionFilterGroup = numbers[at + GROUP] | 0;
      body.collisionFilterMask = numbers[at + MASK] | 0;
      body.solid = numbers[at + SOLID] === 1;
      body.swept = numbers[at + SWEPT] === 1;
    }
  }
}
