import { atan2, length, wrapAngle } from '../../../../math/trig';
import { closestApproachSquared } from '../../../../math/wrap';
import { isCarrying } from '../../../entities/ship';
import type { Input } from '../../../input';
import { AT_REST } from '../../../systems/bodies';
import { solidById } from '../../../systems/lookup';
import { bearing } from '../../../systems/places';
import { TICK_SECONDS } from '../../../time';
import type { Threat } from '../flights';
import { flightOf, holderOf } from '../flights';
import type { Senses } from './senses';
import type { SteeringGoal } from './steering';
import { keysFor, towards } from './steering';

/** A bot aims to shield `SHIELD_LEAD` seconds before a hit, and to catch `CATCH_DEPTH` of the way into its reach. */
const SHIELD_LEAD = 0.29;
const CATCH_DEPTH = 0.24;
const SWING_LEAD = 0.15;
const DODGE_SPEED = 24;
const CLEAR_MISS = 0.7;
/** A bot guards with a held rock against a throw within `radians` of its nose, plus `perSecond` for each second left. */
const GUARD = { radians: 1, perSecond: 3, covered: 0.45 };
const SALT = { catches: 1, shields: 2, catchTiming: 3, shieldTiming: 4 };

function dodge({ at, velocity, seconds }: Threat): SteeringGoal {
  const passing = { x: at.x + velocity.x * seconds, y: at.y + velocity.y * seconds };
  const side = velocity.x * passing.y > velocity.y * passing.x ? 1 : -1;
  return { velocity: towards({ x: velocity.y * side, y: -velocity.x * side }, DODGE_SPEED) };
}

/** A bot's answer to an incoming rock: catch it, block it with its own, or dodge behind its shield. */
export function defend(senses: Senses, threat: Threat): Partial<Input> {
  const { run, state, ship, skill } = senses;
  const { rock, at, velocity, seconds, miss } = threat;
  const occasion = rock.id + (flightOf(state, rock.id)?.since ?? 0);
  const late = (salt: number): number => senses.mistiming(occasion, salt) * TICK_SECONDS;
  const facing = atan2(at.y, at.x);
  // A bot knows when its tether will not be ready in time, as a player does from the ring round their ship.
  const { resting, reaching } = state.seats[ship.player];
  const isReady = reaching > 0 || ship.rewinding > 0 || resting === 0;
  const triesCatch = isReady && skill.usesTether && !ship.grip && senses.roll(occasion, SALT.catches) < skill.catches;
  const reach = run.tuning.brawlCatchReach * (1 - CATCH_DEPTH) + rock.body.radius;
  const untilCatch = seconds - reach / length(velocity.x, velocity.y) + late(SALT.catchTiming);
  if (triesCatch && ship.rewinding === 0)
    return { ...keysFor(senses, { velocity: AT_REST, facing }), tether: untilCatch <= 0 };

  const load = ship.grip && solidById(run, ship.grip.target);
  const isMatched = load?.type === 'rock' && load.size >= rock.size && isCarrying(ship);
  const guards = isMatched && Math.abs(senses.turnTo(at)) < GUARD.radians + GUARD.perSecond * seconds;
  const isCovered =
    guards &&
    skill.isCunning &&
    Math.abs(wrapAngle(bearing(run, ship.body.position, load.body.position) - facing)) < GUARD.covered;
  const wantsShield = !isCovered && miss < CLEAR_MISS && senses.roll(occasion, SALT.shields) < skill.shields;
  return {
    ...keysFor(senses, guards ? { velocity: AT_REST, facing } : dodge(threat)),
    tether: isCarrying(ship),
    // Nobody has the presence of mind to raise a shield in the instant after a fumble.
    shield: wantsShield && !triesCatch && seconds + late(SALT.shieldTiming) < SHIELD_LEAD,
  };
}

/** A bot's input while it is on an opponent's rope, or flung from it. */
export function struggle(senses: Senses): Partial<Input> {
  const { run, state, ship, skill } = senses;
  const age = holderOf(run, ship)?.grip?.age ?? Infinity;
  const occasion = state.round * 1000 + state.seats.reduce((sum, { throws }) => sum + throws, 0);
  const shield = age > skill.reaction + Math.abs(senses.mistiming(occasion, SALT.shieldTiming)) * 2;
  return {
    ...keysFor(senses, { velocity: AT_REST }),
    shield: shield && senses.roll(occasion, SALT.shields) < skill.shields,
  };
}

/** Whether to shield against an opponent's swung rock, whose circular path is easy to predict. */
export function shieldsAgainstSwing(senses: Senses): boolean {
  const { run, ship, skill, rivals } = senses;
  return rivals.some(({ entity: { grip } }) => {
    const load = grip && grip.age >= skill.reaction && solidById(run, grip.target);
    if (!grip || !load || load.type !== 'rock' || senses.roll(run.tick - grip.age, SALT.shields) >= skill.shields)
      return false;
    const { x, y } = senses.sight(load);
    const { velocity, radius } = load.body;
    const [dx, dy] = [
      (velocity.x - ship.body.velocity.x) * SWING_LEAD,
      (velocity.y - ship.body.velocity.y) * SWING_LEAD,
    ];
    return Math.sqrt(closestApproachSquared(x, y, dx, dy)) < radius + ship.body.radius + CLEAR_MISS;
  });
}
