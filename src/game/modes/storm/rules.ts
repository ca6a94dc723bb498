import { distance } from '../../../math/wrap';
import type { Enemy } from '../../entities/enemy';
import type { Rock } from '../../entities/rock';
import type { Ship } from '../../entities/ship';
import type { ShipSpec } from '../../entities/ship-spec';
import { classicSpec } from '../../entities/ship-spec';
import type { Mood, ReadonlyRun } from '../../readonly-run';
import type { Mode, Run } from '../../run';
import { explode } from '../../systems/damage';
import { addShips, heal, launch } from '../../systems/lives';
import { award, endRun } from '../../systems/scoring';
import { TICK_SECONDS, ticks } from '../../time';
import { CLEARING, fillField, restock } from './field';
import type { StormNews, StormState } from './state';
import { multiplierOf, TOP_MULTIPLIER } from './state';
import type { StormRun, StormTuning } from './tuning';

const MINUTE = ticks(60);
/** One in flight, and always one to spare. */
const LIVES = 2;
const BARRELS = 2;
const SHOT_LIMIT = 100;
const RAM_DAMAGE = 1;
/** What a kill at rest adds to the multiplier, as a share of what the dive speed adds. */
const STANDING_GAIN = 0.2;
const RETURN_BLAST = { radius: CLEARING, damage: 1, byPlayer: false, hurtsShips: false };
const TENSION = { base: 0.25, byTheEnd: 0.4, perHeat: 0.035 };
const SKY = 4;

export function stormTicksLeft({ tick, tuning }: ReadonlyRun<StormTuning>): number {
  return Math.max(0, ticks(tuning.stormSeconds) - tick);
}

function report(run: Run, news: StormNews): void {
  run.events.push({ type: 'announced', news });
}

/** A wreck costs time and the multiplier, and the ship blasts its way back in. */
function tendShip(run: StormRun, ship: Ship): void {
  const { position } = ship.body;
  if (ship.status === 'flying' && run.tick % ticks(run.tuning.stormMendingGap) === 0) heal(ship, 1);
  if (ship.status !== 'wrecked' || ship.since < ticks(run.tuning.stormWreckSeconds)) return;
  ship.health = ship.maxHealth;
  ship.shield = 1;
  launch(run, ship, { x: position.x, y: position.y });
  explode(run, position, RETURN_BLAST);
}

export class Storm implements Mode {
  readonly id = 'storm';
  readonly buttons = ['fire', 'shield'] as const;
  readonly crashesScore = 'if survived';
  /** Only the clock ends a storm. */
  readonly endlessLives = true;
  readonly vast = true;
  readonly hasCrowd = true;

  constructor(readonly state: StormState) {}

  begin(run: StormRun): void {
    addShips(run, { players: 1, lives: LIVES, health: run.tuning.stormHealth });
    fillField(run, this.state.rocks);
    run.wave = 1;
    run.ships[0].protection = ticks(run.tuning.respawnProtection);
    report(run, { id: 'began' });
  }

  spec({ tuning }: ReadonlyRun<StormTuning>): ShipSpec {
    const spec = classicSpec(tuning);
    spec.topSpeed *= tuning.stormTopSpeedShare;
    spec.coastHalfLife *= tuning.stormCoastShare;
    spec.shieldSeconds = tuning.stormShieldSeconds;
    spec.shieldRecharge = tuning.stormShieldRecharge;
    spec.shotSpeed *= tuning.stormShotSpeedShare;
    spec.shotLife *= tuning.stormShotLifeShare;
    spec.holdGap *= tuning.stormShotGapShare;
    spec.tapGap = spec.holdGap;
    spec.barrels = BARRELS;
    spec.shotLimit = SHOT_LIMIT;
    spec.ramDamage = RAM_DAMAGE;
    spec.jumpRecharge = 0;
    return spec;
  }

  destroyed(run: StormRun, target: Rock | Enemy, byPlayer: boolean): void {
    if (!byPlayer || run.over) return;
    const { state } = this;
    const { stormDiveRange, stormDiveGain, stormDiveSpeed, stormRockPoints } = run.tuning;
    const { position, velocity } = run.ships[0].body;
    const nearness = Math.max(0, 1 - distance(position, target.body.position, run.arena) / stormDiveRange);
    award(run, stormRockPoints * multiplierOf(state), target);
    const gain = stormDiveGain * nearness * (STANDING_GAIN + velocity.length() / stormDiveSpeed);
    state.heat = Math.min(TOP_MULTIPLIER + 1, state.heat + gain);
    state.bestMultiplier = Math.max(state.bestMultiplier, multiplierOf(state));
  }

  advance(run: StormRun): void {
    const { state } = this;
    const { stormHitKeeps, stormCooling, stormSeconds } = run.tuning;
    const [ship] = run.ships;
    if (run.events.some(({ type }) => type === 'shipHurt')) state.heat *= stormHitKeeps;
    state.heat = ship.status === 'flying' ? Math.max(1, state.heat * (1 - stormCooling * TICK_SECONDS)) : 1;
    tendShip(run, ship);
    if (run.rocks.length < state.rocks) restock(run);
    if (stormTicksLeft(run) === 0) {
      ship.protection = ticks(stormSeconds);
      endRun(run);
    } else if (run.tick % MINUTE === 0) {
      run.wave++;
      report(run, { id: 'minutesLeft', minutes: Math.ceil(stormTicksLeft(run) / MINUTE) });
    }
  }

  mood({ tick, tuning }: ReadonlyRun<StormTuning>): Mood {
    const { base, byTheEnd, perHeat } = TENSION;
    return {
      tension: Math.min(1, base + (byTheEnd * tick) / ticks(tuning.stormSeconds) + perHeat * this.state.heat),
      sky: SKY,
    };
  }
}
