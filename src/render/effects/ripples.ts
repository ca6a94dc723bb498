import type { Color } from 'three';
import { RingGeometry } from 'three';
import type { Point } from '../../math/wrap';
import { gridMaterial } from '../guides/floor';
import type { Shading } from '../materials/shading';
import { MergedBatch, Pool } from '../scene/batch';

const SIDES = 28;
const RINGS = 9;
/** Ripples cover many pixels, so their number is limited. One of `LARGE_RADIUS` or more ignores the `small` limit. */
const MAX_RIPPLES = { small: 6, all: 10 };
const LARGE_RADIUS = 24;

/** Shocks that run through the plane of play, and show it as they pass. */
export class Ripples {
  readonly pool: Pool;
  private ends: number[] = [];

  constructor(private readonly shading: Shading) {
    const shape = new RingGeometry(1, 2, SIDES, RINGS);
    const { position } = shape.attributes;
    for (let at = 0; at < position.count; at++) {
      const out = Math.hypot(position.getX(at), position.getY(at));
      position.setXYZ(at, position.getX(at) / out, position.getY(at) / out, 2 - out);
    }
    this.pool = new Pool(
      new MergedBatch(shape, gridMaterial(shading, 'ripple'), ['birth', 'tint'], MAX_RIPPLES.all, 3),
    );
  }

  clear(): void {
    this.pool.clear();
    this.ends = [];
  }

  /** `share` is the quality tier's share of particles. */
  add({ x, y }: Point, color: Color, { radius, born, share }: { radius: number; born: number; share: number }): void {
    const life = 0.65 + radius * 0.018;
    this.ends = this.ends.filter((end) => end > born);
    if (
      this.shading.look.ripple === 0 ||
      (radius < LARGE_RADIUS && this.ends.length >= MAX_RIPPLES.small * share * share)
    )
      return;
    this.ends.push(born + life);
    this.pool.copies.values.set([x, y, born, life, color.r, color.g, color.b, radius]);
    this.pool.add(born, born + life);
  }
}
