import { compounded } from '../../../math/scalar';
import type { Enemy } from '../../entities/enemy';
import type { Pickup } from '../../entities/pickup';
import type { Rock } from '../../entities/rock';
import type { ReadonlyShip, Ship } from '../../entities/ship';
import type { Input } from '../../input';
import type { ModeRules } from '../../run';
import { launchComets } from '../../systems/comets';
import { addShips, everyShipIsOut } from '../../systems/lives';
import { awardKill, endRun } from '../../systems/scoring';
import { ticks } from '../../time';
import type { ShotHit } from '../rules';
import { countEnemies } from './field/director';
import type { Flight } from './field/flight';
import { flightOf } from './field/flight';
import { keepTogether } from './field/leash';
import { stockRocks } from './field/rocks';
import { carryRocks, feedStreams } from './field/streams';
import { GOALS } from './goals';
import { trackNeglect } from './goals/neglect';
import { useItems } from './items';
import { choose, dock, enterSector, finishSector, lose, markCheckpoint, mopUp } from './journey';
import { isLearningBasics, teach } from './lessons';
import { dropLoot, takePickup } from './loot';
import { reactToEvents, updateModules, withModules } from './modules';
import { healSurvivors, outfitOf } from './outfit';
import { isRewarded } from './overtime';
import type { ExpeditionState } from './state';
import { BOOST_NAMES } from './tables';
import type { ExpeditionRun, ReadonlyExpeditionRun } from './tuning';
import type { Outfit } from './upgrades';

const LEAVING_TICKS = ticks(4);
const MOP_UP_TICKS = 3;
const ADRIFT_TICKS = ticks(2);
const MENDING_TICKS = ticks(4);
const LEARNER_COVER = ticks(2);

export class Expedition implements ModeRules {
  readonly hasLargeArena = true;
  readonly hasFullDynamics = true;
  readonly crashesScore = 'always';

  constructor(private readonly state: ExpeditionState) {}

  begin(run: ExpeditionRun, players: number): void {
    addShips(run, { players, lives: 1, health: this.shipSpec(run).maxHealth });
    markCheckpoint(run, this.state);
    enterSector(run, this.state);
  }

  shipSpec(run: ReadonlyExpeditionRun, ship?: ReadonlyShip): Outfit {
    return outfitOf(run, this.state, ship);
  }

  enemyHealthFactor({ tuning }: ExpeditionRun): number {
    return compounded(tuning.toughnessPerSector, this.state.completed);
  }

  beforeStep(run: ExpeditionRun): void {
    carryRocks(run, this.state);
    keepTogether(run);
  }

  onShotHit(run: ExpeditionRun, hit: ShotHit): void {
    withModules({ run, state: this.state }, run.ships[hit.player], 'onShotHit', (module, context) =>
      module.onShotHit?.(context, hit),
    );
  }

  preventsWreck(run: ExpeditionRun, ship: Ship): boolean {
    withModules({ run, state: this.state }, ship, 'onFatalHit', (module, context) => module.onFatalHit?.(context));
    return ship.health > 0;
  }

  onDestroyed(run: ExpeditionRun, target: Rock | Enemy, player: number | null): void {
    if (player === null || this.state.phase !== 'flight') return;
    if (isRewarded(this.state, target)) awardKill(run, target);
    dropLoot(run, this.state, target);
    withModules({ run, state: this.state }, run.ships[player], 'onKill', (module, context) =>
      module.onKill?.(context, target),
    );
  }

  onCollected(run: ExpeditionRun, kind: Pickup['kind']): void {
    takePickup(run, this.state, kind);
  }

  endTick(run: ExpeditionRun, inputs: readonly Input[]): void {
    const { state } = this;
    const { phase } = state;
    inputs.some(({ choice }) => choice !== null && choose(run, state, choice));
    // A phase's clock starts with the tick after the choice that began it.
    if (state.phase !== phase) return;
    if (state.phase === 'flight') this.fly(run, inputs);
    else if (state.phase === 'leaving' && ++state.clock >= LEAVING_TICKS) dock(run, state);
    else if (state.phase === 'leaving' && state.clock % MOP_UP_TICKS === 0) mopUp(run);
    if (state.phase === 'won') endRun(run);
  }

  pendingChoice(): string | undefined {
    return ['dock', 'map', 'lost'].includes(this.state.phase) ? this.state.phase : undefined;
  }

  private fly(run: ExpeditionRun, inputs: readonly Input[]): void {
    const { state } = this;
    for (const name of BOOST_NAMES) if (state.boosts[name]) state.boosts[name]--;
    useItems(run, state, inputs);
    teach(run, state, inputs);
    const flight = flightOf(run, state);
    updateModules(flight, inputs);
    stockRocks(flight);
    this.pursueGoal(flight, inputs);
    reactToEvents(flight);
    for (const event of run.events) if (event.type === 'shipDestroyed') state.wreckedBy = event.cause;
  }

  private pursueGoal(flight: Flight, inputs: readonly Input[]): void {
    const { run, state } = flight;
    if (isLearningBasics(state) && !everyShipIsOut(run)) {
      for (const ship of run.ships) ship.protection = Math.max(ship.protection, LEARNER_COVER);
      return;
    }
    state.clock++;
    if (state.clock % MENDING_TICKS === 0) healSurvivors(run, this.shipSpec(run).mending);
    if (everyShipIsOut(run)) {
      if (++state.adrift >= ADRIFT_TICKS) lose(run, state);
      return;
    }
    countEnemies(flight);
    feedStreams(flight);
    launchComets(run, state.scene);
    const goal = GOALS[state.scene.goal];
    const isNeglected = !goal.isPassive && trackNeglect(flight, inputs);
    const outcome = goal.advance(flight);
    if (outcome === 'failed' || (outcome === 'won' && !isNeglected)) finishSector(run, state, outcome === 'won');
  }
}
