import { clamp } from '../../../math/scalar';
import type { Ship } from '../../entities/ship';
import { emit } from '../../events';
import type { Run } from '../../run';
import { destroy } from '../../systems/damage';
import { homeOf, launch, setStatus } from '../../systems/lives';
import { collect } from '../../systems/pickups';
import { distanceToShip, leadShip } from '../../systems/places';
import { award, endRun, startWave } from '../../systems/scoring';
import { removeHostileShots } from '../../systems/shots';
import { ticks } from '../../time';
import { buy } from './dock';
import { flightOf } from './field/flight';
import { strewRocks } from './field/rocks';
import { layTerrain } from './field/terrain';
import { GOALS } from './goals';
import { endLessons } from './lessons';
import { payReward } from './loot';
import { avoidRepeats } from './map';
import { drawOffer, pickModule } from './modules';
import { outfitOf } from './outfit';
import { SECTOR_SIZE, STOPS } from './sectors';
import type { ExpeditionState } from './state';
import { announce, currentStop, newScene } from './state';
import { DIFFICULTIES } from './tables';
import type { ExpeditionRun } from './tuning';

/** A ship comes back from a wreck, or from a checkpoint, with at least this share of its health. */
const MIN_HEALTH = 0.8;
/** How long ships are invulnerable as a sector ends: longer than leaving takes. */
const LEAVING_COVER = ticks(10);
const IN_SIGHT = 45;

function enter(run: Run, state: ExpeditionState, phase: ExpeditionState['phase']): void {
  state.phase = phase;
  state.clock = 0;
  state.adrift = 0;
  emit(run, { type: 'choicesChanged' });
}

function emptyField(run: Run, state: ExpeditionState): void {
  for (const body of run.plane.bodies) if (body.owner.type !== 'ship') run.plane.remove(body);
  for (const ship of run.ships) setStatus(ship, 'docked');
  state.boosts = {};
}

function revive(ship: Ship, health: number): void {
  ship.lives = 1;
  ship.health = clamp(health, Math.ceil(ship.maxHealth * MIN_HEALTH), ship.maxHealth);
}

export function markCheckpoint(run: Run, state: ExpeditionState): void {
  const { coins, completed, inventory, modules, offer } = state;
  const health = run.ships.map((ship) => ship.health);
  state.checkpoint = {
    coins,
    inventory: { ...inventory, upgrades: { ...inventory.upgrades } },
    completed,
    modules: [...modules],
    offer: [...offer],
    score: run.score,
    health,
  };
}

export function enterSector(run: ExpeditionRun, state: ExpeditionState): void {
  const flight = flightOf(run, state);
  const goal = GOALS[flight.sector.goal];
  enter(run, state, 'flight');
  run.arena.width = SECTOR_SIZE.width;
  run.arena.height = SECTOR_SIZE.height;
  state.scene = newScene(flight.sector.goal);
  state.offer = [];
  state.goalCount = 0;
  run.wave = state.completed;
  startWave(run);
  announce(run, { id: 'sectorEntered', sector: currentStop(state).sector, goal: state.scene.goal });
  for (const ship of run.ships) {
    launch(run, ship, { x: homeOf(ship.player, run.ships.length).x, y: goal.startY ?? 0 });
    ship.shield = 1;
    ship.jumpRecharge = 0;
  }
  layTerrain(flight, goal.keepsLane === true);
  goal.begin?.(flight);
  strewRocks(flight);
}

/** The goal is met or missed. The enemies that are left blow up, and the loot flies in. */
export function finishSector(run: ExpeditionRun, state: ExpeditionState, won: boolean): void {
  enter(run, state, 'leaving');
  if (won) {
    payReward(run, state);
    award(run, run.tuning.sectorPoints * currentStop(state).threat, run.ships[0]);
  } else {
    state.report = [{ id: 'failed' }];
  }
  removeHostileShots(run);
  state.scene.comets = [];
  for (const ship of run.ships) ship.protection = LEAVING_COVER;
  if (won) emit(run, { type: 'waveCleared' });
  announce(run, { id: 'sectorEnded', won });
}

export function mopUp(run: Run): void {
  const next = run.enemies.find(({ body }) => distanceToShip(run, body.position) < IN_SIGHT);
  if (next) destroy(run, next, null);
}

export function dock(run: Run, state: ExpeditionState): void {
  for (const pickup of run.pickups) collect(run, pickup, leadShip(run));
  for (const ship of run.ships) {
    if (ship.status === 'out') revive(ship, 0);
    else emit(run, { type: 'warped', arriving: false, x: ship.body.position.x, y: ship.body.position.y });
  }
  emptyField(run, state);
  endLessons(state);
  state.completed++;
  enter(run, state, state.completed === STOPS ? 'won' : 'dock');
  if (state.phase === 'won') return;
  avoidRepeats(run.random, state);
  state.offer = drawOffer(run, state);
  markCheckpoint(run, state);
}

export function lose(run: Run, state: ExpeditionState): void {
  enter(run, state, 'lost');
  if (!DIFFICULTIES[state.difficulty].checkpoints) endRun(run);
}

function returnToCheckpoint(run: ExpeditionRun, state: ExpeditionState): void {
  const { coins, inventory, completed, modules, offer, score, health } = state.checkpoint;
  emptyField(run, state);
  state.coins = coins;
  state.inventory = inventory;
  state.modules = modules;
  state.offer = offer;
  state.completed = completed;
  state.route = state.route.slice(0, Math.max(1, completed));
  state.retries++;
  state.report = [{ id: 'returned' }];
  run.score = score;
  run.wave = state.route.length;
  for (const ship of run.ships) {
    ship.maxHealth = outfitOf(run, state).maxHealth;
    revive(ship, health[ship.player] ?? 0);
  }
  markCheckpoint(run, state);
  if (completed === 0) enterSector(run, state);
  else enter(run, state, 'dock');
}

/** Applies a choice, and returns true, if the present phase offers it. Any other choice does nothing. */
export function choose(run: ExpeditionRun, state: ExpeditionState, choice: string): boolean {
  const { phase } = state;
  const lane = currentStop(state).exits.find((exit) => choice === `lane:${exit}`);
  if (choice === 'skip-lessons') endLessons(state);
  else if (phase === 'dock' && choice === 'launch') enter(run, state, 'map');
  else if (phase === 'map' && choice === 'dock') enter(run, state, 'dock');
  else if (phase === 'lost' && choice === 'checkpoint') returnToCheckpoint(run, state);
  else if (phase === 'lost' && choice === 'give-up') endRun(run);
  else if (phase === 'dock' && (buy(run, state, choice) || pickModule(run, state, choice)))
    emit(run, { type: 'choicesChanged' });
  else if (phase === 'map' && lane !== undefined) {
    state.route.push(lane);
    enterSector(run, state);
  } else return false;
  return true;
}
