import type { Color } from 'three';
import { Vector3 } from 'three';
import type { ReadonlyBody } from '../../game/entities/embodied';
import { TICK_SECONDS } from '../../game/time';
import { lerp } from '../../math/scalar';
import { CELLS } from '../materials/atlas';
import type { Pose } from '../models/models';
import type { Frame } from '../scene/frame';

const TRAIL_TICKS = 44;
/** The speed at which exhaust leaves an engine, and the drag that slows it. */
const EXHAUST_SPEED = 13;
const EXHAUST_DRAG = 2.2;
/** The ribbon follows the nose only this closely in a tick, or every tap of a key would put a kink in it. */
const STEADYING = 0.16;
const X = new Vector3(1, 0, 0);

/** A craft at one tick, on a plane that does not wrap. */
interface TrailSample {
  x: number;
  y: number;
  cos: number;
  sin: number;
  power: number;
}

export interface Burn {
  id: number;
  model: string;
  color: Color;
  /** 0…1. */
  power: number;
}

export class Exhausts {
  /** Each craft's recent samples, newest first, by entity id. */
  private readonly trails = new Map<number, { tick: number; samples: TrailSample[] }>();
  private readonly nozzle = new Vector3();

  clear(): void {
    this.trails.clear();
  }

  record(tick: number, { id, body, angle }: { id: number; body: ReadonlyBody; angle: number }, power: number): void {
    const trail = this.trails.get(id);
    const samples = trail?.tick === tick - 1 ? trail.samples : [];
    const { x = 0, y = 0, cos = Math.cos(angle), sin = Math.sin(angle) } = samples[0] ?? {};
    const { velocity } = body;
    const sample = {
      x: x + velocity.x * TICK_SECONDS,
      y: y + velocity.y * TICK_SECONDS,
      cos: lerp(cos, Math.cos(angle), STEADYING),
      sin: lerp(sin, Math.sin(angle), STEADYING),
      power,
    };
    if (samples.unshift(sample) > TRAIL_TICKS) samples.pop();
    this.trails.set(id, { tick, samples });
  }

  /** Forgets whatever this tick has not recorded. */
  sweep(tick: number): void {
    for (const [id, trail] of this.trails) if (trail.tick !== tick) this.trails.delete(id);
  }

  draw(frame: Frame, { id, model, color, power }: Burn, x: number, y: number, pose: Pose): void {
    const { sprites, time, shading } = frame;
    const { scale, heading, bank = 0, z = 0 } = pose;
    const cos = Math.cos(heading);
    const sin = Math.sin(heading);
    const burn = power * (1 + 0.12 * Math.sin(time * 83 + id) + 0.07 * Math.sin(time * 131));
    if (shading.isVector) {
      if (power > 0.5 && frame.models.enginesOf(model).length > 0)
        frame.strokes.draw(
          [
            [
              [-0.75, 0.3],
              [-1.1 - burn * 0.7, 0],
              [-0.75, -0.3],
            ],
          ],
          x,
          y,
          { scale, heading, brightness: 0.8 },
        );
      return;
    }
    for (const engine of frame.models.enginesOf(model)) {
      const at = this.nozzle.copy(engine.place).applyAxisAngle(X, bank).multiplyScalar(scale);
      const width = engine.size * scale;
      const length = width * (2 + burn * 5);
      const rootX = x + at.x * cos - at.y * sin;
      const rootY = y + at.x * sin + at.y * cos;
      sprites.tint(color, 1 + burn * 1.6);
      sprites.add(
        CELLS.plume,
        rootX - cos * length,
        rootY - sin * length,
        length,
        width * (1.2 + burn * 0.5),
        heading,
        z + at.z,
      );
      frame.ribbons.tint(color, 0).through(rootX, rootY, z + at.z, 0);
      this.drawRibbon(frame, this.trails.get(id)?.samples ?? [], { x, y, color, width });
    }
  }

  private drawRibbon(
    { ribbons, alpha, shading }: Frame,
    samples: readonly TrailSample[],
    { x, y, color, width }: { x: number; y: number; color: Color; width: number },
  ): void {
    if (samples.length < 3) return;
    const at = this.nozzle;
    const now = samples[0];
    const before = samples[1];
    const originX = x - before.x - (now.x - before.x) * alpha;
    const originY = y - before.y - (now.y - before.y) * alpha;
    for (let nth = 1; nth < samples.length; nth++) {
      const place = samples[nth];
      const { cos, sin, power } = place;
      const age = nth - 1 + alpha + 0.2;
      const left = Math.max(0, 1 - age / (TRAIL_TICKS - 1));
      const along = at.x - (EXHAUST_SPEED * (1 - Math.exp(-age * TICK_SECONDS * EXHAUST_DRAG))) / EXHAUST_DRAG;
      ribbons.tint(color, power * left * left * 2.6 * shading.look.trail);
      const halfWidth = nth === samples.length - 1 ? 0 : width * (0.55 + 0.6 * left);
      ribbons.through(
        originX + place.x + along * cos - at.y * sin,
        originY + place.y + along * sin + at.y * cos,
        at.z,
        halfWidth,
      );
    }
  }
}
