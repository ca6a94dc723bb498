import { ENEMY_KINDS, type EnemyName } from '../../enemies/kinds';
import { launchSaucer } from '../../enemies/saucers';
import type { Enemy, Structure } from '../../entities';
import type { Run } from '../../run';
import { destroy } from '../../systems/damage';
import { entrySpot, flyingShips, polar } from '../../systems/places';
import { driftIn, hurlAt } from '../../systems/rocks';
import { addEnemy, addStructure } from '../../systems/spawn';
import { TICKS_PER_SECOND, ticks } from '../../time';
import { type GoalName, SECTORS, type Sector } from './sectors';
import { currentStop, type ExpeditionState } from './state';
import { DIFFICULTIES } from './tables';

/** A sector in flight. `crowd` is about 1 in the first, and grows with region, threat and difficulty. */
export interface Flight {
  run: Run;
  state: ExpeditionState;
  sector: Sector;
  crowd: number;
}

export interface Goal {
  name: string;
  begin?(flight: Flight): void;
  /** One tick. A sector that is failed still ends, but pays nothing. */
  advance(flight: Flight): 'won' | 'failed' | undefined;
  status(flight: Flight): { objective: string; progress: number };
}

/** By region. A ship that has been fitted out gets through a wave much faster. */
const WAVES = [5, 7, 9];
const STORM_TICKS = ticks(135);
const WATCH_TICKS = ticks(150);
const GATHER_TICKS = ticks(180);
const METEOR_LIFE = ticks(7);
const MOST_ROCKS = 45;
const MOST_ENEMIES = 9;
const CENTRE = { x: 0, y: 0 };

export function flightOf(run: Run, state: ExpeditionState): Flight {
  const { sector: name, threat } = currentStop(state);
  const sector = SECTORS[name];
  const crowd =
    (0.8 + 0.2 * threat + 0.4 * sector.region) *
    DIFFICULTIES[state.difficulty].crowd *
    (0.75 + 0.25 * run.ships.length);
  return { run, state, sector, crowd };
}

function every({ state, crowd }: Flight, seconds: number): boolean {
  return state.clock % ticks(seconds / crowd) === 0;
}

function timeLeft({ state }: Flight, limit: number): string {
  return `${Math.max(0, Math.ceil((limit - state.clock) / TICKS_PER_SECOND))} s`;
}

function sendEnemy({ run, sector }: Flight): void {
  const kind: EnemyName = run.random.pick(sector.enemies);
  if (run.enemies.length >= MOST_ENEMIES) return;
  if (kind === 'largeSaucer' || kind === 'smallSaucer') launchSaucer(run, kind);
  else addEnemy(run, kind, entrySpot(run, ENEMY_KINDS[kind].radius), polar(run.random.spread(3), 5));
}

/** Rocks are thrown at a target, in surges, and meteors that miss burn out. */
function bombard(flight: Flight, target: { x: number; y: number }, gap: number, speed: number): void {
  const { run, state, sector } = flight;
  const surging = state.clock % ticks(30) > ticks(19);
  if (every(flight, surging ? gap / 2 : gap) && run.rocks.length < MOST_ROCKS) {
    hurlAt(
      run,
      run.random.pick(sector.rocks),
      run.random.pick([1, 1, 2]),
      target,
      speed * run.random.range(0.85, 1.15),
    );
  }
  for (const rock of run.rocks)
    if (rock.kind === 'meteor' && run.tick - rock.born > METEOR_LIFE && !rock.body.removed) destroy(run, rock, false);
  if (every(flight, 24)) sendEnemy(flight);
}

const stationOf = (run: Run): Structure | undefined => run.structures.find(({ kind }) => kind === 'station');
const bossOf = (run: Run): Enemy | undefined => run.enemies.find(({ kind }) => ENEMY_KINDS[kind].title);
const quota = ({ state, sector }: Flight): number => 22 + 4 * currentStop(state).threat + 12 * sector.region;

