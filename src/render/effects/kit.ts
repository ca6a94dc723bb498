import type { Color } from 'three';
import type { ReadonlyBody } from '../../game/entities/embodied';
import type { Motion, Point } from '../../math/wrap';
import type { CameraRig } from '../camera/rig';
import { CELLS } from '../materials/atlas';
import type { Shading } from '../materials/shading';
import { RockDamage } from '../rocks/damage';
import type { Lights } from '../scene/lights';
import type { BlastLook, Spray } from './data';
import { BLASTS, SPARK, SPRAYS } from './data';
import { HitFlashes } from './hit-flashes';
import type { Burst, Particles, Source } from './particles';
import { PopUps } from './pop-ups';
import { Rays } from './rays';
import { Ripples } from './ripples';
import { Wrecks } from './wrecks';

/** Flashes at least this wide light much of the screen, and are spaced out to at most three a second. */
const WIDE_FLASH = 3;
const WIDE_FLASH_GAP = 0.35;
const SMOKING_FROM = 0.45;
/** Smoke is emitted on about one tick in this many, in a larger puff, since most ticks would give no particle. */
const SMOKING_TICKS = 3;
const STREAMER_PUFFS = 9;
/** A larger blast would only be a blur. */
export const LARGEST_BLAST = 5.5;

const scaled = (spray: Spray, by: number): Spray => ({ ...spray, size: [by * spray.size[0], by * spray.size[1]] });

export interface Explosion {
  size: number;
  look: BlastLook;
  /** The way that the blow was going: sparks fly on with it. */
  blow?: Point;
}

export class EffectKit {
  /** The player's setting, 0…1. */
  flashes = 1;
  hasExtras = false;
  readonly hitFlashes = new HitFlashes();
  readonly wrecks = new Wrecks();
  readonly rays = new Rays();
  readonly popUps = new PopUps();
  readonly rockDamage = new RockDamage();
  readonly ripples: Ripples;
  private lastWideFlash = -Infinity;

  constructor(
    readonly shading: Shading,
    readonly particles: Particles,
    private readonly lights: Lights,
    readonly rig: CameraRig,
  ) {
    this.ripples = new Ripples(shading);
  }

  get now(): number {
    return this.particles.now;
  }

  clear(): void {
    for (const tool of [
      this.particles,
      this.lights,
      this.hitFlashes,
      this.wrecks,
      this.rays,
      this.popUps,
      this.rockDamage,
      this.ripples,
    ])
      tool.clear();
    this.lastWideFlash = -Infinity;
  }

  wreck(model: string, motion: Motion, accent: Color, heading = 0): void {
    this.wrecks.add({ model, motion, heading, accent, born: this.now });
  }

  muzzleFlash(at: Point, color: Color, angle: number): void {
    this.particles.emit(at, { ...SPRAYS.muzzle, color, fan: [angle + Math.PI / 2, 0] });
  }

  ring({ x, y, delay }: Source, color: Color, { from, to, life }: { from: number; to: number; life: number }): void {
    const cell = this.shading.isVector ? CELLS.circle : CELLS.shock;
    this.particles.emit({ x, y, delay }, { cell, color, strength: 0.7, life, size: [from, to] });
  }

  ripple(at: Point, color: Color, radius: number): void {
    this.ripples.add(at, color, { radius, born: this.now, share: this.particles.share });
  }

  /** Sprays sparks all round or, given `angle`, off a surface that faces that way. */
  sparkle(at: Source, color: Color, count: number, angle?: number): void {
    this.particles.emit(at, { ...SPRAYS.sparkle, color, count, ...(angle !== undefined && { fan: [angle, 1.1] }) });
  }

  explosion(at: Source, { size, look, blow }: Explosion): void {
    const { particles } = this;
    const { dust, surfaceLight } = this.shading.look;
    const { color, sparkColor } = look;
    const source = { x: at.x, y: at.y, vx: (at.vx ?? 0) * 0.5, vy: (at.vy ?? 0) * 0.5, delay: at.delay };
    const sparks = { ...SPRAYS.sparks, color: sparkColor, count: (8 + size * 11) * look.sparks, speed: 18 + size * 7 };
    const bursts: Burst[] = [
      {
        ...scaled(SPRAYS.smoke, size),
        color: look.smokeColor,
        cover: look.soot,
        count: (1.5 + size) * look.smoke * dust,
        speed: size * 3.6,
      },
      {
        ...scaled(SPRAYS.fireball, size * Math.sqrt(look.fire)),
        color,
        count: (4 + size * 2) * Math.min(1, look.fire * 1.5) * surfaceLight,
        speed: size * 6.5 * Math.sqrt(look.fire),
      },
      sparks,
      blow ? { ...sparks, speed: sparks.speed * 1.6, fan: [Math.atan2(blow.y, blow.x), 0.55] } : sparks,
      { ...SPRAYS.embers, color: sparkColor, count: 3 + size * 6, speed: 7 + size * 3 },
      {
        ...SPRAYS.glitter,
        color: sparkColor,
        count: (5 + size * 7) * look.glitter * surfaceLight,
        speed: 8 + size * 3,
      },
    ];
    // Where the whole field is in view and little is in it, a blast leaves its mark for some seconds.
    if (this.hasExtras && this.rig.showsWholeField)
      bursts.unshift(
        {
          ...scaled(SPRAYS.pall, size),
          color: look.smokeColor.clone().lerp(color, 0.3),
          count: 3 * dust,
          speed: 2 + size,
        },
        { ...SPRAYS.cinders, color, count: 6 + size * 7, speed: 4 + size * 1.5 },
      );
    for (const burst of bursts) particles.emit(source, burst);
    for (let left = Math.round(size * 1.4 * look.streamers * particles.share * surfaceLight); left > 0; left--)
      this.streamer(source, size, color);
    if (at.delay) return;
    this.ripple(at, color, 3 + size * 4.2);
    this.flash(at, size, color);
  }

