import { type Color, OctahedronGeometry, PlaneGeometry, type Texture } from 'three';
import { mergeVertices } from 'three/addons/utils/BufferGeometryUtils.js';
import { Random } from '../../math/random';
import type { Point } from '../../math/wrap';
import { FIRST_GLYPH, GLYPHS } from '../materials/atlas';
import type { Shading } from '../materials/shading';
import { Copies, Pool } from '../scene/batch';
import { spriteMaterial } from '../scene/sprites';

export interface Source extends Point {
  vx?: number;
  vy?: number;
}

/** A spray of like particles. Speed and life vary from one to the next, up to the values given. */
export interface Burst {
  cell: number;
  color: Color;
  strength: number;
  life: number;
  /** At birth and at death. */
  size: [number, number];
  /** Without a count it is one particle, exactly as described, on every tier. */
  count?: number;
  speed?: number;
  drag?: number;
  /** The middle and the half-width of the spray, in radians; all round if left out. */
  fan?: [number, number];
  /** How far from the source a particle starts, along its heading. */
  from?: number;
  blur?: number;
  cover?: number;
}

const GLYPH_PITCH = 0.92;
/** With about this many particles born lately, a burst is halved. */
const CROWD = 1200;
const CROWDING_SECONDS = 1;

/** Particles and solid debris: each is written once, at birth, and moved by the GPU from then on. */
export class Particles {
  readonly sparks: Pool;
  readonly chips: Pool;
  /** The time at which new particles are born, and the tier's share of each burst. */
  now = 0;
  share = 1;
  private crowding = 0;
  private crowdedAt = 0;
  private readonly random = Random.seeded(1);

  constructor(
    private readonly shading: Shading,
    atlas: Texture,
  ) {
    // Rocks hide the fire and smoke behind them, so an explosion never covers the pieces that fly out of it.
    const material = spriteMaterial(shading, 'particle', atlas, true);
    this.sparks = new Pool(
      new Copies(new PlaneGeometry(2, 2), material, ['birth', 'flight', 'tint', 'growth'], 6000, 4),
    );
    const chip = mergeVertices(new OctahedronGeometry().deleteAttribute('normal').deleteAttribute('uv'));
    this.chips = new Pool(new Copies(chip, shading.material('debris', 'debris'), ['birth', 'flight', 'tint'], 600, 0));
  }

  clear(): void {
    this.sparks.clear();
    this.chips.clear();
    this.random.state = 1;
    this.crowding = 0;
  }

  emit(source: Source, burst: Burst): void {
    const { random } = this;
    const { cell, color, strength, size, speed = 0, drag = 2, fan, from = 0, blur = 0, cover = 0 } = burst;
    const single = burst.count === undefined;
    for (let left = single ? 1 : this.amount(burst.count ?? 0); left > 0; left--) {
      const heading = fan ? fan[0] + random.spread(fan[1]) : random.spread(Math.PI);
      const dx = Math.cos(heading);
      const dy = Math.sin(heading);
      // Never quite at rest, because a sprite takes its angle from its velocity.
      const pace = single || from > 0 ? speed || 1e-3 : speed * random.range(0.2, 1);
      const life = burst.life * (single ? 1 : random.range(0.5, 1));
      const scale = single ? 1 : random.range(0.7, 1.2);
      const { values } = this.sparks.copies;
      values[4] = (source.vx ?? 0) + dx * pace;
      values[5] = (source.vy ?? 0) + dy * pace;
      values[6] = single ? 0 : random.spread(pace * 0.3);
      values[7] = drag;
      this.add(
        this.sparks,
        source.x + dx * from,
        source.y + dy * from,
        life,
        color,
        strength,
        cell,
        size[0] * scale,
        size[1] * scale,
        blur,
        cover,
      );
    }
  }

  /** Solid pieces, thrown out of the plane towards the camera. */
  shatter(source: Source, color: Color, count: number, size: number, speed: number): void {
    const { random } = this;
    for (let left = this.amount(count * this.shading.look.debris); left > 0; left--) {
      const { values } = this.chips.copies;
      values[4] = (source.vx ?? 0) + random.spread(speed);
      values[5] = (source.vy ?? 0) + random.spread(speed);
      values[6] = random.range(0.6, 3.4) * speed;
      values[7] = size * random.range(0.4, 1);
      this.add(
        this.chips,
        source.x + random.spread(size * 3),
        source.y + random.spread(size * 3),
        random.range(0.7, 1.5),
        color,
        1,
        random.next(),
      );
    }
  }

  /** Floats a number up from a spot. */
  write(source: Point, text: string, color: Color, size: number): void {
    [...text].forEach((glyph, at) => {
      this.sparks.copies.values.set([0, 5, 6, 1.6], 4);
      const along = (at - (text.length - 1) / 2) * GLYPH_PITCH;
      this.add(
        this.sparks,
        source.x,
        source.y + 1.5,
        1.1,
        color,
        0.9,
        FIRST_GLYPH + GLYPHS.indexOf(glyph),
        size * 0.6,
        size,
        along,
        0.8,
      );
    });
  }

  commit(time: number): void {
    this.sparks.commit(time);
    this.chips.commit(time);
  }

  /** Rounds at random, so that a thin stream still gives a particle now and then. Bursts thin out in a chain of them. */
  private amount(count: number): number {
    this.crowding *= Math.exp(Math.min(0, this.crowdedAt - this.now) / CROWDING_SECONDS);
    this.crowdedAt = this.now;
    const thinning = 1 / (1 + (this.crowding / (CROWD * this.share ** 2)) ** 2);
    const amount = Math.floor(count * this.share * thinning * this.shading.look.particleAmount + this.random.next());
    this.crowding += amount;
    return amount;
  }

  private add(
    pool: Pool,
    x: number,
    y: number,
    life: number,
    color: Color,
    strength: number,
    tag: number,
    ...growth: number[]
  ): void {
    const { values } = pool.copies;
    values[0] = x;
    values[1] = y;
    values[2] = this.now;
    values[3] = life;
    values[8] = color.r * strength;
    values[9] = color.g * strength;
    values[10] = color.b * strength;
    values[11] = tag;
    values.set(growth, 12);
    pool.add(this.now, this.now + life);
  }
}
