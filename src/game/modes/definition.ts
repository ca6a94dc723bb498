import type * as v from 'valibot';
import type { Size } from '../../math/wrap';
import type { CodedMessage } from '../../schema/coded-error';
import type { Dial } from '../../schema/dials';
import type { DeepReadonly } from '../../schema/tables';
import type { Condition } from '../achievements/conditions';
import type { ReadonlyRun } from '../readonly-run';
import type { ModeRules } from '../run';
import type { ModePilot } from './pilot';
import type { ModeView } from './view';

/** `round` is the one that is being played. */
export type SeatTally = Record<'round' | 'wins' | 'kills' | 'throws' | 'catches', number>;

/** `player` is the profile's own seat, and `date` is an ISO string. */
export interface FinishedRun {
  runId: string;
  date: string;
  player: number;
}

type Parsed<Entries extends v.ObjectEntries> = v.InferOutput<v.ObjectSchema<Entries, undefined>>;

export interface ModeDefinition<
  State,
  Options extends v.ObjectEntries,
  Progress extends v.ObjectEntries,
  Achievement extends string = never,
> {
  /** At most `MAX_PLAYERS`. */
  maxPlayers: number;
  /** Left out for a mode that cannot be played online. */
  online?:
    | {
        /** All the players are in one run. */
        kind: 'shared';
        /** A room's game is autosaved, and a host can go on with it later. */
        canBeSaved?: boolean;
        /** A replay of a room's game has the name of each seat's player. */
        recordsNames?: boolean;
        /** The mode has a `handicaps` option, which the room fills in by seat. */
        hasHandicaps?: boolean;
        /** For a game between rivals: a number for each seat, which is higher for those who finished ahead. */
        standings?(state: DeepReadonly<State>): number[];
        /** Whether a choice takes effect only once every player has made it. */
        isJointChoice?(choice: string): boolean;
        /** The option that lists what the players have unlocked, and the profile field that holds the same list. */
        unlocks?: { option: string; progress: string };
      }
    | {
        /** Each player flies their own copy of one run or, against the clock, as many tries as there is time for. */
        kind: 'race';
        seats: number;
        seconds: number;
      };
  /** How many ships start under bot control, for a mode that has a `bots` option. */
  botsFor?(options: Parsed<Options>, players: number): number;
  /** What is wrong with options that are each valid alone, if anything. */
  problemWith?(options: Parsed<Options>, players: number): CodedMessage | undefined;
  /** How many ships a state is for, if it holds data for each ship. */
  shipCount?(state: DeepReadonly<State>): number;
  /** A run has no points, and so no table of scores and no ghost to race. */
  isUnscored?: boolean;
  /** A seat's totals so far, whoever sat in it. For a match whose seats can change hands. */
  seatTally?(state: DeepReadonly<State>, player: number): SeatTally;
  /** For a mode that is played against the clock: the time, in ticks, that a score stands for. */
  ticksOf?(score: number): number;
  /** The options decide the whole field, so a run needs no seed and ignores one. */
  ignoresSeed?: boolean;
  restartsItself?: boolean;
  isCampaign?: boolean;
  /** The mode's own tunable numbers. They are saved beside the shared ones, so no name may be used twice. */
  dials: Record<string, Dial>;
  /** What `start` takes beside the shared options. Each has a default. */
  options: Options;
  /** The option that takes a level's document, for a mode that players make levels for. */
  levelOption?: string;
  /** The options that a link may give beside the seed. Left out if no link can open the mode. */
  linkOptions?: readonly string[];
  /** Left out if runs are not recorded. See docs/versions.md before changing a recorded mode's rules. */
  replays?: {
    /** The newest version of the mode's rules. `rulesOf` gives the version that a run has. */
    newestRules: number;
    rulesOf(state: DeepReadonly<State>): number;
    /** Whether a run's options claim a table that it does not belong in. The moments are ISO strings. */
    isMislabelled?(state: DeepReadonly<State>, run: { seed: number; date: string; now: string }): boolean;
    /** What differs for a run against a ghost that had these options. `now` is an ISO string. */
    forGhostRace?(options: Partial<Parsed<Options>> & { seed: number }, now: string): Partial<Parsed<Options>>;
  };
  /** The schema of the state that the mode saves with a run. */
  state: v.GenericSchema<unknown, State>;
  /** The fields that the mode keeps in a profile from run to run. Each has a default. */
  progress: Progress;
  /** Achievements that only this mode can give. A profile stores their names, so none may be used twice. */
  achievements: Record<Achievement, NoInfer<Condition<DeepReadonly<State>>>>;
  /** The profile's fields that change as a save of a run is counted. */
  credit?(progress: Parsed<Progress>, state: DeepReadonly<State>): Partial<Parsed<Progress>>;
  /** Those fields, for a profile that takes in another. Apart from the player's last choices, the order must not matter. */
  merge?(own: Parsed<Progress>, other: Parsed<Progress>): Parsed<Progress>;
  /** Those that change as a run ends, even one that is never saved. */
  noteFinished?(progress: Parsed<Progress>, state: DeepReadonly<State>, run: FinishedRun): Partial<Parsed<Progress>>;
  /** The arena's size, for a mode whose arena does not take the window's shape. */
  arena?(state: DeepReadonly<State>): Size;
  /** How far a run has got, for a mode whose wave can fall as it goes on. */
  reach?(state: DeepReadonly<State>): number;
  /** The id of a run's difficulty or field, where the mode has several. */
  variant?(state: DeepReadonly<State>, seed: number): string;
  /** The id of the score table for a variant, for a mode whose variants cannot all be compared. */
  table?(variant: string): string;
  /** Whether a variant's scores were made under the newest rules. */
  isCurrent?(variant: string): boolean;
  /** The mode can have any number of score tables. */
  hasEndlessTables?: boolean;
  keepsOnlyBest?(variant: string): boolean;
  /** The options that start another run like this one. `now` is an ISO string. */
  again?(
    state: DeepReadonly<State>,
    seed: number,
    now: string,
  ): Partial<Parsed<Options>> & { seed?: number; players?: number };
  newState(options: Parsed<Options>, seed: number, players: number): State;
  rules(state: State): ModeRules;
  view(state: DeepReadonly<State>): ModeView<ReadonlyRun>;
  pilot(state: DeepReadonly<State>): ModePilot<ReadonlyRun>;
}

export const FINAL_RULES = { newestRules: 1, rulesOf: (): number => 1 };

/** Returns its argument. It exists to infer the type parameters. */
export function defineMode<
  State,
  Options extends v.ObjectEntries,
  Progress extends v.ObjectEntries,
  Achievement extends string,
>(
  definition: ModeDefinition<State, Options, Progress, Achievement>,
): ModeDefinition<State, Options, Progress, Achievement> {
  return definition;
}
