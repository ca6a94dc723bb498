import * as v from 'valibot';
import { clamp } from '../../../math/scalar';
import { cos, length, sin, TAU } from '../../../math/trig';
import { dial } from '../../../schema/dials';
import { whole } from '../../../schema/fields';
import type { Enemy } from '../../entities/enemy';
import type { Rock } from '../../entities/rock';
import { ROCK_RADII } from '../../entities/rock';
import type { Ship } from '../../entities/ship';
import { classicSpec, type ShipSpec } from '../../entities/ship-spec';
import type { ReadonlyRun } from '../../readonly-run';
import type { ModeRules, Run } from '../../run';
import { hurt } from '../../systems/damage';
import { SCRAPE } from '../../systems/hits';
import { addShips, everyShipIsOut } from '../../systems/lives';
import { bearing, polar } from '../../systems/places';
import { award, endRun, startWave } from '../../systems/scoring';
import { addRock } from '../../systems/spawn';
import { TICK_SECONDS, ticks } from '../../time';
import type { TuningWith } from '../../tuning';

export const SIEGE_DIALS = {
  siegeSpawnGap: dial(2, 0.2, 6),
  siegeRingRadius: dial(50, 30, 120),
  siegeRockSpeed: dial(15, 3, 50),
  siegeTurnRate: dial(3, 1, 10),
  siegeShotSpeed: dial(50, 20, 120),
  siegeCooldown: dial(0.75, 0.05, 3),
  siegeCalm: dial(60, 0, 300),
};
type SiegeTuning = TuningWith<typeof SIEGE_DIALS>;
type SiegeRun = Run<SiegeTuning>;

/** Quick to start and to stop, with shots that fly until they leave the arena. */
const HANDLING: Partial<ShipSpec> = {
  thrust: 40,
  reverse: 40,
  topSpeed: 18,
  coastHalfLife: 0.3,
  jumpRecharge: 0,
  shotLife: 10,
  shotLimit: 100,
  shotCarry: 0,
};
/** After the calm, the pressure rises by 1 in this many seconds. Pressure makes rocks come sooner and faster. */
const PRESSURE_SECONDS = 45;
const PRESSURE_FOR_DOUBLE_SPEED = 5;
const FASTEST_ROCK = 100;
const ROCK_SIZES = [1, 2];
const WAVE_TICKS = ticks(30);
/** Perspective shows a little of a rock before its circle reaches the edge. */
const OFF_SCREEN_MARGIN = 1.3;

export const siegeState = v.object({ sinceRock: whole() });
type SiegeState = v.InferOutput<typeof siegeState>;

function pressure(run: SiegeRun): number {
  return Math.max(0, run.tick * TICK_SECONDS - run.tuning.siegeCalm) / PRESSURE_SECONDS;
}

function hurlRock(run: SiegeRun): void {
  const angle = run.random.range(0, TAU);
  const size = run.random.pick(ROCK_SIZES);
  const margin = ROCK_RADII[size] * OFF_SCREEN_MARGIN;
  const offScreen = Math.min(
    (run.arena.width / 2 + margin) / Math.abs(cos(angle)),
    (run.arena.height / 2 + margin) / Math.abs(sin(angle)),
  );
  const start = polar(angle, Math.max(run.tuning.siegeRingRadius, offScreen));
  const speed = Math.min(FASTEST_ROCK, run.tuning.siegeRockSpeed * (1 + pressure(run) / PRESSURE_FOR_DOUBLE_SPEED));
  const velocity = polar(bearing(run, start, run.ships[0].body.position), speed);
  addRock(run, { kind: 'meteor', size, at: start, velocity });
}

function hasPassed(run: SiegeRun, { body }: Rock): boolean {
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

export class Siege implements ModeRules {
  readonly crashesScore = 'never';
  readonly planeSize = { width: 600, height: 600 };

  constructor(private readonly state: SiegeState) {}

  begin(run: Run): void {
    addShips(run, { players: 1, lives: 1, health: 1 });
    startWave(run);
  }

  shipSpec({ tuning }: ReadonlyRun<SiegeTuning>): ShipSpec {
    return {
      ...classicSpec(tuning),
      ...HANDLING,
      turnRate: tuning.siegeTurnRate,
      shotSpeed: tuning.siegeShotSpeed,
      holdGap: tuning.siegeCooldown,
      tapGap: tuning.siegeCooldown,
    };
  }

  onDestroyed(run: Run, target: Rock | Enemy, player: number | null): void {
    if (player !== null) award(run, 1, target);
  }

  onRocksCollide(run: Run, a: Rock, b: Rock): void {
    hurt(run, a, SCRAPE);
    hurt(run, b, SCRAPE);
  }

  endTick(run: SiegeRun): void {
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
}
