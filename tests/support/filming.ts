import { startRun } from '../../src/game/start';
import { Viewpoint } from '../../src/game/viewpoint';
import { CameraRig } from '../../src/render/camera/rig';
import { PRESETS } from '../../src/render/materials/look';

/** A rig on a ship that has long been flying at a speed, the way that it points. */
export function filmed({
  mode = 'storm',
  view = 'tipped',
  aspect = 16 / 9,
  angle = 0,
  speed = 0,
  shake = 0,
  mine = undefined,
  ...options
}) {
  const run = startRun({ mode, seed: 1, rocks: 500, aspect, ...options });
  const [ship] = run.ships;
  ship.angle = angle;
  ship.body.velocity.set(Math.cos(angle) * speed, Math.sin(angle) * speed, 0);
  const rig = new CameraRig();
  rig.camera.aspect = aspect;
  const update = () =>
    rig.update({ viewpoint: new Viewpoint(run, mine), view, look: PRESETS.sunlit, alpha: 1, time: 5, shake });
  update();
  return { run, ship, rig, update, at: ship.body.position };
}
