import { award, endRun, type Run, startWave } from '../../run';
import { destroy } from '../../systems/damage';
import { collect } from '../../systems/pickups';
import { homeOf, launch, setStatus } from '../../systems/ships';
import { addStructure } from '../../systems/spawn';
import { buy } from './dock';
import { flightOf, GOALS } from './goals';
import { payReward } from './loot';
import { outfitOf } from './outfit';
import { STOPS } from './sectors';
import { currentStop, type ExpeditionState } from './state';
import { DIFFICULTIES } from './tables';

// The way from one phase of the campaign to the next: flight, leaving, dock, map, and flight again.

/** A ship comes back from a wreck, or from a checkpoint, with at least this share of its health. */
const LEAST_HEALTH = 0.8;
const SECTOR_POINTS = 1000;

function enter(run: Run, state: ExpeditionState, phase: ExpeditionState['phase']): void {
  Object.assign(state, { phase, clock: 0, adrift: 0 });
  run.events.push({ type: 'crossroads' });
}

function emptyField(run: Run, state: ExpeditionState): void {
  for (const disc of run.plane.discs) if (disc.owner.type !== 'ship') run.plane.remove(disc);
  for (const ship of run.ships) setStatus(ship, 'docked');
  state.boosts = {};
}

export function markCheckpoint(run: Run, state: ExpeditionState): void {
  const { coins, completed, inventory } = state;
  const health = run.ships.map((ship) => ship.health);
  state.checkpoint = {
    coins,
    inventory: { ...inventory, upgrades: { ...inventory.upgrades } },
    completed,
    score: run.score,
    health,
  };
}

export function enterSector(run: Run, state: ExpeditionState): void {
  const flight = flightOf(run, state);
  const { width, height } = run.arena;
  const { name, goal, wells } = flight.sector;
  enter(run, state, 'flight');
  state.tally = 0;
  run.wave = state.completed;
  startWave(run);
  run.events.push({ type: 'announced', text: name });
  for (const ship of run.ships) {
    launch(run, ship, {
      x: homeOf(ship.player, run.ships.length).x,
      y: GOALS[goal].begin ? -height * (goal === 'boss' ? 0.32 : 0.15) : 0,
    });
    Object.assign(ship, { shield: 1, jumpRecharge: 0 });
  }
  const side = run.random.pick([-1, 1]);
  for (let at = 0; at < wells; at++)
    addStructure(run, 'well', { x: side * (1 - 2 * at) * width * 0.27, y: (1 - 2 * at) * height * 0.2 }, 1.5);
  GOALS[goal].begin?.(flight);
}

/** The goal is met or missed. What is left of the danger blows up, and the loot flies in. */
export function finishSector(run: Run, state: ExpeditionState, won: boolean): void {
  const { name } = flightOf(run, state).sector;
  enter(run, state, 'leaving');
  state.report = won ? payReward(run, state) : `${name} was lost, and pays nothing.`;
  if (won) award(run, SECTOR_POINTS * currentStop(state).threat, run.ships[0]);
  for (const shot of run.shots) if (shot.player === null) run.plane.remove(shot.body);
  for (const ship of run.ships) ship.protection = 600;
  run.events.push({ type: 'waveCleared' }, { type: 'announced', text: won ? 'Sector complete' : 'Objective failed' });
}

export function mopUp(run: Run): void {
  const next = run.enemies[0] ?? run.rocks[0];
  if (next) destroy(run, next, false);
}

export function dock(run: Run, state: ExpeditionState): void {
  for (const pickup of run.pickups) collect(run, pickup);
  for (const ship of run.ships) {
    if (ship.status === 'out') Object.assign(ship, { lives: 1, health: Math.ceil(ship.maxHealth * LEAST_HEALTH) });
    else run.events.push({ type: 'warped', arriving: false, x: ship.body.position.x, y: ship.body.position.y });
  }
  emptyField(run, state);
  Object.assign(state, { completed: state.completed + 1, lessons: [], lessonTicks: 0 });
  enter(run, state, state.completed === STOPS ? 'won' : 'dock');
  if (state.phase === 'dock') markCheckpoint(run, state);
}

export function lose(run: Run, state: ExpeditionState): void {
  enter(run, state, 'lost');
  if (!DIFFICULTIES[state.difficulty].checkpoints) endRun(run);
}

function returnToCheckpoint(run: Run, state: ExpeditionState): void {
  const { score, health, ...progress } = state.checkpoint;
  emptyField(run, state);
  Object.assign(state, progress, {
    route: state.route.slice(0, Math.max(1, progress.completed)),
    retries: state.retries + 1,
  });
  state.report = 'Back at your last checkpoint, with its coins to spend again.';
  run.score = score;
  run.wave = state.route.length;
  const { maxHealth } = outfitOf(run, state);
  for (const ship of run.ships) {
    Object.assign(ship, {
      lives: 1,
      maxHealth,
      health: Math.min(maxHealth, Math.max(health[ship.player] ?? 0, Math.ceil(maxHealth * LEAST_HEALTH))),
    });
  }
  markCheckpoint(run, state);
  if (state.completed === 0) enterSector(run, state);
  else enter(run, state, 'dock');
}

/** A choice that the present phase does not offer does nothing. */
export function choose(run: Run, state: ExpeditionState, choice: string): void {
  const { phase } = state;
  const lane = currentStop(state).exits.find((exit) => choice === `lane:${exit}`);
  if (choice === 'skip-lessons') Object.assign(state, { lessons: [], lessonTicks: 0 });
  else if (phase === 'dock' && choice === 'launch') enter(run, state, 'map');
  else if (phase === 'map' && choice === 'dock') enter(run, state, 'dock');
  else if (phase === 'lost' && choice === 'checkpoint') returnToCheckpoint(run, state);
  else if (phase === 'lost' && choice === 'give-up') endRun(run);
  else if (phase === 'map' && lane !== undefined) {
    state.route.push(lane);
    enterSector(run, state);
  } else if (phase === 'dock') {
    buy(run, state, choice);
    run.events.push({ type: 'crossroads' });
  }
}
