import { clamp } from '../../math/scalar';
import { cos, sin } from '../../math/trig';
import { IDLE, type Input } from '../input';
import type { Run } from '../run';
import type { Ship } from '../things';
import { TICK_SECONDS } from '../time';
import { type Aim, takeAim } from './aim';
import { isAboutToBeHit, type Plan, safestPlan } from './dodge';
import { type Blip, sense } from './senses';

const CRUISE_SPEED = 12;

function urgency({ thing }: Blip): number {
  return thing.type === 'enemy' ? 0.7 : 0;
}

/** Faces the target, closes in if it is out of range, and otherwise sheds speed. */
function attack(run: Run, ship: Ship, aim: Aim): Plan {
  const { velocity } = ship.body;
  const forward = velocity.x * cos(ship.angle) + velocity.y * sin(ship.angle);
  const chase = aim.target && !aim.inRange && !run.mode.openSpace && Math.abs(aim.turn) < 0.4;
  if (chase) return { turn: aim.turn, thrust: forward < CRUISE_SPEED ? 1 : 0 };
  return { turn: aim.turn, thrust: Math.abs(forward) > 4 ? -Math.sign(forward) : 0 };
}

function pilot(run: Run, ship: Ship): Input {
  if (ship.status !== 'flying') return IDLE;
  const spec = run.mode.spec(run, ship);
  const targets = sense(run, ship, run.enemies, sense(run, ship, run.rocks));
  const hostileShots = run.shots.filter((shot) => shot.player === null);
  const dangers = sense(run, ship, hostileShots, [...targets]);
  const aim = takeAim(ship, spec, targets, urgency);
  const plan = safestPlan(ship, spec, dangers, attack(run, ship, aim));
  const cornered = ship.protection < 6 && isAboutToBeHit(ship, spec, dangers, 0.07);
  return {
    ...IDLE,
    turn: clamp(plan.turn / (spec.turnRate * TICK_SECONDS), -1, 1),
    thrust: plan.thrust,
    fire: aim.onTarget && ship.sinceShot >= 7,
    hyperspace: cornered,
  };
}

/** One input for each player. It keeps no memory of its own, so it plays a restored run as it would the original. */
export function autopilot(run: Run): Input[] {
  return run.ships.map((ship) => pilot(run, ship));
}
