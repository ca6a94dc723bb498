import { Color, Vector3 } from 'three';
import type { ModuleGroup } from '../../game/modes/expedition/modules/names';
import { groupOf } from '../../game/modes/expedition/modules/names';
import { beyond } from '../../game/systems/places';
import { TICK_SECONDS } from '../../game/time';
import type { Point } from '../../math/wrap';
import { CELLS } from '../materials/atlas';
import type { Pose } from '../models/models';
import type { Frame } from '../scene/frame';

/** A model on a hull. Its place and size are in the hull's radii. */
interface Fitting {
  model: string;
  at: [x: number, y: number, z: number];
  size: number;
  yaw?: number;
}

/** By the id of a weapon or an upgrade. One that is off the centre line comes in a pair. */
const FITTINGS: Readonly<Record<string, Fitting>> = {
  scatter: { model: 'scatterGun', at: [0.75, 0.36, 0.04], size: 0.4 },
  beam: { model: 'beamGun', at: [1.35, 0, 0.16], size: 0.42 },
  missiles: { model: 'missileRack', at: [0.05, 0.8, 0.14], size: 0.3 },
  rail: { model: 'railGun', at: [1.25, 0, 0.2], size: 0.8 },
  damage: { model: 'barrel', at: [0.9, 0.22, -0.08], size: 0.42 },
  rapid: { model: 'drum', at: [0.38, 0.33, 0.14], size: 0.15 },
  spread: { model: 'barrel', at: [0.1, 0.98, -0.08], size: 0.4, yaw: 0.1 },
  pierce: { model: 'barrel', at: [1.65, 0, -0.03], size: 0.3 },
  homing: { model: 'aerial', at: [-0.15, 0, 0.28], size: 0.2 },
  flak: { model: 'drum', at: [-0.2, 1.02, 0.02], size: 0.15 },
  tailGun: { model: 'barrel', at: [-1.2, 0, 0.22], size: 0.4, yaw: Math.PI },
  coils: { model: 'railGun', at: [-0.1, 1.24, -0.04], size: 0.3 },
  plating: { model: 'slab', at: [-0.45, 0.85, 0.01], size: 0.34 },
  armour: { model: 'slab', at: [0.95, 0, 0.12], size: 0.24 },
  capacitor: { model: 'drum', at: [-0.75, 0.19, 0.28], size: 0.14 },
  ram: { model: 'slab', at: [1.3, 0.2, -0.02], size: 0.24, yaw: -0.5 },
  nanites: { model: 'drum', at: [-0.85, 0.76, 0.06], size: 0.13 },
  thrusters: { model: 'scatterGun', at: [-0.98, 0.92, -0.06], size: 0.24, yaw: Math.PI },
  magnet: { model: 'aerial', at: [-0.72, 1.16, -0.06], size: 0.15 },
  refinery: { model: 'drum', at: [-0.95, 0, 0.05], size: 0.2, yaw: Math.PI / 2 },
};
/** Modules take these by turns, on one side and then the other. */
const HARDPOINTS = [
  [-0.42, 0.42, 0.28],
  [-0.1, 0.64, 0.04],
  [-0.5, 0.68, 0.08],
  [-0.58, 1.02, 0.02],
  [-0.78, 0.42, 0.27],
  [-0.06, 0.42, 0.24],
  [0.62, 0.24, 0.14],
];
const MODULE_SIZE = 0.17;
const GROUP_COLORS: Record<ModuleGroup, Color> = {
  guns: new Color('#ff8a5a'),
  tether: new Color('#4fdcff'),
  hull: new Color('#6cf09a'),
  bargains: new Color('#d08cff'),
};
const X = new Vector3(1, 0, 0);
const Z = new Vector3(0, 0, 1);

/** In flight a ship is small, and a tier that is short of draw calls shows only its weapon. */
export function drawFittings({ run, models, rig, tier, shading }: Frame, x: number, y: number, pose: Pose): void {
  if (!run.mode.fittings || shading.isVector || pose.stretch !== 1) return;
  const place = ({ model, at, size, yaw = 0 }: Fitting, side: number, accent: Color): void => {
    const out = new Vector3(at[0], at[1] * side, at[2])
      .applyAxisAngle(X, pose.bank ?? 0)
      .applyAxisAngle(Z, pose.heading)
      .multiplyScalar(pose.scale);
    const bank = (pose.bank ?? 0) * Math.cos(yaw);
    models.add(model, x + out.x, y + out.y, {
      scale: size * pose.scale,
      heading: pose.heading + yaw * side,
      z: (pose.z ?? 0) + out.z,
      bank,
      accent,
    });
  };
  let modules = 0;
  for (const id of run.mode.fittings().slice(0, rig.shot === 'showcase' || tier.hasHaze ? undefined : 1)) {
    const fitting = FITTINGS[id];
    const group = groupOf(id);
    if (fitting) for (const side of fitting.at[1] === 0 ? [1] : [1, -1]) place(fitting, side, pose.accent);
    else if (group) {
      const [along, across, up] = HARDPOINTS[Math.floor(modules / 2) % HARDPOINTS.length];
      place(
        { model: 'canister', at: [along, across, up], size: MODULE_SIZE },
        modules++ % 2 === 0 ? 1 : -1,
        GROUP_COLORS[group],
      );
    }
  }
}

/** What goes round a ship. `share` draws their orbits in, for a close view. */
export function drawOrbiters(
  { run, models, alpha, sprites }: Frame,
  { x, y }: Point,
  { accent }: Pose,
  share = 1,
): void {
  for (const { model, angle: now, out, rate } of run.mode.orbiters?.(run) ?? []) {
    const angle = now - rate * TICK_SECONDS * (1 - alpha);
    const at = beyond({ x, y }, angle, out * share);
    models.add(model, at.x, at.y, { scale: 0.85 * share, heading: angle + (Math.sign(rate) * Math.PI) / 2, accent });
    sprites.tint(accent, 0.2).add(CELLS.glow, at.x, at.y, 1.6 * share);
  }
}
