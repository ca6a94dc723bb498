import { Color } from 'three';
import type { GameEvent } from '../../game/events';
import type { Run } from '../../game/run';
import { distance, type Point } from '../../math/wrap';
import type { CameraRig } from '../camera/rig';
import { PICKUP_COLORS } from '../entities/pickups';
import { ROCK_LOOKS } from '../entities/rock-looks';
import { modelOf } from '../entities/ships';
import { STATION_COLOR } from '../entities/structures';
import { CELLS } from '../materials/atlas';
import type { Shading } from '../materials/shading';
import type { Lights } from '../scene/lights';
import type { HitFlashes } from './hit-flashes';
import type { Particles, Source } from './particles';
import type { Wrecks } from './wrecks';

const FIRE = new Color('#ff7a2e');
const SPARK = new Color('#ffc070');
const SMOKE = new Color('#8c7f78');
const METAL = new Color('#9aa6b8');
const WARP = new Color('#9c8cff');
/** Flashes at least this wide light much of the screen, and are spaced out to fewer than three a second. */
const WIDE_FLASH = 4;
const WIDE_FLASH_GAP = 0.35;
const BOSS_RADIUS = 4;

export interface EffectTools {
  shading: Shading;
  particles: Particles;
  lights: Lights;
  rig: CameraRig;
  hitFlashes: HitFlashes;
  wrecks: Wrecks;
}

/** Turns what happened into what is seen. */
export class Effects {
  /** The player's setting, 0…1. */
  flashes = 1;
  private lastWideFlash = -Infinity;

  constructor(private readonly tools: EffectTools) {}

  clear(): void {
    const { particles, lights, hitFlashes, wrecks } = this.tools;
    for (const tool of [particles, lights, hitFlashes, wrecks]) tool.clear();
    this.lastWideFlash = -Infinity;
  }

  show(run: Run, event: GameEvent): void {
    const { shading, particles, rig, hitFlashes, wrecks } = this.tools;
    if (!('x' in event) || !this.isNearView(run, event)) return;
    switch (event.type) {
      case 'shotFired': {
        const color = event.player === null ? shading.color('hostileColor') : shading.playerColor(event.player);
        particles.emit(event, {
          cell: CELLS.flare,
          color,
          strength: 2,
          life: 0.11,
          size: [1.7, 0.9],
          fan: [event.angle + Math.PI / 2, 0],
        });
        break;
      }
      case 'rockSplit': {
        const look = ROCK_LOOKS[event.kind];
        this.explode(
          event,
          event.radius * 0.85 + 1,
          look.blast,
          look.tint.clone().multiply(shading.color('rockColor')),
        );
        rig.jolt(0.12 + event.size * 0.11);
        break;
      }
      case 'enemyDestroyed':
        this.explode(event, event.radius + 1.2, shading.color('hostileColor'), METAL);
        if (event.radius > BOSS_RADIUS) this.ring(event, SPARK, 2, 60, 1.8);
        wrecks.add(event.kind, event, 0, shading.color('hostileColor'), particles.now);
        rig.jolt(0.3 + event.radius * 0.1);
        break;
      case 'shipDestroyed':
        this.explode(event, 4.2, FIRE, METAL);
        this.ring(event, shading.playerColor(event.player), 1, 24, 1.1);
        wrecks.add(
          modelOf(run, run.ships[event.player]),
          event,
          event.angle,
          shading.playerColor(event.player),
          particles.now,
        );
        rig.jolt(1);
        break;
      case 'stationDestroyed':
        this.explode(event, 6, FIRE, METAL);
        wrecks.add('station', event, 0, STATION_COLOR, particles.now);
        rig.jolt(1);
        break;
      case 'collected':
        this.sparkle(event, PICKUP_COLORS[event.kind], 5);
        if (event.kind !== 'coin') this.ring(event, PICKUP_COLORS[event.kind], 1, 5, 0.4);
        break;
      case 'repaired':
        this.ring(event, PICKUP_COLORS.patch, 7, 1.5, 0.6);
        this.sparkle(event, PICKUP_COLORS.patch, 24);
        break;
      case 'shipHurt':
        this.explode(event, 1.3, FIRE, METAL);
        rig.jolt(0.65);
        break;
      case 'shieldStruck':
        this.ring(event, shading.playerColor(event.player), 2, 4.5, 0.3);
        this.sparkle(event, shading.playerColor(event.player), 14);
        rig.jolt(0.25);
        break;
      case 'dented':
        if (event.harmed) hitFlashes.add(event.id, particles.now);
        this.sparkle(event, event.harmed ? SPARK : METAL, 7);
        break;
      case 'blast':
        this.explode(event, Math.min(4.5, event.radius * 0.18), FIRE);
        this.ring(event, SPARK, 1, event.radius, 0.5);
        rig.jolt(Math.min(0.8, event.radius * 0.04));
        break;
      case 'shipSpawned':
        this.warp(event, shading.playerColor(event.player), true);
        this.ring(event, shading.playerColor(event.player), 16, 2, 0.7);
        break;
      case 'warped':
        this.warp(event, WARP, event.arriving);
        break;
      case 'scored':
        particles.write(event, `+${event.points}`, shading.color('scoreColor'), event.points >= 200 ? 1.5 : 1.1);
        break;
    }
  }

