import type { VNode } from 'preact';
import type { ReadonlyEntity } from '../../game/entities';
import type { ReadonlyRun } from '../../game/readonly-run';
import { wrap } from '../../math/wrap';

const SIZE = 192;
const LONGEST_RANGE = 110;

export function Radar(): VNode {
  return <canvas class="radar" width={SIZE} height={SIZE} role="img" aria-label="Radar" />;
}

/** Rocks are squares, giants rings, enemies crosses and ships arrows. Up is where the camera faces. */
export function drawRadar(canvas: HTMLCanvasElement, run: ReadonlyRun, yaw: number): void {
  // The hint keeps the canvas off the GPU, where a software renderer spends more on it than on the game.
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) return;
  const { width, height } = run.plane.size;
  const centre = (run.ships.find((ship) => ship.status !== 'out') ?? run.ships[0]).body.position;
  const range = Math.min(LONGEST_RANGE, Math.max(run.arena.width, run.arena.height) / 2);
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
  const pixel = (2 * range) / SIZE;
  context.reset();
  context.setTransform(1 / pixel, 0, 0, -1 / pixel, SIZE / 2, SIZE / 2);
  context.rotate(-yaw);
  context.lineWidth = 4 * pixel;

  context.fillStyle = '#cdbfae';
  plot(run.rocks, (x, y, { body }) => {
    const half = Math.max(pixel, body.radius * 0.6);
    if (body.lobes) {
      context.moveTo(x + body.radius + 3 * pixel, y);
      context.arc(x, y, body.radius + 3 * pixel, 0, 2 * Math.PI);
    } else context.fillRect(x - half, y - half, 2 * half, 2 * half);
  });
  context.strokeStyle = '#ffd17a';
  context.stroke();

  context.strokeStyle = '#ff5c7c';
  plot(run.enemies, (x, y) => {
    for (const side of [-7 * pixel, 7 * pixel]) {
      context.moveTo(x - side, y - 7 * pixel);
      context.lineTo(x + side, y + 7 * pixel);
    }
  });
  context.stroke();

  context.fillStyle = '#4fdcff';
  plot(run.ships, (x, y, { angle }) => {
    context.moveTo(x + Math.cos(angle) * 13 * pixel, y + Math.sin(angle) * 13 * pixel);
    for (const corner of [angle + 2.4, angle - 2.4])
      context.lineTo(x + Math.cos(corner) * 10 * pixel, y + Math.sin(corner) * 10 * pixel);
  });
  context.fill();
}
