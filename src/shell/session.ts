import { isTimed, modeOf } from '../game/modes';
import type { RunOptions } from '../game/options';
import type { ReadonlyRun } from '../game/readonly-run';
import type { Ghost } from '../game/replay/ghost';
import type { Simulation } from '../game/simulation';
import { Viewpoint } from '../game/viewpoint';
import type { Mark, SlotName } from '../saves/model/schemas';
import { autosaveSlot } from '../saves/model/schemas';
import type { SessionDriver } from './drivers/driver';

/** A run, and what the shell knows about it that the rules do not. */
export interface Session {
  readonly simulation: Simulation;
  /** The simulation's run, which stays the same object after a rewind. */
  readonly run: ReadonlyRun;
  /** Which of the run's ships are this screen's. */
  readonly viewpoint: Viewpoint;
  /** The same however often the run is saved and loaded. */
  readonly id: string;
  /** The autopilot's run behind the title. */
  readonly demo: boolean;
  /** Where the run is autosaved, unless it is only watched. */
  readonly slot: SlotName | undefined;
  /** For an online game: makes its driver. */
  readonly drive?: (session: Session) => SessionDriver;
  /** Makes the next try, where that is not just another run with the same options. */
  readonly again?: () => Session;
  /** For an online match: who has each ship. */
  readonly names?: readonly string[];
  /** This screen only watches the players of a room. */
  readonly isSpectator?: boolean;
  /** The run began by itself after another, and the player has pressed nothing since. They may have walked away. */
  isUnattended?: boolean;
  /** The player has given the run up for another try, and wants nothing of it kept unless it has scored. */
  isAbandoned?: boolean;
  ranked: boolean;
  /** Why the run is not ranked. */
  mark?: Mark;
  /** Some of the run was played below full speed. */
  slowed: boolean;
  /** The run has just come from a slot or a link, so there is nothing to save until it moves. */
  readonly loaded: boolean;
  /** `waiting` runs once the player acts; `held`, only when the debug tools say so. */
  clock: 'running' | 'waiting' | 'held';
  ticksSinceOver: number;
  /** The run that is raced against. After a load, it comes once `ghostFile` has been played through again. */
  ghost?: Ghost;
  /** The player's own best run of the level, which flies beside them when they race nobody else. */
  bestGhost?: Ghost;
  /** The ghost's replay file in base64, which the session's saves hold. */
  readonly ghostFile?: string;
}

export type PlayOptions = Omit<RunOptions, 'seed'> & { seed?: number };

/** For a run that waits for the player, and takes no autosave until they fly. */
export const WAITING = { loaded: true, clock: 'waiting' } as const;

export function randomSeed(): number {
  return crypto.getRandomValues(new Uint32Array(1))[0];
}

/** The ships that are not bots, in a mode that has bots. An edited save may have none, and then the screen follows them all. */
export function playersAt({ ships, mode: { rules } }: ReadonlyRun): number[] | undefined {
  const players = ships.map(({ player }) => player).filter((player) => rules.isBot?.(player) === false);
  return players.length > 0 ? players : undefined;
}

export function newSession(simulation: Simulation, changes: Partial<Session> = {}): Session {
  const id = `run-${Date.now().toString(36)}-${randomSeed().toString(36)}`;
  return {
    simulation,
    run: simulation.run,
    viewpoint: new Viewpoint(simulation.run, playersAt(simulation.run)),
    id,
    demo: false,
    slot: autosaveSlot(modeOf(simulation.run)),
    ranked: true,
    slowed: false,
    loaded: false,
    clock: 'running',
    ticksSinceOver: 0,
    ...changes,
  };
}

/** An unplayed run is not saved, counted or recorded. Nor is a failed try against the clock, since there are so many. */
export const isUnplayed = ({ isUnattended, isAbandoned, run }: Session): boolean =>
  (isUnattended === true || isAbandoned === true || (run.over && isTimed(modeOf(run)))) && run.score === 0;

/** The field drifts on after the game is over, and that is not play. */
export function ticksPlayed({ run, ticksSinceOver }: Session): number {
  return run.tick - Math.max(0, ticksSinceOver - 1);
}

/** The debug tools give no mark. Their runs also earn no achievements or relics. */
export function unrank(session: Session, mark?: Mark): void {
  session.ranked = false;
  if (session.mark !== 'tuned') session.mark = mark;
}