  /** The string of smaller blasts that follows the first when a large craft is destroyed. */
  afterblasts(at: Motion, count: number): void {
    const { random } = this.particles;
    for (let nth = 1; nth <= count; nth++) {
      const reach = at.radius * (0.5 + nth * 0.08) + nth * 0.3;
      const spot = { x: at.x + random.spread(reach), y: at.y + random.spread(reach), delay: nth * 0.17 };
      this.explosion(spot, {
        size: Math.min(LARGEST_BLAST, 0.8 + at.radius * random.range(0.15, 0.4)),
        look: { ...BLASTS.craft, streamers: 0, sparks: 0.5 },
      });
    }
  }

  /** Called on each tick for a craft that has lost a share of its health. */
  smoulder({ position, velocity, radius }: ReadonlyBody, damage: number): void {
    const { particles } = this;
    const { random } = particles;
    if (damage < SMOKING_FROM || !random.chance(1 / SMOKING_TICKS)) return;
    const { dust, surfaceLight } = this.shading.look;
    const spot = {
      x: position.x + random.spread(radius * 0.7),
      y: position.y + random.spread(radius * 0.7),
      vx: velocity.x * 0.4,
      vy: velocity.y * 0.4,
    };
    const size = Math.min(1.7, 0.5 + radius * 0.2);
    particles.emit(spot, {
      ...scaled(SPRAYS.smoke, size),
      color: BLASTS.stone.smokeColor,
      cover: 0.4,
      life: 1.3,
      count: damage * 0.3 * dust * SMOKING_TICKS,
      speed: 4,
    });
    particles.emit(spot, {
      ...scaled(SPRAYS.fireball, size * 0.6),
      color: BLASTS.craft.color,
      life: 0.5,
      count: (damage - 0.6) * surfaceLight * SMOKING_TICKS,
      speed: 6,
    });
    this.sparkle(spot, SPARK, damage * 0.15 * SMOKING_TICKS);
  }

  /** Called on each tick for a thing that burns as it flies. */
  blaze({ position, velocity, radius }: ReadonlyBody, color: Color): void {
    const { particles } = this;
    const { random } = particles;
    const spot = { x: position.x + random.spread(radius * 0.6), y: position.y + random.spread(radius * 0.6) };
    const source = { ...spot, vx: velocity.x * 0.3, vy: velocity.y * 0.3 };
    const count = 0.3 * this.shading.look.surfaceLight;
    particles.emit(source, {
      ...scaled(SPRAYS.fireball, radius * 0.7),
      color,
      strength: 1.6,
      life: 0.9,
      count,
      speed: 2,
    });
    particles.emit(source, { ...SPRAYS.embers, color, life: 1.4, count: 0.6, speed: 5 });
  }

  /** Streaks rush in to a thing that leaves, and out from one that arrives. */
  warp(at: Point, color: Color, arriving: boolean): void {
    const rush = arriving ? { speed: 34, from: 1 } : { speed: -34, from: 7.5 };
    this.particles.emit(at, { ...SPRAYS.streaks, color, ...rush });
    this.ring(at, color, arriving ? { from: 0.5, to: 6, life: 0.45 } : { from: 6, to: 0.5, life: 0.45 });
    this.ripple(at, color, 12);
    this.flash(at, 1.6, color);
  }

  private streamer({ x, y, delay = 0 }: Source, size: number, color: Color): void {
    const { random } = this.particles;
    const [heading, bend, reach] = [random.spread(Math.PI), random.spread(0.5), size * random.range(2, 3.6)];
    for (let puff = 1; puff <= STREAMER_PUFFS; puff++) {
      const share = puff / STREAMER_PUFFS;
      const [out, angle] = [reach * (0.25 + 0.75 * share ** 0.8), heading + bend * share];
      const spot = { x: x + Math.cos(angle) * out, y: y + Math.sin(angle) * out, delay: delay + share * 0.3 };
      this.particles.emit(spot, {
        ...scaled(SPRAYS.fireball, size * (0.34 - share * 0.22)),
        color,
        life: 0.8,
        speed: 3,
        fan: [angle, 1],
      });
    }
  }

  private flash({ x, y }: Point, size: number, color: Color): void {
    const { particles, lights, flashes, now } = this;
    if (size >= WIDE_FLASH) {
      if (now - this.lastWideFlash < WIDE_FLASH_GAP) return;
      this.lastWideFlash = now;
    }
    particles.emit(
      { x, y },
      {
        ...scaled(SPRAYS.flare, size),
        color,
        strength: SPRAYS.flare.strength * flashes * this.shading.look.surfaceLight,
      },
    );
    lights.flash({ x, y }, color, {
      strength: (2.2 + size * 1.1) * flashes,
      reach: 12 + size * 4,
      born: now,
      life: 0.75,
    });
  }
}
