import { distance } from '../../../math/wrap';
import type { Enemy } from '../../entities/enemy';
import type { Rock } from '../../entities/rock';
import type { ShipSpec } from '../../entities/ship-spec';
import type { ReadonlyRun } from '../../readonly-run';
import type { ModeRules } from '../../run';
import { award, endRun } from '../../systems/scoring';
import { TICK_SECONDS, ticks } from '../../time';
import type { Mix } from './field';
import { fillField, restock } from './field';
import { addStormShip, stormSpec, tendShip } from './ship';
import type { FirstStormState } from './state';
import { multiplierOf, report, TOP_MULTIPLIER } from './state';
import type { StormRun, StormTuning } from './tuning';
import { stormTicksLeft } from './tuning';

const MINUTE = ticks(60);
/** What a kill at rest adds to the multiplier, as a share of what the dive speed adds. */
const STANDING_GAIN = 0.2;

const firstMix = ({ tuning }: StormRun): Mix => ({ volatile: tuning.stormVolatileShare, ice: tuning.stormIceShare });

/** Release 1's Storm, with no tether and no acts, so that a run which it saved can be finished. These rules are final. */
export class FirstStorm implements ModeRules {
  readonly crashesScore = 'ifSurvived';
  readonly hasEndlessLives = true;
  readonly hasLargeArena = true;
  readonly hasLightRocks = true;

  constructor(private readonly state: FirstStormState) {}

  begin(run: StormRun): void {
    addStormShip(run);
    fillField(run, this.state.rocks, firstMix(run));
    run.wave = 1;
    report(run, { id: 'began' });
  }

  shipSpec({ tuning }: ReadonlyRun<StormTuning>): ShipSpec {
    return stormSpec(tuning);
  }

  onDestroyed(run: StormRun, target: Rock | Enemy, player: number | null): void {
    if (player === null || run.over) return;
    const { state } = this;
    const { stormDiveRange, stormDiveGain, stormDiveSpeed, stormRockPoints } = run.tuning;
    const { position, velocity } = run.ships[0].body;
    const nearness = Math.max(0, 1 - distance(position, target.body.position, run.arena) / stormDiveRange);
    award(run, stormRockPoints * multiplierOf(state), target);
    const gain = stormDiveGain * nearness * (STANDING_GAIN + velocity.length() / stormDiveSpeed);
    state.heat = Math.min(TOP_MULTIPLIER + 1, state.heat + gain);
    state.bestMultiplier = Math.max(state.bestMultiplier, multiplierOf(state));
  }

  endTick(run: StormRun): void {
    const { state } = this;
    const { stormHitKeeps, stormCooling, stormSeconds } = run.tuning;
    const [ship] = run.ships;
    if (run.events.some(({ type }) => type === 'shipHurt')) state.heat *= stormHitKeeps;
    state.heat = ship.status === 'flying' ? Math.max(1, state.heat * (1 - stormCooling * TICK_SECONDS)) : 1;
    tendShip(run, ship, run.tuning.stormWreckSeconds);
    if (run.rocks.length < state.rocks) restock(run, firstMix(run));
    if (stormTicksLeft(run) === 0) {
      ship.protection = ticks(stormSeconds);
      endRun(run);
    } else if (run.tick % MINUTE === 0) {
      run.wave++;
      report(run, { id: 'minutesLeft', minutes: Math.ceil(stormTicksLeft(run) / MINUTE) });
    }
  }
}
