import type { Color } from 'three';
import type { EventData } from '../../game/events';
import type { ReadonlyRun } from '../../game/readonly-run';
import { beyond } from '../../game/systems/places';
import { hash } from '../../math/random';
import type { Point } from '../../math/wrap';
import { CELLS } from '../materials/atlas';
import type { Frame } from '../scene/frame';
import { drawnX, drawnY } from '../scene/interpolation';

interface RayLook {
  seconds: number;
  /** Each layer is a half width and a strength. */
  layers: readonly (readonly [number, number])[];
  /** How far the ray zigzags. */
  jag?: number;
  /** The ray stays attached to its ship's nose as that moves. */
  isHeld?: boolean;
  /** How hard the ray shakes the view, 0…1. A ray with a kick also leaves sparks along its path. */
  kick?: number;
}

export const RAY_LOOKS: Readonly<Record<string, RayLook>> = {
  beam: {
    seconds: 0.15,
    layers: [
      [1.1, 0.5],
      [0.3, 3.2],
    ],
    isHeld: true,
  },
  rail: {
    seconds: 0.42,
    layers: [
      [1.7, 0.7],
      [0.4, 5],
    ],
    kick: 0.28,
  },
  arc: {
    seconds: 0.2,
    layers: [
      [0.6, 0.6],
      [0.15, 4],
    ],
    jag: 1.1,
  },
};
const JAG_LENGTH = 1.8;
const MAX_RAYS = 40;

type Fired = Extract<EventData, { type: 'rayFired' }>;

/** A band of light with a hot core. `seed` decides its zigzags. */
export function drawRay(
  { ribbons, sprites }: Frame,
  { x, y, angle, length }: Point & { angle: number; length: number },
  {
    layers,
    jag = 0,
    color,
    strength,
    seed = 0,
  }: Pick<RayLook, 'layers' | 'jag'> & { color: Color; strength: number; seed?: number },
): void {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const joints = jag > 0 ? Math.ceil(length / JAG_LENGTH) + 1 : 1;
  for (const [halfWidth, power] of layers) {
    ribbons.tint(color, power * strength).through(x - cos * 0.2, y - sin * 0.2, 0.1, 0);
    for (let joint = 0; joint <= joints; joint++) {
      const along = 0.3 + ((length - 0.3) * joint) / joints;
      const aside = joint % joints === 0 ? 0 : (2 * hash(seed, joint) - 1) * jag;
      ribbons.through(
        x + cos * along - sin * aside,
        y + sin * along + cos * aside,
        0.1,
        halfWidth * (0.5 + strength / 2),
      );
    }
    ribbons.through(x + cos * (length + 0.5), y + sin * (length + 0.5), 0.1, 0);
  }
  sprites.tint(color, 2.2 * strength).add(CELLS.flare, x + cos * length, y + sin * length, layers[0][0] * 1.6);
}

/** The players' hitscan shots, which stay visible for a moment. */
export class Rays {
  private rays: (Fired & { born: number; offNose: number })[] = [];

  clear(): void {
    this.rays = [];
  }

  add(run: ReadonlyRun, ray: Fired, born: number): void {
    const isReplaced = (old: Fired & { born: number }): boolean =>
      RAY_LOOKS[ray.kind].isHeld === true && old.kind === ray.kind && old.player === ray.player && old.born < born;
    const kept = this.rays.filter((old) => born - old.born < RAY_LOOKS[old.kind].seconds && !isReplaced(old));
    this.rays = [...kept.slice(-MAX_RAYS), { ...ray, born, offNose: ray.angle - run.ships[ray.player].angle }];
  }

  draw(frame: Frame): void {
    const { run, time, alpha, shading, lights, rig } = frame;
    for (const ray of this.rays) {
      const look = RAY_LOOKS[ray.kind];
      const left = 1 - Math.max(0, time - ray.born) / look.seconds;
      if (left <= 0) continue;
      const ship = run.ships[ray.player];
      const angle = look.isHeld ? ship.angle + ray.offNose : ray.angle;
      const from = rig.imageOf(
        look.isHeld ? beyond({ x: drawnX(ship, alpha), y: drawnY(ship, alpha) }, angle, 2) : ray,
      );
      const strength = look.isHeld ? Math.min(1, left * 4) : left * left;
      const color = shading.sideColor(ray.player);
      const end = beyond(from, angle, ray.length);
      drawRay(
        frame,
        { ...from, angle, length: Math.max(0.5, ray.length - Number(look.isHeld === true)) },
        { ...look, color, strength, seed: Math.round(ray.born * 60 + ray.length) },
      );
      lights.shine(end.x, end.y, color, 2 * strength, 11);
    }
  }
}
