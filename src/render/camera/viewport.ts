import type { Circle, Size } from '../../math/wrap';

/** A round viewport normally draws nothing further behind its middle than this, where the camera does not look. */
const BEHIND = 42;
const MAX_IMAGES = 32;
/** Things grow out of nothing over this share of a round viewport's radius, so that none pops into view. */
const HORIZON = 0.2;

/** The part of the endlessly repeating plane that is drawn. */
export class Viewport {
  x = 0;
  y = 0;
  halfWidth = 1;
  halfHeight = 1;
  period: Size = { width: 1, height: 1 };
  /** The results of `images`: each image's position, and a scale that falls to 0 at the horizon. */
  readonly imageX = new Float64Array(MAX_IMAGES);
  readonly imageY = new Float64Array(MAX_IMAGES);
  readonly imageScale = new Float64Array(MAX_IMAGES);
  private round = false;
  /** How much the viewport narrows for each unit below its top, as a tipped view does. */
  private taper = 0;
  private behind = BEHIND;
  private readonly ahead = { x: 0, y: 0 };

  frame(x: number, y: number, halfWidth: number, halfHeight: number, taper = 0): void {
    this.taper = taper;
    this.x = x;
    this.y = y;
    this.halfWidth = halfWidth;
    this.halfHeight = halfHeight;
    this.round = false;
  }

  /** `furtherBack` is for a camera that stands further back than usual. */
  circle(x: number, y: number, radius: number, heading: number, furtherBack = 0): void {
    this.behind = BEHIND + furtherBack;
    this.ahead.x = Math.cos(heading);
    this.ahead.y = Math.sin(heading);
    this.frame(x, y, radius, radius);
    this.round = true;
  }

  /** Whether any of a circle is within the viewport's bounding box. */
  holds(x: number, y: number, radius: number): boolean {
    return Math.abs(x - this.x) < this.halfWidth + radius && Math.abs(y - this.y) < this.halfHeight + radius;
  }

  /** Finds each place where a circle shows, and returns how many: none if it is out of view, two astride an edge. */
  images({ x, y, radius }: Circle): number {
    const { width, height } = this.period;
    const left = this.x - this.halfWidth - radius;
    const right = this.x + this.halfWidth + radius;
    const bottom = this.y - this.halfHeight - radius;
    const top = this.y + this.halfHeight + radius;
    let count = 0;
    for (let atX = x - width * Math.floor((x - left) / width); atX <= right; atX += width) {
      for (let atY = y - height * Math.floor((y - bottom) / height); atY <= top && count < MAX_IMAGES; atY += height) {
        const scale = this.round ? this.scaleInCircle(atX - this.x, atY - this.y, radius) : 1;
        if (scale <= 0 || Math.abs(atX - this.x) > this.halfWidth + radius * 1.2 - (top - radius - atY) * this.taper)
          continue;
        this.imageX[count] = atX;
        this.imageY[count] = atY;
        this.imageScale[count++] = Math.min(1, scale);
      }
    }
    return count;
  }

  /** `images` with a callback, for the few things that are not worth a loop of their own. */
  each(x: number, y: number, radius: number, draw: (x: number, y: number, scale: number) => void): void {
    const count = this.images({ x, y, radius });
    for (let at = 0; at < count; at++) draw(this.imageX[at], this.imageY[at], this.imageScale[at]);
  }

  private scaleInCircle(x: number, y: number, radius: number): number {
    const along = x * this.ahead.x + y * this.ahead.y + this.behind + radius;
    const across = Math.abs(x * this.ahead.y - y * this.ahead.x);
    return across > along * 1.5 ? 0 : (1 - Math.hypot(x, y) / this.halfWidth) / HORIZON;
  }
}
