import { beyond } from '../../../game/systems/places';
import type { CameraKind } from '../framing';
import { LOW_VIEW } from './chase';

/** From afar the camera sees behind the ship too. The drawn area moves back by `share` of its distance, less `units`. */
const SEEN_BEHIND = { share: 1.3, units: 30 };

export const ORBIT: CameraKind = {
  name: 'orbit',
  ...LOW_VIEW.traits,
  place(rig, _, { slackX, slackY }) {
    const { subject, orbit } = rig;
    const heading = orbit.yaw + Math.PI / 2;
    const back = orbit.distance * SEEN_BEHIND.share - SEEN_BEHIND.units;
    rig.setFieldOfView(LOW_VIEW.fieldOfView);
    rig.aim({ x: subject.x + slackX, y: subject.y + slackY }, orbit);
    const middle = beyond(subject, heading, -back);
    rig.viewport.circle(middle.x, middle.y, LOW_VIEW.drawnWithin + Math.max(0, back), heading);
    subject.reach = LOW_VIEW.litWithin;
    rig.scaleScenery(LOW_VIEW.scenery.span, LOW_VIEW.scenery.distance);
  },
};
