import * as v from 'valibot';
import type { Dial } from '../../schema/dials';
import { dialSchema } from '../../schema/dials';
import { namesOf, tabulate } from '../../schema/tables';
import type { Tuning } from '../tuning';
import { SHARED_DIALS } from '../tuning';
import { MODE_IDS, MODES } from '.';

/** Every tunable number. A run has a value for each, and saves only those that differ from the defaults. */
export const ALL_DIALS: Readonly<Record<string, Dial>> = Object.fromEntries(
  [SHARED_DIALS, ...MODE_IDS.map((id) => MODES[id].dials)].flatMap((dials) => Object.entries(dials)),
);

export type TuningChanges = Partial<Record<string, number>>;

export const tuningSchema = v.object(tabulate(namesOf(ALL_DIALS), (name) => v.optional(dialSchema(ALL_DIALS[name]))));

export function tuningWith(changes: TuningChanges): Tuning & Record<string, number> {
  return tabulate(namesOf(ALL_DIALS), (name) => changes[name] ?? ALL_DIALS[name].value) as Tuning;
}

export function tuningChanges(tuning: Readonly<Tuning>): TuningChanges {
  return Object.fromEntries(Object.entries(tuning).filter(([name, value]) => value !== ALL_DIALS[name].value));
}
