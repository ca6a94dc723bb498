import { compounded } from '../../../math/scalar';
import type { Point } from '../../../math/wrap';
import type { Enemy } from '../../entities/enemy';
import type { Pickup } from '../../entities/pickup';
import type { Rock } from '../../entities/rock';
import type { ReadonlyShip, Ship } from '../../entities/ship';
import type { Input } from '../../input';
import type { Errand, Mood, Orbiter, ReadonlyRun, Warning, Waypoint } from '../../readonly-run';
import type { Blow, Mode } from '../../run';
import { AT_REST } from '../../systems/bodies';
import { cometWarnings, launchComets } from '../../systems/comets';
import { addShips, everyShipIsOut } from '../../systems/lives';
import { awardKill, endRun } from '../../systems/scoring';
import { ticks } from '../../time';
import { advise } from './advice';
import { countEnemies, menaceOf } from './field/director';
import type { Flight } from './field/flight';
import { flightOf } from './field/flight';
import { keepTogether } from './field/leash';
import { stockRocks } from './field/rocks';
import { carryRocks, feedStreams, hasStreams, streamAt } from './field/streams';
import { GOALS } from './goals';
import { bossOf } from './goals/boss';
import type { Goal } from './goals/goal';
import { followNeglect } from './goals/neglect';
import { useItems } from './items';
import { choose, dock, enterSector, finishSector, lose, markCheckpoint, mopUp } from './journey';
import { isLearningBasics, teach } from './lessons';
import { dropLoot, takePickup } from './loot';
import { reactToEvents, withModules, workModules } from './modules';
import { MODULES } from './modules/table';
import { healSurvivors, outfitOf } from './outfit';
import { isRewarded } from './overtime';
import { REGIONS, STOPS_PER_REGION } from './sectors';
import type { ExpeditionState } from './state';
import { currentSector } from './state';
import { BOOST_NAMES } from './tables';
import type { ExpeditionRun, ReadonlyExpeditionRun } from './tuning';
import type { Outfit } from './upgrades';

const LEAVING_TICKS = ticks(4);
/** As a sector ends, the enemies that are left blow up at one in this many ticks. */
const MOP_UP_TICKS = 3;
const ADRIFT_TICKS = ticks(2);
const MENDING_TICKS = ticks(4);
const LEARNER_COVER = ticks(2);
/** Once it has been outrun, a collapse falls back by this much in a tick. */
const FIRE_RETREAT = 0.3;
/** It would reach 1 with this much menace about. */
const TENSION = { resting: 0.15, peak: 0.3, menace: 22, boss: 0.45, perPhase: 0.18 };

export class Expedition implements Mode {
  readonly id = 'expedition';
  readonly vast = true;
  readonly sight = 44;
  readonly hasFullDynamics = true;
  readonly buttons = ['fire', 'tether', 'shield', 'hyperspace', 'bomb', 'repair'] as const;
  readonly crashesScore = 'always';

  constructor(readonly state: ExpeditionState) {}

  begin(run: ExpeditionRun, players: number): void {
    addShips(run, { players, lives: 1, health: this.spec(run).maxHealth });
    markCheckpoint(run, this.state);
    enterSector(run, this.state);
  }

  spec(run: ReadonlyExpeditionRun, ship?: ReadonlyShip): Outfit {
    return outfitOf(run, this.state, ship);
  }

  toughness({ tuning }: ExpeditionRun): number {
    return compounded(tuning.toughnessPerSector, this.state.completed);
  }

  beforeStep(run: ExpeditionRun): void {
    carryRocks(run, this.state);
    keepTogether(run);
  }

  struck(run: ExpeditionRun, blow: Blow): void {
    withModules({ run, state: this.state }, run.ships[blow.player], 'struck', (module, use) =>
      module.struck?.(use, blow),
    );
  }

  spares(run: ExpeditionRun, ship: Ship): boolean {
    withModules({ run, state: this.state }, ship, 'spares', (module, use) => module.spares?.(use));
    return ship.health > 0;
  }

