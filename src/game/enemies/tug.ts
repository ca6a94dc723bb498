import { distance, offset } from '../../math/wrap';
import type { Enemy } from '../entities/enemy';
import type { Rock } from '../entities/rock';
import { ROCK_RADII } from '../entities/rock';
import type { Run } from '../run';
import { hurl } from '../systems/bodies';
import { wasThrown } from '../systems/chains';
import { NO_CREDIT } from '../systems/credit';
import { solidById } from '../systems/lookup';
import { bearing, beyond, nearest, polar } from '../systems/places';
import { isAnchor, isHeld } from '../tether/loads';
import { TICK_SECONDS, ticks } from '../time';
import type { EnemyKind } from './kind';
import type { Sighting } from './moves';
import { brake, cruise, isWarning, lockAim, reload, sideOf, sightPrey, spin, standOff, turnTo } from './moves';

const CARRYING = { range: 19, circling: 0.4, speed: 9, grip: 1.5 };
const FETCHING = { speed: 13, grip: 2 };
const TURN = 3;
/** A tug looks for rocks within `SEARCH`, stays within `ROAMING` of its prey, and grabs from `REACH`. */
const SEARCH = 24;
const ROAMING = 30;
const REACH = 10;
/** A held rock's distance and swing rate, and the spring that pulls it into place. */
const HOLD = { out: 6.5, swing: 3, spring: 7, grip: 9 };
const THROW = { speed: 31, flight: ticks(1.3) };
const RELOAD = 1.4;

const isLoose = (run: Run, rock: Rock): boolean =>
  rock.size > 0 && !isAnchor(rock.body) && !isHeld(run, rock) && (rock.hurled === 0 || wasThrown(run, rock));

function fetch(run: Run, tug: Enemy, prey: Sighting): void {
  const { position } = tug.body;
  const rock = nearest(
    run,
    run.rocks.filter((each) => isLoose(run, each)),
    { to: position, within: SEARCH },
  );
  tug.attachedTo = 0;
  tug.lines = 0;
  tug.cooldown = Math.max(tug.cooldown, TUG.warning + ticks(RELOAD / 2));
  if (!rock || prey.distance > ROAMING) turnTo(tug, standOff(tug, prey, CARRYING), TURN);
  else {
    turnTo(tug, bearing(run, position, rock.body.position), TURN);
    cruise(tug, tug.angle, FETCHING);
  }
  if (!rock || distance(position, rock.body.position, run.plane.size) > REACH) return;
  tug.attachedTo = rock.id;
  // Catching a rock that was thrown at the tug makes it harmless.
  hurl(rock, NO_CREDIT, 0);
}

function swing(run: Run, tug: Enemy, { body }: Rock): void {
  const { position, velocity } = tug.body;
  if (isWarning(tug)) turnTo(tug, tug.aim, 2 * TURN);
  else spin(tug, HOLD.swing * sideOf(tug));
  const gap = offset(body.position, beyond(position, tug.angle, HOLD.out), run.plane.size);
  const wanted = { x: velocity.x + gap.x * HOLD.spring, y: velocity.y + gap.y * HOLD.spring };
  body.push((wanted.x - body.velocity.x) * HOLD.grip, (wanted.y - body.velocity.y) * HOLD.grip, TICK_SECONDS);
  run.plane.tie(tug.body, body, { length: REACH, isRope: true });
}

/** Has a tether of its own. It throws rocks, and catches one that is thrown at it while its claw is empty. */
export const TUG: EnemyKind<'tug'> = {
  name: 'tug',
  radius: 2.1,
  mass: 45,
  health: 7,
  points: 600,
  build: 'solid',
  warning: ticks(1.1),
  range: 30,
  scrap: [1],
  signs: { reach: 38, hasCable: true, halfWidth: () => ROCK_RADII[1] },
  steer(run, tug) {
    const prey = sightPrey(run, tug);
    const rock = solidById(run, tug.attachedTo);
    if (rock?.type !== 'rock' || rock.hurled > 0) {
      fetch(run, tug, prey);
      return;
    }
    lockAim(run, tug);
    if (isWarning(tug)) brake(tug, FETCHING.grip);
    else standOff(tug, prey, CARRYING);
    swing(run, tug, rock);
    if (tug.cooldown > 0) return;
    const { x, y } = polar(tug.aim, THROW.speed);
    rock.body.velocity.set(x, y, 0);
    rock.body.force.setZero();
    hurl(rock, NO_CREDIT, THROW.flight);
    tug.attachedTo = 0;
    reload(tug, RELOAD);
  },
};
