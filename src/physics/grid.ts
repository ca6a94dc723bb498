import { type Body, Broadphase, type World } from 'cannon-es';
import type { Point } from '../math/wrap';
import { closestApproachSquared, type Size, wrap } from '../math/wrap';
import type { PlaneBody } from './body';
import type { BodyList } from './body-list';
import { FILED_RADIUS } from './body-list';
import type { DiscPool } from './disc-pool';
import { AT_X, AT_Y } from './disc-pool';

/** How far a filed body may move in one step and still be met by a swept one: 120 units/s at 60 Hz. */
const SWEEP_MARGIN = 2;

/** The column or the row that a coordinate is in. */
const lineOf = (place: number, span: number, lines: number): number =>
  Math.min(lines - 1, ((place / span + 0.5) * lines) | 0);

function mayTouch(a: PlaneBody, b: PlaneBody): boolean {
  return (
    (a.collisionFilterGroup & b.collisionFilterMask) !== 0 && (b.collisionFilterGroup & a.collisionFilterMask) !== 0
  );
}

/**
 * Finds the touching pairs on a wrapping plane with a uniform grid. The order of the pairs depends only on the
 * order and places of the bodies, which is what lets a restored world repeat the original bit for bit.
 */
export class WrappingGrid extends Broadphase {
  private columns = 3;
  private rows = 3;
  /**
   * The filed bodies have slots, in order of cell and, within a cell, from the last body to the first. So cells that are
   * side by side are one run of slots, and comparing neighbours visits neither the bodies nor the empty cells.
   */
  private firstSlots = new Int32Array(0);
  /** By slot: the body's index, its cell, and its x, y and radius. */
  private indices = new Int32Array(0);
  private cells = new Int32Array(0);
  private circles = new Float64Array(0);
  /** Each body's cell, by body index; −1 for a body that is not filed. */
  private looseCells = new Int32Array(0);
  private gathered = new Int32Array(0);
  private readonly roaming: PlaneBody[] = [];
  private left: Body[] = [];
  private right: Body[] = [];

  private readonly size: Size;
  private readonly bodies: readonly PlaneBody[];

  constructor(
    private readonly pool: DiscPool,
    private readonly bodyList: BodyList,
  ) {
    super();
    this.size = pool.size;
    this.bodies = bodyList.bodies;
  }

  override collisionPairs(world: World, left: Body[], right: Body[]): void {
    this.left = left;
    this.right = right;
    this.layOutCells();
    this.countByCell();
    this.file();
    this.pairFiled();
    this.pairRoaming(world.dt);
  }

  /** The owners of the bodies that may be within a distance of a spot. */
  near(spot: Point, within: number): unknown[] {
    const found = this.roaming.map(({ owner }) => owner);
    for (let at = this.gather(spot, within) - 1; at >= 0; at--) found.push(this.bodies[this.gathered[at]].owner);
    return found;
  }

  private layOutCells(): void {
    const { width, height } = this.size;
    const count = this.bodies.length;
    // A sparse world gets larger cells, so that empty ones never outnumber the bodies by much.
    const side = Math.max(2 * FILED_RADIUS, Math.sqrt((width * height) / (2 * count + 1)));
    this.columns = Math.max(3, Math.floor(width / side));
    this.rows = Math.max(3, Math.floor(height / side));
    const cells = this.columns * this.rows;
    if (this.firstSlots.length <= cells) this.firstSlots = new Int32Array(2 * cells);
    this.firstSlots.fill(0, 0, cells + 1);
    if (this.indices.length >= count) return;
    [this.indices, this.cells, this.looseCells, this.gathered] = [0, 1, 2, 3].map(() => new Int32Array(2 * count));
    this.circles = new Float64Array(6 * count);
  }

