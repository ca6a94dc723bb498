import { sql } from 'kysely';
import { STAND_IN_NAME } from '../../text/boards';

/** The same for names that differ only in case, accents, spacing or punctuation. */
export function nameKey(name: string): string {
  const folded = name.normalize('NFKD').toLowerCase();
  return folded.replace(/[^\p{L}\p{N}]/gu, '') || folded.trim();
}

/** For a query on `runs`: the run's name, unless the operator has hidden it. */
export const shownName = sql<string>`
  case when exists (select 1 from hidden_names where hidden_names.name_key = runs.name_key)
  then ${STAND_IN_NAME} else runs.name end`.as('name');
