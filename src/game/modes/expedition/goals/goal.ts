import type { Point } from '../../../../math/wrap';
import type { ReadonlyEntity } from '../../../entities';
import type { ReadonlyShip } from '../../../entities/ship';
import { ticks } from '../../../time';
import type { Destination } from '../../pilot';
import type { Waypoint } from '../../view';
import type { Flight } from '../field/flight';
import type { ReadonlyExpeditionState } from '../state';
import { announce } from '../state';
import { DIFFICULTIES } from '../tables';
import type { ReadonlyExpeditionRun } from '../tuning';

export interface GoalStatus {
  /** 0…1, for the bar. */
  progress: number;
  /** What the goal counts, and how many it wants. */
  count?: { done: number; of: number };
  ticksLeft?: number;
  boss?: string;
}

export type Outcome = 'won' | 'failed' | undefined;

export interface Goal {
  /** The y at which the ships start, for a goal that puts something in the middle. */
  startY?: number;
  /** The goal moves east, so no terrain may stand in its way. */
  keepsLane?: boolean;
  /** The goal is only to stay alive, so it can be won without touching the controls. */
  isPassive?: boolean;
  begin?(flight: Flight): void;
  /** Plays one tick. A sector that is failed still ends, but pays nothing. */
  advance(flight: Flight): Outcome;
  status(run: ReadonlyExpeditionRun, state: ReadonlyExpeditionState): GoalStatus;
  waypoints?(run: ReadonlyExpeditionRun, state: ReadonlyExpeditionState, ship: ReadonlyShip): Waypoint[];
  /** The x of the goal's wall of fire, if it has one. Also called after the sector has ended. */
  fireWallX?(state: ReadonlyExpeditionState): number | undefined;
  destination?(run: ReadonlyExpeditionRun, state: ReadonlyExpeditionState, ship: ReadonlyShip): Destination | undefined;
}

export function ticksLeft({ clock, scene }: ReadonlyExpeditionState, seconds: number): number {
  return Math.max(0, ticks(scene.overrides?.seconds ?? seconds) - clock);
}

/** For a goal that wants `of` things done within a time limit, such as pods towed or bases cracked. */
export function timedCountStatus(
  { tuning }: ReadonlyExpeditionRun,
  state: ReadonlyExpeditionState,
  of: number,
): GoalStatus {
  const done = Math.min(of, state.goalCount);
  return { progress: done / of, count: { done, of }, ticksLeft: ticksLeft(state, tuning.errandSeconds) };
}

export function timedCountOutcome({ run, state }: Flight, of: number): Outcome {
  if (state.goalCount >= of) return 'won';
  return ticksLeft(state, run.tuning.errandSeconds) === 0 ? 'failed' : undefined;
}

/** Counts one more of the `of` things as done, and announces how many are left. */
export function countStep({ run, state }: Flight, of: number): void {
  state.goalCount++;
  if (state.goalCount < of) announce(run, { id: 'stepDone', goal: state.scene.goal, left: of - state.goalCount });
}

export const placeOf = ({ body: { position } }: ReadonlyEntity): Point => ({ x: position.x, y: position.y });

/** A ward's health, scaled for the crowd that the sector has on Veteran. */
export function wardHealth({ state, crowd }: Flight, usual: number): number {
  return Math.round((usual * Math.sqrt(crowd)) / DIFFICULTIES[state.difficulty].crowd);
}
