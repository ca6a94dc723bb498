import * as v from 'valibot';
import { clamp } from '../../../math/scalar';
import { cos, length, sin, TAU } from '../../../math/trig';
import { whole } from '../../../schema/fields';
import type { Enemy, Rock, Ship } from '../../entities';
import { ROCK_RADII } from '../../entities/rock';
import { classicSpec, type ShipSpec } from '../../entities/ship-spec';
import { award, endRun, everyShipIsOut, type Run, startWave } from '../../run';
import { hurt } from '../../systems/damage';
import { bearing, polar } from '../../systems/places';
import { addShips } from '../../systems/ships';
import { addRock } from '../../systems/spawn';
import { TICK_SECONDS, ticks } from '../../time';
import type { Mode, Mood } from '../mode';

/** After the calm, the pressure rises by 1 in this many seconds. It makes rocks come sooner and faster. */
const PRESSURE_SECONDS = 45;
const FASTEST_ROCK = 100;
const WAVE_TICKS = ticks(30);
/** Perspective shows a little of a rock before its circle reaches the edge. */
const OFF_SCREEN_MARGIN = 1.3;

export const siegeState = v.object({ sinceRock: whole() });
type SiegeState = v.InferOutput<typeof siegeState>;

function pressure(run: Run): number {
  return Math.max(0, run.tick * TICK_SECONDS - run.tuning.siegeCalm) / PRESSURE_SECONDS;
}

function hurlRock(run: Run): void {
  const angle = run.random.range(0, TAU);
  const size = run.random.pick([1, 2]);
  const margin = ROCK_RADII[size] * OFF_SCREEN_MARGIN;
  const offScreen = Math.min(
    (run.arena.width / 2 + margin) / Math.abs(cos(angle)),
    (run.arena.height / 2 + margin) / Math.abs(sin(angle)),
  );
  const start = polar(angle, Math.max(run.tuning.siegeRingRadius, offScreen));
  const speed = Math.min(FASTEST_ROCK, run.tuning.siegeRockSpeed * (1 + pressure(run) / 5));
  addRock(run, 'meteor', size, start, polar(bearing(run, start, run.ships[0].body.position), speed));
}

function hasPassed(run: Run, { body }: Rock): boolean {
  const { position, velocity } = body;
  const margin = body.radius * OFF_SCREEN_MARGIN;
  const leavingX = Math.abs(position.x) > run.arena.width / 2 + margin && position.x * velocity.x > 0;
  const leavingY = Math.abs(position.y) > run.arena.height / 2 + margin && position.y * velocity.y > 0;
  return (leavingX || leavingY) && length(position.x, position.y) > run.tuning.siegeRingRadius;
}

function keepInside(run: Run, { body }: Ship): void {
  const x = clamp(body.position.x, body.radius - run.arena.width / 2, run.arena.width / 2 - body.radius);
  const y = clamp(body.position.y, body.radius - run.arena.height / 2, run.arena.height / 2 - body.radius);
  if (x !== body.position.x) body.velocity.x = 0;
  if (y !== body.position.y) body.velocity.y = 0;
  body.position.set(x, y, 0);
}

export class Siege implements Mode {
  readonly id = 'siege';
  readonly buttons = ['fire'] as const;
  readonly crashesScore = false;
  readonly openSpace = { width: 600, height: 600 };

  constructor(readonly state: SiegeState = { sinceRock: 0 }) {}

  begin(run: Run): void {
    addShips(run, 1, 1, 1);
    startWave(run);
  }

  spec({ tuning }: Run): ShipSpec {
    return {
      ...classicSpec(tuning),
      turnRate: tuning.siegeTurnRate,
      thrust: 40,
      reverse: 40,
      topSpeed: 18,
      coastHalfLife: 0.3,
      jumpRecharge: 0,
      shotSpeed: tuning.siegeShotSpeed,
      shotLife: 10,
      shotLimit: 100,
      shotCarry: 0,
      holdGap: tuning.siegeCooldown,
      tapGap: tuning.siegeCooldown,
    };
  }

  destroyed(run: Run, target: Rock | Enemy, byPlayer: boolean): void {
    if (byPlayer) award(run, 1, target);
  }

  rocksMeet(run: Run, a: Rock, b: Rock): void {
    hurt(run, a, 1, false);
    hurt(run, b, 1, false);
  }

  advance(run: Run): void {
    for (const ship of run.ships) keepInside(run, ship);
    for (const rock of run.rocks) if (hasPassed(run, rock)) run.plane.remove(rock.body);
    for (const { body } of run.shots) {
      const { x, y } = body.position;
      if (Math.abs(x) > run.arena.width / 2 || Math.abs(y) > run.arena.height / 2) run.plane.remove(body);
    }
    const rate = 1 + pressure(run) + (pressure(run) * pressure(run)) / 4;
    if (++this.state.sinceRock >= ticks(run.tuning.siegeSpawnGap / rate)) {
      this.state.sinceRock = 0;
      hurlRock(run);
    }
    if (everyShipIsOut(run)) endRun(run);
    else if (run.tick % WAVE_TICKS === 0) startWave(run);
  }

  mood(run: Run): Mood {
    return { tension: Math.min(1, run.tick / ticks(150)), sky: 2 + Math.floor(Math.max(0, run.wave - 1) / 2) };
  }
}
