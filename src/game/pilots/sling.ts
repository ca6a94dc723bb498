import { atan2, cos, length, sin, wrapAngle } from '../../math/trig';
import { isCraft, isOffStage, needsThrows } from '../entities/enemy';
import { ROCK_KINDS } from '../entities/rock';
import type { ReadonlyShip } from '../entities/ship';
import type { ShipSpec } from '../entities/ship-spec';
import type { ReadonlyRun } from '../readonly-run';
import { solidById } from '../systems/lookup';
import { swingOf } from '../tether/line';
import { isAnchor } from '../tether/loads';
import { canHook, THROW_RANGE, targetValue } from '../tether/marks';
import { ticks } from '../time';
import type { Plan } from './dodge';
import type { Blip } from './senses';

export interface Sling {
  tether: boolean;
  /** Left out when the tether has no reason to change the ship's course. */
  plan?: Plan;
}

const STURDY = 8;

const MIN_LOAD_MASS = 1.5;
/** Things within `radius` of a target add to a throw's value. A plain rock adds `perRock`. */
const CLUSTER = { radius: 10, perRock: 0.2 };
const PRIZE = 12;
/** The value that a throw must have, which falls by `perTick` for each tick that the load is held. */
const THROW_THRESHOLD = { score: 11, perTick: 0.06 };
const TURN_COST = 1.5;
const WIND_UP = ticks(0.3);
const ON_LINE = 0.1;
const CRUISE_SPEED = 17;
/** The distance that the autopilot keeps from a target's edge. */
const STAND_OFF = 22;

function isPrize(run: ReadonlyRun, { entity }: Blip): boolean {
  if (entity.type === 'rock')
    return run.mode.pilot.throwsForPoints === true && ROCK_KINDS[entity.kind].giant !== undefined;
  return entity.type === 'enemy' && entity.traits.health > STURDY && isCraft(entity) && !isOffStage(entity);
}

const turnTo = (ship: ReadonlyShip, { x, y }: Blip): number => wrapAngle(atan2(y, x) - ship.angle);

function best(blips: readonly Blip[], value: (blip: Blip) => number): [Blip | undefined, number] {
  let found: [Blip | undefined, number] = [undefined, -Infinity];
  for (const blip of blips) {
    const each = value(blip);
    if (each > found[1]) found = [blip, each];
  }
  return found;
}

/** Faces a blip, and closes in or sheds speed. */
function approach(ship: ReadonlyShip, blip: Blip, standOff: number): Plan {
  const { velocity } = ship.body;
  const turn = turnTo(ship, blip);
  const forward = (velocity.x - blip.vx) * cos(ship.angle) + (velocity.y - blip.vy) * sin(ship.angle);
  const wanted = Math.min(CRUISE_SPEED, blip.distance - blip.radius - standOff);
  if (forward > Math.max(0, wanted) + 4) return { turn, thrust: -1 };
  return { turn, thrust: Number(forward < wanted && Math.abs(turn) < 0.6) };
}

function throwScore(run: ReadonlyRun, aimTarget: Blip, around: readonly Blip[]): number {
  if (isPrize(run, aimTarget)) return PRIZE;
  let score = 0;
  for (const { x, y, entity } of around)
    if (length(x - aimTarget.x, y - aimTarget.y) < CLUSTER.radius)
      score += targetValue(entity, run.mode.pilot.throwsForPoints) || CLUSTER.perRock;
  return score;
}

/** `blips` are the rocks and enemies that the autopilot can see. */
export function sling(run: ReadonlyRun, ship: ReadonlyShip, spec: ShipSpec, blips: readonly Blip[]): Sling | undefined {
  if (spec.tetherReach === 0) return undefined;
  const [prize] = best(
    blips.filter((blip) => isPrize(run, blip)),
    (blip) => -blip.distance,
  );
  const swing = swingOf(run, ship);
  if (swing) {
    if (isAnchor(swing.load.body) || swing.grip.whip > 0) return { tether: false };
    const around = blips.filter(
      ({ entity, distance, radius }) => entity !== swing.load && distance - radius < THROW_RANGE,
    );
    const candidates = around.filter(
      ({ entity, distance }) => distance > 10 && targetValue(entity, run.mode.pilot.throwsForPoints) > 0,
    );
    const [aimTarget, score] = best(
      candidates,
      (blip) => throwScore(run, blip, around) - Math.abs(turnTo(ship, blip)) * TURN_COST,
    );
    const wanted = THROW_THRESHOLD.score - THROW_THRESHOLD.perTick * swing.grip.age;
    if (!aimTarget || score < wanted) return { tether: wanted > 0, plan: prize && approach(ship, prize, STAND_OFF) };
    const plan = approach(ship, aimTarget, STAND_OFF);
    return { tether: swing.grip.age < WIND_UP || Math.abs(plan.turn) > ON_LINE, plan };
  }
  const marked = solidById(run, ship.mark);
  if (marked?.type === 'enemy' && marked.traits.isPlate) return { tether: true };
  if (!prize && !run.mode.pilot.throwsForPoints) return undefined;
  const isAmmunition = ({ entity }: Pick<Blip, 'entity'>): boolean =>
    entity.type === 'rock' && entity.body.mass > MIN_LOAD_MASS && !isAnchor(entity.body) && canHook(run, entity);
  const tether = marked !== undefined && isAmmunition({ entity: marked });
  const isGunProof = prize?.entity.type === 'enemy' && needsThrows(prize.entity.traits);
  if (!run.mode.pilot.throwsForPoints && !(isGunProof && prize.distance < THROW_RANGE)) return { tether };
  const [load] = best(
    blips.filter(isAmmunition),
    (blip) => blip.radius * 4 - blip.distance - Math.abs(turnTo(ship, blip)) * 6,
  );
  return { tether, plan: load && approach(ship, load, spec.tetherReach / 2) };
}
