import { MathUtils } from 'three';
import { clamp } from '../../../math/scalar';
import type { Point } from '../../../math/wrap';
import type { CameraKind } from '../framing';
import { halfTan, type PlacedCamera } from '../placed-camera';

const TIPPED_VIEW = { shorterSide: 38, tallest: 52 };
/** Units across the window's shorter side, in the overhead view. */
const OVERHEAD_SPAN = 63;
/** Units across the window's shorter side, in the kill cam. */
const CLOSE_SPAN = 29;
/** The camera leads by seconds of flight, units along the nose, and a share of the way to the point of interest. */
const LEAD = { seconds: 0.4, nose: 3.5, interest: 0.7 };
/** The lead is at most this share of the picture. */
const MAX_LEAD = 0.24;
/** Shares of its distance by which the camera pulls back: at full speed, for a boss, and at most for attackers. */
const STAND_BACK = { speed: 0.14, boss: 0.24, attackers: 0.55 };
/** While making room for attackers, this share of the half screen stays in view beyond the ship. */
const SHIP_MARGIN = 0.5;
/**
 * With several ships the camera leaves `margin` units beyond them, after stretching their spread by `x` and `y` to
 * allow for the tilt. The lead is halved when they are `leadHalvedAt` units from their middle.
 */
const GROUP = { margin: 15, x: 1.25, y: 1.15, leadHalvedAt: 4 };
/** In a tall window the scenery is sized for this share of the height. */
const SCENERY_HEIGHT_SHARE = 0.7;
/** The viewport reaches this far beyond the screen's corners, and no further from the camera than `farthest`. */
const VIEWPORT = { marginX: 1, marginY: 2, farthest: 400 };

function limited(lead: number, seen: number): number {
  return seen * MAX_LEAD * Math.tanh(lead / (seen * MAX_LEAD));
}

/** The lead nearest to the wanted one that still shows `behind` and `ahead` of the ship, with the ship well in view. */
function holding(lead: number, behind: number, ahead: number, seenBehind: number, seenAhead: number): number {
  const min = ahead - seenAhead;
  const max = seenBehind - behind;
  const held = min > max ? (min + max) / 2 : clamp(lead, min, max);
  return clamp(held, Math.min(lead, -seenAhead * (1 - SHIP_MARGIN)), Math.max(lead, seenBehind * (1 - SHIP_MARGIN)));
}

/** Where a right-hand corner of the screen falls on the plane. Its x is measured from the camera. */
function cornerOf(rig: PlacedCamera, screenY: number): Point {
  const { position } = rig.camera;
  const ray = rig.rayThrough(1, screenY);
  const reach = clamp(-position.z / ray.z, 0, VIEWPORT.farthest / ray.length());
  return { x: ray.x * reach, y: position.y + ray.y * reach };
}

/** The camera for an arena that is larger than a screen. North is up, and it keeps this screen's ships in view. */
export const FOLLOW: CameraKind = {
  name: 'follow',
  centresLampsOnView: true,
  shakeSize: 0.7,
  floor: { radius: 14, brightness: 0.07 },

  place(rig, { view, look, alpha }, track, zoom, { fixed }) {
    const { camera, subject } = rig;
    const isTipped = view !== 'overhead' && look.followTilt > 0;
    const span = view === 'close' ? CLOSE_SPAN : isTipped ? look.followSpan : OVERHEAD_SPAN;
    const height = span / Math.min(1, camera.aspect);
    rig.setFieldOfView(isTipped ? TIPPED_VIEW : { shorterSide: look.fieldOfView, tallest: TIPPED_VIEW.tallest });
    const resting = height / 2 / halfTan(camera.fov);

    const forBoss = 1 + STAND_BACK.boss * track.boss;
    const forGroup =
      Math.max((track.spreadX * GROUP.x + GROUP.margin) / camera.aspect, track.spreadY * GROUP.y + GROUP.margin) /
      (height / 2);
    // How far the camera sees from its target. A tipped view sees further north, and less far south.
    const tilt = MathUtils.degToRad(isTipped ? look.followTilt : 0);
    const slant = halfTan(camera.fov) * Math.sin(tilt);
    const north = height / 2 / (Math.cos(tilt) - slant);
    const south = height / 2 / (Math.cos(tilt) + slant);
    const side = (height / 2) * camera.aspect * (1 - slant / 2);
    const toEast = fixed.towards(0, alpha);
    const toNorth = fixed.towards(Math.PI / 2, alpha);
    const toWest = fixed.towards(Math.PI, alpha);
    const toSouth = fixed.towards(-Math.PI / 2, alpha);
    const needed = Math.max(
      (Math.max(toEast, side * SHIP_MARGIN) + Math.max(toWest, side * SHIP_MARGIN)) / (2 * side),
      (Math.max(toNorth, north * SHIP_MARGIN) + Math.max(toSouth, south * SHIP_MARGIN)) / (north + south),
    );
    const forAttackers = view === 'close' ? 1 : Math.min(1 + STAND_BACK.attackers, needed);
    const back = Math.max(1 + STAND_BACK.speed * track.pace, forBoss, forGroup, forAttackers);
    rig.standBack = back;

    const leadShare = 1 / (1 + Math.hypot(track.spreadX, track.spreadY) / GROUP.leadHalvedAt);
    const leadX = track.vx * LEAD.seconds + track.facingX * LEAD.nose + track.interestX * LEAD.interest;
    const leadY = track.vy * LEAD.seconds + track.facingY * LEAD.nose + track.interestY * LEAD.interest;
    const wantedX = limited(leadX * look.followLead, height * camera.aspect * forBoss);
    const wantedY = limited(leadY * look.followLead, height * forBoss);
    const x = track.groupX + leadShare * holding(wantedX, toWest, toEast, side * back, side * back);
    const y = track.groupY + leadShare * holding(wantedY, toSouth, toNorth, south * back, north * back);
    rig.aim(
      { x: subject.x + track.slackX + x, y: subject.y + track.slackY + y },
      { yaw: 0, tilt: isTipped ? look.followTilt : 0, distance: resting * zoom * back },
    );
    rig.scaleScenery(Math.max(span, height * SCENERY_HEIGHT_SHARE), resting);
  },

  /** A tipped view sees a trapezium, which is widest at the top. */
  fitViewport(rig) {
    const near = cornerOf(rig, -1);
    const far = cornerOf(rig, 1);
    const halfHeight = (far.y - near.y) / 2 + VIEWPORT.marginY;
    const taper = (far.x - near.x) / (2 * halfHeight);
    rig.viewport.frame(rig.camera.position.x, (near.y + far.y) / 2, far.x + VIEWPORT.marginX, halfHeight, taper);
    rig.subject.reach = Math.hypot(far.x, halfHeight);
  },
};
