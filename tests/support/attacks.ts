import { sightPrey } from '../../src/game/enemies/moves';
import { autopilot } from '../../src/game/pilots/autopilot';
import { startRun } from '../../src/game/start';
import { tick } from '../../src/game/tick';
import { Viewpoint } from '../../src/game/viewpoint';
import { distance } from '../../src/math/wrap';
import { CameraRig } from '../../src/render/camera/rig';
import { PRESETS } from '../../src/render/materials/look';

/**
 * Films the autopilot's campaign with several cameras, each a view in a window of some shape. An attack is the end of an enemy's warning, and is off
 * screen if the enemy's middle is.
 */
export function attacksOffScreen(cameras, options) {
  const run = startRun({ mode: 'expedition', difficulty: 'veteran', ...options });
  const viewpoint = new Viewpoint(run);
  const films = cameras.map(({ aspect, view }) => {
    const rig = new CameraRig();
    rig.camera.aspect = aspect;
    return { rig, view, attacks: 0, offScreen: 0, atShip: 0, atShipOffScreen: 0 };
  });
  const outOf = (rig, { body }) => Math.max(...Object.values(rig.project(body.position)).map(Math.abs));
  while (!run.over) {
    const due = run.enemies.filter(({ cooldown, traits }) => cooldown === 1 && traits.warning > 1);
    tick(run, autopilot(run));
    const attackers = due.filter(({ body, hurled, cooldown }) => !body.removed && hurled === 0 && cooldown !== 1);
    const gapTo = ({ body }) => distance(body.position, run.ships[0].body.position, run.plane.size);
    const atShip = attackers.filter((enemy) => Math.abs(sightPrey(run, enemy).distance - gapTo(enemy)) < 1e-6);
    for (const film of films) {
      const { rig, view } = film;
      rig.observe(viewpoint);
      if (attackers.length === 0) continue;
      rig.update({ viewpoint, view, look: PRESETS.sunlit, alpha: 1, time: 0, shake: 0 });
      film.attacks += attackers.length;
      film.offScreen += attackers.filter((enemy) => outOf(rig, enemy) > 1).length;
      film.atShip += atShip.length;
      film.atShipOffScreen += atShip.filter((enemy) => outOf(rig, enemy) > 1).length;
    }
  }
  return films.map(({ rig: _rig, view: _view, ...counts }) => counts);
}
