import { MathUtils, PerspectiveCamera, Vector2, Vector3 } from 'three';
import { arenaFor } from '../../game/arena';
import type { ReadonlyRun } from '../../game/readonly-run';
import { wrapAngle } from '../../math/trig';
import { offset, type Point, wrap } from '../../math/wrap';
import type { Look } from '../materials/look';
import { drawnX, drawnY } from '../scene/interpolation';
import { Viewport } from './viewport';

/** `showcase` is the slow, close view behind the title. */
export type CameraView = 'overhead' | 'chase' | 'showcase';

const TILTED_FIELD_OF_VIEW = 46;
const HOVER_ZOOM = 0.95;
/** Seconds of flight that the hovering camera looks ahead. */
const HOVER_LEAD = 0.55;
const WORTH_TURNING = 1.5;
const TRAUMA_DECAY = 1.7;
const STAR_DRIFT = 2.5;

/** Places the camera, and says which part of the endless plane it sees. */
export class CameraRig {
  readonly camera = new PerspectiveCamera(30, 1, 2, 2000);
  readonly viewport = new Viewport();
  /** How far the view has flown in all, never wrapped: it drives the parallax. */
  readonly travel = new Vector2();
  /** How far the view is turned from north. */
  yaw = 0;
  turns = false;
  /** Whether the view shows the arena and nothing else. */
  fixed = true;
  private readonly centre = new Vector2();
  private trauma = 0;
  private placed = false;

  reset(): void {
    this.travel.set(0, 0);
    this.trauma = 0;
    this.snap();
  }

  /** The next update goes straight to where the camera is heading. */
  snap(): void {
    this.placed = false;
  }

  jolt(amount: number): void {
    this.trauma = Math.min(1, Math.max(this.trauma, amount) + amount * 0.2);
  }

  /** Called for each tick, so that shake and parallax keep the game's time and not the screen's. */
  age(run: ReadonlyRun, seconds: number): void {
    const { velocity } = run.ships[0].body;
    this.trauma = Math.max(0, this.trauma - TRAUMA_DECAY * seconds);
    this.travel.x += (velocity.x + STAR_DRIFT) * seconds;
    this.travel.y += (velocity.y + STAR_DRIFT * 0.3) * seconds;
  }

  update(
    run: ReadonlyRun,
    view: CameraView,
    look: Look,
    alpha: number,
    time: number,
    seconds: number,
    shake: number,
  ): void {
    // One tilted view cannot follow two ships.
    const tilted = view !== 'overhead' && run.ships.length === 1;
    this.placed &&= tilted === this.turns;
    this.turns = tilted;
    this.fixed = !tilted && !run.mode.vast;
    if (tilted) this.chase(run, view, look, alpha, time, seconds);
    else if (this.fixed) this.lookDown(run, look);
    else this.hover(run, look, alpha, seconds);
    this.placed = true;
    this.viewport.period = run.plane.size;
    const force = this.trauma * this.trauma * look.shake * shake * (tilted ? 0.6 : 1.3);
    this.camera.translateX(Math.sin(time * 71) * force).translateY(Math.sin(time * 59 + 1) * force);
    this.camera.updateProjectionMatrix();
    this.camera.updateMatrixWorld();
  }

  /** The direction from a spot on the plane to what is under a point of the screen, given from −1 to 1. */
  bearingTo(from: Point, screen: Point): number | undefined {
    const { camera, viewport } = this;
    const ray = new Vector3(screen.x, screen.y, 0.5).unproject(camera).sub(camera.position);
    if (ray.z >= 0) return undefined;
    const spot = ray.multiplyScalar(-camera.position.z / ray.z).add(camera.position);
    const origin = this.fixed ? viewport : this.centre;
    const seen = offset(origin, from, viewport.period);
    return Math.atan2(spot.y - origin.y - seen.y, spot.x - origin.x - seen.x);
  }

  private lookDown({ arena }: ReadonlyRun, look: Look): void {
    const { camera } = this;
    const upright = Math.max(arena.height, arena.width / camera.aspect);
    const sideways = Math.max(arena.width, arena.height / camera.aspect);
    // A phone that is turned in mid-run keeps its arena, so the view turns with it and still fills the screen.
    this.yaw = upright > sideways * WORTH_TURNING ? Math.PI / 2 : 0;
    this.placeAbove(0, 0, this.yaw === 0 ? upright : sideways, look);
    this.viewport.frame(0, 0, arena.width / 2, arena.height / 2);
  }

  /** Overhead, following the ship and looking a little ahead of it. */
  private hover(run: ReadonlyRun, look: Look, alpha: number, seconds: number): void {
    const { centre, camera } = this;
    const view = arenaFor(camera.aspect);
    const height = Math.min(view.height, view.width / camera.aspect) * HOVER_ZOOM;
    this.follow(run, alpha, this.ease(3.5, seconds), HOVER_LEAD);
    this.yaw = 0;
    this.placeAbove(centre.x, centre.y, height, look);
    this.viewport.frame(centre.x, centre.y, (height * camera.aspect) / 2, height / 2);
  }

  private placeAbove(x: number, y: number, heightSeen: number, look: Look): void {
    const { camera } = this;
    camera.fov = look.fieldOfView;
    camera.position.set(x, y, heightSeen / 2 / Math.tan(MathUtils.degToRad(camera.fov / 2)));
    camera.rotation.set(0, 0, this.yaw);
  }

  private ease(rate: number, seconds: number): number {
    return this.placed ? 1 - Math.exp(-rate * seconds) : 1;
  }

  private follow(run: ReadonlyRun, alpha: number, ease: number, lead = 0): void {
    const { centre } = this;
    const { width, height } = run.plane.size;
    const ship = run.ships[0];
    centre.x = wrap(centre.x + wrap(drawnX(ship, alpha) + ship.body.velocity.x * lead - centre.x, width) * ease, width);
    centre.y = wrap(
      centre.y + wrap(drawnY(ship, alpha) + ship.body.velocity.y * lead - centre.y, height) * ease,
      height,
    );
  }

  private chase(run: ReadonlyRun, view: CameraView, look: Look, alpha: number, time: number, seconds: number): void {
    const { camera, centre } = this;

    const showcase = view === 'showcase';
    this.follow(run, alpha, this.ease(showcase ? 2.5 : 8, seconds));
    if (showcase) this.yaw = Math.sin(time * 0.05) * 0.3;
    else this.yaw += wrapAngle(run.ships[0].angle - Math.PI / 2 - this.yaw) * this.ease(4.5, seconds);
    const distance = look.chaseDistance * Math.max(1, 0.85 / camera.aspect);
    camera.fov = TILTED_FIELD_OF_VIEW;
    camera.rotation.set(MathUtils.degToRad(showcase ? 36 : look.chaseTilt), 0, this.yaw, 'ZXY');
    camera.position.set(centre.x, centre.y, 0);
    camera.translateZ(distance);
    // The title's menu is on the left, and a chasing player needs to see ahead.
    if (showcase) camera.translateX(-Math.max(0, camera.aspect - 1) * 12);
    else camera.translateY(distance * 0.13);
    const ahead = distance * 0.6;
    const reach = distance * Math.max(1.7, camera.aspect);
    this.viewport.circle(centre.x - Math.sin(this.yaw) * ahead, centre.y + Math.cos(this.yaw) * ahead, reach);
  }
}
