import { beyond } from '../../../game/systems/places';
import type { CameraKind } from '../framing';
import { SCENERY_VIEW } from '../placed-camera';

const FIELD_OF_VIEW = { shorterSide: 34, tallest: 60 };
const TILT = 52;
/** The camera swings `swing` radians to either side of `middle`, at `rate` radians a second. */
const YAW = { middle: -0.7, swing: 0.22, rate: 0.2 };
/** The camera's distance, and how far the ship is moved clear of the menu: right in a wide window, up in a tall one. */
const PLACES = { flying: { distance: 40, right: 0.19, up: 0.2 }, standing: { distance: 16.5, right: 0.27, up: 0.36 } };
/** What is drawn is a circle whose middle is `ahead` of the ship. */
const DRAWN = { ahead: 14, within: 75 };
/** Shadows are cast this share of its distance from the ship. */
const LIT_SHARE = 0.8;
const SCENERY_SHARE = 0.7;

/** A slow, close view beside a menu: of the ship behind the title or at the dock, or of a model in the codex. */
export const SHOWCASE: CameraKind = {
  name: 'showcase',
  isCloseUp: true,
  shakeSize: 0.05,
  place(rig, { viewpoint, view, time }, { slackX, slackY }) {
    const { camera, subject } = rig;
    const { aspect } = camera;
    const { distance, right, up } = view === 'exhibit' || viewpoint.isDocked ? PLACES.standing : PLACES.flying;
    const yaw = YAW.middle + Math.sin(time * YAW.rate) * YAW.swing;
    const heading = yaw + Math.PI / 2;
    rig.setFieldOfView(FIELD_OF_VIEW);
    rig.aim({ x: subject.x + slackX, y: subject.y + slackY }, { yaw, tilt: TILT, distance });
    camera.setViewOffset(aspect, 1, aspect > 1 ? -aspect * right : 0, aspect > 1 ? 0 : up, aspect, 1);
    const middle = beyond(subject, heading, DRAWN.ahead);
    rig.viewport.circle(middle.x, middle.y, DRAWN.within, heading);
    subject.reach = distance * LIT_SHARE;
    rig.scaleScenery(SCENERY_VIEW.span * SCENERY_SHARE, SCENERY_VIEW.distance * SCENERY_SHARE);
  },
};
