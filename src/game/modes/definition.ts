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

type Parsed<Entries extends v.ObjectEntries> = v.InferOutput<v.ObjectSchema<Entries, undefined>>;

/** All that shared code knows of a mode. */
export interface ModeDefinition<
  State,
  Options extends v.ObjectEntries,
  Progress extends v.ObjectEntries,
  Achievement extends string = never,
> {
  /** At most `MAX_PLAYERS`. */
  maxPlayers: number;
  /** For a mode that can be played online. */
  online?:
    | {
        /** All the players are in one run. */
        kind: 'shared';
        /** A room's game is autosaved, and a host can go on with it later. */
        canBeSaved?: boolean;
        /** A replay of a room's game has the name of each seat's player. */
        recordsNames?: boolean;
        /** Whether a choice takes effect only once every player has made it. */
        isJointChoice?(choice: string): boolean;
        /** The option that lists what the players have already found. It is a field of the profile too, by another name. */
        unlocks?: { option: string; progress: string };
      }
    | { /** Each player flies their own copy of one run. */ kind: 'race'; seats: number; seconds: number };
  /** For a mode in which the rules fly some of the ships: how many that is at the start. Its option `bots` asks for them. */
  botsFor?(options: Parsed<Options>, players: number): number;
  /** What is wrong with options that are each valid alone, if anything. */
  problemWith?(options: Parsed<Options>, players: number): CodedMessage | undefined;
  /** For a state that has something for each ship: how many ships it is for. */
  shipCount?(state: DeepReadonly<State>): number;
  /** A run has no points, and so no table of scores and no ghost to race. */
  isUnscored?: boolean;
  /** For a match whose seats can change hands: what has been done in one so far, by whoever had it. */
  seatTally?(state: DeepReadonly<State>, player: number): SeatTally;
  /** Whether a new run follows a lost one by itself. */
  restartsItself?: boolean;
  isCampaign?: boolean;
  /** Its own numbers that can be tuned. They are saved beside the shared ones, so no name may be used twice. */
  dials: Record<string, Dial>;
  /** What `start` takes beside the shared options. Each has a default. */
  options: Options;
  /** For a mode that a link can open: the options that the link may give, beside the seed. */
  linkOptions?: readonly string[];
  /** For a mode whose runs are recorded. See docs/versions.md before changing its rules. */
  replays?: {
    /** The newest version of its rules, and the one that a run has. */
    newestRules: number;
    rulesOf(state: DeepReadonly<State>): number;
    /** Whether a run's options claim a table that it does not belong in. The moments are ISO strings. */
    isMislabelled?(state: DeepReadonly<State>, run: { seed: number; date: string; now: string }): boolean;
    /** What differs for a run against a ghost that had these options. `now` is an ISO string. */
    forRival?(options: Partial<Parsed<Options>> & { seed: number }, now: string): Partial<Parsed<Options>>;
  };
  /** What it saves with a run. */
  state: v.GenericSchema<unknown, State>;
  /** What it keeps in a profile from run to run. Each field has a default. */
  progress: Progress;
  /** Those that can be earned only in this mode. A profile stores their names, so none may be used twice. */
  achievements: Record<Achievement, NoInfer<Condition<DeepReadonly<State>>>>;
  /** The profile's fields as they are once a run has been counted. */
  credit?(progress: Parsed<Progress>, state: DeepReadonly<State>): Parsed<Progress>;
  /** For a run whose arena does not take the window's shape. */
  arena?(state: DeepReadonly<State>): Size;
  /** How far a run has got, for a mode whose wave can fall as it goes on. */
  reach?(state: DeepReadonly<State>): number;
  /** The id of a run's difficulty or field, where the mode has several. */
  variant?(state: DeepReadonly<State>, seed: number): string;
  /** For a mode whose variants cannot all be compared: the id of the table that one's scores go in. */
  table?(variant: string): string;
  /** For a mode whose rules have been redesigned: whether a score was made under today's. */
  isCurrent?(variant: string): boolean;
  /** There is no end to its tables. */
  hasEndlessTables?: boolean;
  keepsOnlyBest?(variant: string): boolean;
  /** The options that start another run like this one. `now` is an ISO string. */
  again?(
    state: DeepReadonly<State>,
    seed: number,
    now: string,
  ): Partial<Parsed<Options>> & { seed?: number; players?: number };
  newState(options: Parsed<Options>, seed: number, players: number): State;
  /** The three parts of the mode, for one run. */
  rules(state: State): ModeRules;
  view(state: DeepReadonly<State>): ModeView<ReadonlyRun>;
  pilot(state: DeepReadonly<State>): ModePilot<ReadonlyRun>;
}

export const FINAL_RULES = { newestRules: 1, rulesOf: (): number => 1 };

/** Only infers the types. */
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
