import { hash } from '../../../math/random';
import { clamp } from '../../../math/scalar';
import { cos, length, sin, TAU } from '../../../math/trig';
import type { Point, Size } from '../../../math/wrap';
import { wrap } from '../../../math/wrap';
import type { Rock } from '../../entities/rock';
import { solidById } from '../../systems/lookup';
import { TICK_SECONDS } from '../../time';
import { actOf } from './acts';
import type { ReadonlyStormRun, StormRun } from './tuning';

// Rivers wind across the field, east and west by turns, with calm lanes between them. Two rocks in three are drawn into
// them. In the finale, all that is near the Heart wheels round it instead.

const SPACING = 74;
const MEANDER = { length: 150, height: 8 };
/** A river's speed falls to nothing over this distance outside it. */
const SHORE = 5;
/** How fast a rock is drawn to its river, and a giant away from one. */
const GATHERING = 3.2;
/** Each rock also goes its own way, at up to this speed in a river and in the calm. */
const WANDER = { bound: 2, free: 4.5, giant: 1 };
/** The share of the gap to the current that a rock closes in a second, and a ship's acceleration per unit of current. */
const GRIP = { rock: 0.8, ship: 0.3 };
/** Each rock is steered on one tick in this many, which nobody can see and a large field needs. */
const STRIDE = 12;
const WHEEL = { ring: 36, halfWidth: 8, reach: 64, speed: 13, gathering: 5 };
/** In the finale the rivers slow to this share, or they would feed the wheel until it was a wall. */
const SLACKENING = 0.22;

/** The flow at a spot, and the drift that would bring a rock from there into the thick of it. */
interface Water extends Point {
  flowX: number;
  flowY: number;
  driftX: number;
  driftY: number;
}

/** The current field. Call `follow` to bring it up to date with a run. */
export class Currents {
  private readonly water: Water = { flowX: 0, flowY: 0, driftX: 0, driftY: 0, x: 0, y: 0 };
  private readonly places: number[] = [];
  private spacing = 0;
  private waveNumber = 0;
  private speed = 0;
  private halfWidth = 0;
  private strength = 0;
  private arena: Size = { width: 1, height: 1 };
  private heart: Point | undefined;

  follow(run: ReadonlyStormRun, heartId: number): this {
    const { width, height } = run.arena;
    const { flow, halfWidth } = actOf(run);
    this.arena = run.arena;
    this.strength = run.tuning.stormCurrent;
    // The number of rivers is even, so that their directions still alternate across the seam.
    this.spacing = height / (2 * Math.max(1, Math.round(height / SPACING / 2 + 0.02)));
    this.waveNumber = (TAU * Math.round(width / MEANDER.length)) / width;
    this.halfWidth = (halfWidth * this.spacing) / SPACING;
    this.heart = solidById(run, heartId)?.body.position;
    this.speed = flow * this.strength * (this.heart ? SLACKENING : 1);
    return this;
  }

  /** The middle of the calm lane that is nearest to a spot. */
  calmNear({ x, y }: Point): Point {
    const bend = MEANDER.height * sin(x * this.waveNumber);
    return { x, y: Math.round((y - bend) / this.spacing) * this.spacing + bend };
  }

  /** The water at a spot. The result is reused by the next call. */
  at({ x, y }: Point): Readonly<Water> {
    this.water.x = x;
    this.water.y = y;
    return this.measure();
  }

  /**
   * Visits one rock in `STRIDE`, with the water under it. All positions are read first: in a short loop the fetches
   * from memory overlap, and in a large field they take longer than the arithmetic.
   */
  eachDue({ rocks, tick }: StormRun, visit: (rock: Rock, water: Readonly<Water>) => void): void {
    const { places, water } = this;
    for (let at = tick % STRIDE, to = 0; at < rocks.length; at += STRIDE) {
      const { position } = rocks[at].body;
      places[to++] = position.x;
      places[to++] = position.y;
    }
    for (let at = tick % STRIDE, from = 0; at < rocks.length; at += STRIDE) {
      water.x = places[from++];
      water.y = places[from++];
      visit(rocks[at], this.measure());
    }
  }

  private measure(): Readonly<Water> {
    const { x, y } = this.water;
    const { water, spacing, waveNumber, heart } = this;
    if (heart && this.wheel(wrap(x - heart.x, this.arena.width), wrap(y - heart.y, this.arena.height))) return water;
    const level = y - MEANDER.height * sin(x * waveNumber);
    const river = Math.floor(level / spacing);
    const off = level - (river + 0.5) * spacing;
    const outside = Math.abs(off) - this.halfWidth;
    water.flowX = this.speed * (river & 1 ? -1 : 1) * clamp(1 - outside / SHORE, 0, 1);
    water.flowY = water.flowX === 0 ? 0 : water.flowX * MEANDER.height * waveNumber * cos(x * waveNumber);
    water.driftX = 0;
    water.driftY = -Math.sign(off) * GATHERING * clamp(outside / SHORE + 0.5, 0, 1);
    return water;
  }

  private wheel(x: number, y: number): boolean {
    if (Math.abs(x) > WHEEL.reach || Math.abs(y) > WHEEL.reach) return false;
    const out = length(x, y) || 1;
    if (out > WHEEL.reach) return false;
    const { water } = this;
    const round = (WHEEL.speed * this.strength * Math.min(1, out / WHEEL.ring)) / out;
    const inwards =
      (Math.sign(out - WHEEL.ring) *
        WHEEL.gathering *
        clamp((Math.abs(out - WHEEL.ring) - WHEEL.halfWidth) / SHORE + 0.5, 0, 1)) /
      out;
    // The turn inwards makes up for the lag with which a rock follows a current.
    const lag = (round * round) / GRIP.rock;
    water.flowX = -y * round;
    water.flowY = x * round;
    water.driftX = -x * (inwards + lag);
    water.driftY = -y * (inwards + lag);
    return true;
  }
}

/** Eases a rock's velocity towards the current, plus its own wander. */
function steer({ id, body, moored, hurled }: Rock, { flowX, flowY, driftX, driftY }: Water): void {
  if (hurled !== 0) return;
  const ownX = 2 * hash(id, 6) - 1;
  const ownY = 2 * hash(id, 7) - 1;
  let x = flowX + driftX + ownX * WANDER.bound;
  let y = flowY + driftY + ownY * WANDER.bound;
  if (moored) {
    x = 0;
    y = 0;
  } else if (body.lobes) {
    x = ownX * WANDER.giant;
    y = -Math.sign(driftY) * Number(flowX !== 0) * GATHERING;
  } else if (id % 3 === 0) {
    x = flowX + ownX * WANDER.free;
    y = flowY + ownY * WANDER.free;
  }
  const share = GRIP.rock * STRIDE;
  body.push((x - body.velocity.x) * share, (y - body.velocity.y) * share, TICK_SECONDS);
}

/** Applies the currents to rocks and ships, before the step. */
export function drift(run: StormRun, currents: Currents): void {
  currents.eachDue(run, steer);
  for (const { body, status } of run.ships) {
    const { flowX, flowY } = currents.at(body.position);
    if (status === 'flying') body.push(flowX * GRIP.ship, flowY * GRIP.ship, TICK_SECONDS);
  }
}
