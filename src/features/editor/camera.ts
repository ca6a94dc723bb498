import { clamp } from '../../math/scalar';
import type { Point, Size } from '../../math/wrap';

/** How the level lies on the canvas, in CSS pixels. `x` and `y` are the spot at the canvas's middle. */
export interface Camera extends Point, Size {
  /** Pixels for each unit. */
  scale: number;
  /** North is to the right, as in play on an upright phone. */
  isTurned: boolean;
}

/** Units round the level, for its walls. */
const MARGIN = 2.5;
const SCALES = { min: 1.2, max: 60 };
/** The view turns when that makes the level this many times larger. */
const WORTH_TURNING = 1.25;

/** A way on the screen, where y points down, as a way on the plane. */
export const planeWay = ({ isTurned }: Camera, { x, y }: Point): Point => (isTurned ? { x: y, y: x } : { x, y: -y });

export function toPlane(camera: Camera, { x, y }: Point): Point {
  const way = planeWay(camera, { x: x - camera.width / 2, y: y - camera.height / 2 });
  return { x: camera.x + way.x / camera.scale, y: camera.y + way.y / camera.scale };
}

export function toScreen(camera: Camera, { x, y }: Point): Point {
  // Either way of lying is its own inverse.
  const way = planeWay(camera, { x: x - camera.x, y: y - camera.y });
  return { x: camera.width / 2 + way.x * camera.scale, y: camera.height / 2 + way.y * camera.scale };
}

/** For an SVG group that is drawn in the plane's units. */
export function matrixOf(camera: Camera): string {
  const [origin, { scale }] = [toScreen(camera, { x: 0, y: 0 }), camera];
  return `matrix(${camera.isTurned ? [0, scale, scale, 0] : [scale, 0, 0, -scale]},${origin.x},${origin.y})`;
}

/** The camera with a spot of the plane at a spot of the screen, and its scale multiplied by `zoom`. */
export function holding(camera: Camera, spot: Point, at: Point, zoom = 1): Camera {
  const zoomed = { ...camera, scale: clamp(camera.scale * zoom, SCALES.min, SCALES.max) };
  const there = toPlane(zoomed, at);
  return {
    ...zoomed,
    x: clamp(zoomed.x + spot.x - there.x, -200, 200),
    y: clamp(zoomed.y + spot.y - there.y, -200, 200),
  };
}

/** Shows all of a level in the part of the canvas that the panels leave free. */
export function fitting(level: Size, canvas: Size, free: Point & Size): Camera {
  const [long, short] = [level.width + 2 * MARGIN, level.height + 2 * MARGIN];
  const [upright, sideways] = [
    Math.min(free.width / long, free.height / short),
    Math.min(free.width / short, free.height / long),
  ];
  const isTurned = sideways > upright * WORTH_TURNING;
  const camera = {
    x: 0,
    y: 0,
    width: canvas.width,
    height: canvas.height,
    isTurned,
    scale: isTurned ? sideways : upright,
  };
  return holding(camera, { x: 0, y: 0 }, { x: free.x + free.width / 2, y: free.y + free.height / 2 });
}
