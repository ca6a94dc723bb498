import { Color } from 'three';
import type { Motion, Point } from '../../math/wrap';
import type { CameraRig } from '../camera/rig';
import { CELLS } from '../materials/atlas';
import type { Shading } from '../materials/shading';
import type { Lights } from '../scene/lights';
import { HitFlashes } from './hit-flashes';
import type { Burst, Particles, Source } from './particles';
import { Wrecks } from './wrecks';

export const SPARK = new Color('#ffc070');
const SMOKE = new Color('#8c7f78');
/** Flashes at least this wide light much of the screen, and are spaced out to at most three a second. */
const WIDE_FLASH = 4;
const WIDE_FLASH_GAP = 0.35;

type Spray = Omit<Burst, 'color'>;

const SPRAYS = {
  muzzle: { cell: CELLS.flare, strength: 2, life: 0.11, size: [1.7, 0.9] },
  sparkle: { cell: CELLS.spark, strength: 3, life: 0.4, size: [0.2, 0.08], speed: 26, drag: 4, blur: 0.03 },
  streaks: { cell: CELLS.spark, strength: 3, count: 36, life: 0.55, size: [0.2, 0.1], drag: 4, blur: 0.05 },
  sparks: { cell: CELLS.spark, strength: 3.2, life: 1.2, size: [0.26, 0.13], drag: 2.6, blur: 0.04 },
  embers: { cell: CELLS.spark, strength: 2.6, life: 2.3, size: [0.26, 0.16], drag: 1.1, blur: 0.02 },
  smoke: { cell: CELLS.cloud, strength: 0.3, cover: 0.3, life: 2, size: [0.6, 1.5], drag: 1.6 },
  fireball: { cell: CELLS.cloud, strength: 1.4, life: 1.1, size: [0.4, 1.05], drag: 4 },
  flare: { cell: CELLS.flare, strength: 5, life: 0.3, size: [2.2, 3.6], fan: [0, 0] },
} satisfies Record<string, Spray>;

const scaled = (spray: Spray, by: number): Spray => ({ ...spray, size: [by * spray.size[0], by * spray.size[1]] });

/** The pieces that effects are made of. */
export class EffectKit {
  /** The player's setting, 0…1. */
  flashes = 1;
  readonly hitFlashes = new HitFlashes();
  readonly wrecks = new Wrecks();
  private lastWideFlash = -Infinity;

  constructor(
    readonly shading: Shading,
    private readonly particles: Particles,
    private readonly lights: Lights,
    readonly rig: CameraRig,
  ) {}

  clear(): void {
    for (const tool of [this.particles, this.lights, this.hitFlashes, this.wrecks]) tool.clear();
    this.lastWideFlash = -Infinity;
  }

  shake(amount: number): void {
    this.rig.jolt(amount);
  }

  hitFlash(id: number): void {
    this.hitFlashes.add(id, this.particles.now);
  }

  wreck(model: string, motion: Motion, accent: Color, heading = 0): void {
    this.wrecks.add({ model, motion, heading, accent, born: this.particles.now });
  }

  popUp(at: Point, text: string, size: number): void {
    this.particles.write(at, text, this.shading.color('scoreColor'), size);
  }

  muzzleFlash(at: Point, color: Color, angle: number): void {
    this.particles.emit(at, { ...SPRAYS.muzzle, color, fan: [angle + Math.PI / 2, 0] });
  }

  ring({ x, y }: Point, color: Color, { from, to, life }: { from: number; to: number; life: number }): void {
    this.particles.emit({ x, y }, { cell: CELLS.shock, color, strength: 0.8, life, size: [from, to] });
  }

  sparkle(at: Point, color: Color, count: number): void {
    this.particles.emit(at, { ...SPRAYS.sparkle, color, count });
  }

  explosion(at: Source, size: number, color: Color, debris?: Color): void {
    const { particles } = this;
    const { dust, surfaceLight } = this.shading.look;
    const source = { x: at.x, y: at.y, vx: (at.vx ?? 0) * 0.5, vy: (at.vy ?? 0) * 0.5 };
    const bursts: Burst[] = [
      { ...scaled(SPRAYS.smoke, size), color: debris ?? SMOKE, count: (2 + size * 1.5) * dust, speed: size * 3.4 },
      { ...scaled(SPRAYS.fireball, size), color, count: (5 + size * 3) * surfaceLight, speed: size * 8 },
      { ...SPRAYS.sparks, color, count: 14 + size * 20, speed: 20 + size * 9 },
      { ...SPRAYS.embers, color: SPARK, count: 4 + size * 9, speed: 7 + size * 3.5 },
    ];
    for (const burst of bursts) particles.emit(source, burst);
    this.ring(at, color, { from: size * 0.5, to: size * 3.3, life: 0.55 });
    this.flash(at, size, color);
    if (debris) particles.shatter(source, debris, 4 + size * 4, 0.26 + size * 0.11, 5 + size * 1.6);
  }

  /** Streaks rush in to a thing that leaves, and out from one that arrives. */
  warp(at: Point, color: Color, arriving: boolean): void {
    const rush = arriving ? { speed: 34, from: 1 } : { speed: -34, from: 7.5 };
    this.particles.emit(at, { ...SPRAYS.streaks, color, ...rush });
    this.ring(at, color, arriving ? { from: 0.5, to: 7, life: 0.5 } : { from: 7, to: 0.5, life: 0.5 });
    this.flash(at, 2, color);
  }

  private flash({ x, y }: Point, size: number, color: Color): void {
    const { particles, lights, flashes } = this;
    if (size >= WIDE_FLASH) {
      if (particles.now - this.lastWideFlash < WIDE_FLASH_GAP) return;
      this.lastWideFlash = particles.now;
    }
    particles.emit({ x, y }, { ...scaled(SPRAYS.flare, size), color, strength: SPRAYS.flare.strength * flashes });
    lights.flash({ x, y }, color, (3.5 + size * 1.2) * flashes, 11 + size * 4, particles.now, 0.55);
  }
}
