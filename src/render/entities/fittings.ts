import { Color, Vector3 } from 'three';
import FITTINGS from '../../../assets/fittings.json';
import { beyond } from '../../game/systems/places';
import { TICK_SECONDS } from '../../game/time';
import type { Point } from '../../math/wrap';
import { CELLS } from '../materials/atlas';
import type { Pose } from '../models/models';
import type { Frame } from '../scene/frame';

/** A model on a hull. Its place and size are in the hull's radii. */
interface Mount {
  model: string;
  /** x, y and z. */
  at: number[];
  size: number;
  yaw?: number;
}

/** Mounts by the id of a weapon or an upgrade. A mount that is off the centre line is mirrored into a pair. */
const MOUNTS: Readonly<Partial<Record<string, Mount>>> = FITTINGS.mounts;
/** Modules take these places in turn, on one side and then the other. */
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
const GROUP_COLORS = Object.fromEntries(
  Object.entries(FITTINGS.groupColors).map(([group, hex]) => [group, new Color(hex)]),
);
const X = new Vector3(1, 0, 0);
const Z = new Vector3(0, 0, 1);

/** In flight a ship is small, and a tier that is short of draw calls shows only its weapon. */
export function drawFittings({ run, models, rig, tier, shading }: Frame, x: number, y: number, pose: Pose): void {
  if (!run.mode.view.fittings || shading.isVector || pose.stretch !== 1) return;
  const place = ({ model, at, size, yaw = 0 }: Mount, side: number, accent: Color): void => {
    const out = new Vector3(at[0], at[1] * side, at[2])
      .applyAxisAngle(X, pose.bank ?? 0)
      .applyAxisAngle(Z, pose.heading)
      .multiplyScalar(pose.scale);
    const bank = (pose.bank ?? 0) * Math.cos(yaw);
    models.add(model, x + out.x, y + out.y, {
      role: pose.role && 'fitting',
      isOverRocks: pose.isOverRocks,
      scale: size * pose.scale,
      heading: pose.heading + yaw * side,
      z: (pose.z ?? 0) + out.z,
      bank,
      accent,
    });
  };
  let modules = 0;
  for (const { id, group } of run.mode.view.fittings().slice(0, rig.kind.isCloseUp || tier.hasExtras ? undefined : 1)) {
    const mount = MOUNTS[id];
    if (mount) for (const side of mount.at[1] === 0 ? [1] : [1, -1]) place(mount, side, pose.accent);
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

/** Draws what orbits a ship. `share` shrinks the orbits, for a close view. */
export function drawOrbiters(
  { run, models, alpha, sprites }: Frame,
  { x, y }: Point,
  { accent }: Pose,
  share = 1,
): void {
  for (const { model, angle: now, out, rate } of run.mode.view.orbiters?.(run) ?? []) {
    const angle = now - rate * TICK_SECONDS * (1 - alpha);
    const at = beyond({ x, y }, angle, out * share);
    models.add(model, at.x, at.y, { scale: 0.85 * share, heading: angle + (Math.sign(rate) * Math.PI) / 2, accent });
    sprites.tint(accent, 0.2).add(CELLS.glow, at.x, at.y, 1.6 * share);
  }
}
