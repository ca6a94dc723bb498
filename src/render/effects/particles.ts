import type { Color, Texture } from 'three';
import { OctahedronGeometry, PlaneGeometry } from 'three';
import { Random } from '../../math/random';
import type { Point } from '../../math/wrap';
import type { Shading } from '../materials/shading';
import { Surface } from '../materials/surface';
import { MergedBatch, Pool, welded } from '../scene/batch';
import { DRAW_ORDER, spriteMaterial } from '../scene/sprites';

export interface Source extends Point {
  z?: number;
  vx?: number;
  vy?: number;
  /** Seconds until it happens. */
  delay?: number;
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

/** With about this many particles born lately, a burst is halved. */
const CROWD = 1200;
const CROWDING_SECONDS = 1;
/** The share of chips that drift on long after the rest. */
const LINGERING = 0.35;

/** Particles and solid debris: each is written once, at birth, and moved by the GPU from then on. */
export class Particles {
  readonly sparks: Pool;
  readonly chips: Pool;
  readonly surface: Surface;
  readonly random = Random.seeded(1);
  /** The time at which new particles are born, and the tier's share of each burst. */
  now = 0;
  share = 1;
  private crowding = 0;
  private crowdedAt = 0;

  constructor(
    private readonly shading: Shading,
    atlas: Texture,
  ) {
    // Rocks hide the fire and smoke behind them, so an explosion never covers the pieces that fly out of it.
    const material = spriteMaterial(shading, 'glows/particle', atlas, { depthTest: true });
    this.sparks = new Pool(
      new MergedBatch(
        new PlaneGeometry(2, 2),
        material,
        ['birth', 'flight', 'tint', 'growth'],
        6000,
        DRAW_ORDER.particles,
      ),
    );
    this.chips = new Pool(
      new MergedBatch(welded(new OctahedronGeometry()), undefined, ['birth', 'flight', 'tint'], 900, 0),
    );
    this.surface = new Surface(shading, 'debris');
    const { mesh } = this.chips.copies;
    mesh.geometry.setAttribute('normal', mesh.geometry.getAttribute('position'));
    this.surface.wear(mesh, false);
  }

  clear(): void {
    this.sparks.clear();
    this.chips.clear();
    this.random.state = 1;
    this.crowding = 0;
  }

  emit(source: Source, burst: Burst): void {
    const { random } = this;
    const { values } = this.sparks.copies;
    const { cell, color, strength, size, speed = 0, drag = 2, fan, from = 0, blur = 0, cover = 0 } = burst;
    const single = burst.count === undefined;
    for (let left = single ? 1 : this.amount(burst.count ?? 0); left > 0; left--) {
      const heading = fan ? fan[0] + random.spread(fan[1]) : random.spread(Math.PI);
      const dx = Math.cos(heading);
      const dy = Math.sin(heading);
      // Never quite at rest, because a sprite takes its angle from its velocity.
      const pace = single || from > 0 ? speed || 1e-3 : speed * random.range(0.2, 1);
      const scale = single ? 1 : random.range(0.7, 1.2);
      values[0] = source.x + dx * from;
      values[1] = source.y + dy * from;
      values[4] = (source.vx ?? 0) + dx * pace;
      values[5] = (source.vy ?? 0) + dy * pace;
      values[6] = single || from > 0 ? 0 : pace * random.range(-0.4, 0.8) * Math.min(1, fan?.[1] ?? 1);
      values[7] = drag;
      values[8] = color.r * strength;
      values[9] = color.g * strength;
      values[10] = color.b * strength;
      values[11] = cell;
      values[12] = size[0] * scale;
      values[13] = size[1] * scale;
      values[14] = blur;
      values[15] = cover;
      this.add(this.sparks, source, burst.life * (single ? 1 : random.range(0.5, 1)));
    }
  }

  /** Solid chips, which outlive the blast. Some are thrown out of the plane, and past the camera. */
  shatter(source: Source, color: Color, { count, size, speed }: { count: number; size: number; speed: number }): void {
    const { random } = this;
    for (let left = this.amount(count * this.share * this.shading.look.debris); left > 0; left--) {
      const place = [source.x + random.spread(size * 4), source.y + random.spread(size * 4), 0, 0];
      const velocity = [
        (source.vx ?? 0) + random.spread(speed),
        (source.vy ?? 0) + random.spread(speed),
        random.range(-1.2, 2.6) * speed,
      ];
      this.chips.copies.values.set([...place, ...velocity, size * random.range(0.35, 1), ...color, random.next()]);
      this.add(this.chips, source, random.range(1.2, 2.5) * (random.chance(LINGERING * this.share) ? 3 : 1));
    }
  }

  commit(time: number): void {
    this.sparks.commit(time);
    this.chips.commit(time);
  }

  /** Rounds at random, so that a thin stream still gives a particle now and then. Crowded bursts thin out. */
  private amount(count: number): number {
    this.crowding *= Math.exp(Math.min(0, this.crowdedAt - this.now) / CROWDING_SECONDS);
    this.crowdedAt = this.now;
    const thinning = 1 / (1 + (this.crowding / (CROWD * this.share ** 2)) ** 2);
    const amount = Math.floor(count * this.share * thinning * this.shading.look.particleAmount + this.random.next());
    this.crowding += amount;
    return amount;
  }

  private add(pool: Pool, { delay = 0 }: Source, life: number): void {
    pool.copies.values[2] = this.now + delay;
    pool.copies.values[3] = life;
    pool.add(this.now, this.now + delay + life);
  }
}
