import { MathUtils } from 'three';
import type { ReadonlyRun } from '../../../game/readonly-run';
import { clamp } from '../../../math/scalar';
import type { Size } from '../../../math/wrap';
import type { CameraKind } from '../framing';
import { halfTan } from '../placed-camera';

/** The view turns a quarter when that makes the arena this many times larger on screen. */
const WORTH_TURNING = 1.5;
/** On each axis the camera sways by seconds of the ship's flight, and wanders by `size` units at `rate` radians a second. */
const SWAY = { x: { seconds: 1.3, rate: 0.11, size: 26 }, y: { seconds: 0.9, rate: 0.07, size: 14 } };
/** The scenery's scale, as shares of the arena's mean side and of the camera's distance. */
const SCENERY = { span: 0.62, distance: 0.8 };

const WHOLE = { x: 0, y: 0, zoom: 1 };

function framedSize({ arena, mode }: ReadonlyRun): Size {
  const margin = mode.view.fixedCameraMargin;
  return margin ? { width: arena.width + 2 * margin.x, height: arena.height + 2 * margin.y } : arena;
}

/**
 * The whole arena. The camera stands off to one side, but its picture stays parallel to the plane, as with a shift lens.
 * So the field fills the screen exactly, and all that is above or below it is seen at a slant, and slides as the camera sways.
 */
export const FIELD: CameraKind = {
  name: 'field',
  showsWholeField: true,
  shakeSize: 1.1,
  place(rig, { viewpoint, view, closeUp = WHOLE, window: shown, look, time, shake }, track, zoom) {
    const { arena } = viewpoint.run;
    const { camera } = rig;
    const { aspect } = camera;
    const { width, height } = framedSize(viewpoint.run);
    const upright = Math.max(height, width / aspect);
    const sideways = Math.max(width, height / aspect);
    // A phone that is turned in mid-run keeps its arena, so the view turns with it and still fills the screen.
    rig.yaw = (shown?.isTurned ?? upright > sideways * WORTH_TURNING) ? Math.PI / 2 : 0;
    rig.tilt = view === 'overhead' ? 0 : MathUtils.degToRad(look.fieldLean);
    const seen = shown?.height ?? (rig.yaw === 0 ? upright : sideways) / closeUp.zoom;
    const resting = (seen * Math.min(1, aspect)) / 2 / halfTan(look.fieldOfView);
    const distance = resting * zoom;
    const sway = shown ? 0 : Math.tan(rig.tilt) * shake * look.parallax;
    const x = sway * (track.vx * SWAY.x.seconds + Math.sin(time * SWAY.x.rate) * SWAY.x.size);
    const y =
      sway * (track.vy * SWAY.y.seconds + Math.sin(time * SWAY.y.rate) * SWAY.y.size) - Math.tan(rig.tilt) * distance;
    camera.fov = MathUtils.radToDeg(2 * Math.atan(seen / 2 / distance));
    camera.rotation.set(0, 0, rig.yaw);
    // A close-up keeps within the field.
    const [roomX, roomY] = [width, height].map((side) => (side - side / closeUp.zoom) / 2);
    const middle = shown ?? { x: clamp(closeUp.x, -roomX, roomX), y: clamp(closeUp.y, -roomY, roomY) };
    camera.position.set(middle.x, middle.y, distance);
    camera.translateX(x).translateY(y);
    camera.setViewOffset(aspect, 1, -x / seen, y / seen, aspect, 1);
    rig.viewport.frame(0, 0, arena.width / 2, arena.height / 2);
    rig.subject.reach = Math.hypot(arena.width, arena.height) / 2;
    rig.scaleScenery(Math.sqrt(arena.width * arena.height) * SCENERY.span, resting * SCENERY.distance);
  },
};
