import { IDLE } from '../../src/game/input';
import { ticks } from '../../src/game/time';
import { Random } from '../../src/math/random';
import { wrapAngle } from '../../src/math/trig';
import { offset } from '../../src/math/wrap';

// A model of a player at a keyboard who knows what to do in a level. It is no measurement of one.

/** It sees the level as it was this long ago, and guesses the rest from how things were moving and the keys it has pressed. */
export const REACTION = ticks(0.25);
const DEGREE = Math.PI / 180;
/** Standard deviations: of a throw's aim, of a course, and of the moment of a release in ticks. */
const ERROR = { aim: 2 * DEGREE, course: 5 * DEGREE, timing: 2.4 };
const SHORTEST_PRESS = 3;

function sightOf(run) {
  const [{ grip, mark, body }] = run.ships;
  const motion = ({ id, kind, body: { position, velocity } }) => ({
    id,
    kind,
    ...position,
    vx: velocity.x,
    vy: velocity.y,
  });
  const things = [...run.rocks, ...run.structures].map(motion);
  return {
    ship: motion({ body }),
    held: grip?.target,
    isAiming: run.rocks.some(({ id }) => id === grip?.target),
    mark,
    things,
  };
}

export class Pilot {
  keys = { ...IDLE };
  sights = [];
  thrusts = [];
  /** How many times it has let go of the tether. */
  releases = 0;

  /** `hesitation` is the seconds that it waits before each step. `lateBy(nth)` replaces the error in the moment of a release. */
  constructor(run, seed, { hesitation = 0.25, sloppiness = 1, lateBy } = {}) {
    Object.assign(this, { run, hesitation, sloppiness, lateBy, random: Random.seeded(seed) });
  }

  /** Gives an input for each tick. */
  *fly(plan) {
    const steps = this.follow(plan);
    for (let pressed = 0, turn = 0; ; pressed++) {
      this.sights.push(sightOf(this.run));
      if (steps.next().done) this.keys = { ...IDLE, tether: this.keys.tether };
      if (this.keys.turn !== turn && (turn === 0 || pressed >= SHORTEST_PRESS)) [pressed, turn] = [0, this.keys.turn];
      this.thrusts.push({ angle: this.nose, thrust: this.keys.thrust });
      yield { ...this.keys, turn };
    }
  }

  *follow(plan) {
    for (const [nth, step] of plan.entries()) {
      if (nth > 0 && !step.isContinuous) yield* this.wait(ticks(this.hesitation));
      yield* step(this);
    }
  }

  get seen() {
    return this.sights[Math.max(0, this.sights.length - 1 - REACTION)];
  }

  /** It knows its own heading by feel. */
  get nose() {
    return this.run.ships[0].angle;
  }

  /** Where it believes the ship to be now. */
  get ship() {
    const ship = { ...this.seen.ship };
    const drag = this.seen.isAiming ? 0.955 : 0.984;
    for (const { angle, thrust } of this.thrusts.slice(-REACTION)) {
      const top = Math.max(22, Math.hypot(ship.vx, ship.vy) * 0.99);
      ship.vx += (Math.cos(angle) * thrust * 40) / 60;
      ship.vy += (Math.sin(angle) * thrust * 40) / 60;
      const kept = Math.min(thrust ? 1 : drag, top / Math.hypot(ship.vx, ship.vy));
      Object.assign(ship, {
        vx: ship.vx * kept,
        vy: ship.vy * kept,
        x: ship.x + ship.vx / 60,
        y: ship.y + ship.vy / 60,
      });
    }
    return ship;
  }

  /** Where it believes a thing to be now, if it has not seen it go. */
  find(id) {
    const thing = this.seen.things.find((each) => each.id === id);
    const age = Math.min(REACTION, this.sights.length - 1) / 60;
    return thing && { ...thing, x: thing.x + thing.vx * age, y: thing.y + thing.vy * age };
  }

  nearest(spot, isWanted = () => true) {
    const away = ({ x, y }) => Math.hypot(x - spot.x, y - spot.y);
    return this.seen.things.filter(isWanted).sort((a, b) => away(a) - away(b))[0]?.id;
  }

  wayTo(spot) {
    const { x, y } = offset(this.ship, spot, this.run.plane.size);
    return { x, y, angle: Math.atan2(y, x), distance: Math.hypot(x, y) };
  }

  error(kind) {
    const { random } = this;
    const normal = Math.sqrt(-2 * Math.log(1 - random.next())) * Math.cos(2 * Math.PI * random.next());
    return normal * ERROR[kind] * this.sloppiness;
  }

  /** By how many ticks its next release is to be late. */
  lateness() {
    const error = Math.round(this.error('timing'));
    return this.lateBy?.(this.releases) ?? error;
  }

  letGo() {
    this.keys.tether = false;
    this.releases++;
  }

  *wait(count) {
    Object.assign(this.keys, { turn: 0, thrust: 0, fire: false });
    for (let left = count; left > 0; left--) yield;
  }

  /** Holds the key that turns the nose towards a heading. Returns whether it is there. */
  turnTo(heading, slack = 0.1) {
    const off = wrapAngle(heading - this.nose);
    const { turn } = this.keys;
    const rate = Math.abs(this.run.ships[0].turn) * 0.077;
    const isThere = turn === 0 ? Math.abs(off) < slack : Math.sign(off) !== turn || Math.abs(off) < rate / 2;
    this.keys.turn = isThere ? 0 : Math.sign(off);
    return isThere && Math.abs(off) < Math.max(slack, 0.05);
  }

  /** Steers for a spot. With `stops` it means to come to rest there. */
  steerFor(spot, error, stops = false) {
    const [{ vx, vy }, way] = [this.ship, this.wayTo(spot)];
    const speed = stops ? Math.min(26, way.distance * 1.5) : 34;
    const [x, y] = [Math.cos(way.angle) * speed - vx, Math.sin(way.angle) * speed - vy];
    const along = (x * Math.cos(this.nose) + y * Math.sin(this.nose)) / (Math.hypot(x, y) || 1);
    const isBraking = stops && x * way.x + y * way.y < 0;
    this.turnTo(Math.atan2(y, x) + (isBraking ? Math.PI : 0) + error, 0.14);
    this.keys.thrust = Math.hypot(x, y) < 2 ? 0 : along > 0.75 ? 1 : along < -0.75 && stops ? -1 : 0;
    return way.distance;
  }
}
