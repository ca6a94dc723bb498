import * as v from 'valibot';
import { clampedToSchema, validate, whole } from '../../schema/fields';
import { t } from '../../text';
import { type Json, migrate, STEPS, type Step, versionAfter } from './migrations';
import { type Contents, contentsSchema } from './schemas';

export const FORMAT = 'asteroids-3d';

/** Contents with the label that they carry in every file and record. */
export type Document = { format: typeof FORMAT; version: number } & Contents;

export class NewerDataError extends Error {
  override name = 'NewerDataError';
  override message = t(
    'This data comes from a newer version of Asteroids 3D. Update the game to open it; nothing has been changed.',
  );
}

const label = v.object({ format: v.literal(FORMAT), version: whole(1) });

/**
 * Validates on the way out, so that nothing is ever written that could not be read. Play can carry a counter or a
 * speed past the format's range, and is then saved at the end of that range instead of not at all.
 */
export function toDocument(contents: Contents, steps: readonly Step[] = STEPS): Document {
  const result = v.safeParse(contentsSchema, contents, { abortEarly: true });
  const valid = result.success
    ? result.output
    : validate(contentsSchema, clampedToSchema(contentsSchema, contents), { code: 'data' });
  return { format: FORMAT, version: versionAfter(steps), ...valid };
}

/** Migrates a document to today's format, without validating it. */
export function migrated(document: unknown, steps: readonly Step[] = STEPS): Json {
  const { version } = validate(label, document, { code: 'data' });
  if (version > versionAfter(steps)) throw new NewerDataError();
  const { format: _format, version: _version, ...contents } = migrate(document as Json, version, steps);
  return contents;
}

export function fromDocument(document: unknown, steps: readonly Step[] = STEPS): Contents {
  return validate(contentsSchema, migrated(document, steps), { code: 'data' });
}
