import * as v from 'valibot';
import { TAU } from '../../../math/trig';
import { distance, type Point, type Size } from '../../../math/wrap';
import { flag, whole, within } from '../../../schema/fields';
import type { Enemy, Rock } from '../../entities';
import { ROCK_RADII } from '../../entities/rock';
import { classicSpec, type ShipSpec } from '../../entities/ship-spec';
import { award, endRun, type Run } from '../../run';
import { explode } from '../../systems/damage';
import { polar } from '../../systems/places';
import { addShips, launch } from '../../systems/ships';
import { addRock } from '../../systems/spawn';
import { TICK_SECONDS, TICKS_PER_SECOND, ticks } from '../../time';
import type { Briefing, Mode, Mood, Summary } from '../mode';

export const STORM_SIZES = [500, 2000, 5000] as const;
export const USUAL_ROCKS = 2000;
export const MOST_ROCKS = 20_000;

const LENGTH = ticks(180);
const MINUTE = ticks(60);
const AREA_PER_ROCK = 95;
/** Wider than any view, so that no rock is seen twice. */
const SMALLEST_SIDE = 220;
const CLEARING = 24;
const VOLATILE_SHARE = 0.22;
const HEALTH = 100;
const MENDING_TICKS = ticks(0.5);
const WRECK_TICKS = ticks(1.4);
const POINTS = 10;
const TOP_MULTIPLIER = 10;
/** A kill feeds the multiplier by how far inside this range it is, and by how fast the ship is flying. */
const DIVE_RANGE = 24;
const DIVE_GAIN = 0.2;
const DIVE_SPEED = 14;
const COOLING = 0.14;

export const stormState = v.object({
  /** How many rocks the field is kept stocked with. */
  rocks: whole(1, MOST_ROCKS),
  daily: flag,
  /** The multiplier, with the fraction that it has gained towards its next step. */
  heat: within(1, TOP_MULTIPLIER + 1),
  bestMultiplier: whole(1, TOP_MULTIPLIER),
});
type StormState = v.InferOutput<typeof stormState>;

/** Square whatever the window, so that a seed is the same field for everyone. */
export function stormArena(rocks: number): Size {
  const side = Math.max(SMALLEST_SIDE, Math.sqrt(rocks * AREA_PER_ROCK));
  return { width: side, height: side };
}

/** 20261231 for a moment on that day in UTC, given as an ISO string. */
export function dailySeed(moment: string): number {
  return Number(moment.slice(0, 10).replaceAll('-', ''));
}

export function stormVariant({ daily, rocks }: StormState): string {
  return daily ? 'Daily' : `${rocks} rocks`;
}

/** `room` is how far from the spot it may reach. */
function scatterRock(run: Run, at: Point, room: number): void {
  const { random } = run;
  const kind = random.chance(VOLATILE_SHARE) ? 'volatile' : random.chance(0.1) ? 'ice' : 'stone';
  const size = random.pick(kind === 'volatile' ? [1, 1, 1, 2] : [0, 0, 0, 1, 1, 1, 2]);
  const slack = Math.max(0, room - ROCK_RADII[size]);
  const spot = { x: at.x + random.spread(slack), y: at.y + random.spread(slack) };
  addRock(run, kind, size, spot, polar(random.range(0, TAU), random.range(2, 9 - 2 * size)));
}

/** One rock to a cell of a grid, so that none starts inside another, and none near the ship. */
function fillField(run: Run, count: number): void {
  const { width } = run.arena;
  const across = Math.ceil(Math.sqrt(count + 40));
  const side = width / across;
  const cells = Array.from({ length: across * across }, (_, at) => ({
    x: ((at % across) + 0.5) * side - width / 2,
    y: (Math.floor(at / across) + 0.5) * side - width / 2,
  })).filter(({ x, y }) => Math.max(Math.abs(x), Math.abs(y)) - side / 2 > CLEARING * 0.7);
  for (let at = 0; at < count; at++) scatterRock(run, cells[Math.floor((at * cells.length) / count)], side / 2);
}

export class Storm implements Mode {
  readonly id = 'storm';
  readonly buttons = ['fire', 'shield'] as const;
  readonly crashesScore = true;
  readonly vast = true;

  constructor(readonly state: StormState) {}

