import { clamp, lerp } from '../../../../math/scalar';
import { atan2, length, wrapAngle } from '../../../../math/trig';
import type { Point } from '../../../../math/wrap';
import { closestApproachSquared, offset } from '../../../../math/wrap';
import type { ReadonlyEntity } from '../../../entities';
import type { ReadonlyRock } from '../../../entities/rock';
import { LARGE } from '../../../entities/rock';
import type { Grip, ReadonlyShip } from '../../../entities/ship';
import type { Input } from '../../../input';
import { crosses } from '../../../levels/capsule';
import { capsuleOf } from '../../../levels/course';
import { AT_REST } from '../../../systems/bodies';
import { hookableById } from '../../../systems/lookup';
import { ticks } from '../../../time';
import { flightOf, ownerOf } from '../flights';
import { ringRadius } from '../hazards';
import { variantOf } from '../variants';
import type { Senses, Sighting } from './senses';
import type { SteeringGoal } from './steering';
import { keysFor, towards } from './steering';

/** Throwing distances: preferred, against a weak opponent, the limit, and near enough to need no aim assist. */
const RANGE = { liked: 25, close: 14, furthest: 31, pointBlank: 13 };
const GUN = { range: 24, liked: 16, radians: 0.16 };
/** In a closing ring, a bot stands off by no more than this share of the radius. */
const RING_SHARE = 0.7;
/** A bot holds its fire while a volatile rock is this near, and this close to its nose. */
const BOMB = { near: 8, radians: 0.6 };
const CRUISE = 19;
/** A bot swings a rock for at least `min` ticks. After `closing` it closes in on an unarmed opponent. */
const WIND_UP = { min: ticks(0.8), closing: ticks(1.8) };
/** The distance from which a bot tries to hook an opponent's ship. */
const GRAB_FROM = 19;
/** What counts against a rock, in units of distance: each radian of turning, and each size that it is short of large. */
const ROCK_COST = { radian: 4, size: 5 };
const SALT = { wobble: 10, tricks: 11, windUp: 12, circling: 13 };

function aimAt(senses: Senses, { x, y }: Point): number {
  return atan2(y, x) + (senses.periodicRoll(ticks(0.5), SALT.wobble) * 2 - 1) * senses.skill.wobble;
}

function standOff(senses: Senses, rival: Sighting<ReadonlyShip>, liked: number): SteeringGoal {
  const range = Math.min(liked, ringRadius(senses.run, senses.state) * RING_SHARE);
  return {
    velocity: towards(rival, clamp((rival.distance - range) * 2, -CRUISE, CRUISE)),
    facing: aimAt(senses, rival),
  };
}

function hasShotAt(senses: Senses, rival: Sighting<ReadonlyShip>): boolean {
  const isInLine = (seen: Sighting<ReadonlyEntity>, within: number, radians: number): boolean =>
    seen.distance < within && Math.abs(senses.turnTo(seen)) < radians;
  const isBombInLine = (rock: ReadonlyRock): boolean =>
    rock.kind === 'volatile' && isInLine(senses.sight(rock), BOMB.near, BOMB.radians);
  return isInLine(rival, GUN.range, GUN.radians + senses.skill.wobble / 2) && !senses.run.rocks.some(isBombInLine);
}

function isScreened({ run, ship }: Senses, rival: Point): boolean {
  return run.structures.some((structure) => {
    const { body, halfLength } = structure;
    if (halfLength) return crosses(capsuleOf(structure), ship.body.position, rival, run.plane.size);
    const { x, y } = offset(body.position, ship.body.position, run.plane.size);
    const core = body.lobes ? body.radius / 2 : body.radius + 1;
    return closestApproachSquared(x, y, rival.x, rival.y) < core * core;
  });
}

export function gunfight(senses: Senses, rival: Sighting<ReadonlyShip>): Partial<Input> {
  return { ...keysFor(senses, standOff(senses, rival, GUN.liked)), fire: hasShotAt(senses, rival) };
}

