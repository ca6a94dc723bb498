// Hashes the source that decides how a run plays out and how games talk, so that only equal builds meet online.
// The rooms are in it too, since a stored room is read back only by the build that wrote it.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';

const FOLDERS = ['src/game', 'src/physics', 'src/math', 'src/net', 'src/server/rooms'];

export function rulesHash() {
  const files = FOLDERS.flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name.replaceAll('\\', '/')}`),
  );
  const hash = createHash('sha256').update(JSON.parse(readFileSync('node_modules/cannon-es/package.json')).version);
  for (const file of files.filter((name) => name.endsWith('.ts')).sort())
    hash.update(file).update(readFileSync(file, 'utf8').replaceAll('\r', ''));
  return hash.digest('hex').slice(0, 16);
}
