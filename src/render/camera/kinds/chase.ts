import { MathUtils } from 'three';
import { beyond } from '../../../game/systems/places';
import { clamp } from '../../../math/scalar';
import type { CameraKind } from '../framing';
import { halfTan, SCENERY_VIEW } from '../placed-camera';

/** What the chase view and the orbit share, since both look along the plane. */
export const LOW_VIEW = {
  traits: { hasHorizon: true, shakeSize: 0.3, floor: { radius: 130, brightness: 0.11 } },
  fieldOfView: { shorterSide: 56, tallest: 76 },
  /** How far things are drawn, and how far round the ship they are lit. */
  drawnWithin: 125,
  litWithin: 45,
  scenery: { span: SCENERY_VIEW.span * 1.15, distance: SCENERY_VIEW.distance * 0.7 },
};

/** What is drawn is a circle whose middle is this far ahead of the ship. */
const AHEAD = 14;
/** The camera pulls back by `speed` of its distance at full speed, and further in a window narrower than `aspect`. */
const STAND_BACK = { speed: 0.2, aspect: 0.6 };
/** The limit on pulling back for attackers: units across the window's shorter side, at the ship. */
const WIDEST_SPAN = 90;
/**
 * The ship's place on a screen whose edges are 1 from its middle: `drop` below the middle. To make room for attackers
 * the ship may rise to `minDrop`, and slide by `aside` to the left or right.
 */
const SHIP = { drop: 0.38, minDrop: 0.15, aside: 0.35 };

/** The view from behind the ship. It turns with the ship, and pulls back for attackers to the side or behind. */
export const CHASE: CameraKind = {
  name: 'chase',
  ...LOW_VIEW.traits,
  place(rig, { look, alpha }, { heading, pace, slackX, slackY }, zoom, { turning }) {
    const { camera, subject } = rig;
    rig.setFieldOfView(LOW_VIEW.fieldOfView);
    const tilt = MathUtils.degToRad(look.chaseTilt);
    const halfHeight = halfTan(camera.fov);
    const halfWidth = halfHeight * camera.aspect;
    // On the plane, the view's sides spread by this angle from straight ahead.
    const spread = Math.atan(halfWidth * Math.sin(tilt));
    // The camera distance at which each edge of the screen holds the attackers, with the ship in the middle.
    const left = turning.towards(Math.PI / 2 + spread, alpha) / Math.cos(spread) / halfWidth;
    const right = turning.towards(-Math.PI / 2 - spread, alpha) / Math.cos(spread) / halfWidth;
    const bottom = turning.towards(Math.PI, alpha) * (Math.cos(tilt) / halfHeight + Math.sin(tilt));

    const usual = look.chaseDistance * (1 + STAND_BACK.speed * pace) * Math.max(1, STAND_BACK.aspect / camera.aspect);
    const needed = Math.max(bottom / (1 - SHIP.minDrop), (left + right) / 2, Math.max(left, right) / (1 + SHIP.aside));
    const stoodBack = Math.max(usual, Math.min(needed, WIDEST_SPAN / 2 / Math.min(halfWidth, halfHeight)));
    const drop = clamp(1 - bottom / stoodBack, SHIP.minDrop, SHIP.drop);
    const aside = Math.max(0, right / stoodBack - 1) - Math.max(0, left / stoodBack - 1);
    const distance = stoodBack * zoom;
    rig.standBack = stoodBack / usual;
    rig.aim(
      { x: subject.x + slackX, y: subject.y + slackY },
      { yaw: heading - Math.PI / 2, tilt: look.chaseTilt, distance },
    );
    camera.translateX(distance * clamp(aside, -SHIP.aside, SHIP.aside) * halfWidth);
    camera.translateY(distance * drop * halfHeight);
    const middle = beyond(subject, heading, AHEAD);
    rig.viewport.circle(middle.x, middle.y, LOW_VIEW.drawnWithin, heading, stoodBack - usual);
    subject.reach = LOW_VIEW.litWithin;
    rig.scaleScenery(LOW_VIEW.scenery.span, LOW_VIEW.scenery.distance);
  },
};
