import { AmbiguityError, readFile } from '../saves/formats';
import type { ReadChoices } from '../saves/formats/codec';
import { PasswordError } from '../saves/formats/codec';
import type { Document } from '../saves/model/document';
import { toDocument } from '../saves/model/document';
import { LIMITS } from '../saves/model/limits';
import { orList } from '../text/format';
import { readBytes } from './read-bytes';

/** Adds to a reader's complaint the option that would answer it. */
function withAdvice(error: unknown, { password }: ReadChoices): unknown {
  if (error instanceof PasswordError && !password)
    return new Error(`${error.message} Give it in ASTEROIDS_PASSWORD, or with --password.`);
  if (!(error instanceof AmbiguityError)) return error;
  const { choice, answers } = error.question;
  if (choice === 'encoding')
    return new Error(`${error.message} --encoding takes ${orList(answers.map(({ value }) => value))}, among others.`);
  const options = answers.map(({ value, meaning }) => `--${choice} ${value} for ${meaning}`);
  return new Error(`${error.message} Give ${options.join(', or ')}.`);
}

/** `notes` is what was ignored, mended or assumed. */
export async function inspect(path: string, choices: ReadChoices): Promise<{ document: Document; notes: string[] }> {
  const bytes = await readBytes(path, LIMITS.fileBytes);
  const { contents, notes } = await readFile(bytes, choices).catch((error: unknown) => {
    throw withAdvice(error, choices);
  });
  return { document: toDocument(contents), notes };
}
