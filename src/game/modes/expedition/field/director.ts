import { lerp } from '../../../../math/scalar';
import { CRAFT_NAMES } from '../../../enemies';
import { followerOf, hasRoom } from '../../../enemies/moves';
import type { Enemy } from '../../../entities/enemy';
import type { ReadonlyRun } from '../../../readonly-run';
import { distanceToShip } from '../../../systems/places';
import { ticks } from '../../../time';
import { announce } from '../state';
import type { Flight } from './flight';
import type { Formation } from './formations';
import { formationOf, ROSTER, sendFormation } from './formations';
import { SET_PIECES } from './set-pieces';

/** The menace that a peak keeps up in a crowd of 1, as it starts and as it ends. */
const MENACE = { first: 5.5, last: 8.5 };
const FORMATIONS_IN_A_PEAK = 10;
const FORMATION_GAP = ticks(1.6);
/** A rest ends early once the field is quiet, but not before this share of it. */
const QUIET = { menace: 1.5, share: 0.35 };
const FIRST_REST = ticks(2);
const SET_PIECE_PEAK = 3;
/** The share of formations that are of a sector's own kinds. */
const FAVOURITES = 0.4;
const NEWEST = { share: 0.5, count: 6 };
/** An enemy that is this far from every ship has lost them, and leaves. */
const LOST = 82;
const COUNTING_TICKS = 20;

export function menaceOf(run: ReadonlyRun): number {
  return run.enemies.reduce((sum, { kind }) => sum + (formationOf(kind)?.menace ?? 0), 0);
}

function pickFormation({ run, state, sector }: Flight): Formation {
  const known = ROSTER.filter(({ kind }) => state.met.includes(kind));
  const favourites = known.filter(({ kind }) => sector.enemies.includes(kind));
  const others = run.random.chance(NEWEST.share) ? known.slice(-NEWEST.count) : known;
  const pool = favourites.length > 0 && run.random.chance(FAVOURITES) ? favourites : others;
  return formationOf(state.scene.debut ?? '') ?? (pool.length > 0 ? run.random.pick(pool) : ROSTER[0]);
}

function beginPeak(flight: Flight): void {
  const { run, state, sector } = flight;
  const { scene } = state;
  scene.peaks++;
  scene.isPeak = true;
  scene.beat = 0;
  scene.sent = 0;
  scene.wait = 0;
  if (scene.peaks === SET_PIECE_PEAK && sector.setPiece) {
    SET_PIECES[sector.setPiece](flight);
    announce(run, { id: 'setPiece', piece: sector.setPiece });
    scene.sent = FORMATIONS_IN_A_PEAK / 2;
    scene.wait = 3 * FORMATION_GAP;
    return;
  }
  scene.debut = ROSTER.find(({ kind, from }) => from <= state.completed && !state.met.includes(kind))?.kind ?? null;
  if (scene.debut) announce(run, { id: 'debut', kind: scene.debut });
}

function press(flight: Flight, share: number): void {
  const { run, state, crowd } = flight;
  const { scene } = state;
  const spent = scene.beat / ticks(run.tuning.peakSeconds);
  if (spent >= 1 || scene.sent >= FORMATIONS_IN_A_PEAK) {
    scene.isPeak = false;
    scene.beat = 0;
    scene.debut = null;
  } else if (scene.wait > 0) scene.wait--;
  else if (
    menaceOf(run) < lerp(MENACE.first, MENACE.last, spent) * crowd * share &&
    hasRoom(run, run.tuning.mostEnemiesSent)
  ) {
    const { kind, count } = pickFormation(flight);
    sendFormation(run, kind, { count: Math.max(1, Math.round(count * (0.3 + 0.7 * crowd))) });
    scene.sent++;
    scene.wait = Math.round(FORMATION_GAP / Math.sqrt(crowd));
    // A new kind has the stage to itself for two formations.
    if (scene.sent >= 2) scene.debut = null;
  }
}

function isRested({ run, state: { scene } }: Flight): boolean {
  if (scene.peaks === 0) return scene.beat >= FIRST_REST;
  const rested = scene.beat / ticks(run.tuning.restSeconds);
  return rested >= 1 || (rested >= QUIET.share && menaceOf(run) <= QUIET.menace);
}

/** Records the kinds met, and removes far-off enemies so that none is ever left to hunt for. */
export function countEnemies({ run, state }: Flight): void {
  if (state.clock % COUNTING_TICKS !== 0) return;
  for (const enemy of run.enemies) {
    const kind = CRAFT_NAMES.find((name) => name === enemy.kind);
    if (kind && !state.met.includes(kind)) state.met.push(kind);
    if (!formationOf(enemy.kind) || distanceToShip(run, enemy.body.position) < LOST) continue;
    for (
      let piece: Enemy | undefined = enemy;
      piece;
      piece = enemy.kind === 'serpent' ? followerOf(run, piece) : undefined
    )
      run.plane.remove(piece.body);
  }
}

/** `share` is how much of the usual menace the goal leaves room for. */
export function direct(flight: Flight, share = 1): void {
  flight.state.scene.beat++;
  if (flight.state.scene.isPeak) press(flight, share);
  else if (isRested(flight)) beginPeak(flight);
}
