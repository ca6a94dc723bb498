import type { Enemy } from '../../entities/enemy';
import type { Rock } from '../../entities/rock';
import type { ShipSpec } from '../../entities/ship-spec';
import { emit } from '../../events';
import type { ModeRules } from '../../run';
import { endRun } from '../../systems/scoring';
import { ticks } from '../../time';
import { actNumber } from './acts';
import { sendComets } from './comets';
import { Currents, drift } from './currents';
import type { Mix } from './field';
import { fillField, restock } from './field';
import { cool, payBonus, scoreKill, scoreNearMisses } from './scoring';
import { MIN_FOR_SET_PIECES, setOpening, stage } from './set-pieces';
import { addStormShip, stormSpec, tendShip } from './ship';
import type { ActsState } from './state';
import { report } from './state';
import type { ReadonlyStormRun, StormRun } from './tuning';
import { stormTicksLeft } from './tuning';

const IRON_SHARE = 0.06;

const mixOf = ({ tuning }: StormRun): Mix => ({
  volatile: tuning.stormLooseVolatiles,
  ice: tuning.stormIceShare,
  iron: IRON_SHARE,
});

export class Storm implements ModeRules {
  readonly crashesScore = 'never';
  readonly hasEndlessLives = true;
  readonly hasLargeArena = true;
  readonly hasLightRocks = true;
  readonly hasFullDynamics = true;
  readonly aimsThrowsAtGiants = true;
  private readonly currents = new Currents();
  private fitted: { tuning: object; spec: ShipSpec } | undefined;

  constructor(private readonly state: ActsState) {}

  private get hasSetPieces(): boolean {
    return this.state.rocks >= MIN_FOR_SET_PIECES;
  }

  begin(run: StormRun): void {
    addStormShip(run);
    if (this.hasSetPieces) setOpening(run);
    fillField(run, this.state.rocks - run.rocks.length, mixOf(run));
    run.wave = 1;
    report(run, { id: 'act', act: 1, bonus: 0 });
  }

  shipSpec({ tuning }: ReadonlyStormRun): ShipSpec {
    if (this.fitted?.tuning !== tuning)
      this.fitted = { tuning, spec: Object.assign(stormSpec(tuning), { tetherReach: tuning.tetherReach }) };
    return this.fitted.spec;
  }

  beforeStep(run: StormRun): void {
    drift(run, this.currents.follow(run, this.state.heart));
  }

  afterStep(run: StormRun): void {
    if (!run.over) scoreNearMisses(run, this.state);
  }

  onDestroyed(run: StormRun, target: Rock | Enemy, player: number | null): void {
    if (player !== null && !run.over) scoreKill(run, this.state, target);
  }

  endTick(run: StormRun): void {
    const { state } = this;
    const [ship] = run.ships;
    cool(run, state);
    tendShip(run, ship, run.tuning.stormDownSeconds);
    if (run.rocks.length < state.rocks) restock(run, mixOf(run));
    if (stormTicksLeft(run) === 0) {
      payBonus(run, state);
      ship.protection = ticks(run.tuning.stormSeconds);
      state.comets = [];
      endRun(run);
      return;
    }
    if (actNumber(run) > run.wave) {
      run.wave = actNumber(run);
      emit(run, { type: 'waveCleared' });
      report(run, { id: 'act', act: run.wave, bonus: payBonus(run, state) });
    }
    if (!this.hasSetPieces) return;
    stage(run, state, this.currents.follow(run, state.heart));
    sendComets(run, state);
  }
}