  destroyed(run: ExpeditionRun, target: Rock | Enemy, player: number | null): void {
    if (player === null || this.state.phase !== 'flight') return;
    if (isRewarded(this.state, target)) awardKill(run, target);
    dropLoot(run, this.state, target);
    withModules({ run, state: this.state }, run.ships[player], 'killed', (module, use) => module.killed?.(use, target));
  }

  collected(run: ExpeditionRun, kind: Pickup['kind']): void {
    takePickup(run, this.state, kind);
  }

  advance(run: ExpeditionRun, inputs: readonly Input[]): void {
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

  interlude(): string | undefined {
    return ['dock', 'map', 'lost'].includes(this.state.phase) ? this.state.phase : undefined;
  }

  advise(run: ReadonlyExpeditionRun, ship: ReadonlyShip): Partial<Input> {
    return advise(run, this.state, ship);
  }

  errand(run: ReadonlyExpeditionRun, ship: ReadonlyShip): Errand | undefined {
    return this.goal?.errand?.(run, this.state, ship);
  }

  waypoints(run: ReadonlyExpeditionRun): Waypoint[] {
    return this.goal?.waypoints?.(run, this.state) ?? [];
  }

  warnings(): Warning[] {
    return cometWarnings(this.state.scene);
  }

  currentAt(run: ReadonlyRun, at: Point): Point {
    return this.goal && hasStreams(this.state) ? streamAt(run, at) : AT_REST;
  }

  fireFront(): number | undefined {
    const { phase, scene, clock } = this.state;
    if (scene.goal !== 'outrun' || !['flight', 'leaving', 'lost'].includes(phase)) return undefined;
    return scene.site.x - (phase === 'leaving' ? clock * FIRE_RETREAT : 0);
  }

  fittings(): string[] {
    const { weapon, modules, inventory } = this.state;
    return [weapon, ...Object.keys(inventory.upgrades), ...modules];
  }

  orbiters({ tick }: ReadonlyRun): Orbiter[] {
    return this.state.modules.flatMap((name) => MODULES[name].orbiters?.(tick) ?? []);
  }

  mood(run: ReadonlyRun): Mood {
    const { phase, completed, scene, route } = this.state;
    // The map already shows the sky that lies ahead.
    const step = phase === 'map' ? completed : route.length - 1;
    const { name, skies } =
      REGIONS[phase === 'map' ? Math.floor(step / STOPS_PER_REGION) : currentSector(this.state).region];
    const sky = skies[(step % STOPS_PER_REGION) % skies.length];
    if (phase !== 'flight') return { tension: 0, sky, music: phase === 'leaving' ? name : 'dock' };
    const boss = bossOf(run);
    if (boss) return { tension: TENSION.boss + TENSION.perPhase * boss.phase, sky, music: 'boss' };
    const tension = Math.min(1, (scene.isPeak ? TENSION.peak : TENSION.resting) + menaceOf(run) / TENSION.menace);
    return { tension, sky, music: name };
  }

  /** While there is one to meet. */
  private get goal(): Goal | undefined {
    return this.state.phase === 'flight' ? GOALS[this.state.scene.goal] : undefined;
  }

  private fly(run: ExpeditionRun, inputs: readonly Input[]): void {
    const { state } = this;
    for (const name of BOOST_NAMES) if (state.boosts[name]) state.boosts[name]--;
    useItems(run, state, inputs);
    teach(run, state, inputs);
    const flight = flightOf(run, state);
    workModules(flight, inputs);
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
    if (state.clock % MENDING_TICKS === 0) healSurvivors(run, this.spec(run).mending);
    if (everyShipIsOut(run)) {
      if (++state.adrift >= ADRIFT_TICKS) lose(run, state);
      return;
    }
    countEnemies(flight);
    feedStreams(flight);
    launchComets(run, state.scene);
    const goal = GOALS[state.scene.goal];
    const isNeglected = !goal.isPassive && followNeglect(flight, inputs);
    const outcome = goal.advance(flight);
    if (outcome === 'failed' || (outcome === 'won' && !isNeglected)) finishSector(run, state, outcome === 'won');
  }
}
