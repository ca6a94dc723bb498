import type { Enemy } from '../../entities/enemy';
import type { Pickup } from '../../entities/pickup';
import type { Rock } from '../../entities/rock';
import type { ReadonlyShip } from '../../entities/ship';
import type { Input } from '../../input';
import type { Mood, ReadonlyRun } from '../../readonly-run';
import type { Mode } from '../../run';
import { addShips, everyShipIsOut } from '../../systems/lives';
import { awardKill, endRun } from '../../systems/scoring';
import { ticks } from '../../time';
import { advise } from './advice';
import { GOALS } from './goals';
import { flightOf } from './goals/goal';
import { useItems } from './items';
import { choose, dock, enterSector, finishSector, lose, markCheckpoint, mopUp } from './journey';
import { isLearningBasics, teach } from './lessons';
import { dropLoot, takePickup } from './loot';
import { healSurvivors, outfitOf } from './outfit';
import { REGIONS, STOPS_PER_REGION } from './sectors';
import type { ExpeditionState } from './state';
import { currentSector } from './state';
import { BOOST_NAMES } from './tables';
import type { ExpeditionRun, ReadonlyExpeditionRun } from './tuning';
import type { Outfit } from './upgrades';

const LEAVING_TICKS = ticks(4);
/** As a sector ends, what is left blows up at one thing in this many ticks. */
const MOP_UP_TICKS = 3;
const ADRIFT_TICKS = ticks(2);
const MENDING_TICKS = ticks(4);
/** Outside a boss fight it rises with the clock and the rocks, and would reach 1 with this much of either. */
const TENSION = { boss: 0.85, most: 0.75, ticks: ticks(200), rocks: 70 };

export class Expedition implements Mode {
  readonly id = 'expedition';
  readonly followed = true;
  readonly hasFullDynamics = true;
  readonly buttons = ['fire', 'tether', 'shield', 'hyperspace', 'bomb', 'repair'] as const;
  readonly crashesScore = 'always';

  constructor(readonly state: ExpeditionState) {}

  begin(run: ExpeditionRun, players: number): void {
    addShips(run, { players, lives: 1, health: this.spec(run).maxHealth });
    markCheckpoint(run, this.state);
    enterSector(run, this.state);
  }

  spec(run: ReadonlyExpeditionRun): Outfit {
    return outfitOf(run, this.state);
  }

  destroyed(run: ExpeditionRun, target: Rock | Enemy, byPlayer: boolean): void {
    if (!byPlayer || this.state.phase !== 'flight') return;
    awardKill(run, target);
    dropLoot(run, this.state, target);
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

  mood(run: ReadonlyRun): Mood {
    const { phase, clock, completed } = this.state;
    const sector = currentSector(this.state);
    const rising = Math.min(TENSION.most, clock / TENSION.ticks + run.rocks.length / TENSION.rocks);
    const pressed = sector.goal === 'boss' ? TENSION.boss : rising;
    // The map already shows the sky that lies ahead.
    const region = phase === 'map' ? Math.floor(completed / STOPS_PER_REGION) : sector.region;
    return { tension: phase === 'flight' ? pressed : 0, sky: REGIONS[region].sky };
  }

  private fly(run: ExpeditionRun, inputs: readonly Input[]): void {
    const { state } = this;
    for (const name of BOOST_NAMES) if (state.boosts[name]) state.boosts[name]--;
    useItems(run, state, inputs);
    teach(run, state, inputs);
    if (isLearningBasics(state)) return;
    state.clock++;
    if (state.clock % MENDING_TICKS === 0) healSurvivors(run, this.spec(run).mending);
    if (everyShipIsOut(run)) {
      if (++state.adrift >= ADRIFT_TICKS) lose(run, state);
      return;
    }
    const flight = flightOf(run, state);
    const outcome = GOALS[flight.sector.goal].advance(flight);
    if (outcome) finishSector(run, state, outcome === 'won');
  }
}
