import { MathUtils, PerspectiveCamera, Vector3, Vector4 } from 'three';
import type { Point } from '../../math/wrap';
import { wrap } from '../../math/wrap';
import { Viewport } from './viewport';

/** The view that the scenery's sizes are given for: how much of the plane it sees, and from how far. */
export const SCENERY_VIEW = { span: 42, distance: 61 };

/** Where a camera stands, round the spot that it looks at. The tilt is in degrees from straight down. */
export interface OrbitPose {
  yaw: number;
  tilt: number;
  distance: number;
}

/** In degrees: across the window's shorter side, but no more than `tallest` from top to bottom. */
export interface FieldOfView {
  shorterSide: number;
  tallest: number;
}

export const halfTan = (degrees: number): number => Math.tan(MathUtils.degToRad(degrees / 2));

export class PlacedCamera {
  readonly camera = new PerspectiveCamera(30, 1, 2, 2000);
  readonly viewport = new Viewport();
  /** The ship that the view is on or, for the whole field, its middle; and how far round that lights and shadows reach. */
  readonly subject = { x: 0, y: 0, reach: 1 };
  readonly sceneryScale = { spread: 1, depth: 1 };
  /** Where the free view stands. The replay viewer moves it. */
  readonly orbit: OrbitPose = { yaw: 0.6, tilt: 58, distance: 26 };
  /** How far the view is turned from north, and tipped from straight down, in radians. */
  yaw = 0;
  tilt = 0;
  /** How many times its usual distance a following camera stands back. */
  standBack = 1;
  private readonly ray = new Vector3();
  private readonly clip = new Vector4();

  aim(at: Point, { yaw, tilt, distance }: OrbitPose): void {
    this.yaw = yaw;
    this.tilt = MathUtils.degToRad(tilt);
    this.camera.rotation.set(this.tilt, 0, yaw, 'ZXY');
    this.camera.position.set(at.x, at.y, 0);
    this.camera.translateZ(distance);
  }

  setFieldOfView({ shorterSide, tallest }: FieldOfView): void {
    const wanted = 2 * Math.atan(halfTan(shorterSide) / Math.min(1, this.camera.aspect));
    this.camera.fov = Math.min(tallest, MathUtils.radToDeg(wanted));
  }

  scaleScenery(span: number, distance: number): void {
    this.sceneryScale.spread = span / SCENERY_VIEW.span;
    this.sceneryScale.depth = distance / SCENERY_VIEW.distance;
  }

  /** The direction from a spot on the plane to what is under a point of the screen, given from −1 to 1. */
  bearingTo(from: Point, screen: Point): number {
    const { position } = this.camera;
    const ray = this.rayThrough(screen.x, screen.y);
    // Above the horizon there is no spot, only a direction.
    if (ray.z >= 0) return Math.atan2(ray.y, ray.x);
    const spot = ray.multiplyScalar(-position.z / ray.z).add(position);
    const seen = this.imageOf(from);
    return Math.atan2(spot.y - seen.y, spot.x - seen.x);
  }

  /** Where the image nearest the ship is on screen, from −1 to 1. What is behind the camera is far outside that. */
  project(at: Point): Point {
    const { x, y } = this.imageOf(at);
    const clip = this.clip
      .set(x, y, 0, 1)
      .applyMatrix4(this.camera.matrixWorldInverse)
      .applyMatrix4(this.camera.projectionMatrix);
    const depth = Math.max(clip.w, 1e-3);
    return { x: clip.x / depth, y: clip.y / depth };
  }

  /** The plane repeats, so a spot has many images. This is the one nearest to the subject. */
  imageOf(at: Point): Point {
    return { x: this.imageX(at), y: this.imageY(at) };
  }

  imageX({ x }: Point): number {
    return this.subject.x + wrap(x - this.subject.x, this.viewport.period.width);
  }

  imageY({ y }: Point): number {
    return this.subject.y + wrap(y - this.subject.y, this.viewport.period.height);
  }

  /** From the camera through a point of the screen. Valid until the next call. */
  rayThrough(x: number, y: number): Vector3 {
    return this.ray.set(x, y, 0.5).unproject(this.camera).sub(this.camera.position);
  }
}
