import { hash } from '../../math/random';
import { clamp } from '../../math/scalar';
import { atan2, cos, length, sin, wrapAngle } from '../../math/trig';
import { closestApproachSquared, offset } from '../../math/wrap';
import { isCargo, isThrownByPlayer } from '../entities';
import type { ReadonlyShip } from '../entities/ship';
import type { ReadonlyStructure } from '../entities/structure';
import { IDLE, type Input } from '../input';
import type { ReadonlyRun } from '../readonly-run';
import { isArmoured, isShotProof } from '../systems/armour';
import { wardsOf } from '../systems/structures';
import { TICK_SECONDS } from '../time';
import { type Aim, takeAim } from './aim';
import { isAboutToBeHit, type Plan, safestPlan } from './dodge';
import { type Blip, sense, warnedOf, withLobes } from './senses';
import type { Sling } from './sling';
import { sling } from './sling';
import { travel } from './travel';

const CRUISE_SPEED = 12;
const FETCH_SPEED = 18;
/** With a danger this near, shooting comes before fetching. */
const DANGER_RANGE = 11;
/** The share of the time that the last-moment reflex works. A pilot that was never hit could not measure difficulty. */
const ALERT_SHARE = 0.35;
const ATTENTION_TICKS = 90;
const SPARING_SECONDS = 1;

/** Against swarms, the autopilot keeps firing while a target in range is within this many radians of its nose. */
const SPRAY = 0.25;

/** Enemies first, then rocks that are heading for a ward, and ore. In a field with no end, what is near. */
function urgency(run: ReadonlyRun, wards: readonly ReadonlyStructure[], { entity, vx, vy, distance }: Blip): number {
  const { fightsSwarms, minesOre } = run.mode.pilot;
  const nearness = fightsSwarms ? -distance / 70 : 0;
  if (entity.type === 'enemy')
    return nearness + (entity.traits.conducts || entity.traits.isBoss ? 1.1 : fightsSwarms ? 0.9 : 0.7);
  if (entity.type === 'rock' && entity.kind === 'ore' && minesOre)
    return nearness + (entity.moored || entity.fragment ? 0.9 : 0);
  const threatens = ({ body }: ReadonlyStructure): boolean => {
    const { x, y } = offset(body.position, entity.body.position, run.plane.size);
    return closestApproachSquared(x, y, vx * 3, vy * 3) < 60;
  };
  return nearness + Number(wards.some(threatens));
}

function attack(run: ReadonlyRun, ship: ReadonlyShip, aim: Aim): Plan {
  const { velocity } = ship.body;
  const forward = velocity.x * cos(ship.angle) + velocity.y * sin(ship.angle);
  const chase = aim.target && !aim.inRange && !run.mode.pilot.holdsPosition && Math.abs(aim.turn) < 0.4;
  if (chase) return { turn: aim.turn, thrust: forward < CRUISE_SPEED ? 1 : 0 };
  return { turn: aim.turn, thrust: Math.abs(forward) > 4 ? -Math.sign(forward) : 0 };
}

function fetch(run: ReadonlyRun, ship: ReadonlyShip, dangers: readonly Blip[]): Plan | undefined {
  if (
    run.pickups.length === 0 ||
    run.enemies.length > 0 ||
    dangers.some((blip) => blip.distance - blip.radius < DANGER_RANGE)
  )
    return undefined;
  const [prize] = sense(run, ship, run.pickups).sort((a, b) => a.distance - b.distance);
  if (!prize || prize.distance < 6) return undefined;
  const x = (prize.x / prize.distance) * FETCH_SPEED - ship.body.velocity.x;
  const y = (prize.y / prize.distance) * FETCH_SPEED - ship.body.velocity.y;
  const turn = wrapAngle(atan2(y, x) - ship.angle);
  return length(x, y) < 6 ? undefined : { turn, thrust: Math.abs(turn) < 0.5 ? 1 : 0 };
}

function pilot(run: ReadonlyRun, ship: ReadonlyShip): Input {
  if (ship.status !== 'flying') return IDLE;
  const spec = run.mode.rules.shipSpec(run, ship);
  const solids = sense(run, ship, run.enemies, sense(run, ship, run.rocks));
  const hostileShots = run.shots.filter((shot) => shot.player === null);
  const loose = solids.filter(({ entity }) => !isThrownByPlayer(entity));
  const built = sense(run, ship, run.structures).filter(({ entity }) => !isCargo(entity));
  const shapes = withLobes([...loose, ...built]);
  const dangers = sense(run, ship, hostileShots, [...shapes, ...warnedOf(run, ship)]);
  const targets = loose.filter(
    ({ entity }) =>
      !(entity.type === 'enemy' ? isArmoured(run, entity) : entity.type === 'rock' && isShotProof(entity)),
  );
  const wards = wardsOf(run);
  const aim = takeAim(ship, spec, targets, (blip) => urgency(run, wards, blip));
  const destination = run.mode.pilot.destination?.(run, ship);
  const slinging: Sling | undefined = destination?.tow
    ? { tether: (ship.grip?.target ?? ship.mark) === destination.tow }
    : sling(run, ship, spec, loose);
  const travelling = destination && travel(run, ship, destination, { aim, solids: shapes });
  const thrown = destination?.isUrgent ? undefined : slinging?.plan;
  const plan = safestPlan(
    ship,
    spec,
    dangers,
    thrown ?? travelling ?? fetch(run, ship, dangers) ?? attack(run, ship, aim),
  );
  const isWorthAShot =
    aim.onTarget || (run.mode.pilot.fightsSwarms === true && aim.inRange && Math.abs(aim.turn) < SPRAY);
  // Where throws score, rocks are wanted whole, so shoot only what is about to hit the ship.
  const needsRocks = run.mode.pilot.throwsForPoints || (slinging?.plan && !ship.grip);
  const spares = slinging && needsRocks && !isAboutToBeHit(ship, spec, dangers, SPARING_SECONDS);
  const threatened = (seconds: number): boolean => ship.protection < 6 && isAboutToBeHit(ship, spec, dangers, seconds);
  const alert = hash(run.seed, Math.floor(run.tick / ATTENTION_TICKS)) < ALERT_SHARE;
  const shield = alert && spec.shieldSeconds > 0 && ship.shield > (ship.shielding ? 0 : 0.2) && threatened(0.2);
  return {
    ...IDLE,
    turn: clamp(plan.turn / (spec.turnRate * TICK_SECONDS), -1, 1),
    thrust: plan.thrust,
    tether: slinging?.tether ?? false,
    fire: isWorthAShot && !spares && ship.sinceShot >= Math.min(7, spec.holdGap / TICK_SECONDS - 1),
    shield,
    hyperspace: alert && !shield && threatened(0.07),
  };
}

/** The autopilot keeps no state, so it plays a restored run as it would the original, and alike in every browser. */
export function autopilotFor(run: ReadonlyRun, ship: ReadonlyShip): Input {
  return run.mode.pilot.fly?.(run, ship) ?? { ...pilot(run, ship), ...run.mode.pilot.extraInput?.(run, ship) };
}

export function autopilot(run: ReadonlyRun): Input[] {
  return run.ships.map((ship) => autopilotFor(run, ship));
}