export const GOALS: Record<GoalName, Goal> = {
  clear: {
    name: 'Clear the field',
    advance(flight) {
      const { run, state, sector, crowd } = flight;
      if (run.rocks.length > 0 && state.tally > 1 && state.clock % ticks(20) === 0 && run.enemies.length === 0)
        sendEnemy(flight);
      // The next wave does not wait for the last pebble, so there is no hunt for it until the end.
      const isLast = state.tally >= WAVES[sector.region];
      if (run.rocks.length + run.enemies.length > (isLast ? 0 : 1)) return undefined;
      if (isLast) return 'won';
      state.tally++;
      for (let left = Math.round((2 + (4 * state.tally) / WAVES[sector.region]) * crowd); left > 0; left--)
        driftIn(run, run.random.pick(sector.rocks));
      for (let left = Math.floor(state.tally * crowd * 0.4); left > 0; left--) sendEnemy(flight);
      return undefined;
    },
    status: ({ state, sector }) => ({
      objective: `Clear the field · wave ${Math.max(1, state.tally)} of ${WAVES[sector.region]}`,
      progress: Math.max(0, state.tally - 1) / WAVES[sector.region],
    }),
  },

  survive: {
    name: 'Survive the storm',
    advance(flight) {
      const ships = flyingShips(flight.run);
      bombard(
        flight,
        ships[flight.state.clock % Math.max(1, ships.length)]?.body.position ?? CENTRE,
        2,
        15 + 2 * flight.sector.region,
      );
      return flight.state.clock >= STORM_TICKS ? 'won' : undefined;
    },
    status: (flight) => ({
      objective: `Survive the storm · ${timeLeft(flight, STORM_TICKS)}`,
      progress: flight.state.clock / STORM_TICKS,
    }),
  },

  protect: {
    name: 'Protect the station',
    begin({ run, state }) {
      addStructure(run, 'station', CENTRE, 4.2, Math.round(420 / Math.sqrt(DIFFICULTIES[state.difficulty].exposure)));
    },
    advance(flight) {
      bombard(flight, CENTRE, 4.4, 8);
      if (!stationOf(flight.run)) return 'failed';
      return flight.state.clock >= WATCH_TICKS ? 'won' : undefined;
    },
    status(flight) {
      const station = stationOf(flight.run);
      return {
        objective: `Protect the station · ${timeLeft(flight, WATCH_TICKS)}`,
        progress: station ? station.health / station.maxHealth : 0,
      };
    },
  },

  gather: {
    name: 'Gather ore',
    advance(flight) {
      const { run, state, sector, crowd } = flight;
      const ore = run.rocks.filter((rock) => rock.kind === 'ore').length;
      if (state.clock % ticks(4) === 1 && ore < 4) driftIn(run, 'ore');
      if (every(flight, 7) && run.rocks.length - ore < 7 * crowd) driftIn(run, run.random.pick(sector.rocks));
      if (every(flight, 22)) sendEnemy(flight);
      if (state.tally >= quota(flight)) return 'won';
      return state.clock >= GATHER_TICKS ? 'failed' : undefined;
    },
    status: (flight) => ({
      objective: `Gather ore · ${flight.state.tally} of ${quota(flight)} · ${timeLeft(flight, GATHER_TICKS)}`,
      progress: flight.state.tally / quota(flight),
    }),
  },

  boss: {
    name: 'Boss',
    begin({ run, state, sector }) {
      const boss = addEnemy(run, sector.enemies[0], { x: 0, y: run.arena.height * 0.18 }, CENTRE);
      const health = boss.health * DIFFICULTIES[state.difficulty].bossHealth * (0.4 + 0.6 * run.ships.length);
      Object.assign(boss, { health, maxHealth: health, angle: -Math.PI / 2, cooldown: ticks(4) });
    },
    advance(flight) {
      const { run, sector } = flight;
      if (every(flight, 16) && run.rocks.length < 5) driftIn(run, run.random.pick(sector.rocks));
      return bossOf(run) ? undefined : 'won';
    },
    status({ run }) {
      const boss = bossOf(run);
      return {
        objective: boss ? `${ENEMY_KINDS[boss.kind].title} · shoot the marked weak points` : '',
        progress: boss ? boss.health / boss.maxHealth : 0,
      };
    },
  },
};
