import { clamp } from '../../../../math/scalar';
import { cos, length, sin, wrapAngle } from '../../../../math/trig';
import { turnedWith } from '../../../../math/turning';
import type { Point } from '../../../../math/wrap';
import { closestApproachSquared, offset } from '../../../../math/wrap';
import type { Input } from '../../../input';
import { nearestOn } from '../../../levels/capsule';
import { capsuleOf } from '../../../levels/course';
import { AT_REST } from '../../../systems/bodies';
import { ownerOf } from '../flights';
import { ringRadius } from '../hazards';
import { arenaOf } from '../state';
import type { Senses } from './senses';

/** Seconds that a bot looks ahead for obstacles. */
const LOOK_AHEAD = 0.45;
/** The look-ahead for an opponent who is swinging a rock, and the radius of that swing. */
const SWING_LOOK_AHEAD = 0.9;
const SWING_REACH = 7;
/** The distance that a bot tries to keep from each kind of thing. */
const ROOM = { wall: 5, ring: 6, sun: 9, terrain: 4, rock: 2.5, volatile: 4, swing: 12 };
/** Above this speed, even a small rock is worth avoiding. */
const CAREFUL_SPEED = 14;
/** The share of a current's speed that a bot steers against. */
const UPSTREAM = 0.7;
/** The avoidance speed at the point of contact, and the speed above which a bot turns to flee. */
const ALARM = { speed: 34, flees: 12 };
/** A bot presses no key while its heading and speed are this near to what it wants. */
const DEAD_ZONE = { radians: 0.06, speed: 3 };

/** The velocity and heading that a bot wants. With no `facing`, it points the way that it has to thrust. */
export interface SteeringGoal {
  velocity: Point;
  facing?: number;
}

export function towards({ x, y }: Point, speed: number): Point {
  const apart = length(x, y) || 1;
  return { x: (x / apart) * speed, y: (y / apart) * speed };
}

/** The velocity that would take a bot away from whatever it is too near. */
function avoidanceVelocity({ run, state, ship, skill, rivals }: Senses): Point {
  const { position, velocity } = ship.body;
  const soon = { x: position.x + velocity.x * LOOK_AHEAD, y: position.y + velocity.y * LOOK_AHEAD };
  const sum = { x: 0, y: 0 };
  const avoid = (way: Point, gap: number, room: number): void => {
    if (gap >= room) return;
    const { x, y } = towards(way, ALARM.speed * Math.min(1.5, 1 - gap / room));
    sum.x += x;
    sum.y += y;
  };
  // Steer away from the present position: at speed, the predicted one may lie beyond the obstacle.
  const avoidSpot = (spot: Point, radius: number, room: number): void => {
    const { x, y } = offset(spot, position, run.plane.size);
    const nearest = closestApproachSquared(x, y, soon.x - position.x, soon.y - position.y);
    avoid({ x, y }, Math.sqrt(nearest) - radius, room);
  };
  const arena = arenaOf(state);
  const { hasSides, hasTopAndBottom } = arena;
  if (position.x > 0) sum.x -= (arena.currentAt(position)?.x ?? 0) * UPSTREAM;
  const ring = ringRadius(run, state);
  if (hasSides) avoid({ x: -soon.x, y: 0 }, run.arena.width / 2 - Math.abs(soon.x), ROOM.wall);
  if (hasTopAndBottom) avoid({ x: 0, y: -soon.y }, run.arena.height / 2 - Math.abs(soon.y), ROOM.wall);
  const inside = ring - length(soon.x, soon.y);
  avoid({ x: -soon.x, y: -soon.y }, inside, clamp(ring / 3, 1, ROOM.ring));
  // Outside the ring of fire, nothing else matters.
  if (inside < 0) return sum;
  for (const structure of run.structures) {
    const { kind, body } = structure;
    const room = kind === 'sun' ? clamp(ring / 3, 3, ROOM.sun) : ROOM.terrain;
    if (structure.halfLength) {
      const wall = capsuleOf(structure);
      avoidSpot(nearestOn(wall, position, run.plane.size), wall.radius, room);
    } else if (!body.lobes) avoidSpot(body.position, body.radius, room);
    else for (const lobe of body.lobes) avoidSpot(turnedWith(body, lobe), lobe.radius, room);
  }
  for (const rock of run.rocks)
    if (ownerOf(rock) === null && (rock.size > 0 || velocity.length() > CAREFUL_SPEED))
      avoidSpot(rock.body.position, rock.body.radius, rock.kind === 'volatile' ? ROOM.volatile : ROOM.rock);
  for (const { entity, x, y } of rivals) {
    const { grip, body } = entity;
    // An opponent with no load is a danger too, if it is charging in to hook.
    const isDanger = grip
      ? grip.age >= skill.reaction && grip.target !== ship.id
      : body.velocity.length() > CAREFUL_SPEED;
    if (!isDanger) continue;
    const closing = { x: body.velocity.x - velocity.x, y: body.velocity.y - velocity.y };
    const seconds = clamp(
      -(x * closing.x + y * closing.y) / (closing.x * closing.x + closing.y * closing.y || 1),
      0,
      SWING_LOOK_AHEAD,
    );
    const nearest = { x: x + closing.x * seconds, y: y + closing.y * seconds };
    // Move mostly sideways, since backing straight away only puts the collision off.
    const aside = towards(nearest, 1);
    const back = towards({ x, y }, 0.5);
    avoid(
      { x: -aside.x - back.x, y: -aside.y - back.y },
      length(nearest.x, nearest.y) - SWING_REACH,
      Math.min(ROOM.swing, ring / 3),
    );
  }
  return sum;
}

/** Each key is down or up, as on a keyboard. */
export function keysFor(senses: Senses, { velocity, facing }: SteeringGoal): Pick<Input, 'turn' | 'thrust'> {
  const { angle, body } = senses.ship;
  const away = senses.ship.status === 'flying' ? avoidanceVelocity(senses) : AT_REST;
  const need = { x: velocity.x + away.x - body.velocity.x, y: velocity.y + away.y - body.velocity.y };
  const isFleeing = length(away.x, away.y) > ALARM.flees;
  let turn = facing === undefined || isFleeing ? senses.turnTo(need) : wrapAngle(facing - angle);
  // Backing away is quicker than turning round.
  if ((facing === undefined || isFleeing) && Math.abs(turn) > 2) turn = wrapAngle(turn + Math.PI);
  const along = need.x * cos(angle) + need.y * sin(angle);
  const isWorthIt = Math.abs(along) > Math.max(DEAD_ZONE.speed, length(need.x, need.y) / 2);
  return { turn: Math.abs(turn) < DEAD_ZONE.radians ? 0 : Math.sign(turn), thrust: isWorthIt ? Math.sign(along) : 0 };
}
