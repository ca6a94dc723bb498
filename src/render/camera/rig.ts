import { MathUtils, PerspectiveCamera, Vector2, Vector3, Vector4 } from 'three';
import type { ReadonlyRun } from '../../game/readonly-run';
import { beyond, leadShip } from '../../game/systems/places';
import { TICK_SECONDS } from '../../game/time';
import { clamp } from '../../math/scalar';
import type { Point } from '../../math/wrap';
import { wrap } from '../../math/wrap';
import type { Look } from '../materials/look';
import { drawnX, drawnY } from '../scene/interpolation';
import type { Track } from './tracker';
import { isDocked, Tracker } from './tracker';
import { Viewport } from './viewport';

/** What the player has asked for. `showcase` is the slow, close view behind the title, and `exhibit` that view of a model. `orbit` is a replay's. */
export type CameraView = 'tipped' | 'overhead' | 'chase' | 'orbit' | 'showcase' | 'exhibit';
/** What that comes to in this run: the whole field, or one of the views that go with the ship. */
export type Shot = 'field' | 'follow' | 'chase' | 'showcase';

export interface Framing {
  view: CameraView;
  look: Look;
  alpha: number;
  time: number;
  /** The player's limit on motion, 0…1. */
  shake: number;
}

const { degToRad } = MathUtils;
/** Fields of view are across the window's shorter side, up to the most that suits a tall window's longer one. */
const FOLLOW = { fov: 38, tallest: 52, easeBack: 0.14, straightDownSpan: 63 };
/** It looks ahead by seconds of flight, units along the nose and a share of the way to what is of interest; at most by a share of what it sees. */
const LEAD = { seconds: 0.4, nose: 3.5, interest: 0.7, most: 0.24 };
/** It stands back by this share for a boss, and leaves this much room beyond each of two ships. */
const ROOM = { boss: 0.24, pair: 15 };
const CHASE = { fov: 56, tallest: 76, reach: 125, ahead: 14 };
const SHOWCASE = { fov: 34, tallest: 60, tilt: 56, yaw: -0.7 };
/** Its distance, and how far its middle is to the right in a wide window and upwards in a tall one, clear of the menu. */
const SHOWN = { flying: { distance: 14, right: 0.19, up: 0.2 }, standing: { distance: 16.5, right: 0.27, up: 0.36 } };
const WORTH_TURNING = 1.5;
const TRAUMA_DECAY = 1.7;
const STAR_DRIFT = 2.5;
const PUSH_SECONDS = 1.5;
/** The view that the scenery's sizes are given for: how much of the plane it sees, and from how far. */
const SCENERY_VIEW = { span: 42, distance: 61 };

const halfTan = (degrees: number): number => Math.tan(degToRad(degrees / 2));

/** Places the camera, and says which part of the endless plane it sees. */
export class CameraRig {
  readonly camera = new PerspectiveCamera(30, 1, 2, 2000);
  readonly viewport = new Viewport();
  /** How far the view has flown in all, never wrapped: it drives the far sky's parallax. */
  readonly travel = new Vector2();
  /** What to add to a place to undo the wrapping of the camera's own, for what does not repeat with the plane. */
  readonly shift = new Vector2();
  readonly velocity = new Vector2();
  /** The image of the first ship that the view is on; for the whole field, its middle. */
  readonly subject = { x: 0, y: 0, reach: 1 };
  readonly sceneryScale = { spread: 1, depth: 1 };
  /** Where the free view stands, round the ship. The tilt is in degrees. */
  readonly orbit = { yaw: 0.6, tilt: 58, distance: 26 };
  shot: Shot = 'field';
  /** How far the view is turned from north, and tipped from straight down. */
  yaw = 0;
  tilt = 0;
  private readonly tracker = new Tracker();
  private readonly ray = new Vector3();
  private readonly clip = new Vector4();
  private trauma = 0;
  private push = { amount: 0, age: PUSH_SECONDS };

  /** Whether the view shows the arena and nothing else. */
  get fixed(): boolean {
    return this.shot === 'field';
  }

