import type { VNode } from 'preact';
import type { ReadonlyEntity } from '../../game/entities';
import type { ReadonlyShip } from '../../game/entities/ship';
import type { ReadonlyRun } from '../../game/readonly-run';
import type { GhostSource } from '../../game/replay/ghost';
import type { Viewpoint } from '../../game/viewpoint';
import { type Area, offset, type Point, wrap } from '../../math/wrap';
import { t } from '../../text';

const SIZE = 192;
const USUAL_RANGE = 110;
/** Rocks are placed in whole steps, this many to a unit, because every other number is boxed on its way to the canvas. */
const STEPS = 32;

export function Radar(): VNode {
  return <canvas class="radar" width={SIZE} height={SIZE} role="img" aria-label={t('Radar')} />;
}

/** Fills the rocks' squares, and leaves the giants' rings as the context's path for the caller to stroke. */
function plotRocks(context: CanvasRenderingContext2D, { plane }: ReadonlyRun, area: Area): void {
  const range = area.halfWidth;
  const pixel = (2 * range) / SIZE;
  context.save();
  context.scale(1 / STEPS, 1 / STEPS);
  plane.eachWithin(area, ({ type, body }) => {
    if (type !== 'rock') return;
    const x = wrap(body.position.x - area.x, plane.size.width);
    const y = wrap(body.position.y - area.y, plane.size.height);
    if (x * x + y * y >= range * range) return;
    const half = ((body.lobes ? body.radius + 3 * pixel : Math.max(pixel, body.radius * 0.6)) * STEPS) | 0;
    const atX = (x * STEPS) | 0;
    const atY = (y * STEPS) | 0;
    if (body.lobes) {
      context.moveTo(atX + half, atY);
      context.arc(atX, atY, half, 0, 2 * Math.PI);
    } else context.fillRect(atX - half, atY - half, 2 * half, 2 * half);
  });
  context.restore();
}

/** Rocks are squares, giants and terrain rings, enemies crosses, the goal a diamond and ships arrows. Up is where the camera faces. */
export function drawRadar(
  canvas: HTMLCanvasElement,
  { viewpoint, ghost }: { viewpoint: Viewpoint; ghost?: GhostSource },
  yaw: number,
): void {
  const { run } = viewpoint;
  // The hint keeps the canvas off the GPU, where a software renderer spends more on it than on the game.
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) return;
  const { width, height } = run.plane.size;
  const centre = viewpoint.focus.body.position;
  const range = Math.min(run.mode.view.radarRange ?? USUAL_RANGE, Math.max(run.arena.width, run.arena.height) / 2);
  const plot = <T extends ReadonlyEntity>(
    entities: readonly T[],
    mark: (x: number, y: number, entity: T) => void,
  ): void => {
    context.beginPath();
    for (const entity of entities) {
      const x = wrap(entity.body.position.x - centre.x, width);
      const y = wrap(entity.body.position.y - centre.y, height);
      if (x * x + y * y < range * range) mark(x, y, entity);
    }
  };
  /** A point out of range is pinned to the rim. */
  const onRim = (at: Point): Point => {
    const { x, y } = offset(centre, at, run.plane.size);
    const share = Math.min(1, (range * 0.88) / Math.hypot(x, y));
    return { x: x * share, y: y * share };
  };
  const pixel = (2 * range) / SIZE;
  context.reset();
  context.setTransform(1 / pixel, 0, 0, -1 / pixel, SIZE / 2, SIZE / 2);
  context.rotate(-yaw);
  context.lineWidth = 4 * pixel;

  context.fillStyle = '#cdbfae';
  plotRocks(context, run, { x: centre.x, y: centre.y, halfWidth: range, halfHeight: range });
  context.strokeStyle = run.mode.view.highlightsGiants ? '#ffd17a' : '#8c9bb8';
  context.stroke();
  plot(run.structures, (x, y, { body: { radius } }) => {
    context.moveTo(x + radius, y);
    context.arc(x, y, radius, 0, 2 * Math.PI);
  });
  context.stroke();
  context.strokeStyle = '#ff5c7c';
  plot(
    run.enemies.filter(({ parent }) => parent === 0),
    (x, y, { body }) => {
      const half = Math.max(3 * pixel, Math.min(body.radius * 2.4, body.radius + 5 * pixel));
      for (const side of [-half, half]) {
        context.moveTo(x - side, y - half);
        context.lineTo(x + side, y + half);
      }
    },
  );
  context.stroke();
  const front = run.mode.view.fireWallX?.();
  context.fillStyle = '#ff642080';
  if (front !== undefined) context.fillRect(wrap(front - centre.x, width), -range, -2 * range, 2 * range);
  context.fillStyle = '#6cf0b0';
  context.beginPath();
  for (const waypoint of run.mode.view.waypoints?.(run, viewpoint.focus) ?? []) {
    const { x, y } = onRim(waypoint);
    for (const corner of [0, 1, 2, 3])
      context.lineTo(
        x + Math.cos((corner * Math.PI) / 2) * 11 * pixel,
        y + Math.sin((corner * Math.PI) / 2) * 11 * pixel,
      );
  }
  context.fill();

  const arrows = (color: string, ships: readonly (Point & { angle: number })[]): void => {
    context.fillStyle = color;
    context.beginPath();
    for (const { angle, ...at } of ships) {
      const { x, y } = onRim(at);
      context.moveTo(x + Math.cos(angle) * 13 * pixel, y + Math.sin(angle) * 13 * pixel);
      for (const corner of [angle + 2.4, angle - 2.4])
        context.lineTo(x + Math.cos(corner) * 10 * pixel, y + Math.sin(corner) * 10 * pixel);
    }
    context.fill();
  };
  arrows('#b79cff', ghost?.shipsBeside(run, 1) ?? []);
  const poseOf = ({ angle, body: { position } }: ReadonlyShip): Point & { angle: number } => ({
    angle,
    x: position.x,
    y: position.y,
  });
  arrows('#ffffff', run.ships.filter(({ player }) => !viewpoint.owns(player)).map(poseOf));
  arrows('#4fdcff', viewpoint.ships.map(poseOf));
}
