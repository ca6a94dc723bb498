import { readFile, stat } from 'node:fs/promises';
import { refuseOver } from '../saves/model/limits';

export async function readBytes(path: string, limit: number): Promise<Uint8Array> {
  const file = await stat(path).catch((error: NodeJS.ErrnoException) => {
    throw error.code === 'ENOENT' ? new Error(`There is no file at ${path}.`) : error;
  });
  if (!file.isFile()) throw new Error(`${path} is not a file.`);
  refuseOver(file.size, limit, 'The file');
  return readFile(path);
}
