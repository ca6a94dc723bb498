import { type Body, Broadphase, type World } from 'cannon-es';
import { closestApproachSquared, type Size, wrap } from '../math/wrap';
import type { Disc } from './disc';

/** Discs up to this radius are filed in cells. Larger and swept ones roam: they search the cells around them. */
const FILED_RADIUS = 3.4;
/** How far a filed disc may move in one step and still be met by a swept one: 120 units/s at 60 Hz. */
const SWEEP_MARGIN = 2;

function mayTouch(a: Disc, b: Disc): boolean {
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
  /** The first disc of each cell, and each disc's successor in its cell, as body indices; −1 ends a chain. */
  private first = new Int32Array(0);
  private next = new Int32Array(0);
  /** x, y and radius by body index, packed so that comparing neighbours does not visit the bodies. */
  private circles = new Float64Array(0);
  private readonly roaming: Disc[] = [];
  private discs: Disc[] = [];
  private left: Body[] = [];
  private right: Body[] = [];

  constructor(private readonly size: Size) {
    super();
  }

  override collisionPairs(world: World, left: Body[], right: Body[]): void {
    this.discs = world.bodies as Disc[];
    this.left = left;
    this.right = right;
    this.layOutCells();
    this.file();
    this.pairFiled();
    this.pairRoaming(world.dt);
  }

  private layOutCells(): void {
    const { width, height } = this.size;
    const count = this.discs.length;
    // A sparse world gets larger cells, so that empty ones never outnumber the discs by much.
    const side = Math.max(2 * FILED_RADIUS, Math.sqrt((width * height) / (2 * count + 1)));
    this.columns = Math.max(3, Math.floor(width / side));
    this.rows = Math.max(3, Math.floor(height / side));
    const cells = this.columns * this.rows;
    if (this.first.length < cells) this.first = new Int32Array(2 * cells);
    this.first.fill(-1, 0, cells);
    if (this.next.length < count) {
      this.next = new Int32Array(2 * count);
      this.circles = new Float64Array(6 * count);
    }
  }

  private file(): void {
    const { discs, first, next, circles, columns, rows, roaming } = this;
    const { width, height } = this.size;
    roaming.length = 0;
    for (let index = 0; index < discs.length; index++) {
      const disc = discs[index];
      if (disc.collisionFilterMask === 0) continue;
      if (disc.swept || disc.radius > FILED_RADIUS) {
        roaming.push(disc);
        continue;
      }
      const { x, y } = disc.position;
      circles[3 * index] = x;
      circles[3 * index + 1] = y;
      circles[3 * index + 2] = disc.radius;
      const column = Math.min(columns - 1, ((x / width + 0.5) * columns) | 0);
      const cell = Math.min(rows - 1, ((y / height + 0.5) * rows) | 0) * columns + column;
      next[index] = first[cell];
      first[cell] = index;
    }
  }

  /** Each disc looks at the rest of its own cell and at four of the eight around it, so a pair comes up once. */
  private pairFiled(): void {
    const { first, next, columns, rows } = this;
    for (let row = 0; row < rows; row++) {
      const here = row * columns;
      const above = row === rows - 1 ? 0 : here + columns;
      for (let column = 0; column < columns; column++) {
        const east = column === columns - 1 ? 0 : column + 1;
        const west = column === 0 ? columns - 1 : column - 1;
        for (let index = first[here + column]; index !== -1; index = next[index]) {
          this.pairWithChain(index, next[index]);
          this.pairWithChain(index, first[here + east]);
          this.pairWithChain(index, first[above + west]);
          this.pairWithChain(index, first[above + column]);
          this.pairWithChain(index, first[above + east]);
        }
      }
    }
  }

  private pairWithChain(index: number, start: number): void {
    const { circles, next, size } = this;
    for (let other = start; other !== -1; other = next[other]) {
      const dx = wrap(circles[3 * other] - circles[3 * index], size.width);
      const dy = wrap(circles[3 * other + 1] - circles[3 * index + 1], size.height);
      const reach = circles[3 * other + 2] + circles[3 * index + 2];
      if (dx * dx + dy * dy < reach * reach && mayTouch(this.discs[index], this.discs[other])) {
        this.left.push(this.discs[index]);
        this.right.push(this.discs[other]);
      }
    }
  }

  private pairRoaming(dt: number): void {
    const { roaming, first, next, columns, rows } = this;
    const { width, height } = this.size;
    for (let index = 0; index < roaming.length; index++) {
      const disc = roaming[index];
      const { x, y } = disc.position;
      const reach = disc.radius + disc.velocity.length() * dt + FILED_RADIUS + SWEEP_MARGIN;
      const fromColumn = Math.floor(((x - reach) / width + 0.5) * columns);
      const toColumn = Math.min(fromColumn + columns - 1, Math.floor(((x + reach) / width + 0.5) * columns));
      const fromRow = Math.floor(((y - reach) / height + 0.5) * rows);
      const toRow = Math.min(fromRow + rows - 1, Math.floor(((y + reach) / height + 0.5) * rows));
      for (let row = fromRow; row <= toRow; row++) {
        for (let column = fromColumn; column <= toColumn; column++) {
          const cell = ((row + rows) % rows) * columns + ((column + columns) % columns);
          for (let other = first[cell]; other !== -1; other = next[other]) this.pairIfMet(disc, this.discs[other], dt);
        }
      }
      for (let other = index + 1; other < roaming.length; other++) this.pairIfMet(disc, roaming[other], dt);
    }
  }

  private pairIfMet(a: Disc, b: Disc, dt: number): void {
    if (!mayTouch(a, b)) return;
    const span = a.swept || b.swept ? dt : 0;
    const nearest = closestApproachSquared(
      wrap(b.position.x - a.position.x, this.size.width),
      wrap(b.position.y - a.position.y, this.size.height),
      (b.velocity.x - a.velocity.x) * span,
      (b.velocity.y - a.velocity.y) * span,
    );
    const reach = a.radius + b.radius;
    if (nearest >= reach * reach) return;
    this.left.push(a);
    this.right.push(b);
  }
}
