import { autopilot } from '../../src/game/pilots/autopilot';
import { startRun } from '../../src/game/start';
import { tick } from '../../src/game/tick';
import { Viewpoint } from '../../src/game/viewpoint';
import { CameraRig } from '../../src/render/camera/rig';
import { PRESETS } from '../../src/render/materials/look';

/** Whether a body's middle is on the screen, at full size. A small arena repeats, and any of its images will do. */
export function isOnScreen({ viewport, camera }, { position }) {
  let isSeen = false;
  viewport.each(position.x, position.y, 0, (x, y, scale) => {
    const seen = camera.position.clone().set(x, y, 0).project(camera);
    isSeen ||= scale === 1 && seen.toArray().every((part) => Math.abs(part) <= 1);
  });
  return isSeen;
}

/**
 * Films the autopilot's run with several cameras, each a view in a window of some shape. An attack is the end of an
 * enemy's warning.
 */
export function attacksOffScreen(cameras, options, ticks = Number.POSITIVE_INFINITY) {
  const run = startRun(options);
  const viewpoint = new Viewpoint(run);
  const rigs = cameras.map(() => new CameraRig());
  const films = cameras.map(() => ({ attacks: 0, offScreen: 0 }));
  while (!run.over && run.tick < ticks) {
    const due = run.enemies.filter(({ cooldown, traits }) => cooldown === 1 && traits.warning > 1);
    tick(run, autopilot(run));
    const attackers = due.filter(({ body, hurled, cooldown }) => !body.removed && hurled === 0 && cooldown !== 1);
    for (const [at, { aspect, view }] of cameras.entries()) {
      const rig = rigs[at];
      rig.observe(viewpoint);
      if (attackers.length === 0) continue;
      rig.camera.aspect = aspect;
      rig.update({ viewpoint, view, look: PRESETS.sunlit, alpha: 1, time: 0, shake: 0 });
      films[at].attacks += attackers.length;
      films[at].offScreen += attackers.filter(({ body }) => !isOnScreen(rig, body)).length;
    }
  }
  return films;
}
