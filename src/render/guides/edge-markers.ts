import { type Color, Vector3 } from 'three';
import type { ReadonlyBody } from '../../game/entities/embodied';
import { isCraft } from '../../game/entities/enemy';
import type { ReadonlyRock } from '../../game/entities/rock';
import type { ReadonlyRun } from '../../game/readonly-run';
import type { Viewpoint } from '../../game/viewpoint';
import type { Point } from '../../math/wrap';
import { offset } from '../../math/wrap';
import type { CameraRig } from '../camera/rig';
import { GHOST_COLOR } from '../entities/ghosts';
import { PICKUP_COLORS } from '../entities/pickups';
import { STATION_COLOR } from '../entities/structures';
import { CELLS } from '../materials/atlas';
import type { Frame } from '../scene/frame';

/** A rock gets a marker if it will pass this near the ship this soon, or if it is one of the last few. */
const THREAT = { miss: 3, seconds: 1.8 };
const LAST_FEW = 4;
/** A giant that is larger than this gets a larger marker. */
const GREAT_RADIUS = 12;
/** An enemy that is not about to attack gets a marker only within this distance. */
const MARKED_WITHIN = 50;
/** A marker's inset from the edge and its size, as shares of half the screen's shorter side. */
const INSET = 0.07;
const SIZE = 0.052;

/** A marker's place on the screen's rim, from −1 to 1, and its angle. Undefined if the spot is in view. */
export function markerFor(rig: CameraRig, at: Point): (Point & { angle: number }) | undefined {
  const { x, y } = rig.project(at);
  if (Math.max(Math.abs(x), Math.abs(y)) <= 1) return undefined;
  const { aspect } = rig.camera;
  const out = Math.max(
    Math.abs(x) / (1 - INSET / Math.max(1, aspect)),
    Math.abs(y) / (1 - INSET * Math.min(1, aspect)),
  );
  return { x: x / out, y: y / out, angle: Math.atan2(y, x * aspect) };
}

export function isThreat({ run, ships }: Viewpoint, rock: ReadonlyBody): boolean {
  return ships.some(({ status, body }) => status !== 'out' && isClosing(run, body, rock));
}

function isClosing(run: ReadonlyRun, ship: ReadonlyBody, { position, velocity, radius }: ReadonlyBody): boolean {
  const { x, y } = offset(ship.position, position, run.plane.size);
  const vx = velocity.x - ship.velocity.x;
  const vy = velocity.y - ship.velocity.y;
  const soonest = -(x * vx + y * vy) / (vx * vx + vy * vy);
  return (
    soonest > 0 && soonest < THREAT.seconds && Math.hypot(x + vx * soonest, y + vy * soonest) < THREAT.miss + radius
  );
}

const isOre = ({ kind }: { kind: string }): boolean => kind === 'ore';

/** Draws arrows on the screen's rim towards whatever matters and is out of sight, in views that follow the ship. */
export function drawEdgeMarkers(
  { run, viewpoint, rig, overlays, shading, time }: Frame,
  giants: readonly ReadonlyRock[],
  ghosts: readonly Point[],
): void {
  if (rig.showsWholeField || rig.kind.isCloseUp) return;
  const { camera } = rig;
  const scratch = new Vector3();
  const mark = ({ position }: { position: Point }, color: Color, size: number): void => {
    const marker = markerFor(rig, position);
    if (!marker) return;
    const spot = scratch.set(marker.x, marker.y, 0).applyMatrix4(camera.projectionMatrixInverse);
    const depth = -spot.z;
    spot.applyMatrix4(camera.matrixWorld);
    const half = size * SIZE * depth * Math.tan((camera.fov * Math.PI) / 360) * Math.min(1, camera.aspect);
    overlays.tint(color, 0.95, 0.8).add(CELLS.marker, spot.x, spot.y, half, half, marker.angle, spot.z);
  };
  for (const enemy of run.enemies) {
    const { body, traits, cooldown } = enemy;
    const isAboutToAct = cooldown < traits.warning;
    const isNear =
      traits.isBoss || !run.mode.rules.hasLargeArena || viewpoint.distanceTo(body.position) < MARKED_WITHIN;
    const size =
      (isCraft(enemy) ? Math.min(1.5, 0.3 + body.radius * 0.3) : 0.6) +
      Number(isAboutToAct) * (0.4 + 0.2 * Math.sin(time * 16));
    if (isAboutToAct || (isNear && isCraft(enemy))) mark(body, shading.color('hostileColor'), size);
  }
  for (const position of run.mode.view.waypoints?.(run, viewpoint.focus) ?? [])
    mark({ position }, STATION_COLOR, 1.7 + 0.15 * Math.sin(time * 5));
  const oldestOre = run.pickups.find(isOre);
  for (const { kind, body } of run.pickups)
    if (
      kind === 'ore' ? body === oldestOre?.body : kind !== 'coin' && viewpoint.distanceTo(body.position) < MARKED_WITHIN
    )
      mark(body, PICKUP_COLORS[kind], 0.7);
  for (const { player, status, body } of run.ships)
    if (status === 'flying' && !viewpoint.owns(player)) mark(body, shading.sideColor(player), 1.3);
  for (const position of ghosts) mark({ position }, GHOST_COLOR, 1);
  for (const giant of giants) mark(giant.body, shading.color('scoreColor'), giant.body.radius > GREAT_RADIUS ? 1.6 : 1);
  // In a crowd some rock is always closing, and the radar shows them.
  for (const { body } of run.mode.view.hasCrowdOfRocks ? [] : run.rocks)
    if ((run.rocks.length <= LAST_FEW && !run.mode.rules.hasLargeArena) || isThreat(viewpoint, body))
      mark(body, shading.color('cautionColor'), 0.75);
}