  private countByCell(): void {
    const { bodies, firstSlots, looseCells, columns, rows } = this;
    const { width, height } = this.size;
    const { packedAt } = this.bodyList;
    const { values } = this.pool;
    this.roaming.length = 0;
    for (let index = 0; index < bodies.length; index++) {
      const at = packedAt[index];
      const cell =
        at < 0
          ? this.cellOfUnpacked(bodies[index])
          : lineOf(values[at + AT_Y], height, rows) * columns + lineOf(values[at + AT_X], width, columns);
      looseCells[index] = cell;
      if (cell >= 0) firstSlots[cell]++;
    }
  }

  /** Kept out of the loop above, whose numbers would otherwise all be boxed to match these. */
  private cellOfUnpacked(body: PlaneBody): number {
    const { size, columns, rows } = this;
    if (body.collisionFilterMask === 0) return -1;
    if (!body.swept && body.reach <= FILED_RADIUS)
      return lineOf(body.position.y, size.height, rows) * columns + lineOf(body.position.x, size.width, columns);
    this.roaming.push(body);
    return -1;
  }

  /** A counting sort: each cell is filled from its end, which leaves its counter at its first slot. */
  private file(): void {
    const { bodies, firstSlots, indices, cells, circles, looseCells } = this;
    const { packedAt, radii } = this.bodyList;
    const { values } = this.pool;
    for (let cell = 0, total = 0, last = this.columns * this.rows; cell <= last; cell++) {
      total += firstSlots[cell];
      firstSlots[cell] = total;
    }
    for (let index = 0; index < bodies.length; index++) {
      const cell = looseCells[index];
      if (cell < 0) continue;
      const slot = --firstSlots[cell];
      const at = packedAt[index];
      indices[slot] = index;
      cells[slot] = cell;
      if (at < 0) this.fileUnpacked(bodies[index], slot);
      else {
        circles[3 * slot] = values[at + AT_X];
        circles[3 * slot + 1] = values[at + AT_Y];
        circles[3 * slot + 2] = radii[index];
      }
    }
  }

  private fileUnpacked({ position, reach }: PlaneBody, slot: number): void {
    this.circles[3 * slot] = position.x;
    this.circles[3 * slot + 1] = position.y;
    this.circles[3 * slot + 2] = reach;
  }

  /** Each body looks at the rest of its own cell, at the one to the east and at the three above, so a pair comes up once. */
  private pairFiled(): void {
    const { firstSlots, cells, circles, columns, rows } = this;
    // With few cells, even neighbours may be nearest across a seam.
    const hasInside = Math.min(columns, rows) >= 5;
    for (let row = 0; row < rows; row++) {
      const here = row * columns;
      const above = row === rows - 1 ? 0 : here + columns;
      for (let slot = firstSlots[here], end = firstSlots[here + columns]; slot < end; slot++) {
        const column = cells[slot] - here;
        if (!hasInside || above === 0 || column === 0 || column === columns - 1) {
          this.pairAtSeam(slot, here, above);
          continue;
        }
        // Nearly every body is away from the seams, where its neighbours are two runs of slots and nothing wraps.
        const x = circles[3 * slot];
        const y = circles[3 * slot + 1];
        const radius = circles[3 * slot + 2];
        const lastHere = firstSlots[here + column + 2] - 1;
        const gap = firstSlots[above + column - 1] - lastHere - 1;
        // One loop for both runs, with no branch at the gap: the processor guesses the end of most such loops wrongly.
        for (let at = slot + 1, to = firstSlots[above + column + 2] - gap; at < to; at++) {
          const other = at + (gap & ((lastHere - at) >> 31));
          const dx = circles[3 * other] - x;
          const dy = circles[3 * other + 1] - y;
          const reach = circles[3 * other + 2] + radius;
          if (dx * dx + dy * dy < reach * reach) this.pair(slot, other);
        }
      }
    }
  }

