// A match is rounds of a countdown, a fight, and a pause in which the last kill is shown again.

import type { Ship } from '../../entities/ship';
import { emit } from '../../events';
import { removeDead } from '../../systems/bodies';
import { launch } from '../../systems/lives';
import { bearing, beyond, CENTRE, flyingShips } from '../../systems/places';
import { endRun } from '../../systems/scoring';
import { addRock } from '../../systems/spawn';
import { TICKS_PER_SECOND, ticks } from '../../time';
import type { BrawlState, ReadonlyBrawlState } from './state';
import { arenaNameOf, arenaOf, areRivals, FRESH_SEAT, handicapOf, ROUNDS_KEPT, sideOf } from './state';
import { stock } from './supply';
import type { BrawlRun, ReadonlyBrawlRun } from './tuning';
import { helpGap, winsNeeded } from './tuning';
import { variantOf } from './variants';

export const COUNTDOWN = ticks(2);
/** The pause after a round, in ticks: the wait before the kill cam, the kill cam, and the total. */
export const PAUSE = { before: ticks(0.8), replay: ticks(2.6), whole: ticks(4.2) };
const FIRST_ROCK = 9;
/** The corners, in an order in which the first two are opposite, and each pair of allies shares an end. */
const CORNERS = {
  alone: [
    [-1, -1],
    [1, 1],
    [-1, 1],
    [1, -1],
  ],
  teams: [
    [-1, -1],
    [-1, 1],
    [1, 1],
    [1, -1],
  ],
};

function clearArena(run: BrawlRun, state: BrawlState): void {
  for (const { body } of [...run.rocks, ...run.shots, ...run.structures]) run.plane.remove(body);
  removeDead(run);
  run.chains.length = 0;
  Object.assign(state, { flights: [], kills: [], clock: 0 });
  const { level, course } = arenaOf(state);
  Object.assign(run.arena, { width: level.width, height: level.height });
  Object.assign(run.plane.size, course.planeSize);
}

/** A seat's place in the order of the teams: 0 and 1 for the first, and 2 and 3 for the second. */
function teamPlaceOf(state: BrawlState, player: number): number {
  const isSecond = state.seats.some((_, other) => other < player && !areRivals(state, other, player));
  return 2 * sideOf(state, player) + Number(isSecond);
}

/** Who starts where is drawn afresh, so that no seat is favoured by an arena. */
function placeShips(run: BrawlRun, state: BrawlState): void {
  const { random, ships } = run;
  const isLesson = state.phase === 'lesson';
  const [flipX, flipY] = [0, 1].map(() => (isLesson ? 1 : random.pick([1, -1])));
  const corners = CORNERS[state.teams ? 'teams' : 'alone'].slice(0, ships.length);
  const dealt = state.teams || isLesson ? corners : random.shuffled(corners);
  for (const ship of ships) {
    const [x, y] = dealt[state.teams ? teamPlaceOf(state, ship.player) : ship.player];
    const at = arenaOf(state).startAt(x * flipX, y * flipY);
    launch(run, ship, at);
    Object.assign(ship, {
      angle: bearing(run, at, CENTRE),
      lives: 1,
      health: 1,
      protection: 0,
      shield: variantOf(state).hasNoShields ? 0 : 1,
      rewinding: 0,
    });
    Object.assign(state.seats[ship.player], FRESH_SEAT);
  }
}

export function layOut(run: BrawlRun, state: BrawlState): void {
  clearArena(run, state);
  placeShips(run, state);
  const { course, level } = arenaOf(state);
  // The walls round an arena are a rule, and have no bodies.
  course.build(run, level.pieces.length);
  run.wave = state.round;
}

export function serveRock(run: BrawlRun, { body, angle }: Ship): void {
  addRock(run, { kind: 'stone', size: 1, at: beyond(body.position, angle, FIRST_ROCK) });
}

export function beginRound(run: BrawlRun, state: BrawlState): void {
  const lead = Math.max(...state.wins);
  state.phase = 'ready';
  for (const [player, seat] of state.seats.entries()) {
    seat.hasSpareHull = handicapOf(state, player) === 'helped' || lead - state.wins[player] >= helpGap(run, state);
    seat.isBot &&= !seat.isClaimed;
    seat.isClaimed = false;
  }
  layOut(run, state);
  if (!variantOf(state).supply) for (const ship of run.ships) serveRock(run, ship);
  stock(run, state);
}

function endRoundIfDecided(run: BrawlRun, state: BrawlState): void {
  const left = flyingShips(run);
  if (left.some(({ player }) => areRivals(state, player, left[0].player))) return;
  const winner = left[0]?.player ?? null;
  const round = { arena: arenaNameOf(state), winner, ticks: state.clock, lastKill: state.kills.at(-1) ?? null };
  state.wins = state.wins.map((wins, player) => wins + Number(winner !== null && !areRivals(state, player, winner)));
  for (const seat of state.seats) seat.botRounds += Number(seat.isBot);
  state.history = [...state.history.slice(1 - ROUNDS_KEPT), round];
  Object.assign(state, { phase: 'over', clock: 0 });
  emit(run, { type: 'roundEnded' });
}

export function isMatchWon(run: ReadonlyBrawlRun, state: ReadonlyBrawlState): boolean {
  return Math.max(...state.wins) >= winsNeeded(run, state);
}

/** Advances the round at the end of a tick, after the clock has moved on. Not called during the lesson. */
export function advanceRound(run: BrawlRun, state: BrawlState): void {
  const { phase, clock } = state;
  if (phase === 'fight') endRoundIfDecided(run, state);
  else if (phase === 'ready') {
    const left = Math.max(0, COUNTDOWN - clock);
    if (clock === 1 || left % TICKS_PER_SECOND === 0)
      emit(run, { type: 'countedDown', seconds: Math.ceil(left / TICKS_PER_SECOND) });
    if (left === 0) Object.assign(state, { phase: 'fight', clock: 0 });
  } else if (clock >= PAUSE.whole && isMatchWon(run, state)) {
    emit(run, { type: 'announced', news: { id: 'matchWon' }, hasFanfare: true });
    endRun(run);
  } else if (clock >= PAUSE.whole) {
    state.round++;
    beginRound(run, state);
  }
}
