import { ticks } from '../../../time';
import type { Sector } from '../sectors';
import type { ExpeditionState, ReadonlyExpeditionState } from '../state';
import { currentSector, currentStop } from '../state';
import { DIFFICULTIES } from '../tables';
import type { ExpeditionRun, ReadonlyExpeditionRun } from '../tuning';

/** The crowd's share for a lone ship is 1, and each ship adds this much of it. */
const CROWD_PER_SHIP = 0.25;

/** A sector in flight. `crowd` is about 1 in the first, and grows with region, threat and difficulty. */
export interface Flight {
  run: ExpeditionRun;
  state: ExpeditionState;
  sector: Sector;
  crowd: number;
}

export interface GoalStatus {
  /** 0…1, for the bar. */
  progress: number;
  /** What the goal counts, and how many it wants. */
  count?: { done: number; of: number };
  ticksLeft?: number;
  /** The kind of enemy to beat. */
  boss?: string;
}

export interface Goal {
  /** For a goal that puts something in the middle: where the ships start instead, in shares of the arena's height. */
  startY?: number;
  begin?(flight: Flight): void;
  /** One tick. A sector that is failed still ends, but pays nothing. */
  advance(flight: Flight): 'won' | 'failed' | undefined;
  status(run: ReadonlyExpeditionRun, state: ReadonlyExpeditionState): GoalStatus;
}

export function flightOf(run: ExpeditionRun, state: ExpeditionState): Flight {
  const { crowdBase, crowdPerThreat, crowdPerRegion } = run.tuning;
  const sector = currentSector(state);
  const crowd =
    (crowdBase + crowdPerThreat * currentStop(state).threat + crowdPerRegion * sector.region) *
    DIFFICULTIES[state.difficulty].crowd *
    (1 + CROWD_PER_SHIP * (run.ships.length - 1));
  return { run, state, sector, crowd };
}

export function ticksLeft({ clock }: ReadonlyExpeditionState, seconds: number): number {
  return Math.max(0, ticks(seconds) - clock);
}