  /** `here` and `above` are the first cells of the slot's row and of the next. */
  private pairAtSeam(slot: number, here: number, above: number): void {
    const { firstSlots, columns } = this;
    const column = this.cells[slot] - here;
    const isEastmost = column === columns - 1;
    const pastEast = isEastmost ? columns : column + 2;
    this.pairWithRun(slot, slot + 1, firstSlots[here + pastEast]);
    if (isEastmost) this.pairWithRun(slot, firstSlots[here], firstSlots[here + 1]);
    if (column === 0) this.pairWithRun(slot, firstSlots[above + columns - 1], firstSlots[above + columns]);
    this.pairWithRun(slot, firstSlots[above + Math.max(0, column - 1)], firstSlots[above + pastEast]);
    if (isEastmost) this.pairWithRun(slot, firstSlots[above], firstSlots[above + 1]);
  }

  private pairWithRun(slot: number, from: number, to: number): void {
    const { circles, size } = this;
    for (let other = from; other < to; other++) {
      const dx = wrap(circles[3 * other] - circles[3 * slot], size.width);
      const dy = wrap(circles[3 * other + 1] - circles[3 * slot + 1], size.height);
      const reach = circles[3 * other + 2] + circles[3 * slot + 2];
      if (dx * dx + dy * dy < reach * reach) this.pair(slot, other);
    }
  }

  private pair(slot: number, other: number): void {
    const a = this.bodies[this.indices[slot]];
    const b = this.bodies[this.indices[other]];
    if (!mayTouch(a, b)) return;
    this.left.push(a);
    this.right.push(b);
  }

  private pairRoaming(dt: number): void {
    const { roaming } = this;
    for (let index = 0; index < roaming.length; index++) {
      const body = roaming[index];
      const count = this.gather(body.position, body.reach + body.velocity.length() * dt);
      for (let at = 0; at < count; at++) this.pairIfMet(body, this.bodies[this.gathered[at]], dt);
      for (let other = index + 1; other < roaming.length; other++) this.pairIfMet(body, roaming[other], dt);
    }
  }

  /** Puts into `gathered` the indices of the filed bodies that may come within a distance of a spot, and returns how many. */
  private gather({ x, y }: Point, within: number): number {
    const { firstSlots, indices, circles, gathered, columns, rows } = this;
    const { width, height } = this.size;
    const reach = within + FILED_RADIUS + SWEEP_MARGIN;
    const fromColumn = Math.floor(((x - reach) / width + 0.5) * columns);
    const toColumn = Math.min(fromColumn + columns - 1, Math.floor(((x + reach) / width + 0.5) * columns));
    const fromRow = Math.floor(((y - reach) / height + 0.5) * rows);
    const toRow = Math.min(fromRow + rows - 1, Math.floor(((y + reach) / height + 0.5) * rows));
    let count = 0;
    for (let row = fromRow; row <= toRow; row++) {
      for (let column = fromColumn; column <= toColumn; column++) {
        const cell = ((row + 4 * rows) % rows) * columns + ((column + 4 * columns) % columns);
        for (let slot = firstSlots[cell]; slot < firstSlots[cell + 1]; slot++) {
          const dx = wrap(circles[3 * slot] - x, width);
          const dy = wrap(circles[3 * slot + 1] - y, height);
          if (dx * dx + dy * dy < reach * reach) gathered[count++] = indices[slot];
        }
      }
    }
    return count;
  }

  private pairIfMet(a: PlaneBody, b: PlaneBody, dt: number): void {
    if (!mayTouch(a, b)) return;
    const span = a.swept || b.swept ? dt : 0;
    const nearest = closestApproachSquared(
      wrap(b.position.x - a.position.x, this.size.width),
      wrap(b.position.y - a.position.y, this.size.height),
      (b.velocity.x - a.velocity.x) * span,
      (b.velocity.y - a.velocity.y) * span,
    );
    const reach = a.reach + b.reach;
    if (nearest >= reach * reach) return;
    this.left.push(a);
    this.right.push(b);
  }
}