  private isNearView(run: Run, at: Point): boolean {
    const { viewport } = this.tools.rig;
    return (
      distance(viewport, at, run.plane.size) < Math.max(90, Math.hypot(viewport.halfWidth, viewport.halfHeight) + 15)
    );
  }

  private ring(at: Point, color: Color, from: number, to: number, life: number): void {
    this.tools.particles.emit(
      { x: at.x, y: at.y },
      { cell: CELLS.shock, color, strength: 0.8, life, size: [from, to] },
    );
  }

  private sparkle(at: Point, color: Color, count: number): void {
    this.tools.particles.emit(at, {
      cell: CELLS.spark,
      color,
      strength: 3,
      count,
      life: 0.4,
      size: [0.2, 0.08],
      speed: 26,
      drag: 4,
      blur: 0.03,
    });
  }

  private flash(at: Point, size: number, color: Color): void {
    const { particles, lights } = this.tools;
    if (size >= WIDE_FLASH) {
      if (particles.now - this.lastWideFlash < WIDE_FLASH_GAP) return;
      this.lastWideFlash = particles.now;
    }
    const strength = this.flashes;
    particles.emit(
      { x: at.x, y: at.y },
      { cell: CELLS.flare, color, strength: 5 * strength, life: 0.3, size: [size * 2.2, size * 3.6], fan: [0, 0] },
    );
    lights.flash(at, color, (3.5 + size * 1.2) * strength, 11 + size * 4, particles.now, 0.55);
  }

  private explode(at: Source, size: number, color: Color, debris?: Color): void {
    const { particles, shading } = this.tools;
    const { dust, surfaceLight } = shading.look;
    const source = { x: at.x, y: at.y, vx: (at.vx ?? 0) * 0.5, vy: (at.vy ?? 0) * 0.5 };
    const smoke = debris ?? SMOKE;
    particles.emit(source, {
      cell: CELLS.cloud,
      color: smoke,
      strength: 0.3,
      cover: 0.3,
      count: (2 + size * 1.5) * dust,
      life: 2,
      size: [size * 0.6, size * 1.5],
      speed: size * 3.4,
      drag: 1.6,
    });
    particles.emit(source, {
      cell: CELLS.cloud,
      color,
      strength: 1.4,
      count: (5 + size * 3) * surfaceLight,
      life: 1.1,
      size: [size * 0.4, size * 1.05],
      speed: size * 8,
      drag: 4,
    });
    particles.emit(source, {
      cell: CELLS.spark,
      color,
      strength: 3.2,
      count: 14 + size * 20,
      life: 1.2,
      size: [0.26, 0.13],
      speed: 20 + size * 9,
      drag: 2.6,
      blur: 0.04,
    });
    particles.emit(source, {
      cell: CELLS.spark,
      color: SPARK,
      strength: 2.6,
      count: 4 + size * 9,
      life: 2.3,
      size: [0.26, 0.16],
      speed: 7 + size * 3.5,
      drag: 1.1,
      blur: 0.02,
    });
    this.ring(at, color, size * 0.5, size * 3.3, 0.55);
    this.flash(at, size, color);
    if (debris) particles.shatter(source, debris, 4 + size * 4, 0.26 + size * 0.11, 5 + size * 1.6);
  }

  /** Streaks rush in to a thing that leaves, and out from one that arrives. */
  private warp(at: Point, color: Color, arriving: boolean): void {
    const streaks = arriving ? { speed: 34, from: 1 } : { speed: -34, from: 7.5 };
    this.tools.particles.emit(at, {
      cell: CELLS.spark,
      color,
      strength: 3,
      count: 36,
      life: 0.55,
      size: [0.2, 0.1],
      drag: 4,
      blur: 0.05,
      ...streaks,
    });
    this.ring(at, color, arriving ? 0.5 : 7, arriving ? 7 : 0.5, 0.5);
    this.flash(at, 2, color);
  }
}
