import { ticks } from '../../src/game/time';
import { wrapAngle } from '../../src/math/trig';
import { REACTION } from './pilot';

// The steps that a plan is made of. Each is a generator that sets a pilot's keys, and yields once in each tick.

const DEGREE = Math.PI / 180;
const REACH = 17;
/** A pilot is ready to let go this many ticks before it means to, so that it can also be early. */
const SETTLING = 6;
const canBeHooked = ({ kind }) => kind !== 'target' && kind !== 'bob';
/** A step that follows on from the last with no pause for thought. */
const continuous = (step) => Object.assign(step, { isContinuous: true });

/** Flies through a spot. */
export const via = (x, y, within = 5) =>
  continuous(function* (pilot) {
    const error = pilot.error('course');
    while (pilot.steerFor({ x, y }, error) > within) yield;
  });

/** Flies to a spot, and stops there. */
export const stopAt = (x, y) =>
  continuous(function* (pilot) {
    const error = pilot.error('course');
    while (pilot.steerFor({ x, y }, error, true) > 1.4 || Math.hypot(pilot.ship.vx, pilot.ship.vy) > 4) yield;
    yield* pilot.wait(0);
  });

/** Hooks what is nearest to a spot, flying there if need be. */
export const hook = (x, y) =>
  function* (pilot) {
    const id = pilot.nearest({ x, y }, canBeHooked);
    const error = pilot.error('course');
    while (pilot.seen.mark !== id && pilot.find(id)) {
      const thing = pilot.find(id);
      if (pilot.wayTo(thing).distance > REACH) pilot.steerFor(thing, error);
      else {
        pilot.keys.thrust = 0;
        pilot.turnTo(pilot.wayTo(thing).angle + error, 0.3);
      }
      yield;
    }
    pilot.keys.tether = true;
    yield* pilot.wait(4);
  };

/** `every` and `at` are seconds: the release waits for the level's clock to be `at`, or so many times `every` later. */
function* throwAlong(pilot, headingNow, { every, at } = {}) {
  const error = pilot.error('aim');
  const late = pilot.lateness();
  const isDue = () => (pilot.run.tick + SETTLING - ticks(at)) % ticks(every) === 0;
  pilot.keys.thrust = 0;
  while (!pilot.turnTo(headingNow() + error, 1.6 * DEGREE)) yield;
  // It lets go once it has seen that the line is right.
  yield* pilot.wait(REACTION - SETTLING);
  while (at !== undefined && !isDue()) yield;
  yield* pilot.wait(Math.max(0, SETTLING + late));
  pilot.letGo();
  yield* pilot.wait(REACTION);
}

export const throwAt = (x, y, timing) => (pilot) => throwAlong(pilot, () => pilot.wayTo({ x, y }).angle, timing);

/** Throws on a heading, in degrees. */
export const throwTo = (degrees, timing) => (pilot) => throwAlong(pilot, () => degrees * DEGREE, timing);

/** Throws at the nearest target, wherever it has got to. */
export const throwAtNearest = () =>
  function* (pilot) {
    const id = pilot.nearest(pilot.ship, ({ kind }) => kind === 'target');
    yield* throwAlong(pilot, () => (pilot.find(id) ? pilot.wayTo(pilot.find(id)).angle : pilot.nose));
  };

/** Hooks the anchor at (x, y) in passing, and lets go when the ship is heading for (toX, toY). */
export const sling = (x, y, toX, toY) =>
  continuous(function* (pilot) {
    const id = pilot.nearest({ x, y });
    const error = pilot.error('course');
    const late = pilot.lateness();
    while (pilot.seen.mark !== id) {
      pilot.steerFor({ x, y }, error);
      yield;
    }
    pilot.keys.tether = true;
    yield* pilot.wait(0);
    for (; ; yield) {
      const { ship, held } = pilot.seen;
      const [outX, outY] = [ship.x - x, ship.y - y];
      const rate = (outX * ship.vy - outY * ship.vx) / (outX * outX + outY * outY);
      const bearing = Math.atan2(outY, outX) + (rate * (REACTION - late)) / 60;
      const [atX, atY] = [
        x + Math.cos(bearing) * Math.hypot(outX, outY),
        y + Math.sin(bearing) * Math.hypot(outX, outY),
      ];
      const wanted = Math.atan2(toY - atY, toX - atX);
      const short = Math.sign(rate) * wrapAngle(wanted - bearing - (Math.sign(rate) * Math.PI) / 2);
      pilot.turnTo(wanted, 0.3);
      if (held === id && short < 0.04 && short > -0.5) break;
    }
    pilot.letGo();
    yield;
  });

/** Lets go of a pod. */
export const drop = () =>
  continuous(function* (pilot) {
    for (let left = SETTLING + pilot.lateness(); left > 0; left--) yield;
    pilot.letGo();
    yield;
  });

/** Shoots the nearest target, or whatever is at a spot, until it is seen to be gone or `seconds` are up. */
export const shoot = (x, y, seconds = 10) =>
  function* (pilot) {
    const id = x === undefined ? pilot.nearest(pilot.ship, ({ kind }) => kind === 'target') : pilot.nearest({ x, y });
    const error = pilot.error('aim');
    for (let left = ticks(seconds); left > 0 && pilot.find(id); left--, yield) {
      const way = pilot.wayTo(pilot.find(id));
      pilot.turnTo(way.angle + error, 0.06);
      const isFacing = Math.abs(wrapAngle(way.angle - pilot.nose)) < 0.3;
      Object.assign(pilot.keys, { fire: isFacing && way.distance < 22, thrust: Number(isFacing && way.distance > 18) });
    }
    yield* pilot.wait(0);
  };

export const wait = (seconds) => continuous((pilot) => pilot.wait(ticks(seconds)));

/** Waits for the level's clock to be `at`, or so many times `every` later. */
export const waitFor = (at, every) =>
  continuous(function* (pilot) {
    const due = ticks(at) + Math.round(pilot.error('timing'));
    yield* pilot.wait(0);
    while ((pilot.run.tick - due) % ticks(every) !== 0) yield;
  });