/** A bot's input while it has a load on its rope. */
export function attackWithLoad(
  senses: Senses,
  rival: Sighting<ReadonlyShip>,
  { age, target }: Readonly<Grip>,
): Partial<Input> {
  const { run, state, ship, skill } = senses;
  const load = hookableById(run, target);
  if (load?.type !== 'rock') {
    // An opponent is thrown at the nearest wall, and the sun is simply let go.
    const { x, y } = ship.body.position;
    return { ...keysFor(senses, { velocity: AT_REST, facing: atan2(y * 3, x) }), tether: age < skill.reaction };
  }
  if (flightOf(state, target)) return keysFor(senses, standOff(senses, rival, RANGE.liked));
  const occasion = run.tick - age;
  const { grip, shield } = rival.entity;
  const isOpen = skill.isCunning && age > WIND_UP.min && (grip?.whip ?? 0) >= skill.reaction;
  const isWeak = !grip && load.kind !== 'volatile' && ((skill.isCunning && shield < 1) || age > WIND_UP.closing);
  const isFacingAway = Math.abs(wrapAngle(atan2(rival.y, rival.x) - rival.entity.angle)) < Math.PI / 2;
  // Hurry as the ring closes, or if the opponent cannot guard: near with no rock, or facing away with one.
  const isHurried = ringRadius(run, state) < RANGE.furthest || (grip ? isFacingAway : rival.distance < RANGE.close);
  // With more opponents about, the bot cannot afford to wait.
  const dither = Math.max(WIND_UP.min, skill.dither / (run.ships.length - 1));
  const isWound = isOpen || age > lerp(WIND_UP.min, dither, isHurried ? 0 : senses.roll(occasion, SALT.windUp));
  const isLinedUp =
    ship.mark !== 0 ||
    (rival.distance < RANGE.pointBlank && Math.abs(senses.turnTo(rival)) < skill.wobble + GUN.radians);
  const screened = isScreened(senses, rival);
  const side = senses.periodicRoll(ticks(4), SALT.circling) < 0.5 ? 1 : -1;
  const round = { velocity: towards({ x: rival.x / 2 - rival.y * side, y: rival.y / 2 + rival.x * side }, CRUISE) };
  return {
    ...keysFor(senses, screened ? round : standOff(senses, rival, isWeak ? RANGE.close : RANGE.liked)),
    tether: !(isWound && isLinedUp && !screened && rival.distance < RANGE.furthest),
    fire: isTricky(senses) && rival.entity.grip !== null && hasShotAt(senses, rival),
  };
}

const isTricky = (senses: Senses): boolean => senses.periodicRoll(ticks(2.5), SALT.tricks) < senses.skill.tricks;

function bestRock(senses: Senses): Sighting<ReadonlyRock> | undefined {
  const ring = ringRadius(senses.run, senses.state);
  let [best, bestCost]: [Sighting<ReadonlyRock> | undefined, number] = [undefined, Infinity];
  for (const rock of senses.run.rocks) {
    if (ownerOf(rock) !== null || length(rock.body.position.x, rock.body.position.y) > ring) continue;
    const seen = senses.sight(rock);
    const cost =
      seen.distance +
      ROCK_COST.radian * Math.abs(senses.turnTo(seen)) -
      ROCK_COST.size * Math.min(senses.skill.isCunning ? LARGE : 1, rock.size);
    if (cost < bestCost) [best, bestCost] = [seen, cost];
  }
  return best;
}

/** A bot's input while its rope is empty. */
export function seekRock(senses: Senses, rival: Sighting<ReadonlyShip>): Partial<Input> {
  const { run, ship } = senses;
  const marked = hookableById(run, ship.mark);
  const rock = bestRock(senses);
  const isWrestling = variantOf(senses.state).supply === 'nothing';
  const tricky = isWrestling || isTricky(senses);
  const tether = marked?.type === 'ship' ? tricky : marked?.type === 'rock' && ownerOf(marked) === null;
  if (isWrestling || (tricky && !rival.entity.grip && rival.distance < GRAB_FROM))
    return { ...keysFor(senses, standOff(senses, rival, GRAB_FROM / 3)), tether };
  if (!rock) return gunfight(senses, rival);
  const speed = clamp((rock.distance - run.tuning.brawlRockReach / 2) * 2, 0, CRUISE);
  const fire = tricky && rival.distance < rock.distance && hasShotAt(senses, rival);
  return { ...keysFor(senses, { velocity: towards(rock, speed), facing: atan2(rock.y, rock.x) }), tether, fire };
}