  private get multiplier(): number {
    return Math.min(TOP_MULTIPLIER, Math.floor(this.state.heat));
  }

  begin(run: Run): void {
    addShips(run, 1, 2, HEALTH);
    fillField(run, this.state.rocks);
    run.wave = 1;
    run.ships[0].protection = ticks(run.tuning.respawnProtection);
    run.events.push({ type: 'announced', text: 'Dive in' });
  }

  spec({ tuning }: Run): ShipSpec {
    return Object.assign(classicSpec(tuning), {
      topSpeed: tuning.shipTopSpeed * 0.65,
      coastHalfLife: tuning.shipCoastHalfLife / 2,
      jumpRecharge: 0,
      shieldSeconds: 4,
      shieldRecharge: 6,
      ramDamage: 1,
      shotSpeed: tuning.shotSpeed * 1.3,
      shotLife: tuning.shotLife * 0.55,
      shotLimit: 100,
      holdGap: tuning.shotRepeat * 0.42,
      tapGap: tuning.shotRepeat * 0.42,
      barrels: 2,
    });
  }

  destroyed(run: Run, target: Rock | Enemy, byPlayer: boolean): void {
    if (!byPlayer || run.over) return;
    const { state } = this;
    const { position, velocity } = run.ships[0].body;
    const nearness = Math.max(0, 1 - distance(position, target.body.position, run.arena) / DIVE_RANGE);
    award(run, POINTS * this.multiplier, target);
    state.heat = Math.min(
      TOP_MULTIPLIER + 1,
      state.heat + DIVE_GAIN * nearness * (0.2 + velocity.length() / DIVE_SPEED),
    );
    state.bestMultiplier = Math.max(state.bestMultiplier, this.multiplier);
  }

  advance(run: Run): void {
    const { state } = this;
    const [ship] = run.ships;
    const { position } = ship.body;
    if (run.events.some(({ type }) => type === 'shipHurt')) state.heat *= 0.7;
    state.heat = ship.status === 'flying' ? Math.max(1, state.heat * (1 - COOLING * TICK_SECONDS)) : 1;
    if (ship.status === 'flying' && run.tick % MENDING_TICKS === 0)
      ship.health = Math.min(ship.maxHealth, ship.health + 1);
    // Only the clock ends a storm. A wreck costs time and the multiplier, and the ship blasts its way back in.
    ship.lives = 2;
    if (ship.status === 'wrecked' && ship.since >= WRECK_TICKS) {
      Object.assign(ship, { health: ship.maxHealth, shield: 1 });
      launch(run, ship, { x: position.x, y: position.y });
      explode(run, position, { radius: CLEARING, damage: 1, byPlayer: false, hurtsShips: false });
    }
    // On the far side of the field, out of sight.
    if (run.rocks.length < state.rocks)
      scatterRock(run, { x: position.x + run.arena.width / 2, y: run.random.spread(run.arena.height / 2) }, 0);
    if (run.tick >= LENGTH) {
      ship.protection = LENGTH;
      endRun(run);
    } else if (run.tick % MINUTE === 0) {
      run.wave++;
      run.events.push({ type: 'announced', text: run.tick + MINUTE < LENGTH ? 'Two minutes' : 'Last minute' });
    }
  }

  mood(run: Run): Mood {
    return { tension: Math.min(1, 0.25 + (0.4 * run.tick) / LENGTH + 0.035 * this.state.heat), sky: 4 };
  }

  briefing(run: Run): Briefing {
    const seconds = Math.ceil(Math.max(0, LENGTH - run.tick) / TICKS_PER_SECOND);
    return {
      heading: this.multiplier > 1 ? 'Storm' : 'Fly fast, shoot close',
      objective: `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')} left · ×${this.multiplier}`,
      progress: Math.round(((this.state.heat - 1) / TOP_MULTIPLIER) * 30) / 30,
      counters: [],
    };
  }

  summary(run: Run): Summary {
    return {
      title: 'Time is up',
      facts: {
        Field: stormVariant(this.state),
        Multiplier: `×${this.state.bestMultiplier}`,
        Wrecks: String(run.tally.deaths),
      },
      link: `mode=storm&seed=${run.seed}${this.state.rocks === USUAL_ROCKS ? '' : `&rocks=${this.state.rocks}`}`,
    };
  }
}
