import { beyond } from '../../../game/systems/places';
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
/** It stands back by this share of its distance at full speed, and further in a window narrower than `aspect`. */
const STAND_BACK = { speed: 0.2, aspect: 0.6 };
/** The ship is this far below the middle of the screen, where the bottom edge is 1. */
const SHIP_DROP = 0.38;

/** Behind the ship, turning with it. */
export const CHASE: CameraKind = {
  name: 'chase',
  ...LOW_VIEW.traits,
  place(rig, { look }, { heading, pace, slackX, slackY }, zoom) {
    const { camera, subject } = rig;
    const distance =
      look.chaseDistance * zoom * (1 + STAND_BACK.speed * pace) * Math.max(1, STAND_BACK.aspect / camera.aspect);
    rig.setFieldOfView(LOW_VIEW.fieldOfView);
    rig.aim(
      { x: subject.x + slackX, y: subject.y + slackY },
      { yaw: heading - Math.PI / 2, tilt: look.chaseTilt, distance },
    );
    camera.translateY(distance * SHIP_DROP * halfTan(camera.fov));
    const middle = beyond(subject, heading, AHEAD);
    rig.viewport.circle(middle.x, middle.y, LOW_VIEW.drawnWithin, heading);
    subject.reach = LOW_VIEW.litWithin;
    rig.scaleScenery(LOW_VIEW.scenery.span, LOW_VIEW.scenery.distance);
  },
};
