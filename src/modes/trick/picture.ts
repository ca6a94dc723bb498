import { Color } from 'three';
import type { ReadonlyEntity } from '../../game/entities';
import { COLORS } from '../../game/levels/pieces/painter';
import { pathOf } from '../../game/modes/trick/flight';
import { courseOf } from '../../game/modes/trick/rules';
import type { ReadonlyTrickState } from '../../game/modes/trick/state';
import { isAmmunition } from '../../game/modes/trick/tether';
import type { ReadonlyRun } from '../../game/readonly-run';
import { swingOf } from '../../game/tether/line';
import { ticks } from '../../game/time';
import { distance, type Point, wrap } from '../../math/wrap';
import { CELLS } from '../../render/materials/atlas';
import type { ModeLayer } from '../../render/mode-layer';
import type { Frame } from '../../render/scene/frame';
import { drawnX, drawnY } from '../../render/scene/interpolation';
import { drawPieces, drawWrappingEdges, PIECE_EFFECTS } from '../levels/picture';

const TARGET = new Color(COLORS.target);
const PLAIN = new Color(COLORS.plain);
/** A throw's path is shown for this long, with an arrow at every so many ticks of it. The rest is the player's to judge. */
const PATH = { ticks: ticks(1.7), gap: 4 };

function drawFloor(frame: Frame): void {
  const { run, underlays, shading, alpha } = frame;
  drawPieces(frame, courseOf(run));
  for (const rock of run.rocks) {
    const [x, y, { radius }] = [drawnX(rock, alpha), drawnY(rock, alpha), rock.body];
    // A stone is as dark as the sky, and is what a player looks for first.
    const [color, strength] = rock.kind === 'target' ? [TARGET, 0.3] : [PLAIN, rock.fragment ? 0 : 0.55];
    if (!shading.isVector) underlays.tint(color, strength).add(CELLS.glow, x, y, radius * 1.7 + 1.4, undefined, 0, -1);
  }
}

/** Ice is wasted on a single target, so its line does not say to throw at one. */
function meetsTarget({ rocks, plane }: ReadonlyRun, load: ReadonlyEntity, path: readonly Point[]): boolean {
  const isMet = ({ body }: ReadonlyEntity): boolean =>
    path.some((spot) => distance(spot, body.position, plane.size) < body.radius + load.body.radius);
  return load.type === 'rock' && load.kind !== 'ice' && rocks.some((rock) => rock.kind === 'target' && isMet(rock));
}

/** Where the load would go if it were let go now, with its bounces and curves. */
function drawThrowPaths({ run, sprites, shading, time }: Frame, { level }: ReadonlyTrickState): void {
  if (level.lesson === 'swing') return;
  const { width, height } = run.plane.size;
  for (const ship of run.ships) {
    const swing = swingOf(run, ship);
    if (!swing || !isAmmunition(swing.load)) continue;
    const path = pathOf(run, courseOf(run), swing, PATH.ticks);
    const color = ship.mark !== 0 || meetsTarget(run, swing.load, path) ? TARGET : shading.sideColor(ship.player);
    const phase = Math.floor(time * 20) % PATH.gap;
    for (let at = 0; at + 1 < path.length; at++) {
      const [dx, dy] = [path[at + 1].x - path[at].x, path[at + 1].y - path[at].y];
      const [x, y, angle] = [wrap(path[at].x, width), wrap(path[at].y, height), Math.atan2(dy, dx)];
      const strength = Math.min(1, (2.5 * (PATH.ticks - at)) / PATH.ticks) * shading.look.throwLine;
      sprites.tint(color, 0.2 * strength).add(CELLS.line, x, y, 0.7, 0.5, angle);
      if (at % PATH.gap === phase) sprites.tint(color, 1.9 * strength).add(CELLS.chevron, x, y, 0.85, 0.9, angle);
    }
  }
}

export const TRICK_LAYER: ModeLayer<ReadonlyTrickState> = {
  hidesDecor: true,
  hidesCrossings: true,
  drawsThrowPath: true,
  eventEffects: PIECE_EFFECTS,
  drawFloor,
  drawSigns: drawThrowPaths,
  drawEdges: (frame, { level }) => drawWrappingEdges(frame, level),
};