  reset(): void {
    this.travel.set(0, 0);
    this.shift.set(0, 0);
    Object.assign(this.subject, { x: 0, y: 0 });
    this.trauma = 0;
    this.push.age = PUSH_SECONDS;
    this.tracker.forget();
  }

  jolt(amount: number): void {
    this.trauma = Math.min(1, Math.max(this.trauma, amount) + amount * 0.2);
  }

  /** Moves in by a share of its distance, or out if that is negative, and eases back. */
  pushIn(amount: number): void {
    if (this.push.age >= PUSH_SECONDS) this.push = { amount, age: 0 };
  }

  /** Called for each tick, so that shake and parallax keep the game's time and not the screen's. */
  observe(run: ReadonlyRun): void {
    const { velocity } = leadShip(run).body;
    this.tracker.observe(run);
    this.trauma = Math.max(0, this.trauma - TRAUMA_DECAY * TICK_SECONDS);
    this.push.age += TICK_SECONDS;
    this.travel.x += (velocity.x + STAR_DRIFT) * TICK_SECONDS;
    this.travel.y += (velocity.y + STAR_DRIFT * 0.3) * TICK_SECONDS;
  }

  update(run: ReadonlyRun, framing: Framing): void {
    const { camera } = this;
    const { view, look, alpha, time, shake } = framing;
    const track = this.tracker.at(run, alpha);
    const spent = Math.min(1, (this.push.age + alpha * TICK_SECONDS) / PUSH_SECONDS);
    const nearness = 1 - this.push.amount * shake * Math.sin(Math.PI * spent ** 0.6) ** 2;
    this.shot = shotOf(run, view);
    this.viewport.period = run.plane.size;
    this.velocity.set(track.vx, track.vy).multiplyScalar(Number(!this.fixed));
    this.stayWith(run, alpha);
    camera.clearViewOffset();
    if (this.shot === 'field') this.showField(run, track, framing, nearness);
    else if (this.shot === 'follow') this.follow(track, framing, nearness);
    else if (view === 'orbit') this.goRound(track);
    else if (this.shot === 'chase') this.chase(track, look, nearness);
    else this.showOff(track, time, SHOWN[view === 'exhibit' || isDocked(run) ? 'standing' : 'flying']);
    const force =
      this.trauma ** 2 * look.shake * shake * { field: 1.1, follow: 0.7, chase: 0.3, showcase: 0.05 }[this.shot];
    camera.translateX(Math.sin(time * 71) * force).translateY(Math.sin(time * 59 + 1) * force);
    camera.updateProjectionMatrix();
    camera.updateMatrixWorld();
    if (this.shot === 'follow') this.frameWhatIsSeen();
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

  /** The image of a spot that is nearest to the ship. */
  imageOf(at: Point): Point {
    return { x: this.imageX(at), y: this.imageY(at) };
  }

  imageX({ x }: Point): number {
    return this.subject.x + wrap(x - this.subject.x, this.viewport.period.width);
  }

  imageY({ y }: Point): number {
    return this.subject.y + wrap(y - this.subject.y, this.viewport.period.height);
  }

  private rayThrough(x: number, y: number): Vector3 {
    return this.ray.set(x, y, 0.5).unproject(this.camera).sub(this.camera.position);
  }

  private stayWith(run: ReadonlyRun, alpha: number): void {
    const { subject, shift } = this;
    const next = this.fixed ? { x: 0, y: 0 } : { x: drawnX(leadShip(run), alpha), y: drawnY(leadShip(run), alpha) };
    const unwrapped = this.imageOf(next);
    shift.x += unwrapped.x - next.x;
    shift.y += unwrapped.y - next.y;
    subject.x = next.x;
    subject.y = next.y;
  }

  /**
   * The camera stands off to one side, but its picture stays parallel to the plane, as with a shift lens. So the field
   * fills the screen exactly, and all that is above or below it is seen at a slant, and slides as the camera moves.
   */
  private showField(
    { arena }: ReadonlyRun,
    track: Track,
    { view, look, time, shake }: Framing,
    nearness: number,
  ): void {
    const { camera } = this;
    const { aspect } = camera;
    const upright = Math.max(arena.height, arena.width / aspect);
    const sideways = Math.max(arena.width, arena.height / aspect);
    // A phone that is turned in mid-run keeps its arena, so the view turns with it and still fills the screen.
    this.yaw = upright > sideways * WORTH_TURNING ? Math.PI / 2 : 0;
    this.tilt = view === 'overhead' ? 0 : degToRad(look.fieldLean);
    const seen = this.yaw === 0 ? upright : sideways;
    const shorter = seen * Math.min(1, aspect);
    const resting = shorter / 2 / halfTan(look.fieldOfView);
    const distance = resting * nearness;
    const sway = Math.tan(this.tilt) * shake * look.parallax;
    const x = sway * (track.vx * 1.3 + Math.sin(time * 0.11) * 26);
    const y = sway * (track.vy * 0.9 + Math.sin(time * 0.07) * 14) - Math.tan(this.tilt) * distance;
    camera.fov = MathUtils.radToDeg(2 * Math.atan(seen / 2 / distance));
    camera.rotation.set(0, 0, this.yaw);
    camera.position.set(0, 0, distance);
    camera.translateX(x).translateY(y);
    camera.setViewOffset(aspect, 1, -x / seen, y / seen, aspect, 1);
    this.viewport.frame(0, 0, arena.width / 2, arena.height / 2);
    this.subject.reach = Math.hypot(arena.width, arena.height) / 2;
    this.scaleScenery(Math.sqrt(arena.width * arena.height) * 0.62, resting * 0.8);
  }

  private follow(track: Track, { view, look }: Framing, nearness: number): void {
    const { camera, subject } = this;
    const tipped = view !== 'overhead' && look.followTilt > 0;
    const span = tipped ? look.followSpan : FOLLOW.straightDownSpan;
    const height = span / Math.min(1, camera.aspect);
    camera.fov = this.verticalFov(tipped ? FOLLOW.fov : look.fieldOfView, FOLLOW.tallest);
    const resting = height / 2 / halfTan(camera.fov);
    const lead = (velocity: number, facing: number, interest: number, seen: number): number =>
      seen *
      LEAD.most *
      Math.tanh(
        ((velocity * LEAD.seconds + facing * LEAD.nose + interest * LEAD.interest) * look.followLead) /
          (seen * LEAD.most),
      );
    const halfX = track.partnerX / 2;
    const halfY = track.partnerY / 2;
    // With a partner it looks between the two, and leads less the further apart they are.
    const alone = 1 / (1 + Math.hypot(halfX, halfY) / 4);
    const forPair =
      Math.max((Math.abs(halfX) * 1.25 + ROOM.pair) / camera.aspect, Math.abs(halfY) * 1.15 + ROOM.pair) / (height / 2);
    const back = Math.max(1 + FOLLOW.easeBack * track.pace, 1 + ROOM.boss * track.grandeur, forPair);
    const x =
      subject.x +
      track.slackX +
      halfX +
      alone * lead(track.vx, track.facingX, track.interestX, height * camera.aspect * (1 + ROOM.boss * track.grandeur));
    const y =
      subject.y +
      track.slackY +
      halfY +
      alone * lead(track.vy, track.facingY, track.interestY, height * (1 + ROOM.boss * track.grandeur));
    this.aim({ x, y }, { yaw: 0, tilt: tipped ? look.followTilt : 0, distance: resting * nearness * back });
    this.scaleScenery(Math.max(span, height * 0.7), resting);
  }

  private chase(track: Track, look: Look, nearness: number): void {
    const { camera, subject } = this;
    const cos = Math.cos(track.heading);
    const sin = Math.sin(track.heading);
    const distance = look.chaseDistance * nearness * (1 + 0.2 * track.pace) * Math.max(1, 0.6 / camera.aspect);
    camera.fov = this.verticalFov(CHASE.fov, CHASE.tallest);
    this.aim(
      { x: subject.x + track.slackX, y: subject.y + track.slackY },
      { yaw: track.heading - Math.PI / 2, tilt: look.chaseTilt, distance },
    );
    camera.translateY(distance * 0.38 * halfTan(camera.fov));
    this.viewport.circle(subject.x + cos * CHASE.ahead, subject.y + sin * CHASE.ahead, CHASE.reach, track.heading);
    subject.reach = 45;
    this.scaleScenery(SCENERY_VIEW.span * 1.15, SCENERY_VIEW.distance * 0.7);
  }

  /** It has the chase view's sky and horizon. */
  private goRound(track: Track): void {
    const { camera, subject, orbit } = this;
    const heading = orbit.yaw + Math.PI / 2;
    // Looking down from afar, it sees behind the ship too.
    const back = orbit.distance * 1.3 - 30;
    camera.fov = this.verticalFov(CHASE.fov, CHASE.tallest);
    this.aim({ x: subject.x + track.slackX, y: subject.y + track.slackY }, orbit);
    const { x, y } = beyond(subject, heading, -back);
    this.viewport.circle(x, y, CHASE.reach + Math.max(0, back), heading);
    subject.reach = 45;
    this.scaleScenery(SCENERY_VIEW.span * 1.15, SCENERY_VIEW.distance * 0.7);
  }

  private showOff(track: Track, time: number, { distance, right, up }: typeof SHOWN.flying): void {
    const { camera, subject } = this;
    const { aspect } = camera;
    camera.fov = this.verticalFov(SHOWCASE.fov, SHOWCASE.tallest);
    const yaw = SHOWCASE.yaw + Math.sin(time * 0.2) * 0.22;
    this.aim({ x: subject.x + track.slackX, y: subject.y + track.slackY }, { yaw, tilt: SHOWCASE.tilt, distance });
    camera.setViewOffset(aspect, 1, aspect > 1 ? -aspect * right : 0, aspect > 1 ? 0 : up, aspect, 1);
    this.viewport.circle(subject.x - Math.sin(yaw) * 14, subject.y + Math.cos(yaw) * 14, 55, yaw + Math.PI / 2);
    subject.reach = 12;
    this.scaleScenery(SCENERY_VIEW.span * 0.7, SCENERY_VIEW.distance * 0.7);
  }

  private aim(at: Point, { yaw, tilt, distance }: { yaw: number; tilt: number; distance: number }): void {
    this.yaw = yaw;
    this.tilt = degToRad(tilt);
    this.camera.rotation.set(this.tilt, 0, yaw, 'ZXY');
    this.camera.position.set(at.x, at.y, 0);
    this.camera.translateZ(distance);
  }

  private verticalFov(acrossShorterSide: number, tallest: number): number {
    const wanted = 2 * Math.atan(halfTan(acrossShorterSide) / Math.min(1, this.camera.aspect));
    return Math.min(tallest, MathUtils.radToDeg(wanted));
  }

  private scaleScenery(span: number, distance: number): void {
    this.sceneryScale.spread = span / SCENERY_VIEW.span;
    this.sceneryScale.depth = distance / SCENERY_VIEW.distance;
  }

  /** Where the screen's corners fall on the plane. The top ones are the widest apart. */
  private frameWhatIsSeen(): void {
    const { position } = this.camera;
    const corner = (y: number): Point => {
      const ray = this.rayThrough(1, y);
      const reach = clamp(-position.z / ray.z, 0, 400 / ray.length());
      return { x: ray.x * reach, y: position.y + ray.y * reach };
    };
    const near = corner(-1);
    const far = corner(1);
    this.viewport.frame(
      position.x,
      (near.y + far.y) / 2,
      far.x + 1,
      (far.y - near.y) / 2 + 2,
      (far.x - near.x) / (far.y - near.y + 4),
    );
    this.subject.reach = Math.hypot(far.x, this.viewport.halfHeight);
  }
}

function shotOf(run: ReadonlyRun, view: CameraView): Shot {
  if (isDocked(run) || view === 'exhibit') return 'showcase';
  if (view === 'orbit') return 'chase';
  // One close view cannot follow two ships.
  if (run.ships.length === 1 && (view === 'chase' || view === 'showcase')) return view;
  return run.mode.view.followsShip ? 'follow' : 'field';
}
