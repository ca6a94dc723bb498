import { Random } from '../../../math/random';
import { clamp } from '../../../math/scalar';
import { ENEMY_KINDS } from '../../enemies/kinds';
import type { Enemy, Pickup, Rock, Ship } from '../../entities';
import { ROCK_POINTS } from '../../entities/rock';
import type { Hull } from '../../entities/ship-spec';
import type { Input } from '../../input';
import { award, endRun, everyShipIsOut, type Run } from '../../run';
import { addShips } from '../../systems/ships';
import { TICKS_PER_SECOND, ticks } from '../../time';
import type { Briefing, Mode, Mood, Summary } from '../mode';
import { advise } from './advice';
import { flightOf, GOALS } from './goals';
import { choose, dock, enterSector, finishSector, lose, markCheckpoint, mopUp } from './journey';
import { ALL_LESSONS, currentLesson, isLearningBasics, teach } from './lessons';
import { dropLoot, takePickup, useItems } from './loot';
import { drawMap } from './map';
import { heal, levelOf, outfitOf } from './outfit';
import { REGIONS, STOPS } from './sectors';
import type { ExpeditionState } from './state';
import { BOOST_NAMES, BOOSTS, DIFFICULTIES, type DifficultyName, HULLS, type RelicName } from './tables';
import { type Outfit, UPGRADE_NAMES } from './upgrades';

const LEAVING_TICKS = ticks(4);
const ADRIFT_TICKS = ticks(2);
const MENDING_TICKS = ticks(4);

export interface ExpeditionOptions {
  seed: number;
  difficulty: DifficultyName;
  hull: Hull;
  lessons: boolean;
  knownRelics: RelicName[];
}

export class Expedition implements Mode {
  readonly id = 'expedition';
  readonly buttons = ['fire', 'hyperspace', 'shield', 'bomb', 'repair'] as const;
  readonly crashesScore = true;

  constructor(readonly state: ExpeditionState) {}

  static create({ seed, difficulty, hull, lessons, knownRelics }: ExpeditionOptions): Expedition {
    const progress = { coins: 0, inventory: { bombs: 2, repairKits: 1, upgrades: {} }, completed: 0 };
    return new Expedition({
      ...progress,
      difficulty,
      hull,
      phase: 'flight',
      map: drawMap(Random.seeded(seed + 1)),
      route: [0],
      checkpoint: { ...progress, score: 0, health: [] },
      retries: 0,
      relics: [],
      knownRelics,
      clock: 0,
      adrift: 0,
      tally: 0,
      report: '',
      boosts: {},
      held: [false, false],
      lessons: lessons ? [...ALL_LESSONS] : [],
      lessonTicks: 0,
    });
  }

  begin(run: Run, players: number): void {
    addShips(run, players, 1, this.spec(run).maxHealth);
    markCheckpoint(run, this.state);
    enterSector(run, this.state);
  }

  spec(run: Run): Outfit {
    return outfitOf(run, this.state);
  }

  destroyed(run: Run, target: Rock | Enemy, byPlayer: boolean): void {
    if (!byPlayer || this.state.phase !== 'flight') return;
    award(run, target.type === 'rock' ? ROCK_POINTS[target.size] : ENEMY_KINDS[target.kind].points, target);
    dropLoot(run, this.state, target);
  }

  collected(run: Run, kind: Pickup['kind']): void {
    takePickup(run, this.state, kind);
  }

  advance(run: Run, inputs: readonly Input[]): void {
    const { state } = this;
    const choice = inputs.find((input) => input.choice !== null)?.choice;
    if (choice) choose(run, state, choice);
    else if (state.phase === 'flight') this.fly(run, inputs);
    else if (state.phase === 'leaving' && ++state.clock >= LEAVING_TICKS) dock(run, state);
    else if (state.phase === 'leaving' && state.clock % 3 === 0) mopUp(run);
    if (state.phase === 'won') endRun(run);
  }

  interlude(): string | undefined {
    return ['dock', 'map', 'lost'].includes(this.state.phase) ? this.state.phase : undefined;
  }

  advise(run: Run, ship: Ship): Partial<Input> {
    return advise(run, this.state, ship);
  }

  mood(run: Run): Mood {
    const { phase, clock, completed, map } = this.state;
    const { sector } = flightOf(run, this.state);
    const pressed = sector.goal === 'boss' ? 0.85 : Math.min(0.75, clock / ticks(200) + run.rocks.length / 70);
    // The map already shows the sky that lies ahead.
    const region = phase === 'map' ? Math.floor((completed * REGIONS.length) / map.length) : sector.region;
    return { tension: phase === 'flight' ? pressed : 0, sky: REGIONS[region].sky };
  }

  briefing(run: Run): Briefing {
    const { state } = this;
    const flight = flightOf(run, state);
    const { objective, progress } =
      state.phase === 'flight' ? GOALS[flight.sector.goal].status(flight) : { objective: '', progress: 1 };
    const lesson = currentLesson(state);
    return {
      heading: `Sector ${run.wave} of ${STOPS} · ${flight.sector.name}`,
      objective,
      progress: clamp(progress, 0, 1),
      counters: [
        { name: 'Coins', icon: 'coin', value: String(state.coins) },
        { name: 'Bombs', icon: 'bomb', value: String(state.inventory.bombs), control: 'bomb' },
        { name: 'Repair kits', icon: 'repair', value: String(state.inventory.repairKits), control: 'repair' },
        ...BOOST_NAMES.filter((name) => state.boosts[name]).map((name) => ({
          name: 'Power-up',
          icon: 'boost' as const,
          value: `${BOOSTS[name].name} ${Math.ceil((state.boosts[name] ?? 0) / TICKS_PER_SECOND)}`,
        })),
      ],
      teaching: state.lessons.length > 0,
      lesson: lesson && { text: lesson.text, controls: lesson.controls },
    };
  }

  summary(run: Run): Summary {
    const { state } = this;
    const won = state.phase === 'won';
    return {
      title: won ? 'Expedition complete' : 'Expedition lost',
      story: won
        ? 'The Maw falls in on itself, and the stars behind it come out one by one. Your beacon marks the first safe road through the Deep. Others will follow it.'
        : `Your log ends in ${flightOf(run, state).sector.name}.`,
      facts: {
        Difficulty: DIFFICULTIES[state.difficulty].name,
        Hull: HULLS[state.hull].name,
        Sectors: `${state.completed} of ${STOPS}`,
        Upgrades: String(UPGRADE_NAMES.reduce((sum, name) => sum + levelOf(state, name), 0)),
        Relics: String(state.relics.length),
        Retries: String(state.retries),
      },
    };
  }

  private fly(run: Run, inputs: readonly Input[]): void {
    const { state } = this;
    const flight = flightOf(run, state);
    for (const name of BOOST_NAMES) if (state.boosts[name]) state.boosts[name]--;
    useItems(run, state, inputs);
    teach(run, state, inputs);
    if (isLearningBasics(state)) return;
    state.clock++;
    if (state.clock % MENDING_TICKS === 0)
      for (const ship of run.ships) if (ship.status !== 'out') heal(ship, this.spec(run).mending);
    if (everyShipIsOut(run)) {
      if (++state.adrift >= ADRIFT_TICKS) lose(run, state);
      return;
    }
    const outcome = GOALS[flight.sector.goal].advance(flight);
    if (outcome) finishSector(run, state, outcome === 'won');
  }
}
