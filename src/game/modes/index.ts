import type * as v from 'valibot';
import type { Merged } from '../../schema/tables';
import { namesOf } from '../../schema/tables';
import type { ReadonlyRun } from '../readonly-run';
import type { Mode } from '../run';
import { ARCADE } from './arcade';
import { BRAWL } from './brawl';
import type { ModeDefinition } from './definition';
import { EXPEDITION } from './expedition';
import { SIEGE } from './siege';
import { STORM } from './storm';
import { TRICK } from './trick';

const TABLE = { arcade: ARCADE, trick: TRICK, siege: SIEGE, expedition: EXPEDITION, storm: STORM, brawl: BRAWL };

type Table = typeof TABLE;
export type ModeId = keyof Table;
export type StateOf<Id extends ModeId> = v.InferOutput<Table[Id]['state']>;
type OptionsIn<Mode> = Mode extends { options: infer Entries extends v.ObjectEntries }
  ? Required<v.InferOutput<v.ObjectSchema<Entries, undefined>>>
  : never;
type OwnOptions = OptionsIn<Table[ModeId]>;
/** The options of all the modes together, and likewise what they keep in a profile. */
export type ModeOptions = { [Name in keyof Merged<OwnOptions>]?: Extract<OwnOptions, Record<Name, unknown>>[Name] };
export type ModeAchievementName = keyof Merged<Table[ModeId]['achievements']>;
type ProgressEntries = Merged<Table[ModeId]['progress']>;

/** The definitions, with their types erased. Give each only the state and the options of its own mode. */
export const MODES = TABLE as unknown as Record<
  ModeId,
  ModeDefinition<object, v.ObjectEntries, v.ObjectEntries, string>
>;
export const MODE_IDS = namesOf(TABLE);

export const isTimed = (id: ModeId): boolean => MODES[id].ticksOf !== undefined;
export const hasPoints = (id: ModeId): boolean => !MODES[id].isUnscored && !isTimed(id);
export const SCORED_MODE_IDS = MODE_IDS.filter(hasPoints);
export const hasBots = (id: ModeId): boolean => MODES[id].botsFor !== undefined;
export const ONLINE_MODE_IDS = MODE_IDS.filter((id) => MODES[id].online);
/** In the order that a room offers them. A new room is set to the first, which is the campaign. */
export const OFFERED_ONLINE = ONLINE_MODE_IDS.toSorted(
  (a, b) => Number(MODES[b].isCampaign ?? false) - Number(MODES[a].isCampaign ?? false),
);

export function isSavedOnline(id: ModeId): boolean {
  const { online } = MODES[id];
  return online?.kind === 'shared' && online.canBeSaved === true;
}

/** How many can play a mode in one room. The rest watch. */
export function onlineSeatsOf(id: ModeId): number {
  const { online, maxPlayers } = MODES[id];
  return online?.kind === 'race' ? online.seats : maxPlayers;
}

export const MODE_PROGRESS = Object.fromEntries(
  MODE_IDS.flatMap((id) => Object.entries(MODES[id].progress)),
) as ProgressEntries;

export function modeOf(run: ReadonlyRun): ModeId {
  return run.mode.id as ModeId;
}

/** The run takes ownership of `state`, and mutates it from then on. */
export function createMode(id: ModeId, state: object): Mode {
  const { rules, view, pilot } = MODES[id];
  return { id, state, rules: rules(state), view: view(state), pilot: pilot(state) };
}
