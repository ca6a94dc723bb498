import { readFile as readBytes, stat } from 'node:fs/promises';
import { readFile } from '../saves/formats';
import { PasswordError } from '../saves/formats/codec';
import { type Document, toDocument } from '../saves/model/document';
import { LIMITS, refuseOver } from '../saves/model/limits';

export async function inspect(path: string, password: string | undefined): Promise<Document> {
  const file = await stat(path).catch((error: NodeJS.ErrnoException) => {
    throw error.code === 'ENOENT' ? new Error(`There is no file at ${path}.`) : error;
  });
  if (!file.isFile()) throw new Error(`${path} is not a file.`);
  refuseOver(file.size, LIMITS.fileBytes, 'The file');
  try {
    return toDocument(await readFile(await readBytes(path), password));
  } catch (error) {
    if (error instanceof PasswordError && !password)
      throw new Error(`${error.message} Give it in ASTEROIDS_PASSWORD, or with --password.`);
    throw error;
  }
}
