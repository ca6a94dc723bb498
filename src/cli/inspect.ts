import type { Level } from '../game/levels/level';
import { AmbiguityError, readFile } from '../saves/formats';
import { PasswordError, type ReadChoices } from '../saves/formats/codec';
import { isLevelFile, readLevelFile } from '../saves/levels/file';
import { type Document, toDocument } from '../saves/model/document';
import { LIMITS } from '../saves/model/limits';
import { orList } from '../text/format';
import { readBytes } from './read-bytes';

/** Adds to a reader's error the option that would resolve it. */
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

/** `notes` lists what was ignored, repaired or assumed. */
export async function inspect(
  path: string,
  choices: ReadChoices,
): Promise<{ document: Document | Level; notes: string[] }> {
  const bytes = await readBytes(path, LIMITS.fileBytes);
  try {
    if (isLevelFile(path, bytes)) {
      const notes: string[] = [];
      return { document: readLevelFile(bytes, choices, (note) => notes.push(note)), notes };
    }
    const { contents, notes } = await readFile(bytes, choices);
    return { document: toDocument(contents), notes };
  } catch (error) {
    throw withAdvice(error, choices);
  }
}
