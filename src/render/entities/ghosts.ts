import { Color } from 'three';
import type { GhostShip } from '../../game/replay/ghost';
import { beyond } from '../../game/systems/places';
import { CELLS } from '../materials/atlas';
import { GHOST_MODELS } from '../models/models';
import type { Frame } from '../scene/frame';
import { eachOwnImage, shadeBehind } from '../scene/frame';
import { shipScale } from './ships';

/** Nothing that can hurt or help has this colour. */
export const GHOST_COLOR = new Color('#a583ff');

/** A ghost flies this share of its size below the plane, so that the player's own hull is on top where they meet. */
const SUNK = 0.45;

/** The ships of the run that is being raced. They cast no light and no shadow. */
export function drawGhosts(frame: Frame, ghosts: readonly GhostShip[]): void {
  if (ghosts.length === 0) return;
  const { run, models, sprites, rig, shading } = frame;
  const scale = run.mode.rules.shipSpec(run, frame.viewpoint.focus).radius * shipScale(rig);
  for (const ghost of ghosts) {
    const { player, angle, thrust, load } = ghost;
    if (load)
      eachOwnImage(frame, load, load.radius, (x, y) =>
        sprites.tint(GHOST_COLOR, 0.9).add(CELLS.bubble, x, y, load.radius * 1.1),
      );
    eachOwnImage(frame, ghost, scale * 4, (x, y) => {
      models.add(GHOST_MODELS[player % 2], x, y, {
        scale,
        heading: angle,
        z: -scale * SUNK,
        accent: GHOST_COLOR,
        isGhost: true,
      });
      shadeBehind(frame, GHOST_COLOR, x, y, scale * 2.8);
      sprites.tint(GHOST_COLOR, 0.7 * shading.look.surfaceLight);
      if (thrust <= 0) return;
      const length = scale * thrust * 1.2;
      const middle = beyond({ x, y }, angle, -scale - length);
      sprites.add(CELLS.plume, middle.x, middle.y, length, scale * 0.35, angle);
    });
  }
}
