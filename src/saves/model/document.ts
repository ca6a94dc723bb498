import * as v from 'valibot';
import { validate, whole } from '../../schema/fields';
import { type Json, migrate, STEPS, type Step, versionAfter } from './migrations';
import { type Contents, contentsSchema } from './schemas';

export const FORMAT = 'asteroids-3d';

/** Contents with the label that they carry in every file and record. */
export type Document = { format: typeof FORMAT; version: number } & Contents;

export class NewerDataError extends Error {
  override name = 'NewerDataError';

  constructor() {
    super(
      'This data comes from a newer version of Asteroids 3D. Update the game to open it; nothing has been changed.',
    );
  }
}

const label = v.object({ format: v.literal(FORMAT, `must be "${FORMAT}"`), version: whole(1) }, 'must be an object');

/** Validates on the way out, so that nothing is ever written that could not be read. */
export function toDocument(contents: Contents, steps: readonly Step[] = STEPS): Document {
  return { format: FORMAT, version: versionAfter(steps), ...validate(contentsSchema, contents, 'The data') };
}

export function fromDocument(document: unknown, steps: readonly Step[] = STEPS): Contents {
  const { version } = validate(label, document, 'The data');
  if (version > versionAfter(steps)) throw new NewerDataError();
  return validate(contentsSchema, migrate(document as Json, version, steps), 'The data');
}
