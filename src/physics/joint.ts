import { Constraint, Equation } from 'cannon-es';
import { clamp } from '../math/scalar';
import { turnedWith } from '../math/turning';
import type { Point, Size } from '../math/wrap';
import { wrap } from '../math/wrap';
import type { PlaneBody } from './body';

export interface Tie {
  length: number;
  /** A rope only pulls. Otherwise it is a rod. */
  isRope: boolean;
  /** The attachment points, each in its body's own frame. They default to the middle. */
  onA?: Point;
  onB?: Point;
}

const MIDDLE: Readonly<Point> = { x: 0, y: 0 };
/** An error in length is corrected no faster than this, so that a joint that starts wrong flings nothing. */
const MAX_CORRECTION_SPEED = 45;

/** A rope is left out of a step unless something could part its ends this much faster, and so pull it taut. */
const SLACK_MARGIN = 30;

class DistanceEquation extends Equation {
  wanted = 0;

  override computeB(dt: number): number {
    return this.wanted - this.computeGW() - dt * this.computeGiMf();
  }
}

/**
 * Holds two bodies at a distance, by nearest image. The stock `DistanceConstraint` measures the long way round across a
 * seam. This one also aims at where the ends will be after the step, so a swing neither stretches it nor runs down.
 */
export class Joint extends Constraint {
  declare bodyA: PlaneBody;
  declare bodyB: PlaneBody;
  tie: Tie = { length: 0, isRope: true };
  private readonly span: DistanceEquation;

  constructor(
    a: PlaneBody,
    b: PlaneBody,
    private readonly size: Size,
    private readonly stepSeconds: number,
  ) {
    super(a, b, { wakeUpBodies: false });
    this.span = new DistanceEquation(a, b, -Number.MAX_VALUE);
    this.span.eps = 0;
    this.equations.push(this.span);
  }

  /** The force with which the joint pulled in the last step. */
  get tension(): number {
    return -this.span.multiplier;
  }

  override update(): void {
    const { bodyA: a, bodyB: b, span, size, stepSeconds } = this;
    const { length, isRope, onA, onB } = this.tie;
    const armA = onA ? turnedWith(a, onA) : MIDDLE;
    const armB = onB ? turnedWith(b, onB) : MIDDLE;
    const dx = wrap(b.position.x - a.position.x, size.width) + armB.x - armA.x;
    const dy = wrap(b.position.y - a.position.y, size.height) + armB.y - armA.y;
    const gap = Math.sqrt(dx * dx + dy * dy);
    const nx = gap > 0 ? dx / gap : 1;
    const ny = gap > 0 ? dy / gap : 0;
    const [spinA, spinB] = [a.angularVelocity.z, b.angularVelocity.z];
    const vx = b.velocity.x - spinB * armB.y - a.velocity.x + spinA * armA.y;
    const vy = b.velocity.y + spinB * armB.x - a.velocity.y - spinA * armA.x;
    const sideways = (vy * nx - vx * ny) * stepSeconds;
    const parting = (Math.sqrt(Math.max(0, length * length - sideways * sideways)) - gap) / stepSeconds;
    span.bi = a;
    span.bj = b;
    span.wanted = clamp(parting, -MAX_CORRECTION_SPEED, isRope ? Infinity : MAX_CORRECTION_SPEED);
    span.multiplier = 0;
    span.enabled = !isRope || parting < vx * nx + vy * ny + SLACK_MARGIN;
    span.maxForce = isRope ? 0 : Number.MAX_VALUE;
    span.jacobianElementA.spatial.set(-nx, -ny, 0);
    span.jacobianElementA.rotational.set(0, 0, armA.y * nx - armA.x * ny);
    span.jacobianElementB.spatial.set(nx, ny, 0);
    span.jacobianElementB.rotational.set(0, 0, armB.x * ny - armB.y * nx);
  }
}
