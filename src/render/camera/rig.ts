import { Vector2 } from 'three';
import { CENTRE } from '../../game/systems/places';
import { TICK_SECONDS } from '../../game/time';
import type { Viewpoint } from '../../game/viewpoint';
import { drawnShip } from '../scene/interpolation';
import type { CameraKind, Framing } from './framing';
import { CHASE } from './kinds/chase';
import { FIELD } from './kinds/field';
import { FOLLOW } from './kinds/follow';
import { ORBIT } from './kinds/orbit';
import { SHOWCASE } from './kinds/showcase';
import { PlacedCamera } from './placed-camera';
import { Shake } from './shake';
import { Tracker } from './tracker';

/** The far stars drift by this many units a second, even when the ship is still. */
const STAR_DRIFT = { x: 2.5, y: 0.75 };

function kindFor({ viewpoint, view }: Framing): CameraKind {
  if (viewpoint.isDocked || view === 'exhibit') return SHOWCASE;
  if (view === 'orbit') return ORBIT;
  if (view === 'close') return FOLLOW;
  if (viewpoint.run.mode.view.fixedCameraMargin) return FIELD;
  // A close view can follow only one ship.
  if (view === 'chase' && !viewpoint.isShared) return CHASE;
  if (view === 'showcase' && !viewpoint.isShared) return SHOWCASE;
  return viewpoint.run.mode.rules.hasLargeArena ? FOLLOW : FIELD;
}

export class CameraRig extends PlacedCamera {
  kind = FIELD;
  readonly shake = new Shake();
  /** How far the view has flown in all, never wrapped: it drives the far sky's parallax. */
  readonly travel = new Vector2();
  /** The sum of the jumps that the camera has made at the plane's seams. Scenery adds it, so that it does not jump too. */
  readonly shift = new Vector2();
  readonly velocity = new Vector2();
  private readonly tracker = new Tracker();

  get showsWholeField(): boolean {
    return this.kind.showsWholeField === true;
  }

  /** Whether the camera looks down on the fight, and not along the plane or at one model. */
  get isOverhead(): boolean {
    return !this.kind.isCloseUp && !this.kind.hasHorizon;
  }

  get isChase(): boolean {
    return this.kind === CHASE;
  }

  /** In gameplay views nothing hides a ship or a small enemy. Other views keep true depth, which looks better. */
  get keepsCraftInFront(): boolean {
    return this.isOverhead || this.isChase;
  }

  reset(): void {
    this.travel.set(0, 0);
    this.shift.set(0, 0);
    Object.assign(this.subject, CENTRE);
    this.shake.reset();
    this.tracker.forget();
  }

  /** Called for each tick, so that shake and parallax keep the game's time and not the screen's. */
  observe(viewpoint: Viewpoint): void {
    const { velocity } = viewpoint.focus.body;
    this.tracker.observe(viewpoint);
    this.shake.tick();
    this.travel.x += (velocity.x + STAR_DRIFT.x) * TICK_SECONDS;
    this.travel.y += (velocity.y + STAR_DRIFT.y) * TICK_SECONDS;
  }

  update(framing: Framing): void {
    const { camera, shake } = this;
    const { viewpoint, alpha } = framing;
    const track = this.tracker.at(viewpoint, alpha);
    this.kind = kindFor(framing);
    this.viewport.period = viewpoint.run.plane.size;
    this.velocity.set(track.vx, track.vy).multiplyScalar(Number(!this.showsWholeField));
    this.moveSubject(framing);
    camera.clearViewOffset();
    this.standBack = 1;
    this.kind.place(this, framing, track, shake.zoom(framing), this.tracker.attackers);
    shake.move(camera, framing, this.kind.shakeSize);
    camera.updateProjectionMatrix();
    camera.updateMatrixWorld();
    this.kind.fitViewport?.(this);
  }

  private moveSubject({ viewpoint, alpha }: Framing): void {
    const { subject, shift } = this;
    const next = this.showsWholeField ? CENTRE : drawnShip(viewpoint, viewpoint.focus, alpha);
    shift.x += this.imageX(next) - next.x;
    shift.y += this.imageY(next) - next.y;
    subject.x = next.x;
    subject.y = next.y;
  }
}
